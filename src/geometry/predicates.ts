// Exact signs of determinants of doubles. They hold for coordinates that pass `inRange`: outside it,
// the products in the exact fallback would overflow or underflow.

import { incircle, orient2d } from 'robust-predicates';
import { sign, toIntegers } from './exact';

export const MAX_COORDINATE = 1e50;
export const MIN_COORDINATE = 1e-50;

/** Shewchuk's bound on the rounding error of a 2×2 determinant of differences, relative to its two products. */
export const ORIENT_ERROR = 3.3306690738754716e-16;

/** Zero, or a magnitude from MIN_COORDINATE to MAX_COORDINATE. False for NaN. */
export function inRange(value: number): boolean {
  const size = Math.abs(value);
  return size === 0 || (size >= MIN_COORDINATE && size <= MAX_COORDINATE);
}

/** The nearest value that is in range, for a finite one. */
export const tamed = (value: number): number =>
  inRange(value) ? value : Math.abs(value) < 1 ? 0 : Math.sign(value) * MAX_COORDINATE;

/** 1 when a, b, c turn left (y up), -1 when they turn right, 0 when they are in line. */
export function orient(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  const left = (ax - cx) * (by - cy);
  const right = (ay - cy) * (bx - cx);
  const bound = ORIENT_ERROR * (Math.abs(left) + Math.abs(right));
  if (left - right > bound) return 1;
  if (right - left > bound) return -1;
  const exact = orient2d(ax, ay, bx, by, cx, cy);
  return exact < 0 ? 1 : exact > 0 ? -1 : 0;
}

/** `orient` on three vertices of a flat x, y array. */
export function turn(xy: Float64Array, a: number, b: number, c: number): number {
  return orient(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], xy[2 * c], xy[2 * c + 1]);
}

/** Whether vertex d is strictly inside the circle through the counter-clockwise vertices a, b, c. */
export function inCircle(xy: Float64Array, a: number, b: number, c: number, d: number): boolean {
  // prettier-ignore
  return incircle(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], xy[2 * c], xy[2 * c + 1], xy[2 * d], xy[2 * d + 1]) > 0;
}

/** The rounding error of `a - b`: zero when the difference is exact. */
export function differenceError(a: number, b: number): number {
  const difference = a - b;
  const virtual = a - difference;
  return a - (difference + virtual) + (virtual - b);
}

/** The sign of the cross product of b - a and d - c: 1 when the second direction is to the left of the first. */
// prettier-ignore
export function crossSign(ax: number, ay: number, bx: number, by: number, cx: number, cy: number, dx: number, dy: number): number {
  const left = (bx - ax) * (dy - cy);
  const right = (by - ay) * (dx - cx);
  const bound = ORIENT_ERROR * (Math.abs(left) + Math.abs(right));
  if (left - right > bound) return 1;
  if (right - left > bound) return -1;
  if (bound === 0) return 0;
  if (cx === ax && cy === ay) return orient(ax, ay, bx, by, dx, dy);
  if (dx === bx && dy === by) return orient(bx, by, ax, ay, cx, cy);
  if (!(differenceError(bx, ax) || differenceError(by, ay) || differenceError(dx, cx) || differenceError(dy, cy))) {
    return orient(bx - ax, by - ay, dx - cx, dy - cy, 0, 0);
  }
  const [x1, y1, x2, y2, x3, y3, x4, y4] = toIntegers([ax, ay, bx, by, cx, cy, dx, dy]).integers;
  return sign((x2 - x1) * (y4 - y3) - (y2 - y1) * (x4 - x3));
}

/** `crossSign` on the directions a → b and c → d between vertices of a flat x, y array. */
export function swing(xy: Float64Array, a: number, b: number, c: number, d: number): number {
  // prettier-ignore
  return crossSign(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], xy[2 * c], xy[2 * c + 1], xy[2 * d], xy[2 * d + 1]);
}

/** Orders vertices by x, then y: negative when a comes first, zero when they coincide. */
export function compareVertices(xy: Float64Array, a: number, b: number): number {
  return xy[2 * a] - xy[2 * b] || xy[2 * a + 1] - xy[2 * b + 1];
}
