// Point location in a triangulation: a randomised trapezoidal map, with expected O(n) size and O(log n) search.
// As in the sweep, points are ordered by x, then y.

import { bytesOf, IntList, scramble } from './buffers';
import { triangleOf } from './half-edges';
import type { Mesh } from './mesh';
import { compareVertices, orient, turn } from './predicates';

// A node is four integers: [point, -1, before, after] compares with a point, [left end, right end, below, above]
// with a segment, and a leaf is a trapezoid [-2 - top, bottom, left point, right point], with -1 for what is unbounded.
const NONE = -1;

export class Locator {
  /** Nodes visited by all searches so far. */
  steps = 0;
  private readonly nodes: Int32Array;

  constructor(private readonly mesh: Mesh) {
    this.nodes = new MapBuilder(mesh).build();
  }

  get bytes(): number {
    return bytesOf(this.nodes);
  }

  /** The only triangle that need be tested: if the polygon holds the point, this closed triangle does. -1 for none. */
  candidate(x: number, y: number): number {
    const { nodes } = this;
    const { xy, twin, corner } = this.mesh;
    let at = 0;
    let steps = 0;
    for (let u = nodes[0]; u >= 0; u = nodes[at], steps++) {
      const v = nodes[at + 1];
      const ux = xy[2 * u];
      const uy = xy[2 * u + 1];
      if (v >= 0) at = nodes[at + (orient(ux, uy, xy[2 * v], xy[2 * v + 1], x, y) < 0 ? 2 : 3)];
      else if (x !== ux) at = nodes[at + (x < ux ? 2 : 3)];
      else if (y !== uy) at = nodes[at + (y < uy ? 2 : 3)];
      else return triangleOf(this.mesh.wallAt[u]);
    }
    this.steps += steps;
    const bottom = nodes[at + 1];
    if (bottom === NONE) return NONE;
    // A point on a segment has been sent above it. Above a ceiling is the outside, so the triangle below is the one to test.
    const leftward = compareVertices(xy, corner[bottom], this.mesh.end(bottom)) > 0;
    return triangleOf(leftward && twin[bottom] >= 0 ? twin[bottom] : bottom);
  }
}

class MapBuilder {
  private readonly nodes: IntList;
  /** The trapezoid to the right of the wall that rises from each point, and of the one that drops from it. */
  private readonly pastUpperWall: Int32Array;
  private readonly pastLowerWall: Int32Array;
  /** For each point, a node that the search for any segment from it passes: the next search starts there. */
  private readonly reached: Int32Array;

  constructor(private readonly mesh: Mesh) {
    this.nodes = new IntList(64 + 44 * mesh.polygon.n);
    this.pastUpperWall = new Int32Array(mesh.polygon.n);
    this.pastLowerWall = new Int32Array(mesh.polygon.n);
    this.reached = new Int32Array(mesh.polygon.n);
  }

  build(): Int32Array {
    const { twin, backs, xy, corner } = this.mesh;
    this.trapezoid(NONE, NONE, NONE, NONE);
    // Random rounds of doubling size keep the random order's bounds; memory order within a round keeps the cache warm.
    const rounds = Array.from({ length: 33 }, () => new IntList());
    // Of a wall's two sides, the upper one is taken.
    const isUnderside = (h: number): boolean =>
      twin[h] < 0 && backs.has(h) && compareVertices(xy, corner[h], this.mesh.end(h)) > 0;
    for (let h = 0; h < twin.length; h++)
      if (twin[h] < h && !isUnderside(h)) rounds[32 - Math.clz32(scramble(h))].push(h);
    for (const round of rounds) for (let i = 0; i < round.length; i++) this.insert(round.data[i]);
    return this.nodes.items();
  }

  private node(at: number, a: number, b: number, c: number, d: number): number {
    if (at === NONE) at = this.nodes.extend(4);
    const { data } = this.nodes;
    data[at] = a;
    data[at + 1] = b;
    data[at + 2] = c;
    data[at + 3] = d;
    return at;
  }

  private trapezoid(top: number, bottom: number, left: number, right: number): number {
    const at = this.node(NONE, -2 - top, bottom, left, right);
    if (left === NONE) return at;
    if (!this.touches(top, left)) this.pastUpperWall[left] = at;
    if (!this.touches(bottom, left)) this.pastLowerWall[left] = at;
    return at;
  }

  private touches(h: number, point: number): boolean {
    return h !== NONE && (this.mesh.corner[h] === point || this.mesh.end(h) === point);
  }

  /** The trapezoid in which the segment from u to v begins. */
  private startOf(u: number, v: number): number {
    const { data } = this.nodes;
    const { xy } = this.mesh;
    let at = this.reached[u];
    let shared = true;
    for (let a = data[at]; a >= 0; a = data[at]) {
      const b = data[at + 1];
      if (shared) this.reached[u] = at;
      if (u === a && b >= 0) shared = false;
      const side = b < 0 ? compareVertices(xy, u, a) : turn(xy, a, b, u === a ? v : u);
      at = data[at + (side < 0 ? 2 : 3)];
    }
    return at;
  }

  private insert(h: number): void {
    const { xy, corner } = this.mesh;
    const rightward = compareVertices(xy, corner[h], this.mesh.end(h)) < 0;
    const u = rightward ? corner[h] : this.mesh.end(h);
    const v = rightward ? this.mesh.end(h) : corner[h];
    let upper = NONE;
    let lower = NONE;
    for (let at = this.startOf(u, v), first = true; at !== NONE; first = false) {
      const { data } = this.nodes;
      const top = -2 - data[at];
      const bottom = data[at + 1];
      const left = data[at + 2];
      const right = data[at + 3];
      const last = right === NONE || compareVertices(xy, v, right) <= 0;
      const rightIsAbove = !last && turn(xy, u, v, right) > 0;
      const next = last ? NONE : rightIsAbove ? this.pastLowerWall[right] : this.pastUpperWall[right];
      if (upper === NONE) upper = this.trapezoid(top, h, first ? u : left, v);
      if (lower === NONE) lower = this.trapezoid(h, bottom, first ? u : left, v);

      // The leaf becomes the first of up to three tests: left end, right end, segment.
      const cutsLeft = first && left !== u;
      const cutsRight = last && right !== v;
      let test = this.node(cutsLeft || cutsRight ? NONE : at, u, v, lower, upper);
      if (cutsRight) test = this.node(cutsLeft ? NONE : at, v, NONE, test, this.trapezoid(top, bottom, v, right));
      if (cutsLeft) this.node(at, u, NONE, this.trapezoid(top, bottom, left, u), test);

      // The wall through `right` now stops at the segment: it closes the trapezoid on its own side only.
      if (!last) this.nodes.data[(rightIsAbove ? upper : lower) + 3] = right;
      if (rightIsAbove) upper = NONE;
      else lower = NONE;
      at = next;
    }
  }
}
