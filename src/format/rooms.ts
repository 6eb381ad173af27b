// Walls and obstacles with no polygon round them are looked into inside their box.

import { extentOf } from '../geometry/containment';
import { isClosed } from '../geometry/rings';
import type { Furnishing, Ring } from '../geometry/types';
import { isValid } from '../geometry/validity';
import type { Drawing, Found } from './drawing';
import { counted } from './errors';
import { type Part, partsOf } from './polygons';
import { listedPositions } from './positions';
import type { PolygonFile } from './types';

type Furnished = Pick<PolygonFile, 'holes' | 'walls' | 'obstacles'>;

export const furnishingOf = ({ holes, walls, obstacles }: Furnished): Furnishing => ({ holes, walls, obstacles });

export const isFurnished = ({ walls = [], obstacles = [] }: Furnished): boolean => walls.length + obstacles.length > 0;

const wallsOf = ({ shape: { kind, points } }: Found): Ring[] =>
  kind === 'path' ? [points] : points.flatMap((point, i) => (i % 2 === 0 ? [[point, points[i + 1]]] : []));

/** Of one list of segments, or else of the file's own walls, or of all its lines. Segments that close one valid polygon are that polygon. */
export function roomIn(drawing: Drawing, only?: number): Part | undefined {
  const { found, own, format, text, yDown } = drawing;
  const hasOwn = only === undefined && own !== undefined && isFurnished(own);
  const isLine = ({ shape: { kind, points }, loose }: Found): boolean =>
    kind === 'segments' || (kind === 'path' && !loose && points.length > 1);
  const used = found.filter((one, index) => (hasOwn ? one.solid : (only ?? index) === index && isLine(one)));
  const { walls = [], obstacles = [] } = hasOwn ? own : { walls: used.flatMap(wallsOf) };
  if (!hasOwn && (walls.length < 2 || walls.every(isClosed))) return undefined;
  const shape = found.indexOf(used[0]);
  const outlines = !hasOwn && used.length === 1 ? partsOf(drawing, shape) : [];
  if (outlines.length === 1 && isValid(outlines[0])) return outlines[0];

  const [minX, minY, maxX, maxY] = extentOf([...walls, ...obstacles].flat());
  // Walls that are all in one line have a box with no area.
  const [wider, taller] = [minX === maxX ? (maxY - minY) / 2 : 0, minY === maxY ? (maxX - minX) / 2 : 0];
  const [left, bottom, right, top] = [minX - wider, minY - taller, maxX + wider, maxY + taller];
  // prettier-ignore
  const box = { vertices: [[left, bottom], [right, bottom], [right, top], [left, top]] as Ring, holes: [] };
  const things = [
    walls.length > 0 && counted(walls.length, 'wall'),
    obstacles.length > 0 && counted(obstacles.length, 'obstacle'),
  ]
    .filter(Boolean)
    .join(' and ');
  const positions = listedPositions(box, () => used[0].place(0));
  return {
    format: own ? 'ring-list' : format,
    text,
    ...(yDown && { yDown }),
    ...box,
    walls,
    obstacles,
    queries: hasOwn ? own.queries : [],
    overlays: [],
    positions: hasOwn ? { ...positions, query: own.positions.query } : positions,
    shape,
    note: `Queries look among ${things}, inside the box round them.`,
  };
}
