// A ray from the eye through a vertex or a point, turned by an infinitesimal so that it passes beside whatever is on it.

import type { Eye } from '../../geometry/eye';
import { compareVertices } from '../../geometry/predicates';
import type { KeyTest } from '../../structures/persistent-set';
import type { Cones } from '../cones/cones';

export const JUST_LEFT = 1;
export const JUST_RIGHT = -1;

export class Ray implements KeyTest {
  /** The cones whose keys `isBefore` is asked about. */
  cones!: Cones;
  /** Whether the turn has decided anything since the ray was aimed. */
  grazed = false;
  /** The ray's direction in floating point. Its cross product with an edge has the true sign when larger than `bound`. */
  dx = NaN;
  dy = NaN;
  bound = NaN;
  private x = NaN;
  private y = NaN;
  private vertex = -1;
  private nudge = JUST_LEFT;
  private cleared = -1;
  private clearedIsRight = false;

  constructor(readonly eye: Eye) {}

  aimAt(vertex: number, nudge: number): this {
    const { xy } = this.eye;
    this.aimAtPoint(xy[2 * vertex], xy[2 * vertex + 1], nudge);
    this.vertex = vertex;
    this.bound = this.eye.bound;
    return this;
  }

  aimAtPoint(x: number, y: number, nudge: number): this {
    this.x = x;
    this.y = y;
    this.dx = x - this.eye.x;
    this.dy = y - this.eye.y;
    // The eye's bound holds only inside the polygon's box.
    this.bound = Infinity;
    this.vertex = -1;
    this.nudge = nudge;
    this.grazed = false;
    this.cleared = -1;
    return this;
  }

  /** Puts a vertex that is on the ray, and all on it before that one, on a given side. The turn then starts just past it. */
  clear(vertex: number, isRight: boolean): void {
    this.cleared = vertex;
    this.clearedIsRight = isRight;
  }

  /** Whether a vertex ahead of the eye is on the ray's right. */
  passes(vertex: number): boolean {
    if (this.vertex < 0) this.eye.steps++;
    const side = this.vertex < 0 ? this.eye.sideOfLine(this.x, this.y, vertex) : this.eye.side(this.vertex, vertex);
    if (side !== 0) return side < 0;
    const isCleared =
      this.cleared >= 0 && Math.sign(this.dx || this.dy) * compareVertices(this.eye.xy, vertex, this.cleared) <= 0;
    return isCleared ? this.clearedIsRight : this.breakTie();
  }

  /** Whether the ray points to the left of the direction u → v. */
  headsLeftOf(u: number, v: number): boolean {
    this.eye.steps++;
    const { xy } = this.eye;
    const det = (xy[2 * v] - xy[2 * u]) * this.dy - (xy[2 * v + 1] - xy[2 * u + 1]) * this.dx;
    if (Math.abs(det) > this.bound) return det > 0;
    const side = this.eye.cross(u, v, this.x, this.y);
    return side === 0 ? this.breakTie() : side < 0;
  }

  /** Whether the ray heads towards greater x, or straight up. */
  headsRight(): boolean {
    const { eye, dx, dy } = this;
    const isClose = eye.blur > 0 ? Math.abs(dx) <= 2 * eye.blur : dx === 0 && dy === 0;
    return (isClose ? eye.headingTo(this.x, this.y) : dx || dy) > 0;
  }

  isBefore(key: number): boolean {
    return this.passes(this.cones.vertex(key));
  }

  private breakTie(): boolean {
    this.grazed = true;
    return this.nudge === JUST_LEFT;
  }
}
