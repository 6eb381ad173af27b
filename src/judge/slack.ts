// What counts as rounding in someone else's numbers. It only forgives a difference that has been found exactly.

import { extentOf } from '../geometry/containment';
import { ratio, toIntegers } from '../geometry/exact';
import type { Point, Ring } from '../geometry/types';

/** How far a point of an answer may be from the true one, as a share of the input's diameter. */
export const DEFAULT_TOLERANCE = 1e-9;

/** The tolerance as a distance, with the spacing of doubles round the points added. */
export function slackOf(points: Ring, tolerance = DEFAULT_TOLERANCE): number {
  if (points.length === 0) return 0;
  const [left, bottom, right, top] = extentOf(points);
  const rounding = 2 * Number.EPSILON * Math.max(-left, right, -bottom, top);
  return tolerance * Math.hypot(right - left, top - bottom) + rounding;
}

/** For an answer that only chooses among the input's points. It rounds nothing, so a tolerance of 0 forgives nothing. */
export const slackOfTies = (points: Ring, tolerance?: number): number =>
  tolerance === 0 ? 0 : slackOf(points, tolerance);

export const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

export const perimeterOf = (rings: readonly Ring[]): number =>
  rings.reduce((sum, ring) => ring.reduce((length, point, i) => length + distance(point, ring.at(i - 1)!), sum), 0);

/** The sum of the rings' signed areas, right to an ulp. In floating point, that of a long sliver would be noise. */
export function exactArea(rings: readonly Ring[]): number {
  const { integers, exponent } = toIntegers(rings.flat(2));
  let [twice, start] = [0n, 0];
  for (const { length } of rings) {
    for (let i = 0; i < length; i++) {
      const [at, next] = [start + 2 * i, start + 2 * ((i + 1) % length)];
      twice += integers[at] * integers[next + 1] - integers[at + 1] * integers[next];
    }
    start += 2 * length;
  }
  return ratio(twice, 2n, 2 * exponent);
}

/** Whether a region's mean half-width is within the slack. */
export const isSliver = (rings: readonly Ring[], area: number, slack: number): boolean =>
  slack > 0 && area <= slack * perimeterOf(rings);

export function isNear(point: Point, ring: Ring, slack: number): boolean {
  return ring.some((corner, i) => distanceToSegment(point, corner, ring.at(i - 1)!) <= slack);
}

/** The share of the way from a to b that is nearest to a point. */
export function shareAlong([x, y]: Point, [ax, ay]: Point, [bx, by]: Point): number {
  const [dx, dy] = [bx - ax, by - ay];
  return Math.min(1, Math.max(0, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy) || 0));
}

export function distanceToSegment(point: Point, a: Point, b: Point): number {
  const along = shareAlong(point, a, b);
  return Math.hypot(point[0] - a[0] - along * (b[0] - a[0]), point[1] - a[1] - along * (b[1] - a[1]));
}
