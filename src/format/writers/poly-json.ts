// New .poly.json files. One is version 2 only if it holds something that version 1 cannot.

import type { Shape } from '../../geometry/shape';
import type { Ring } from '../../geometry/types';
import { writeNumber } from '../numbers';
import type { PolygonFile, SavedQuery } from '../types';
import { block, fitted, property, writeFaces, writePoint, writeRing, writeRings, writeValue } from './layout';

export const needsVersion2 = ({ kind, holes = [] }: Shape): boolean =>
  holes.length > 0 || !['points', 'path', 'segments', 'polygon'].includes(kind);

export function writeOverlay({ name, kind, color, points, holes = [], faces, radius }: Shape, indent: string): string {
  const inner = `${indent}  `;
  const properties = [
    ...property('name', name),
    ...property('kind', kind),
    ...property('color', color),
    `"points": ${writeRing(points, inner)}`,
    ...(holes.length > 0 ? [`"holes": ${writeRings(holes, inner)}`] : []),
    ...(faces ? [`"faces": ${writeFaces(faces, inner)}`] : []),
    ...(radius === undefined ? [] : [`"radius": ${writeNumber(radius)}`]),
  ];
  return fitted('{', properties, '}', indent);
}

/** The `"key": value` texts of a query. */
export function queryProperties(query: SavedQuery, ring: (ring: Ring) => string): string[] {
  const { name, viewpoint, limits = {}, actual, expected } = query;
  const place =
    'point' in viewpoint
      ? [`"point": ${writePoint(viewpoint.point)}`]
      : 'vertex' in viewpoint
        ? property('vertex', viewpoint.vertex)
        : [...property('edge', viewpoint.edge), ...property('t', viewpoint.t)];
  return [
    ...property('name', name),
    ...place,
    ...(['range', 'facing', 'fov'] as const).flatMap((key) => property(key, limits[key])),
    ...(typeof actual === 'object' ? [`"actual": ${ring(actual)}`] : property('actual', actual)),
    ...(expected ? [`"expected": ${ring(expected)}`] : property('expected', expected)),
  ];
}

/** `extraKeys` are written after the name, as they are. */
export function writePolyJson(file: Partial<PolygonFile>, extraKeys: object = {}): string {
  const innerRing = (ring: Ring): string => writeRing(ring, '      ');
  const query = (saved: SavedQuery): string => fitted('{', queryProperties(saved, innerRing), '}', '    ');
  const list = (key: string, items: string[] = []): string[] =>
    items.length === 0 ? [] : [`"${key}": ${block('[', items, ']', '  ')}`];
  const properties = [
    ...property(
      'version',
      !file.vertices ||
        file.walls?.length ||
        file.obstacles?.length ||
        file.queries?.some(({ limits }) => limits) ||
        file.case ||
        file.yDown ||
        file.overlays?.some(needsVersion2)
        ? 2
        : 1,
    ),
    ...property('name', file.name),
    ...Object.entries(extraKeys).flatMap(([key, value]) => property(key, value)),
    ...property('yDown', file.yDown || undefined),
    ...(file.vertices ? [`"vertices": ${writeRing(file.vertices, '  ')}`] : []),
    ...(['holes', 'walls', 'obstacles'] as const).flatMap((key) =>
      list(
        key,
        file[key]?.map((ring) => writeRing(ring, '    ')),
      ),
    ),
    ...(file.case ? [`"case": ${writeValue(file.case, '  ')}`] : []),
    ...list('queries', file.queries?.map(query)),
    ...list(
      'overlays',
      file.overlays?.map((shape) => writeOverlay(shape, '    ')),
    ),
  ];
  return `${block('{', properties, '}', '')}\n`;
}
