// The exact point at which two segments cross.

import { decompose, ratio, sign, toIntegers } from '../geometry/exact';
import { inRange } from '../geometry/predicates';
import type { Point } from '../geometry/types';

export class CrossingPoint {
  /** Within an ulp, exact where a double can hold it, and in the predicates' range. */
  readonly rounded: Point;
  private readonly approximate: number[];
  private readonly numerators: bigint[];
  private readonly denominator: bigint;
  private readonly exponent: number;

  /** Of a–b and c–d, which are vertices of `xy` and must not be parallel. */
  constructor(xy: ArrayLike<number>, a: number, b: number, c: number, d: number) {
    const { integers, exponent } = toIntegers([a, b, c, d].flatMap((v) => [xy[2 * v], xy[2 * v + 1]]));
    const [ax, ay, bx, by, cx, cy, dx, dy] = integers;
    const whole = (bx - ax) * (dy - cy) - (by - ay) * (dx - cx);
    const part = (cx - ax) * (dy - cy) - (cy - ay) * (dx - cx);
    const flip = whole < 0n ? -1n : 1n;
    this.denominator = whole * flip;
    this.numerators = [(ax * whole + (bx - ax) * part) * flip, (ay * whole + (by - ay) * part) * flip];
    this.exponent = exponent;
    this.approximate = this.numerators.map((numerator) => ratio(numerator, this.denominator, exponent));
    const [x, y] = this.approximate.map((value) => (inRange(value) ? value : 0));
    this.rounded = [x, y];
  }

  /** By x, then y: negative when this point comes first. */
  compare(x: number, y: number): number {
    return this.compareAxis(0, x) || this.compareAxis(1, y);
  }

  /** The same against another crossing. */
  compareTo(other: CrossingPoint): number {
    for (const axis of [0, 1]) {
      const [mine, theirs] = [this.approximate[axis], other.approximate[axis]];
      if (Math.abs(mine - theirs) > 4 * Number.EPSILON * Math.abs(mine)) return mine - theirs;
      const lowest = Math.min(this.exponent, other.exponent);
      const scaled = (a: CrossingPoint, b: CrossingPoint): bigint =>
        (a.numerators[axis] * b.denominator) << BigInt(a.exponent - lowest);
      const order = sign(scaled(this, other) - scaled(other, this));
      if (order !== 0) return order;
    }
    return 0;
  }

  private compareAxis(axis: number, value: number): number {
    const gap = this.approximate[axis] - value;
    if (Math.abs(gap) > 4 * Number.EPSILON * Math.abs(value)) return gap;
    const { mantissa, exponent } = decompose(value);
    const shift = BigInt(exponent - this.exponent);
    const other = BigInt(mantissa) * this.denominator;
    return sign(shift >= 0n ? this.numerators[axis] - (other << shift) : (this.numerators[axis] << -shift) - other);
  }
}
