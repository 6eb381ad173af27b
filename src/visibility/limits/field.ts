// A range and a field of view round an eye, with exact tests against them. The field's two sides are directions rounded to
// doubles, which are true at multiples of 45°. Every decision is exact for those directions.

import { SightlineError } from '../../geometry/errors';
import { ratio, sign } from '../../geometry/exact';
import type { Eye } from '../../geometry/eye';
import { crossSign, MIN_COORDINATE } from '../../geometry/predicates';
import type { Limits, Point } from '../../geometry/types';

/** A ray from the eye is named by a vertex on it, or is one of the field's sides. */
export const FIRST_SIDE = -1;
export const LAST_SIDE = -2;

const ROUNDING = 64 * Number.EPSILON;
const UNDERFLOW = 1e-290;
/** Farther than any two points can be apart. */
const UNLIMITED = 1e51;

function check(name: string, value: unknown, isValid: boolean, expected: string): void {
  if (typeof value === 'number' && isValid) return;
  throw new SightlineError(
    'invalid-input',
    `The ${name} is ${typeof value === 'string' ? JSON.stringify(value) : String(value)}; it must be ${expected}.`,
  );
}

/** Undefined if they limit nothing. Throws for a value that is not allowed. */
export function checkLimits(given: unknown): Required<Limits> | undefined {
  if (typeof given !== 'object' || given === null) return undefined;
  const { range = Infinity, facing = 0, fov = 360 } = given as Limits;
  check('range', range, range >= MIN_COORDINATE, 'a number above 0');
  check('facing', facing, Number.isFinite(facing), 'a number of degrees');
  check('fov', fov, fov > 0 && fov <= 360, 'a number of degrees above 0 and at most 360');
  return range >= UNLIMITED && fov === 360 ? undefined : { range: range >= UNLIMITED ? Infinity : range, facing, fov };
}

export function directionAt(degrees: number): Point {
  const quarters = Math.round((degrees % 360) / 90);
  const rest = (degrees % 360) - 90 * quarters;
  let [x, y] =
    Math.abs(rest) === 45 ? [1, rest / 45] : [Math.cos((rest * Math.PI) / 180), Math.sin((rest * Math.PI) / 180)];
  if (Math.abs(y) < MIN_COORDINATE) y = 0;
  for (let turns = quarters & 3; turns > 0; turns--) [x, y] = [-y, x];
  return [x, y];
}

/** A ray u, the way a from the eye to a wall's start, the wall's own way b, and the range, as integers. */
type Exact = Record<'ux' | 'uy' | 'ax' | 'ay' | 'bx' | 'by' | 'r' | 'w', bigint>;

export class Field {
  readonly range: number;
  /** Whether the field is the whole circle, or too narrow to tell its sides apart. */
  readonly isRound: boolean;
  readonly isShut: boolean;
  private readonly sides: [Point, Point];
  /** Whether it is half of the circle or more. */
  private readonly isWide: boolean;
  /** What a coordinate relative to the eye may be out by, in units of its rounding. */
  private readonly blur: number;

  constructor(
    readonly eye: Eye,
    { range, facing, fov }: Required<Limits>,
  ) {
    const first = directionAt((facing % 360) - fov / 2);
    this.sides = [first, fov === 180 ? [-first[0], -first[1]] : directionAt((facing % 360) + fov / 2)];
    this.range = range;
    this.isWide = crossSign(0, 0, ...this.sides[0], 0, 0, ...this.sides[1]) <= 0;
    this.isRound = fov === 360 || (fov > 270 && crossSign(0, 0, ...this.sides[0], 0, 0, ...this.sides[1]) >= 0);
    this.isShut = fov < 90 && this.isWide;
    this.blur = eye.blur / Number.EPSILON;
  }

  /** Of a ray's direction. For a vertex, it is the way there. */
  x(ray: number): number {
    return ray < 0 ? this.sides[~ray][0] : this.eye.xy[2 * ray] - this.eye.x - this.eye.restX;
  }

  y(ray: number): number {
    return ray < 0 ? this.sides[~ray][1] : this.eye.xy[2 * ray + 1] - this.eye.y - this.eye.restY;
  }

  /** 1 when a vertex is left of one of the field's sides. */
  turn(side: number, vertex: number): number {
    const left = this.x(side) * this.y(vertex);
    const right = this.y(side) * this.x(vertex);
    if (Math.abs(left - right) > ROUNDING * (Math.abs(left) + Math.abs(right) + 2 * this.blur))
      return left > right ? 1 : -1;
    const { ux, uy, ax, ay } = this.exactly(side, vertex, vertex);
    return sign(ux * ay - uy * ax);
  }

  isAlong(side: number, vertex: number): boolean {
    if (this.turn(side, vertex) !== 0) return false;
    const { ux, uy, ax, ay } = this.exactly(side, vertex, vertex);
    return ux * ax + uy * ay > 0n;
  }

  /** Whether the directions just left of a vertex are in the field. */
  opensAt(vertex: number): boolean {
    if (this.isRound || this.isShut) return this.isRound;
    const isPastFirst = this.turn(FIRST_SIDE, vertex) > 0 || this.isAlong(FIRST_SIDE, vertex);
    if (isPastFirst === this.isWide) return isPastFirst;
    return this.turn(LAST_SIDE, vertex) < 0;
  }

  /** Whether a side of the field is strictly between the rays through two vertices. */
  splits(side: number, right: number, left: number): boolean {
    return !this.isRound && !this.isShut && this.turn(side, right) < 0 && this.turn(side, left) > 0;
  }

  /** 1 when a ray meets the line from a to b within the range, 0 exactly at it, and -1 beyond. */
  reach(ray: number, a: number, b: number): number {
    const { range, blur } = this;
    if (range === Infinity) return 1;
    const { xy } = this.eye;
    const ux = this.x(ray);
    const uy = this.y(ray);
    const ax = this.x(a);
    const ay = this.y(a);
    const bx = xy[2 * b] - xy[2 * a];
    const by = xy[2 * b + 1] - xy[2 * a + 1];
    const value = (range * (ux * by - uy * bx)) ** 2 - (ux * ux + uy * uy) * (ax * by - ay * bx) ** 2;
    const sizeX = Math.abs(ux) + (ray < 0 ? 0 : blur);
    const sizeY = Math.abs(uy) + (ray < 0 ? 0 : blur);
    const size =
      (range * (sizeX * Math.abs(by) + sizeY * Math.abs(bx))) ** 2 +
      (sizeX * sizeX + sizeY * sizeY) *
        ((Math.abs(ax) + blur) * Math.abs(by) + (Math.abs(ay) + blur) * Math.abs(bx)) ** 2;
    if (Math.abs(value) > ROUNDING * size + UNDERFLOW) return value > 0 ? 1 : -1;
    const e = this.exactly(ray, a, b);
    return sign(
      (e.r * (e.ux * e.by - e.uy * e.bx)) ** 2n - (e.ux * e.ux + e.uy * e.uy) * (e.ax * e.by - e.ay * e.bx) ** 2n,
    );
  }

  /** Whether the line from a to b is nearest to the eye strictly between two rays, and is within the range there. */
  dips(right: number, left: number, a: number, b: number): boolean {
    if (this.heading(right, a, b) >= 0 || this.heading(left, a, b) <= 0) return false;
    const { xy } = this.eye;
    const [ax, ay, bx, by] = [this.x(a), this.y(a), xy[2 * b] - xy[2 * a], xy[2 * b + 1] - xy[2 * a + 1]];
    const reach = this.range ** 2 * (bx * bx + by * by);
    const value = reach - (ax * by - ay * bx) ** 2;
    const size = reach + ((Math.abs(ax) + this.blur) * Math.abs(by) + (Math.abs(ay) + this.blur) * Math.abs(bx)) ** 2;
    if (Math.abs(value) > ROUNDING * size + UNDERFLOW) return value > 0;
    const e = this.exactly(a, a, b);
    return e.r * e.r * (e.bx * e.bx + e.by * e.by) > (e.ax * e.by - e.ay * e.bx) ** 2n;
  }

  /** Whether any of the line from a to b, between two rays, is strictly within the range. */
  takesIn(right: number, left: number, a: number, b: number): boolean {
    return this.reach(right, a, b) > 0 || this.reach(left, a, b) > 0 || this.dips(right, left, a, b);
  }

  /** The share of the way from a to b at which one of the field's sides crosses. */
  shareOf(side: number, a: number, b: number): number {
    const { ux, uy, ax, ay, bx, by, w } = this.exactly(side, a, b);
    return ratio(uy * ax - ux * ay, w * (ux * by - uy * bx));
  }

  /** The sign of the dot product of a ray and the way from a to b. */
  private heading(ray: number, a: number, b: number): number {
    const { xy } = this.eye;
    const bx = xy[2 * b] - xy[2 * a];
    const by = xy[2 * b + 1] - xy[2 * a + 1];
    const value = this.x(ray) * bx + this.y(ray) * by;
    const size =
      (Math.abs(this.x(ray)) + this.blur) * Math.abs(bx) + (Math.abs(this.y(ray)) + this.blur) * Math.abs(by);
    if (Math.abs(value) > ROUNDING * size) return value > 0 ? 1 : -1;
    const e = this.exactly(ray, a, b);
    return sign(e.ux * e.bx + e.uy * e.by);
  }

  private exactly(ray: number, a: number, b: number): Exact {
    const at = (vertex: number): Point => [this.eye.xy[2 * vertex], this.eye.xy[2 * vertex + 1]];
    const { known, x, y, w } = this.eye.integers([
      ...(ray < 0 ? this.sides[~ray] : at(ray)),
      ...at(a),
      ...at(b),
      this.range === Infinity ? 0 : this.range,
    ]);
    const [ux, uy] = ray < 0 ? known : [known[0] * w - x, known[1] * w - y];
    return {
      ux,
      uy,
      ax: known[2] * w - x,
      ay: known[3] * w - y,
      bx: known[4] - known[2],
      by: known[5] - known[3],
      r: known[6] * w,
      w,
    };
  }
}
