// The balanced decomposition: each part of the triangulation is split at the diagonal that halves it best, which leaves
// at most two thirds on either side. A part is named by the half-edge that it has on the diagonal that made it.

import { bytesOf } from '../geometry/buffers';
import { following, preceding } from '../geometry/half-edges';
import type { Mesh } from '../geometry/mesh';

/** The depth of a wall: it bounds every part. */
const WALL = -1;
/** The depth of a diagonal that no part is split at. */
export const UNSPLIT = 127;

export class Balanced {
  /** A half-edge of the first diagonal, or -1 for a triangle. */
  readonly root: number = -1;
  /** For each half-edge, the depth at which its diagonal splits a part. */
  readonly depth: Int8Array;
  /** For each part, its triangles, and a half-edge of the diagonal that splits it or -1. */
  readonly size: Int32Array;
  readonly split: Int32Array;

  /** Parts with at most `leafVertices` vertices are left whole. */
  constructor(
    readonly mesh: Mesh,
    leafVertices = 3,
  ) {
    const { twin } = mesh;
    this.depth = Int8Array.from(twin, (g) => (g < 0 ? WALL : UNSPLIT));
    this.size = new Int32Array(twin.length);
    this.split = new Int32Array(twin.length).fill(-1);
    if (mesh.polygon.n <= leafVertices) return;
    const entries = new Int32Array(twin.length / 3);
    const parents = new Int32Array(entries.length);
    const weights = new Int32Array(entries.length);
    const divide = (part: number, depth: number): number => {
      let count = 1;
      entries[0] = part;
      for (let i = 0; i < count; i++) {
        weights[i] = 1;
        for (let h = following(entries[i]); h !== entries[i]; h = following(h)) {
          if (this.depth[h] !== UNSPLIT) continue;
          parents[count] = i;
          entries[count++] = twin[h];
        }
      }
      let best = count - 1;
      for (let i = count - 1; i > 0; i--) {
        weights[parents[i]] += weights[i];
        if (Math.abs(2 * weights[i] - count) < Math.abs(2 * weights[best] - count)) best = i;
      }
      const diagonal = entries[best];
      this.depth[diagonal] = this.depth[twin[diagonal]] = depth;
      this.size[diagonal] = weights[best];
      this.size[twin[diagonal]] = count - weights[best];
      for (const h of [diagonal, twin[diagonal]])
        if (this.size[h] + 2 > leafVertices) this.split[h] = divide(h, depth + 1);
      return diagonal;
    };
    this.root = divide(mesh.wallAt[0], 0);
  }

  get bytes(): number {
    return bytesOf(this.depth, this.size, this.split);
  }

  splits(h: number): boolean {
    return this.depth[h] !== WALL && this.depth[h] !== UNSPLIT;
  }

  /** The half-edges round a part, counter-clockwise, starting with its own. */
  boundary(part: number): number[] {
    const { twin } = this.mesh;
    const depth = this.depth[part];
    const edges = [part];
    for (const stack = [preceding(part), following(part)]; stack.length > 0;) {
      const h = stack.pop()!;
      if (this.depth[h] < depth) edges.push(h);
      else stack.push(preceding(twin[h]), following(twin[h]));
    }
    return edges;
  }

  /** The boundaries of the parts that are not split. */
  leaves(): number[][] {
    if (this.root < 0) return [[...this.mesh.wallAt]];
    const leaves: number[][] = [];
    this.split.forEach((split, h) => split < 0 && this.splits(h) && leaves.push(this.boundary(h)));
    return leaves;
  }

  /** The same decomposition on a mesh whose leaves have been triangulated anew; `moved` maps the leaves' half-edges. */
  carriedTo(mesh: Mesh, moved: ReadonlyMap<number, number>): Balanced {
    const carried = new Balanced(mesh, Infinity);
    for (const [old, h] of moved) {
      carried.depth[h] = this.depth[old];
      carried.size[h] = this.size[old];
      carried.split[h] = moved.get(this.split[old]) ?? -1;
    }
    return Object.assign(carried, { root: moved.get(this.root) ?? -1 });
  }
}
