// Coordinates along and across a base direction, in which every line that is not parallel to it reads
// across = offset + slope · height. Floating-point values carry error bounds; exact values are ratios of integers.

import { toIntegers } from '../geometry/exact';
import type { Eye } from '../geometry/eye';
import { crossSign } from '../geometry/predicates';

/** Eight roundings: more than any one formula here makes. */
export const ROUNDING = 4 * Number.EPSILON;

/** offset / weight and slope / weight, with weight > 0. */
export interface ExactLine {
  offset: bigint;
  slope: bigint;
  weight: bigint;
}

/** numerator / denominator, with denominator > 0. */
export type Rational = readonly [bigint, bigint];

export type Axis = 'across' | 'height';

export function crossingOf(first: ExactLine, second: ExactLine): Rational {
  const numerator = second.offset * first.weight - first.offset * second.weight;
  const denominator = first.slope * second.weight - second.slope * first.weight;
  return denominator < 0n ? [-numerator, -denominator] : [numerator, denominator];
}

export class Frame {
  /** The result of `measure`. One bound serves both coordinates. */
  height = NaN;
  across = NaN;
  error = NaN;
  readonly dx: number;
  readonly dy: number;
  readonly originX: number;
  readonly originY: number;

  /** Heights rise to the left of the direction from (x0, y0) to (x1, y1), from zero at the vertex `origin`. */
  constructor(
    readonly xy: Float64Array,
    readonly origin: number,
    private readonly x0: number,
    private readonly y0: number,
    private readonly x1: number,
    private readonly y1: number,
  ) {
    this.dx = x1 - x0;
    this.dy = y1 - y0;
    this.originX = xy[2 * origin];
    this.originY = xy[2 * origin + 1];
  }

  static along(xy: Float64Array, from: number, to: number): Frame {
    return new Frame(xy, from, xy[2 * from], xy[2 * from + 1], xy[2 * to], xy[2 * to + 1]);
  }

  /** The frame's coordinates of a point that is known to within `blur`. */
  measure(x: number, y: number, blur: number): void {
    const { dx, dy } = this;
    const px = x - this.originX;
    const py = y - this.originY;
    const scale = 1 / (dx * dx + dy * dy);
    this.height = (dx * py - dy * px) * scale;
    this.across = (dx * px + dy * py) * scale;
    this.error = (Math.abs(dx) + Math.abs(dy)) * (2 * ROUNDING * (Math.abs(px) + Math.abs(py)) + 2 * blur) * scale;
  }

  /** 1 when vertex v is higher than vertex u, -1 when lower. */
  rise(u: number, v: number): number {
    const { xy } = this;
    return crossSign(this.x0, this.y0, this.x1, this.y1, xy[2 * u], xy[2 * u + 1], xy[2 * v], xy[2 * v + 1]);
  }

  exactLine(u: number, v: number): ExactLine {
    const [dx, dy, ux, uy, vx, vy] = this.relative(u, v);
    const flip = dx * (vy - uy) < dy * (vx - ux) ? -1n : 1n;
    const ex = flip * (vx - ux);
    const ey = flip * (vy - uy);
    return { offset: ux * ey - uy * ex, slope: dx * ex + dy * ey, weight: dx * ey - dy * ex };
  }

  exactHeight(vertex: number): Rational {
    const [dx, dy, x, y] = this.relative(vertex);
    return [dx * y - dy * x, dx * dx + dy * dy];
  }

  /** Whether the eye, moved off every line, is past an exact value of one coordinate. */
  isPast(eye: Eye, axis: Axis, [numerator, denominator]: Rational): boolean {
    const sign = eye.signOf(this.anchors(), ([x0, y0, x1, y1, originX, originY], x, y, w) => {
      const [dx, dy, px, py] = [x1 - x0, y1 - y0, x - originX * w, y - originY * w];
      const coordinate = axis === 'height' ? dx * py - dy * px : dx * px + dy * py;
      return coordinate * denominator - numerator * (dx * dx + dy * dy) * w;
    });
    return sign > 0;
  }

  /** Two points that give the base direction, then the origin. */
  anchors(): number[] {
    return [this.x0, this.y0, this.x1, this.y1, this.originX, this.originY];
  }

  /** The direction, then each vertex less the origin, as integers on one scale. */
  private relative(...vertices: number[]): bigint[] {
    const coordinates = this.anchors();
    for (const v of vertices) coordinates.push(this.xy[2 * v], this.xy[2 * v + 1]);
    const [x0, y0, x1, y1, originX, originY, ...rest] = toIntegers(coordinates).integers;
    return [x1 - x0, y1 - y0, ...rest.map((value, i) => value - (i % 2 === 0 ? originX : originY))];
  }
}
