// Lines through pairs of vertices, seen in a frame, and the exact order of their crossings. Each comparison tries
// floating point first; equal, parallel and concurrent lines fall through to integers.

import { ARRAY_OVERHEAD } from '../geometry/buffers';
import { ratio, sign } from '../geometry/exact';
import type { Eye } from '../geometry/eye';
import { swing, turn } from '../geometry/predicates';
import { crossingOf, ROUNDING, type ExactLine, type Frame, type Rational } from './frame';

/** The relative error of a height that has been settled for storing. */
const SETTLED = 1e-9;
/** Covers underflow in an error bound. */
export const TINY = 1e-290;

/** The height of a vertex, or of the crossing of two lines; or any coordinate that is given exactly. */
export class Height {
  exact: Rational | undefined = undefined;

  constructor(
    readonly value: number,
    readonly error: number,
    readonly vertex: number,
    readonly first: number,
    readonly second: number,
  ) {}

  static of(exact: Rational): Height {
    const value = ratio(...exact);
    const height = new Height(value, ROUNDING * Math.abs(value), -1, -1, -1);
    height.exact = exact;
    return height;
  }
}

/** Whether the eye, already measured in the frame, is above a settled height; 0 when that takes exact arithmetic. */
export function aboveSettled(frame: Frame, height: number): number {
  const gap = frame.height - height;
  const doubt = frame.error + 2 * SETTLED * Math.abs(height) + TINY;
  return gap > doubt ? 1 : gap < -doubt ? -1 : 0;
}

/** The exact answer, for the crossing of two lines of `ends`. */
export function aboveCrossing(frame: Frame, eye: Eye, ends: ArrayLike<number>, first: number, second: number): boolean {
  const line = (i: number): ExactLine => frame.exactLine(ends[2 * i], ends[2 * i + 1]);
  return frame.isPast(eye, 'height', crossingOf(line(first), line(second)));
}

export class Lines {
  readonly count: number;
  readonly offset: number[];
  readonly slope: number[];
  readonly offsetError: number[];
  readonly slopeError: number[];
  /** Each line's two vertices, the lower first. */
  readonly ends: Int32Array;
  private readonly exact: (ExactLine | undefined)[] = [];

  /** `pairs` holds two vertices a line. A line parallel to the frame may be among them, but must not be used. */
  constructor(
    readonly frame: Frame,
    pairs: ArrayLike<number>,
  ) {
    const count = (this.count = pairs.length / 2);
    [this.offset, this.slope, this.offsetError, this.slopeError] = [0, 1, 2, 3].map(() =>
      new Array<number>(count).fill(NaN),
    );
    this.ends = new Int32Array(2 * count);
    for (let i = 0; i < count; i++) {
      const rise = frame.rise(pairs[2 * i], pairs[2 * i + 1]);
      this.ends[2 * i] = pairs[2 * i + (rise < 0 ? 1 : 0)];
      this.ends[2 * i + 1] = pairs[2 * i + (rise < 0 ? 0 : 1)];
      if (rise !== 0) this.approximate(i);
    }
  }

  /** What this many lines take, after `forget`. */
  static bytesFor(count: number): number {
    return 3 * ARRAY_OVERHEAD + 40 * count;
  }

  /** Frees the integers that close comparisons have cached. */
  forget(): void {
    this.exact.length = 0;
  }

  private approximate(i: number): void {
    const { xy, dx, dy, originX, originY } = this.frame;
    const u = this.ends[2 * i];
    const v = this.ends[2 * i + 1];
    const ex = xy[2 * v] - xy[2 * u];
    const ey = xy[2 * v + 1] - xy[2 * u + 1];
    const ux = xy[2 * v] - originX;
    const uy = xy[2 * v + 1] - originY;
    const weight = dx * ey - dy * ex;
    const doubt = (ROUNDING * (Math.abs(dx * ey) + Math.abs(dy * ex))) / Math.abs(weight);
    if (doubt < 1e-9) {
      this.offset[i] = (ux * ey - uy * ex) / weight;
      this.slope[i] = (dx * ex + dy * ey) / weight;
      this.offsetError[i] =
        (ROUNDING * (Math.abs(ux * ey) + Math.abs(uy * ex))) / weight + 2 * doubt * Math.abs(this.offset[i]);
      this.slopeError[i] =
        (ROUNDING * (Math.abs(dx * ex) + Math.abs(dy * ey))) / weight + 2 * doubt * Math.abs(this.slope[i]);
      return;
    }
    const exact = this.exactLine(i);
    this.offsetError[i] = ROUNDING * Math.abs((this.offset[i] = ratio(exact.offset, exact.weight)));
    this.slopeError[i] = ROUNDING * Math.abs((this.slope[i] = ratio(exact.slope, exact.weight)));
  }

  private exactLine(i: number): ExactLine {
    return (this.exact[i] ??= this.frame.exactLine(this.ends[2 * i], this.ends[2 * i + 1]));
  }

  /** The sign of line i's slope less line j's. */
  compareSlopes(i: number, j: number): number {
    const gap = this.slope[i] - this.slope[j];
    if (Math.abs(gap) > 2 * (this.slopeError[i] + this.slopeError[j]) + TINY) return gap > 0 ? 1 : -1;
    const { ends } = this;
    return swing(this.frame.xy, ends[2 * i], ends[2 * i + 1], ends[2 * j], ends[2 * j + 1]);
  }

  /** Negative when line i is left of line j just above (`nudge` 1) or just below (-1) a height. Zero for equal lines. */
  compareAt(i: number, j: number, height: Height, nudge: number): number {
    const { offset, slope, ends } = this;
    const tilt = slope[i] - slope[j];
    const gap = offset[i] - offset[j] + tilt * height.value;
    const tiltError = this.slopeError[i] + this.slopeError[j];
    const doubt =
      this.offsetError[i] +
      this.offsetError[j] +
      tiltError * (Math.abs(height.value) + height.error) +
      Math.abs(tilt) * height.error;
    if (Math.abs(gap) > 2 * doubt + TINY) return gap > 0 ? 1 : -1;
    const order = this.compareSlopes(i, j);
    if (order === 0) return -turn(this.frame.xy, ends[2 * j], ends[2 * j + 1], ends[2 * i]) || 0;
    return order * (this.compareHeights(height, this.crossing(i, j)) || nudge);
  }

  /** Negative when line i passes left of the point at these coordinates, and zero when through it. */
  compareAcross(i: number, height: Height, across: Height): number {
    const run = this.slope[i] * height.value;
    const gap = this.offset[i] + run - across.value;
    const doubt =
      this.offsetError[i] +
      this.slopeError[i] * (Math.abs(height.value) + height.error) +
      Math.abs(this.slope[i]) * height.error +
      across.error +
      ROUNDING * (Math.abs(this.offset[i]) + Math.abs(run));
    if (Math.abs(gap) > 2 * doubt + TINY) return gap > 0 ? 1 : -1;
    const { offset, slope, weight } = this.exactLine(i);
    const [[up, upScale], [along, alongScale]] = [this.exactHeight(height), this.exactHeight(across)];
    return sign((offset * upScale + slope * up) * alongScale - along * weight * upScale);
  }

  /** Whether the lines are all one line, or all pass through one point. */
  isPencil(some: Int32Array): boolean {
    const [first] = some;
    const second = some.find((line) => this.compareSlopes(first, line) !== 0);
    const height = second === undefined ? Height.of([0n, 1n]) : this.crossing(first, second);
    return some.every((line) => this.compareAt(first, line, height, 0) === 0);
  }

  heightOf(vertex: number): Height {
    const { frame } = this;
    frame.measure(frame.xy[2 * vertex], frame.xy[2 * vertex + 1], 0);
    return new Height(frame.height, frame.error, vertex, -1, -1);
  }

  /** The lines must not be parallel. */
  crossing(i: number, j: number): Height {
    const { ends } = this;
    const meets = (vertex: number): boolean => vertex === ends[2 * j] || vertex === ends[2 * j + 1];
    const vertex = meets(ends[2 * i]) ? ends[2 * i] : meets(ends[2 * i + 1]) ? ends[2 * i + 1] : -1;
    const tilt = this.slope[i] - this.slope[j];
    const value = (this.offset[j] - this.offset[i]) / tilt;
    const doubt = (this.slopeError[i] + this.slopeError[j]) / Math.abs(tilt);
    const error =
      2 * ((this.offsetError[i] + this.offsetError[j]) / Math.abs(tilt) + (doubt + ROUNDING) * Math.abs(value));
    return doubt < 0.25 && Number.isFinite(error)
      ? new Height(value, error, vertex, i, j)
      : new Height(0, Infinity, vertex, i, j);
  }

  compareHeights(a: Height, b: Height): number {
    const gap = a.value - b.value;
    if (Math.abs(gap) > a.error + b.error + TINY) return gap > 0 ? 1 : -1;
    if (a.vertex >= 0 && b.vertex >= 0) return this.frame.rise(b.vertex, a.vertex);
    const [aTop, aBottom] = this.exactHeight(a);
    const [bTop, bBottom] = this.exactHeight(b);
    return sign(aTop * bBottom - bTop * aBottom);
  }

  /** The height as one double, accurate enough for `aboveSettled`. */
  settle(height: Height): number {
    return height.error <= SETTLED * Math.abs(height.value) ? height.value : ratio(...this.exactHeight(height));
  }

  private exactHeight(height: Height): Rational {
    return (height.exact ??=
      height.vertex >= 0
        ? this.frame.exactHeight(height.vertex)
        : crossingOf(this.exactLine(height.first), this.exactLine(height.second)));
  }
}
