// A viewpoint as the predicates see it: an exact point, which may lie on an edge where no pair of doubles does.
// `side` moves it by an infinitesimal towards the vertices it leans to, so that it is on no line through two vertices.

import { ratio, sign, toIntegers } from './exact';
import type { Polygon } from './polygon';
import { crossSign, differenceError, inRange, orient, ORIENT_ERROR, turn } from './predicates';

/** An affine function of the point (x / w, y / w), times w > 0, given other coordinates as integers on the same scale. */
export type Affine = (known: bigint[], x: bigint, y: bigint, w: bigint) => bigint;

const SPLITTER = 2 ** 27 + 1;

/** The rounding error of `a * b` (Dekker). */
function productError(a: number, b: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  return (a - aHigh) * (b - bHigh) - (a * b - aHigh * bHigh - (a - aHigh) * bHigh - aHigh * (b - bHigh));
}

export class Eye {
  readonly xy: Float64Array;
  /** The point rounded to doubles, and very nearly what the rounding left out. */
  x = NaN;
  y = NaN;
  restX = NaN;
  restY = NaN;
  /** How far each rounded coordinate may be from the true one. */
  blur = NaN;
  /** A determinant of two vertices taken relative to (x, y) has the true sign when it is larger than this. */
  bound = NaN;
  /** Side tests and tree nodes of all searches so far. */
  steps = 0;

  private readonly width: number;
  private readonly height: number;
  // When the point is not a pair of doubles: (1 - t)·from + t·to. Otherwise `from` is -1.
  private from = -1;
  private to = -1;
  private t = NaN;
  private readonly leaning = new Int32Array(3);
  /** 1 to move towards the vertices in `leaning`, -1 to move away from them, 0 to stay. */
  private leanSign = 0;
  // The results of `interpolate`.
  private rest = NaN;
  private error = NaN;

  constructor({ xy, box }: Pick<Polygon, 'xy' | 'box'>) {
    this.xy = xy;
    this.width = box.maxX - box.minX;
    this.height = box.maxY - box.minY;
  }

  /** Moves to a point within the polygon's box. */
  moveTo(x: number, y: number): void {
    this.x = x;
    this.y = y;
    this.restX = this.restY = this.blur = 0;
    this.bound = 2.001 * ORIENT_ERROR * this.width * this.height;
    this.from = -1;
    this.leanSign = 0;
  }

  /** Moves to (1 - t)·from + t·to, for 0 < t < 1. */
  moveBetween(from: number, to: number, t: number): void {
    const { xy } = this;
    const x = this.interpolate(xy[2 * from], xy[2 * to], t);
    const { rest: restX, error: errorX } = this;
    const y = this.interpolate(xy[2 * from + 1], xy[2 * to + 1], t);
    this.moveTo(x, y);
    if (errorX === 0 && this.error === 0) return;
    this.restX = restX;
    this.restY = this.rest;
    this.blur = Math.max(errorX, this.error);
    this.bound += 2 * (errorX * this.height + this.error * this.width + errorX * this.error);
    this.from = from;
    this.to = to;
    this.t = t;
  }

  private interpolate(start: number, end: number, t: number): number {
    const span = end - start;
    const step = t * span;
    const spanError = t * differenceError(end, start);
    const stepError = productError(t, span);
    const sumError = differenceError(start, -step);
    const rest = spanError + stepError + sumError;
    const value = start + step + rest;
    this.rest = differenceError(start + step, -rest);
    this.error = 2 * (Math.abs(spanError) + Math.abs(stepError) + Math.abs(sumError));
    // A tiny t can underflow the error terms, and a tiny result is outside the range of the predicates on doubles.
    if (t < 1e-100 || !inRange(value)) this.error += 1e-150;
    return value;
  }

  /** Sets the infinitesimal move: towards (or with -1 away from) a, then far less b, then far less c. */
  lean(direction: number, a: number, b: number, c: number): void {
    this.leanSign = direction;
    this.leaning[0] = a;
    this.leaning[1] = b;
    this.leaning[2] = c;
  }

  /** 1 when the exact point is left of u → v, -1 when right, 0 when in line. */
  turn(u: number, v: number): number {
    const { xy, x, y } = this;
    const det = (xy[2 * u] - x) * (xy[2 * v + 1] - y) - (xy[2 * u + 1] - y) * (xy[2 * v] - x);
    return det > this.bound ? 1 : det < -this.bound ? -1 : this.closeTurn(u, v);
  }

  /** `turn` for the moved point. With a lean, it is 0 only when u is v. */
  side(u: number, v: number): number {
    this.steps++;
    return this.turn(u, v) || this.leanSide(u, v);
  }

  closeTurn(u: number, v: number): number {
    const { xy } = this;
    return u === v ? 0 : this.exactCross(u, v, xy[2 * u], xy[2 * u + 1]);
  }

  private leanSide(u: number, v: number): number {
    const { xy, leaning } = this;
    if (this.leanSign === 0 || u === v) return 0;
    return this.leanSign * (turn(xy, u, v, leaning[0]) || turn(xy, u, v, leaning[1]) || turn(xy, u, v, leaning[2]));
  }

  /** The sign of the cross product of u → v and the direction from (px, py) to the moved point. */
  cross(u: number, v: number, px: number, py: number): number {
    const { leaning } = this;
    let result = this.exactCross(u, v, px, py);
    for (let i = 0; result === 0 && this.leanSign !== 0 && i < 3; i++) {
      result = this.leanSign * this.crossTo(u, v, px, py, leaning[i]);
    }
    return result || 0;
  }

  private crossTo(u: number, v: number, px: number, py: number, vertex: number): number {
    const { xy } = this;
    return crossSign(xy[2 * u], xy[2 * u + 1], xy[2 * v], xy[2 * v + 1], px, py, xy[2 * vertex], xy[2 * vertex + 1]);
  }

  private exactCross(u: number, v: number, px: number, py: number): number {
    const { xy } = this;
    if (this.from < 0) return crossSign(xy[2 * u], xy[2 * u + 1], xy[2 * v], xy[2 * v + 1], px, py, this.x, this.y);
    const atStart = this.crossTo(u, v, px, py, this.from);
    const atEnd = this.crossTo(u, v, px, py, this.to);
    if (atStart * atEnd >= 0) return atStart || atEnd;
    const { known, x, y, w } = this.integers([xy[2 * u], xy[2 * u + 1], xy[2 * v], xy[2 * v + 1], px, py]);
    return sign((known[2] - known[0]) * (y - known[5] * w) - (known[3] - known[1]) * (x - known[4] * w));
  }

  /** `side` for a line from any point to a vertex. */
  sideOfLine(px: number, py: number, v: number): number {
    const { xy } = this;
    const exact = this.from < 0 ? orient(px, py, xy[2 * v], xy[2 * v + 1], this.x, this.y) : 0;
    if (exact !== 0) return exact;
    const coordinates = [px, py, xy[2 * v], xy[2 * v + 1]];
    return this.signOf(coordinates, ([ax, ay, bx, by], x, y, w) => (bx - ax) * (y - ay * w) - (by - ay) * (x - ax * w));
  }

  /** 1 when a vertex is left of the line from this exact point to another eye's, -1 when right. Neither may lean. */
  sideOfWayTo(other: Eye, vertex: number): number {
    const { xy } = this;
    const at = (v: number): number[] => [xy[2 * v], xy[2 * v + 1]];
    if (other.from < 0) return this.sideOfLine(other.x, other.y, vertex);
    if (this.from < 0) return -other.sideOfLine(this.x, this.y, vertex) || 0;
    const [t, one] = toIntegers([other.t, 1]).integers;
    return this.signOf([...at(vertex), ...at(other.from), ...at(other.to)], ([vx, vy, ax, ay, bx, by], x, y, w) => {
      const [dx, dy] = [(one - t) * ax + t * bx - one * vx, (one - t) * ay + t * by - one * vy];
      return (vy * w - y) * dx - (vx * w - x) * dy;
    });
  }

  /** Orders the point after (1) or before (-1) this one by x, then y; 0 if it is this one. */
  headingTo(px: number, py: number): number {
    return this.signOf([px], ([to], x, _, w) => to * w - x) || this.signOf([py], ([to], _, y, w) => to * w - y);
  }

  /** The exact sign of any affine function at the moved point. */
  signOf(coordinates: number[], affine: Affine): number {
    const leanAt = coordinates.length;
    const all = [...coordinates];
    for (const vertex of this.leaning) all.push(this.xy[2 * vertex], this.xy[2 * vertex + 1]);
    const { known, x, y, w } = this.integers(all);
    let result = sign(affine(known, x, y, w));
    for (let i = leanAt; result === 0 && i < all.length; i += 2) {
      result = this.leanSign * sign(affine(known, known[i], known[i + 1], 1n));
    }
    return result || 0;
  }

  /** The share of the way from vertex a to vertex b at which the line from here through (px, py) crosses. */
  exactShare(px: number, py: number, a: number, b: number): number {
    const { xy } = this;
    const { known, x, y, w } = this.integers([px, py, xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1]]);
    const offset = (i: number): bigint =>
      (known[0] * w - x) * (known[i + 1] - known[1]) - (known[1] * w - y) * (known[i] - known[0]);
    return ratio(offset(2), offset(2) - offset(4));
  }

  /** The given coordinates and the exact point (x / w, y / w) as integers on one scale. */
  integers(coordinates: number[]): { known: bigint[]; x: bigint; y: bigint; w: bigint } {
    const { xy, from, to } = this;
    const at = coordinates.length;
    if (from < 0) {
      const known = toIntegers([...coordinates, this.x, this.y]).integers;
      return { known, x: known[at], y: known[at + 1], w: 1n };
    }
    const known = toIntegers([...coordinates, xy[2 * from], xy[2 * from + 1], xy[2 * to], xy[2 * to + 1]]).integers;
    const [t, w] = toIntegers([this.t, 1]).integers;
    return { known, x: (w - t) * known[at] + t * known[at + 2], y: (w - t) * known[at + 1] + t * known[at + 3], w };
  }
}
