// Starts a ray where its line crosses a diagonal of some other triangulation of the polygon. The diagonal itself is shot
// first, which lists the O(log n) geodesic triangles along it.

import { sign, toIntegers } from '../../geometry/exact';
import { Eye } from '../../geometry/eye';
import { swing, turn } from '../../geometry/predicates';
import { JUST_LEFT } from './ray';
import { type RayIndex, Shot, type Start } from './shooter';

export class DiagonalCrossing implements Start {
  private readonly along: Shot;
  private readonly xy: Float64Array;
  /** The diagonal, its first triangle, and the edges that it crosses. */
  private a = -1;
  private b = -1;
  private first = -1;
  private readonly edges: number[] = [];
  /** The line, which crosses the diagonal from its right to its left, and the ray's nudge. */
  private far = -1;
  private near = -1;
  private nudge = JUST_LEFT;

  constructor(private readonly index: RayIndex) {
    this.xy = index.triangles.mesh.xy;
    this.along = new Shot(index, new Eye(index.triangles.mesh.polygon));
  }

  /** The triangle in which the line from `far` through `near` goes on, once it has crossed the inside of the diagonal from a to b. */
  locate(a: number, b: number, far: number, near: number, nudge: number): number {
    const { from, twin, triangleAt } = this.index.triangles;
    const { edges } = this;
    if (a !== this.a || b !== this.b) this.follow(a, b);
    [this.far, this.near, this.nudge] = [far, near, nudge];
    let crossed = 0;
    for (let most = edges.length; crossed < most;) {
      const middle = (crossed + most) >> 1;
      if (this.isLeftOf(from[edges[middle]], from[edges[middle] + 1])) most = middle;
      else crossed = middle + 1;
    }
    return crossed === 0 ? this.first : triangleAt[twin[edges[crossed - 1]]];
  }

  /** For the crossing, moved on a little along the line, and then by much less to the side of the nudge. */
  isLeftOf(u: number, v: number): boolean {
    const { xy, a, b, far, near } = this;
    const [atA, atB] = [turn(xy, u, v, a), turn(xy, u, v, b)];
    const side = atA * atB >= 0 ? atA || atB : this.sideAtCrossing(u, v);
    return (side || swing(xy, u, v, far, near) || this.nudge * Math.sign(this.dot(u, v))) > 0;
  }

  /** Of u → v and the line, when they are parallel: no rounding changes its sign then. */
  private dot(u: number, v: number): number {
    const { xy, far, near } = this;
    return (
      (xy[2 * v] - xy[2 * u]) * (xy[2 * near] - xy[2 * far]) +
      (xy[2 * v + 1] - xy[2 * u + 1]) * (xy[2 * near + 1] - xy[2 * far + 1])
    );
  }

  /** a is on the line's left and b on its right, so the crossing is their mean, each weighted by the other's distance. */
  private sideAtCrossing(u: number, v: number): number {
    const { xy, a, b, far, near } = this;
    const terms = (p: number, q: number, r: number): [number, number] => [
      (xy[2 * q] - xy[2 * p]) * (xy[2 * r + 1] - xy[2 * p + 1]),
      (xy[2 * q + 1] - xy[2 * p + 1]) * (xy[2 * r] - xy[2 * p]),
    ];
    const all = [terms(u, v, b), terms(far, near, a), terms(u, v, a), terms(far, near, b)];
    const [values, sizes] = [
      all.map(([left, right]) => left - right),
      all.map(([left, right]) => Math.abs(left) + Math.abs(right)),
    ];
    const value = values[0] * values[1] - values[2] * values[3];
    if (Math.abs(value) > 16 * Number.EPSILON * (sizes[0] * sizes[1] + sizes[2] * sizes[3])) return Math.sign(value);
    const at = toIntegers([u, v, far, near, a, b].flatMap((vertex) => [xy[2 * vertex], xy[2 * vertex + 1]])).integers;
    const offset = (line: number, point: number): bigint =>
      (at[line + 2] - at[line]) * (at[point + 1] - at[line + 1]) -
      (at[line + 3] - at[line + 1]) * (at[point] - at[line]);
    return sign(offset(0, 10) * offset(4, 8) - offset(0, 8) * offset(4, 10));
  }

  private follow(a: number, b: number): void {
    const { xy, along, edges } = this;
    const { triangles } = this.index;
    const { from, twin, triangleAt } = triangles;
    // Only O(log n) geodesics pass through a vertex.
    let out = triangles.wallAt[a];
    for (; from[out + 1] !== b; out = twin[triangles.before(out)]) {
      const [next, previous] = [from[out + 1], from[triangles.before(out)]];
      const [isPastNext, isShortOfPrevious] = [turn(xy, a, next, b) > 0, turn(xy, a, b, previous) > 0];
      if (
        previous !== b &&
        (turn(xy, a, next, previous) > 0 ? isPastNext && isShortOfPrevious : isPastNext || isShortOfPrevious)
      )
        break;
    }
    [this.a, this.b, this.first, edges.length] = [a, b, triangleAt[out], 0];
    along.ray.eye.moveTo(xy[2 * a], xy[2 * a + 1]);
    along.aimAt(b, JUST_LEFT);
    for (
      let edge = along.exit(this.first, -1);
      turn(xy, from[edge], from[edge + 1], b) < 0;
      edge = along.exit(triangleAt[twin[edge]], twin[edge])
    )
      edges.push(edge);
  }
}
