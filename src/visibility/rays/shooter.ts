// Ray shooting in O(log n) from O(n) space, through a balanced geodesic triangulation (Chazelle and others). The tangent
// vertex tells by which side a ray leaves a triangle. The edge there is searched for by weight, which is the number of
// vertices behind it; those shrink along the ray, so all its searches together take O(log n).

import type { GeodesicTriangles } from '../../decomposition/geodesic-triangles';
import { bytesOf } from '../../geometry/buffers';
import type { Eye } from '../../geometry/eye';
import type { Mesh } from '../../geometry/mesh';
import { compareVertices } from '../../geometry/predicates';
import { Ray } from './ray';
import { FEW_EDGES, Slopes, Tangents } from './slopes';

/** Measured, with room to spare: a vertex's share of the geodesic triangles and of this. */
export const RAY_BYTES_PER_VERTEX = 260;

export class RayIndex {
  readonly slopes: Slopes;
  /** For each edge of a long side, its two children in that side's search tree; and for each side's first edge, the root. */
  readonly tree: Int32Array;

  constructor(readonly triangles: GeodesicTriangles) {
    const { from, sides } = triangles;
    const { n } = triangles.mesh.polygon;
    const tree = (this.tree = new Int32Array(3 * from.length));
    const behind = (first: number, last: number): number => (from[last] - from[first] + n) % n;
    const grow = (first: number, end: number): number => {
      if (first === end) return -1;
      let root = first;
      for (let high = end - 1; root < high;) {
        const middle = (root + high + 1) >> 1;
        if (2 * behind(first, middle) <= behind(first, end)) root = middle;
        else high = middle - 1;
      }
      tree[3 * root] = grow(first, root);
      tree[3 * root + 1] = grow(root + 1, end);
      return root;
    };
    for (let at = 0; at < sides.length; at += 4)
      for (let side = at; side < at + 3 && sides[at + 3] - sides[at] > FEW_EDGES; side++)
        tree[3 * sides[side] + 2] = grow(sides[side], sides[side + 1]);
    this.slopes = new Slopes(triangles);
  }

  /** Without the mesh. */
  get bytes(): number {
    return this.triangles.bytes + this.slopes.bytes + bytesOf(this.tree);
  }
}

/** Where a ray begins, inside a triangle or on its border. */
export interface Start {
  /** Whether it is strictly left of the line from one vertex to another. */
  isLeftOf(u: number, v: number): boolean;
}

/** A ray on its way through the triangles. Whatever is exactly on it counts as on the side away from its nudge. */
export class Shot implements Start {
  readonly ray: Ray;
  start: Start = this;
  private readonly tangents: Tangents;
  // What `exit` has found of the ray's crossings with the triangle in hand: the stretches of edges by which it leaves,
  // and a bit for each side by which it enters.
  private readonly exits = new Int32Array(4);
  private exitCount = 0;
  private entered = 0;

  constructor(
    private readonly index: RayIndex,
    eye: Eye,
  ) {
    this.ray = new Ray(eye);
    this.tangents = new Tangents(index.slopes, this.ray);
  }

  aimAt(vertex: number, nudge: number): this {
    this.ray.aimAt(vertex, nudge);
    this.tangents.reset();
    return this;
  }

  aimAtPoint(x: number, y: number, nudge: number): this {
    this.ray.aimAtPoint(x, y, nudge);
    this.tangents.reset();
    return this;
  }

  isLeftOf(u: number, v: number): boolean {
    return this.ray.eye.side(u, v) > 0;
  }

  /** The vertex that starts the wall which the ray meets, from its start in a triangle. */
  land(triangle: number): number {
    const { twin, triangleAt, from } = this.index.triangles;
    let edge = this.exit(triangle, -1);
    while (twin[edge] >= 0) edge = this.exit(triangleAt[twin[edge]], twin[edge]);
    return from[edge];
  }

  /** The edge by which the ray leaves a triangle that it has entered by an edge, or with -1 starts in. */
  exit(triangle: number, entry: number): number {
    const { ray, exits } = this;
    const { triangles } = this.index;
    const { sides, from } = triangles;
    const first = sides[4 * triangle];
    const end = sides[4 * triangle + 3];
    if (end - first === 3 && entry >= 0) {
      const next = entry + 1 === end ? first : entry + 1;
      return ray.passes(from[next + 1]) ? (next + 1 === end ? first : next + 1) : next;
    }
    // Between the apexes and the tangent vertex, the border keeps moving one way across the ray.
    const tangent = end - first > FEW_EDGES ? this.tangents.at(triangle) : -1;
    const startsRight = ray.passes(from[first]);
    this.exitCount = this.entered = 0;
    for (let at = first, side = 0, wasRight = startsRight; at < end;) {
      const sideEnd = sides[4 * triangle + side + 1];
      const next = tangent < 0 ? at + 1 : tangent > at && tangent < sideEnd ? tangent : sideEnd;
      const isRight: boolean = next === end ? startsRight : ray.passes(from[next]);
      if (isRight && !wasRight) this.entered |= 1 << side;
      else if (wasRight && !isRight) {
        exits[this.exitCount++] = at;
        exits[this.exitCount++] = next;
      }
      wasRight = isRight;
      if ((at = next) === sideEnd) side++;
    }
    if (this.exitCount === 2) return this.search(0);
    // The ray's line cuts one side twice. It leaves by that side first, and then comes back in.
    const early = this.entered & (1 << triangles.sideOf(exits[0])) ? 0 : 2;
    if (entry >= 0) return this.search(triangles.sideOf(entry) === triangles.sideOf(exits[early]) ? 2 - early : early);
    const edge = this.search(early);
    return this.start.isLeftOf(from[edge], from[edge + 1]) ? edge : this.search(2 - early);
  }

  private search(exit: number): number {
    const { ray } = this;
    const { tree, triangles } = this.index;
    const { from, sides, triangleAt } = triangles;
    const first = this.exits[exit];
    const end = this.exits[exit + 1];
    if (end - first === 1) return first;
    for (let edge = tree[3 * sides[4 * triangleAt[first] + triangles.sideOf(first)] + 2]; ;) {
      if (edge >= end || (edge > first && !ray.passes(from[edge]))) edge = tree[3 * edge];
      else if (edge < first || ray.passes(from[edge + 1])) edge = tree[3 * edge + 1];
      else return edge;
    }
  }
}

/**
 * The vertex at which an exact ray first touches the boundary, or -1 if it does so inside a wall. `walls` are where
 * it lands when nudged either way: one of them ends at that vertex.
 */
export function firstVertexTouched(mesh: Mesh, eye: Eye, px: number, py: number, walls: readonly number[]): number {
  const { xy } = mesh;
  const ends = walls
    .flatMap((h) => [mesh.corner[h], mesh.end(h)])
    .filter((vertex) => eye.sideOfLine(px, py, vertex) === 0);
  if (ends.length < 2) return ends[0] ?? -1;
  const heading = eye.headingTo(px, py);
  return ends.reduce((nearest, vertex) => (heading * compareVertices(xy, vertex, nearest) < 0 ? vertex : nearest));
}
