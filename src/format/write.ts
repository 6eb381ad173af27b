// New files: tidy .poly.json, GeoJSON and WKT. Every double is written so that it reads back bit for bit.

import type { Point, Ring } from '../geometry/types';
import { writeNumber } from './numbers';
import { areaSign, openRing } from '../geometry/rings';
import type { Overlay, PolygonFile, SavedQuery } from './types';

const WIDTH = 120;

type Rings = { vertices: Ring; holes?: readonly Ring[] };

export const writePoint = ([x, y]: Point): string => `[${writeNumber(x)}, ${writeNumber(y)}]`;

export const writeInlineRing = (ring: Ring): string => `[${ring.map(writePoint).join(', ')}]`;

function block(open: string, items: string[], close: string, indent: string): string {
  return `${open}\n${items.map((item) => `${indent}  ${item}`).join(',\n')}\n${indent}${close}`;
}

/** On one line if that is short, else one item a line. */
function fitted(open: string, items: string[], close: string, indent: string): string {
  const padding = open === '{' ? ' ' : '';
  const line = items.length < WIDTH ? open + padding + items.join(', ') + padding + close : '\n';
  return line.includes('\n') || line.length + indent.length + 16 > WIDTH ? block(open, items, close, indent) : line;
}

const writeRing = (ring: Ring, indent: string): string => fitted('[', ring.map(writePoint), ']', indent);

const property = (key: string, value: unknown): string[] =>
  value === undefined ? [] : [`${JSON.stringify(key)}: ${JSON.stringify(value)}`];

/** The `"key": value` texts of a query. */
export function queryProperties(query: SavedQuery, ring: (ring: Ring) => string): string[] {
  const { name, viewpoint, actual, expected } = query;
  const place =
    'point' in viewpoint
      ? [`"point": ${writePoint(viewpoint.point)}`]
      : 'vertex' in viewpoint
        ? property('vertex', viewpoint.vertex)
        : [...property('edge', viewpoint.edge), ...property('t', viewpoint.t)];
  return [
    ...property('name', name),
    ...place,
    ...(typeof actual === 'object' ? [`"actual": ${ring(actual)}`] : property('actual', actual)),
    ...(expected ? [`"expected": ${ring(expected)}`] : property('expected', expected)),
  ];
}

/** `extraKeys` are written after the name, as they are. */
export function writePolyJson(file: Rings & Partial<PolygonFile>, extraKeys: object = {}): string {
  const innerRing = (ring: Ring): string => writeRing(ring, '      ');
  const query = (saved: SavedQuery): string => fitted('{', queryProperties(saved, innerRing), '}', '    ');
  const overlay = ({ name, kind, color, points }: Overlay): string => {
    const head = [...property('name', name), ...property('kind', kind), ...property('color', color)];
    return fitted('{', [...head, `"points": ${innerRing(points)}`], '}', '    ');
  };
  const list = (key: string, items: string[] = []): string[] =>
    items.length === 0 ? [] : [`"${key}": ${block('[', items, ']', '  ')}`];
  const properties = [
    ...property('version', 1),
    ...property('name', file.name),
    ...Object.entries(extraKeys).flatMap(([key, value]) => property(key, value)),
    `"vertices": ${writeRing(file.vertices, '  ')}`,
    ...list(
      'holes',
      file.holes?.map((hole) => writeRing(hole, '    ')),
    ),
    ...list('queries', file.queries?.map(query)),
    ...list('overlays', file.overlays?.map(overlay)),
  ];
  return `${block('{', properties, '}', '')}\n`;
}

/** A Feature, wound as RFC 7946 asks: the outer ring counter-clockwise, holes clockwise. */
export function writeGeoJson(polygon: Rings, name?: string): string {
  const rings = closedRings(polygon).map((ring, i) =>
    areaSign(ring) === (i === 0 ? -1 : 1) ? ring.toReversed() : ring,
  );
  const coordinates = `"coordinates": ${fitted(
    '[',
    rings.map((ring) => writeRing(ring, '      ')),
    ']',
    '    ',
  )}`;
  const geometry = `"geometry": ${block('{', [...property('type', 'Polygon'), coordinates], '}', '  ')}`;
  return `${block('{', [...property('type', 'Feature'), ...property('properties', { name }), geometry], '}', '')}\n`;
}

export function writeWkt(polygon: Rings): string {
  const rings = closedRings(polygon).map(
    (ring) => `(${ring.map((point) => point.map(writeNumber).join(' ')).join(', ')})`,
  );
  return rings.length === 0 ? 'POLYGON EMPTY' : `POLYGON (${rings.join(', ')})`;
}

function closedRings({ vertices, holes = [] }: Rings): Ring[] {
  if (vertices.length === 0) return [];
  return [vertices, ...holes].filter((ring) => ring.length > 0).map((ring) => [...openRing(ring), ring[0]]);
}
