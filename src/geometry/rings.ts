// Rings as callers write them, and the file's ids, which run through the outer ring and then through each hole.

import type { Point, Ring } from './types';
import { sign, toIntegers } from './exact';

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
