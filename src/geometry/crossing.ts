// Where a sight line meets a wall: the one construction in an answer, and so the one place where rounding shows.

import type { Eye } from './eye';

/** A share is kept from floating point only when its error is provably below this. */
export const TOLERANCE = 2e-10;
export const ROUNDING = 4 * Number.EPSILON;

/**
 * The share of the way from vertex a to vertex b at which the ray from the eye through vertex `past` crosses.
 * Exactly 0 or 1 when the ray passes through an end. The wall must face the eye and reach the ray.
 */
export function shareAt(eye: Eye, past: number, a: number, b: number): number {
  const { xy } = eye;
  // Offsets are taken from `past`, which is on the ray too: a wall close behind it then loses no digits.
  const px = xy[2 * past];
  const py = xy[2 * past + 1];
  const dx = px - eye.x - eye.restX;
  const dy = py - eye.y - eye.restY;
  const ax = xy[2 * a] - px;
  const ay = xy[2 * a + 1] - py;
  const bx = xy[2 * b] - px;
  const by = xy[2 * b + 1] - py;
  const toStart = dy * ax - dx * ay;
  const toEnd = dx * by - dy * bx;
  const size =
    (Math.abs(dy) + eye.blur) * (Math.abs(ax) + Math.abs(bx)) +
    (Math.abs(dx) + eye.blur) * (Math.abs(ay) + Math.abs(by));
  const error = ROUNDING * size;
  if (toStart > error && toEnd > error && (toStart + toEnd) * TOLERANCE > error) return toStart / (toStart + toEnd);
  return exactShareAt(eye, past, a, b);
}

function exactShareAt(eye: Eye, past: number, a: number, b: number): number {
  if (eye.turn(past, a) === 0) return 0;
  if (eye.turn(past, b) === 0) return 1;
  return eye.exactShare(eye.xy[2 * past], eye.xy[2 * past + 1], a, b);
}
