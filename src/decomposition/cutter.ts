// A private copy of a triangulation into which geodesics are cut as edges. Once a path is cut, the parts on its two
// sides are triangulations of their own, so that work inside a part costs time proportional to that part alone.

import { faceTowards, geodesic, sleeveTo, walkTo, type Triangles } from '../geometry/geodesic';
import { following, pair, preceding, triangleOf } from '../geometry/half-edges';
import type { Mesh } from '../geometry/mesh';
import { turn } from '../geometry/predicates';

/** An edge round the hole left by removed triangles. */
interface Rim {
  from: number;
  to: number;
  /** What lies across it. */
  twin: number;
  anchors: boolean;
}

/** The number of edges that the end of one path and the start of the next have in common. */
export function sharedTail(into: number[], out: number[]): number {
  let shared = 0;
  while (shared + 1 < Math.min(into.length, out.length) && into[into.length - 2 - shared] === out[shared + 1]) shared++;
  return shared;
}

export class Cutter implements Triangles {
  readonly xy: Float64Array;
  readonly corner: Int32Array;
  readonly twin: Int32Array;
  /** For each vertex of the piece being cut, the half-edge that leaves it along the piece's boundary. */
  readonly anchor: Int32Array;
  /** The geodesic triangle that each triangle has been enclosed in, or -1. */
  readonly owner: Int32Array;
  private readonly onSide: Uint8Array;

  constructor(mesh: Mesh) {
    this.xy = mesh.xy;
    this.corner = mesh.corner.slice();
    this.twin = mesh.twin.slice();
    this.anchor = new Int32Array(mesh.polygon.n);
    this.owner = new Int32Array(mesh.twin.length / 3).fill(-1);
    this.onSide = new Uint8Array(mesh.twin.length);
  }

  /** Finds the geodesic from one vertex to a later one and makes each of its edges an edge of the triangulation. */
  cutGeodesic(from: number, to: number): number[] {
    let h = this.anchor[from];
    const path = geodesic(this, h, to);
    for (let i = 1; i < path.length; i++) {
      h = faceTowards(this, walkTo(this, h, path[i - 1]), path[i]);
      const sleeve = sleeveTo(this, h, path[i]);
      if (sleeve.length > 0) h = this.cutAcross(h, sleeve);
    }
    return path;
  }

  /** Gives an id to what three cut geodesics enclose once their shared tails are removed, and returns its sides. Undefined if that is nothing. */
  enclose(paths: number[][], id: number): [number[], number[], number[]] | undefined {
    const tails = paths.map((path, i) => sharedTail(paths[(i + 2) % 3], path));
    if (paths.some((path, i) => tails[i] + tails[(i + 1) % 3] >= path.length - 1)) return undefined;
    const { owner, onSide } = this;
    let h = this.anchor[paths[0][0]];
    const [first, second, third] = paths.map((path, i) =>
      path.slice(tails[i] + 1, path.length - tails[(i + 1) % 3]).map((to, j) => {
        h = this.find(h, path[tails[i] + j], to);
        onSide[h] = 1;
        return h;
      }),
    );
    for (const entries = [h]; entries.length > 0;) {
      const entry = entries.pop()!;
      owner[triangleOf(entry)] = id;
      for (let g = following(entry); g !== entry; g = following(g)) if (!onSide[g]) entries.push(this.twin[g]);
    }
    return [first, second, third];
  }

  /** The half-edge from one vertex to another, searched for from `near`. It must exist. */
  find(near: number, from: number, to: number): number {
    const h = faceTowards(this, walkTo(this, near, from), to);
    return this.corner[following(h)] === to ? h : this.twin[preceding(h)];
  }

  /** Replaces the sleeve's triangles by ones that have the segment through it as an edge, and returns that edge. */
  private cutAcross(start: number, sleeve: number[]): number {
    const right = [this.rim(start)];
    const left = [this.rim(preceding(start))];
    const free = [start - (start % 3)];
    sleeve.forEach((h, i) => {
      const entry = this.twin[h];
      free.push(entry - (entry % 3));
      if (sleeve[i + 1] !== following(entry)) right.push(this.rim(following(entry)));
      if (sleeve[i + 1] !== preceding(entry)) left.push(this.rim(preceding(entry)));
    });
    const edge = this.fill(left.reverse(), free);
    pair(this.twin, edge, this.fill(right, free));
    return edge;
  }

  private rim(h: number): Rim {
    const from = this.corner[h];
    return { from, to: this.corner[following(h)], twin: this.twin[h], anchors: this.anchor[from] === h };
  }

  /** Every vertex of the chain sees the new edge, so cutting off convex corners as they come is safe (Toussaint and Avis). */
  private fill(chain: Rim[], free: number[]): number {
    const stack: Rim[] = [];
    for (let rim of chain) {
      while (stack.length > 0 && turn(this.xy, stack[stack.length - 1].from, rim.from, rim.to) > 0) {
        const before = stack.pop()!;
        const h = free.pop()!;
        this.attach(h, before);
        this.attach(h + 1, rim);
        this.corner[h + 2] = rim.to;
        rim = { from: before.from, to: rim.to, twin: h + 2, anchors: false };
      }
      stack.push(rim);
    }
    return stack[0].twin;
  }

  private attach(h: number, rim: Rim): void {
    this.corner[h] = rim.from;
    pair(this.twin, h, rim.twin);
    if (rim.anchors) this.anchor[rim.from] = h;
  }
}
