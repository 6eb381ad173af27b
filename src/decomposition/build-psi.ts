// Builds Ψ as section 4.3 of the paper does, in O(n log² n): every geodesic is found and cut inside the part that holds it.

import { following, triangleOf } from '../geometry/half-edges';
import { Mesh } from '../geometry/mesh';
import { requireSimple } from '../geometry/polygon';
import { Cutter, sharedTail } from './cutter';
import { middleVertex, type GeodesicTriangle, type Psi, type PsiNode } from './psi';

export function buildPsi(mesh: Mesh): Psi {
  requireSimple(mesh.polygon, 'Ψ');
  return buildPsiForest(mesh, [[...mesh.wallAt]]).psi;
}

/** One Ψ for each piece, given by the half-edges round it. `moved` says where those half-edges are in the new mesh. */
export function buildPsiForest(mesh: Mesh, pieces: number[][]): { psi: Psi; moved: Map<number, number> } {
  const builder = new PsiBuilder(mesh);
  const { cutter, nodes, triangles } = builder;
  const moved = new Map<number, number>();
  for (const boundary of pieces) {
    for (const h of boundary) cutter.anchor[mesh.corner[h]] = h;
    builder.decompose(Int32Array.from(boundary, (h) => mesh.corner[h]).sort());
    for (const h of boundary) if (mesh.twin[h] >= 0) moved.set(h, cutter.anchor[mesh.corner[h]]);
  }
  return {
    psi: {
      mesh: new Mesh(mesh.polygon, cutter.corner, cutter.twin, mesh.standIn),
      nodes,
      triangles,
      owner: cutter.owner,
    },
    moved,
  };
}

class PsiBuilder {
  readonly cutter: Cutter;
  readonly nodes: PsiNode[] = [];
  readonly triangles: GeodesicTriangle[] = [];
  /** Each vertex's place in the ring of the piece being decomposed. */
  private readonly rank: Int32Array;

  constructor(mesh: Mesh) {
    this.cutter = new Cutter(mesh);
    this.rank = new Int32Array(mesh.polygon.n);
  }

  decompose(ring: Int32Array): void {
    ring.forEach((vertex, i) => (this.rank[vertex] = i));
    for (let id = this.addNode(ring, 0, ring.length - 1).id; id < this.nodes.length; id++) {
      this.buildCore(this.nodes[id]);
      this.addChildren(this.nodes[id]);
    }
  }

  private addNode(ring: Int32Array, first: number, last: number, host?: GeodesicTriangle, hostSide = -1): PsiNode {
    const parent = host && this.nodes[host.node];
    // prettier-ignore
    const node: PsiNode = {
      id: this.nodes.length, parent: parent?.id ?? -1, depth: parent ? parent.depth + 1 : 0, ring, first, last, gate: -1,
      host: host?.id ?? -1, hostSide, triangles: [], children: [], topIsEmpty: false, spine: [], subpockets: [],
    };
    this.nodes.push(node);
    parent?.children.push(node.id);
    host?.children.push(node.id);
    return node;
  }

  private buildCore(node: PsiNode): void {
    const start = node.ring[node.first];
    const end = node.ring[node.last];
    const middle = middleVertex(node);
    const toMiddle = this.cutter.cutGeodesic(start, middle);
    const fromMiddle = this.cutter.cutGeodesic(middle, end);
    node.topIsEmpty = this.addTriangle(node, [toMiddle, fromMiddle, [end, start]], -1, -1) < 0;
    const shared = sharedTail(toMiddle, fromMiddle);
    if (shared === 0) return;
    // The spine starts one edge before the two paths join: with the bridge, or with the gate if the triangle is empty.
    const joinsAfterMiddle = fromMiddle[shared] > middle;
    node.spine = joinsAfterMiddle ? toMiddle.slice(-shared - 2) : fromMiddle.slice(0, shared + 2).reverse();
    this.addSubpockets(node, 1, node.spine, (vertex) => vertex <= middle);
    this.addSubpockets(node, 2, [...node.spine].reverse(), (vertex) => vertex >= middle);
  }

  /** One subpocket lies between each two consecutive vertices that the spine has on one half of the boundary. */
  private addSubpockets(node: PsiNode, half: 1 | 2, spine: number[], onHalf: (vertex: number) => boolean): void {
    let from = spine.findIndex(onHalf);
    for (let to = from + 1; to < spine.length; to++) {
      if (!onHalf(spine[to])) continue;
      const base = spine.slice(from, to + 1);
      const open = base.length > 2;
      if (open || this.rank[base[1]] - this.rank[base[0]] > 1) node.subpockets.push({ half, base, open });
      if (open) this.decomposeOpen(node, base, -1);
      from = to;
    }
  }

  /**
   * The tree T_Q of an open subpocket, which recurses behind each bridge. When the two paths share a tail, a bridge can end
   * beyond the middle vertex, and the triangle can be empty. So it is the range from `low` to `high` that is halved, and
   * not the base's. The geodesic between those two runs along the whole base, so a vertex always lies between them.
   */
  private decomposeOpen(node: PsiNode, base: number[], parent: number, low = base[0], high = base.at(-1)!): void {
    const start = base[0];
    const end = base[base.length - 1];
    const middle = node.ring[(this.rank[low] + this.rank[high]) >> 1];
    const toMiddle = this.cutter.cutGeodesic(start, middle);
    const fromMiddle = this.cutter.cutGeodesic(middle, end);
    const id = this.addTriangle(node, [toMiddle, fromMiddle, [...base].reverse()], node.subpockets.length - 1, parent);
    const above = id < 0 ? parent : id;
    if (toMiddle[1] === base[1]) {
      const stop = toMiddle.findIndex((vertex) => start < vertex && vertex <= end);
      this.decomposeOpen(node, toMiddle.slice(0, stop + 1), above, low, Math.min(toMiddle[stop], middle));
    }
    if (fromMiddle.at(-2) === base.at(-2)) {
      const stop = fromMiddle.findLastIndex((vertex) => start <= vertex && vertex < end);
      this.decomposeOpen(node, fromMiddle.slice(stop), above, Math.max(fromMiddle[stop], middle), high);
    }
  }

  /** Adds what three geodesics enclose once their shared tails are removed. Returns -1 if that is nothing. */
  private addTriangle(node: PsiNode, paths: number[][], subpocket: number, parent: number): number {
    const id = this.triangles.length;
    const sides = this.cutter.enclose(paths, id);
    if (!sides) return -1;
    const level = parent < 0 ? 0 : this.triangles[parent].level + 1;
    this.triangles.push({ id, node: node.id, sides, subpocket, parent, level, children: [] });
    node.triangles.push(id);
    return id;
  }

  /** Whatever lies across a diagonal of the core and is not core itself is a child. */
  private addChildren(node: PsiNode): void {
    const { corner, twin } = this.cutter;
    for (const id of node.triangles) {
      this.triangles[id].sides.forEach((side, sideIndex) => {
        for (const h of side) {
          const first = this.rank[corner[h]];
          const last = this.rank[corner[following(h)]];
          if (first === node.last && last === node.first) node.gate = h;
          else if (last - first > 1 && this.cutter.owner[triangleOf(twin[h])] < 0) {
            this.addNode(node.ring, first, last, this.triangles[id], sideIndex);
          }
        }
      });
    }
  }
}
