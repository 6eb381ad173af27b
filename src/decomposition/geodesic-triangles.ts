// The balanced geodesic triangulation of Chazelle and others. The boundary is halved again and again, and the geodesics
// between the ends and the middle of each run enclose a triangle with concave sides, or nothing. A segment crosses O(log n) of them.

import { bytesOf, IntList } from '../geometry/buffers';
import { Mesh } from '../geometry/mesh';
import { Cutter } from './cutter';

/** A triangle is named by the middle vertex of its run. The first run is from vertex 0 round to itself, as n. */
export class GeodesicTriangles {
  /** A triangulation that has all their sides among its edges, and the geodesic triangle that each of its triangles is in. */
  readonly mesh: Mesh;
  readonly owner: Int32Array;
  /**
   * A triangle's edges are numbered in a row, counter-clockwise. Four numbers a triangle: where each of its sides starts,
   * and where the last ends. One that is empty has all four equal.
   */
  readonly sides: Int32Array;
  /** The vertex at which each edge starts. After a triangle's last edge comes its first vertex again. */
  readonly from: Int32Array;
  /** The same edge in the triangle across it, or -1 for a wall. */
  readonly twin: Int32Array;
  readonly triangleAt: Int32Array;
  /** The wall that starts at each vertex. */
  readonly wallAt: Int32Array;

  constructor(plain: Mesh) {
    const { n } = plain.polygon;
    const cutter = new Cutter(plain);
    cutter.anchor.set(plain.wallAt);
    const sides = (this.sides = new Int32Array(4 * n));
    const [halfEdges, triangles] = [new IntList(4 * n), new IntList(4 * n)];
    const divide = (first: number, last: number, base: number[]): void => {
      if (last - first < 2) return;
      const middle = (first + last) >> 1;
      const [before, after] = [cutter.cutGeodesic(first, middle), cutter.cutGeodesic(middle, last % n)];
      const own = cutter.enclose([before, after, base.reverse()], middle);
      own?.forEach((side, i) => {
        sides[4 * middle + i] = halfEdges.length;
        for (const h of side) halfEdges.push(h);
      });
      if (own) {
        sides[4 * middle + 3] = halfEdges.length;
        halfEdges.push(~own[0][0]);
        while (triangles.length < halfEdges.length) triangles.push(middle);
      }
      divide(first, middle, before);
      divide(middle, last, after);
    };
    const top = cutter.cutGeodesic(0, n >> 1);
    divide(n >> 1, n, top.toReversed());
    divide(0, n >> 1, top);

    const mesh = (this.mesh = new Mesh(plain.polygon, cutter.corner, cutter.twin, plain.standIn));
    const edges = halfEdges.items();
    const edgeOf = new Int32Array(mesh.twin.length);
    edges.forEach((h, edge) => h >= 0 && (edgeOf[h] = edge));
    this.owner = cutter.owner;
    this.from = edges.map((h) => mesh.corner[h < 0 ? ~h : h]);
    this.twin = edges.map((h) => (h < 0 || mesh.twin[h] < 0 ? -1 : edgeOf[mesh.twin[h]]));
    this.triangleAt = triangles.toArray();
    this.wallAt = mesh.wallAt.map((h) => edgeOf[h]);
  }

  /** Without the mesh. */
  get bytes(): number {
    return bytesOf(this.owner, this.sides, this.from, this.twin, this.triangleAt, this.wallAt);
  }

  /** Which side of its triangle an edge is on. */
  sideOf(edge: number): number {
    const at = 4 * this.triangleAt[edge];
    return +(edge >= this.sides[at + 1]) + +(edge >= this.sides[at + 2]);
  }

  /** The edge before one, round its triangle. */
  before(edge: number): number {
    const at = 4 * this.triangleAt[edge];
    return (edge === this.sides[at] ? this.sides[at + 3] : edge) - 1;
  }

  verticesOf(triangle: number): Int32Array {
    return this.from.subarray(this.sides[4 * triangle], this.sides[4 * triangle + 3]);
  }

  /** How often the boundary was halved before its run. */
  depthOf(triangle: number): number {
    let depth = 0;
    for (let first = 0, last = this.wallAt.length; (first + last) >> 1 !== triangle; depth++) {
      if (triangle < (first + last) >> 1) last = (first + last) >> 1;
      else first = (first + last) >> 1;
    }
    return depth;
  }
}
