// Rings as callers write them, and the file's ids, which run through the outer ring and then through each hole.

import type { Point, Ring } from './types';
import { sign, toIntegers } from './exact';
import { inRange, tamed } from './predicates';

export interface Polygon {
  vertices: Ring;
  holes: readonly Ring[];
}

export const samePoint = (a: Point, b: Point): boolean => a[0] === b[0] && a[1] === b[1];

export const ringsOf = (polygon: Polygon): Ring[] => [polygon.vertices, ...polygon.holes];

/** The number of vertices, holes included. */
export const sizeOf = (polygon: Polygon): number => ringsOf(polygon).reduce((sum, ring) => sum + ring.length, 0);

/** Whether the last point repeats the first. */
export const isClosed = (ring: Ring): boolean => ring.length > 1 && samePoint(ring[0], ring[ring.length - 1]);

export const openRing = (ring: Ring): Ring => (isClosed(ring) ? ring.slice(0, -1) : ring);

/** The ring itself if the predicates hold for it, else with the nearest coordinates for which they do. */
export const tamedRing = (ring: Ring): Ring =>
  ring.every(([x, y]) => inRange(x) && inRange(y)) ? ring : ring.map(([x, y]) => [tamed(x), tamed(y)]);

export const tamedPolygon = ({ vertices, holes }: Polygon): Polygon => ({
  vertices: tamedRing(vertices),
  holes: holes.map(tamedRing),
});

/** x0, y0, x1, y1, … as pairs. */
export function toPoints(flat: ArrayLike<number>): Point[] {
  return Array.from({ length: flat.length >> 1 }, (_, i): Point => [flat[2 * i], flat[2 * i + 1]]);
}

/** The last index whose value is at most `value`, or -1, in an ascending list. */
export function lastAtMost(sorted: ArrayLike<number>, value: number): number {
  let low = -1;
  let high = sorted.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (sorted[middle] <= value) low = middle;
    else high = middle;
  }
  return low;
}

/** The exact sign of a ring's signed area: 1 for counter-clockwise. */
export function areaSign(ring: Ring): number {
  let sum = 0;
  let size = 0;
  ring.forEach(([x, y], i) => {
    const [nextX, nextY] = ring[(i + 1) % ring.length];
    const term = (x - ring[0][0]) * (nextY - y);
    const other = (y - ring[0][1]) * (nextX - x);
    sum += term - other;
    size += Math.abs(term) + Math.abs(other);
  });
  if (Math.abs(sum) > (ring.length + 4) * Number.EPSILON * size) return Math.sign(sum);
  const { integers } = toIntegers(ring.flat());
  let exact = 0n;
  for (let i = 0; i < integers.length; i += 2) {
    const next = (i + 2) % integers.length;
    exact += integers[i] * integers[next + 1] - integers[i + 1] * integers[next];
  }
  return sign(exact);
}

/** In floating point: good for comparing and reporting, not for its sign. */
export function signedArea(ring: Ring): number {
  const [x0, y0] = ring[0] ?? [0, 0];
  let twice = 0;
  for (let i = 2; i < ring.length; i++) {
    twice += (ring[i - 1][0] - x0) * (ring[i][1] - y0) - (ring[i - 1][1] - y0) * (ring[i][0] - x0);
  }
  return twice / 2;
}

export const areaOf = ({ vertices, holes }: Polygon): number =>
  holes.reduce((area, hole) => area - Math.abs(signedArea(hole)), Math.abs(signedArea(vertices)));

export class RingIds {
  readonly rings: Ring[];
  /** Each ring's first id. */
  readonly starts: number[] = [];
  readonly count: number = 0;

  constructor(polygon: Polygon) {
    this.rings = ringsOf(polygon);
    for (const ring of this.rings) {
      this.starts.push(this.count);
      this.count += ring.length;
    }
  }

  has(id: number): boolean {
    return Number.isInteger(id) && id >= 0 && id < this.count;
  }

  ringOf(id: number): number {
    return Math.max(0, lastAtMost(this.starts, id));
  }

  point(id: number): Point {
    const ring = this.ringOf(id);
    return this.rings[ring][id - this.starts[ring]];
  }

  /** The vertex `by` places further round the same ring. */
  step(id: number, by: 1 | -1): number {
    const ring = this.ringOf(id);
    const size = this.rings[ring].length;
    return this.starts[ring] + ((id - this.starts[ring] + by + size) % size);
  }
}
