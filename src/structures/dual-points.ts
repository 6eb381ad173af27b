// Lines as dual points (slope, offset), with what a partition needs of them: halving, and bounds. A bound is a trapezoid
// in floating point, widened by every error, so it only ever sends a query deeper, never astray.

import { scramble } from '../geometry/buffers';
import type { Lines } from './lines';

/** Its points have slopes from `left` to `right`, offset + lowShear · slope ≥ `low`, and offset + highShear · slope ≤ `high`. */
export interface Bound {
  left: number;
  right: number;
  lowShear: number;
  low: number;
  highShear: number;
  high: number;
  /** How much of its height may be rounding. */
  error: number;
}

/** In place of a shear: a cut by slope alone. */
export const UPRIGHT = Infinity;

const MOST_PIVOTS = 8;

export const heightOf = ({ left, right, lowShear, low, highShear, high }: Bound): number =>
  high - low - ((highShear - lowShear) * (left + right)) / 2;

/** The value that sorting would put at `rank`, in expected linear time. It reorders the values. */
function select(values: Float64Array, count: number, rank: number): number {
  for (let low = 0, high = count - 1; low < high;) {
    const pivot = values[low + (scramble(low + high) % (high - low + 1))];
    let i = low;
    let j = high;
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      const value = values[i];
      values[i++] = values[j];
      values[j--] = value;
    }
    if (rank <= j) high = j;
    else if (rank >= i) low = i;
    else break;
  }
  return values[rank];
}

let scratch = new Float64Array(64);

/** Its methods take lists of places in the list of lines that it was given. */
export class DualPoints {
  readonly slope: number[];
  readonly offset: number[];
  private readonly slopeError: number[];
  private readonly offsetError: number[];

  constructor(lines: Lines, chosen: number[]) {
    [this.slope, this.offset, this.slopeError, this.offsetError] = [
      lines.slope,
      lines.offset,
      lines.slopeError,
      lines.offsetError,
    ].map((values) => chosen.map((line) => values[line]));
  }

  /** That of the line through two points. */
  shearOf(a: number, b: number): number {
    const shear = (this.offset[a] - this.offset[b]) / (this.slope[b] - this.slope[a]);
    return Math.abs(shear) < 1e100 ? shear : UPRIGHT;
  }

  /** Splits at the median across a direction, keeping the order. */
  halve(points: number[], shear: number): number[][] {
    const { offset, slope } = this;
    const measure = (point: number): number =>
      (shear === UPRIGHT ? slope[point] : offset[point] + shear * slope[point]) || 0;
    if (scratch.length < points.length) scratch = new Float64Array(points.length);
    for (let i = 0; i < points.length; i++) scratch[i] = measure(points[i]);
    const median = select(scratch, points.length, points.length >> 1);
    let tiesBelow = points.length >> 1;
    for (let i = 0; i < points.length; i++) if (scratch[i] < median) tiesBelow--;
    const halves: number[][] = [[], []];
    for (const point of points)
      halves[measure(point) < median || (measure(point) === median && tiesBelow-- > 0) ? 0 : 1].push(point);
    return halves;
  }

  /** Sheared by least squares, to the height at which the lines are closest together. */
  quickBound(points: number[]): Bound {
    const { offset, slope } = this;
    let meanOffset = 0;
    let meanSlope = 0;
    for (const point of points) {
      meanOffset += offset[point] / points.length;
      meanSlope += slope[point] / points.length;
    }
    let together = 0;
    let spread = 0;
    for (const point of points) {
      together += (offset[point] - meanOffset) * (slope[point] - meanSlope);
      spread += (slope[point] - meanSlope) ** 2;
    }
    const shear = Number.isFinite(together / spread) && spread > 1e-20 * meanSlope ** 2 ? -together / spread : 0;
    return this.bound(points, shear, shear);
  }

  /** The least trapezoid, which has the edges of the hull that are over and under its middle. */
  tightBound(points: number[]): Bound {
    const { slope } = this;
    let [first] = points;
    let last = first;
    for (const point of points) {
      if (slope[point] < slope[first]) first = point;
      if (slope[point] > slope[last]) last = point;
    }
    return this.bound(points, this.hullShear(points, first, last, -1), this.hullShear(points, first, last, 1));
  }

  private hullShear(points: number[], left: number, right: number, up: number): number {
    const { offset, slope } = this;
    const middle = (slope[left] + slope[right]) / 2;
    for (let pivots = 0; ; pivots++) {
      const shear = this.shearOf(left, right);
      if (shear === UPRIGHT) return 0;
      let farthest = left;
      let most = -Infinity;
      for (const point of points) {
        const height = up * (offset[point] + shear * slope[point]);
        if (height <= most) continue;
        most = height;
        farthest = point;
      }
      if (farthest === left || farthest === right || pivots === MOST_PIVOTS) return shear;
      if (slope[farthest] < middle) left = farthest;
      else right = farthest;
    }
  }

  private bound(points: number[], lowShear: number, highShear: number): Bound {
    const { offset, slope, offsetError, slopeError } = this;
    const steepest = Math.max(Math.abs(lowShear), Math.abs(highShear));
    const bound = { left: Infinity, right: -Infinity, lowShear, low: Infinity, highShear, high: -Infinity, error: 0 };
    for (const point of points) {
      const error = 2 * (offsetError[point] + steepest * slopeError[point]);
      bound.left = Math.min(bound.left, slope[point] - 2 * slopeError[point]);
      bound.right = Math.max(bound.right, slope[point] + 2 * slopeError[point]);
      bound.low = Math.min(bound.low, offset[point] + lowShear * slope[point] - error);
      bound.high = Math.max(bound.high, offset[point] + highShear * slope[point] + error);
      bound.error = Math.max(bound.error, error);
    }
    return bound;
  }
}
