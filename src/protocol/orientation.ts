// The turn of three points, exactly and as the textbook formula gives it in doubles.

import { ratio, sign, toIntegers } from '../geometry/exact';
import type { XY } from '../scene/scene';

export interface Turn {
  /** 1 for left, -1 for right, 0 for in line. */
  sign: number;
  /** (b - a) × (c - a). */
  determinant: number;
}

export function compareTurns(a: XY, b: XY, c: XY): { exact: Turn; floating: Turn } {
  const { integers, exponent } = toIntegers([...a, ...b, ...c]);
  const [ax, ay, bx, by, cx, cy] = integers;
  const exact = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
  const floating = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]) + 0;
  return {
    exact: { sign: sign(exact), determinant: ratio(exact, 1n, 2 * exponent) },
    floating: { sign: Math.sign(floating), determinant: floating },
  };
}
