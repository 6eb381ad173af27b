// The caller's rings made ready for the engine: repeated points dropped, the interior on the left of every edge,
// and the way back to the file's ids. Inside the engine, edge v runs from vertex v to `next[v]`.

import { SightlineError } from './errors';
import { compareVertices, inRange, MAX_COORDINATE, MIN_COORDINATE, turn } from './predicates';
import type { Point, Ring } from './types';

export interface Polygon {
  /** The number of vertices kept. Without holes they are 0 … n - 1, counter-clockwise. */
  n: number;
  xy: Float64Array;
  next: Int32Array;
  previous: Int32Array;
  /** The ring of each vertex: 0 is the outer ring. */
  ring: Int32Array;
  /** For each ring, whether the file lists it the other way round. */
  reversed: boolean[];
  /** The file's id of each vertex, and of each edge. */
  vertexIds: Int32Array;
  edgeIds: Int32Array;
  /** The engine's vertex for each of the file's. */
  fromFile: Int32Array;
  box: { minX: number; minY: number; maxX: number; maxY: number };
  /**
   * Set when there are walls or obstacles. The vertices are then the nodes of a planar graph, and there are no rings to follow:
   * `next`, `previous`, `ring` and `edgeIds` are empty.
   */
  plan?: Plan;
}

export interface Plan {
  /** For each of the file's edge ids: the nodes along it, in the file's direction. A lone point has one. */
  routes: number[][];
  /** The half-edge that has the interior on its left on the way from one node to the next. */
  wallBetween(from: number, to: number): number | undefined;
}

/** Whether it is one ring and nothing else. */
export const isOneRing = ({ reversed, plan }: Polygon): boolean => reversed.length === 1 && !plan;

export const ringName = (ring: number): string => (ring === 0 ? 'the outer ring' : `hole ${ring - 1}`);

/** Throws unless `point` is a pair of finite numbers. */
export function checkPair(point: unknown, name: () => string): asserts point is Point {
  const pair = point as Point | null | undefined;
  if (typeof pair?.[0] !== 'number' || typeof pair[1] !== 'number') {
    throw new SightlineError('invalid-input', `${name()} is not a pair of numbers [x, y].`);
  }
  if (!Number.isFinite(pair[0]) || !Number.isFinite(pair[1])) {
    throw new SightlineError('invalid-input', `${name()} is (${pair[0]}, ${pair[1]}): coordinates must be finite.`);
  }
}

/** Throws unless the exact predicates hold for `point`. */
export function checkRange(point: Point, name: () => string, repairable = false): void {
  if (inRange(point[0]) && inRange(point[1])) return;
  const advice =
    repairable && point.every((value) => Math.abs(value) <= MAX_COORDINATE) ? ' Repair sets a smaller one to 0.' : '';
  throw new SightlineError(
    'invalid-input',
    `${name()} is (${point[0]}, ${point[1]}): a coordinate must be 0 or between ${MIN_COORDINATE} and ${MAX_COORDINATE} in size.${advice}`,
  );
}

export function createPolygon(vertices: Ring, holes: readonly Ring[] = []): Polygon {
  if (!Array.isArray(holes)) throw new SightlineError('invalid-input', '`holes` is not an array of rings.');
  const rings: Ring[] = [vertices, ...holes];
  let total = 0;
  rings.forEach((ring, index) => {
    if (!Array.isArray(ring))
      throw new SightlineError('invalid-input', `Expected an array of points for ${ringName(index)}.`);
    total += ring.length;
  });
  const polygon: Polygon = {
    n: 0,
    xy: new Float64Array(2 * total),
    next: new Int32Array(total),
    previous: new Int32Array(total),
    ring: new Int32Array(total),
    reversed: [],
    vertexIds: new Int32Array(total),
    edgeIds: new Int32Array(total),
    fromFile: new Int32Array(total),
    box: { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity },
  };
  let firstId = 0;
  for (const ring of rings) {
    addRing(polygon, ring, firstId);
    firstId += ring.length;
  }
  return polygon;
}

function addRing(polygon: Polygon, points: Ring, firstId: number): void {
  const { xy, vertexIds, edgeIds, fromFile, box } = polygon;
  const ring = polygon.reversed.length;
  const first = polygon.n;
  let end = first;
  let id = firstId;
  const name = (): string => `Vertex ${id}`;
  for (; id < firstId + points.length; id++) {
    const point: unknown = points[id - firstId];
    checkPair(point, name);
    checkRange(point, name, true);
    const x = point[0];
    const y = point[1];
    if (end === first || x !== xy[2 * end - 2] || y !== xy[2 * end - 1]) {
      xy[2 * end] = x;
      xy[2 * end + 1] = y;
      vertexIds[end++] = id;
    }
    // Of a run of equal points, the last one starts the edge that has a length.
    edgeIds[end - 1] = id;
    fromFile[id] = end - 1;
    box.minX = Math.min(box.minX, x);
    box.minY = Math.min(box.minY, y);
    box.maxX = Math.max(box.maxX, x);
    box.maxY = Math.max(box.maxY, y);
  }
  if (end - first > 1 && compareVertices(xy, first, end - 1) === 0) fromFile.fill(first, vertexIds[--end], id);
  if (end - first < 3) {
    const message = `The polygon is not valid: ${ringName(ring)} has no area, since it has ${end - first} distinct points and needs 3.`;
    throw new SightlineError('invalid-polygon', message, { vertices: [...vertexIds.subarray(first, end)] });
  }
  let lowest = first;
  for (let v = first; v < end; v++) {
    polygon.next[v] = v + 1 === end ? first : v + 1;
    polygon.previous[v] = v === first ? end - 1 : v - 1;
    polygon.ring[v] = ring;
    if (compareVertices(xy, v, lowest) < 0) lowest = v;
  }
  const clockwise = turn(xy, polygon.previous[lowest], lowest, polygon.next[lowest]) < 0;
  const reversed = clockwise === (ring === 0);
  polygon.reversed.push(reversed);
  polygon.n = end;
  if (!reversed) return;
  xy.subarray(2 * first, 2 * end).reverse();
  for (let v = first; v < end; v++) {
    const y = xy[2 * v];
    xy[2 * v] = xy[2 * v + 1];
    xy[2 * v + 1] = y;
  }
  vertexIds.subarray(first, end).reverse();
  // The closing edge joins the same two vertices either way round.
  edgeIds.subarray(first, end - 1).reverse();
  for (let i = firstId; i < id; i++) fromFile[i] = first + end - 1 - fromFile[i];
}

export function pointOf(polygon: Polygon, vertex: number): [number, number] {
  return [polygon.xy[2 * vertex], polygon.xy[2 * vertex + 1]];
}

/** Throws for a polygon with holes, on behalf of a structure that is defined only without them. */
export function requireSimple(polygon: Polygon, what: string): void {
  const holes = polygon.reversed.length - 1;
  if (isOneRing(polygon)) return;
  const has = polygon.plan ? 'walls or obstacles' : holes === 1 ? 'a hole' : `${holes} holes`;
  throw new SightlineError(
    'invalid-polygon',
    `${what} needs a simple polygon, and this one has ${has}. Use the outer ring alone, or the method auto or direct.`,
    { needsSimplePolygon: true },
  );
}
