// The route up Ψ (sections 4 to 6). From its own geodesic triangle a query sees its node's subpolygon. It leaves that
// through the gate: in one look as far as the top of the node's layer, and from a top through the parent's triangle.

import type { Layers } from '../../decomposition/layers';
import { edgeCount, psiBytes, type GeodesicTriangle, type Psi, type PsiNode } from '../../decomposition/psi';
import { bytesOf } from '../../geometry/buffers';
import { triangleOf } from '../../geometry/half-edges';
import type { Mesh } from '../../geometry/mesh';
import type { Passage } from '../cones/passage';
import type { Sight } from '../sight/sight';
import type { Solver } from '../solvers/solver';
import type { BalancedRoute } from './balanced';
import type { Route } from './route';
import { handoverFromPocket, handoverInside, ONLY_AFTER, ONLY_BEFORE } from './tangents';

const verticesOf = (node: PsiNode): Int32Array => node.ring.subarray(node.first, node.last + 1);

export class PsiRoute implements Route {
  readonly mesh: Mesh;
  readonly passageIds: number;
  /** Passage ids: those of `above`, then three for each triangle, then one for each node. */
  private readonly firstSide: number;
  private readonly firstGate: number;

  /** With `above`, each Ψ covers one leaf of that route's decomposition, and the walk goes on up it. */
  constructor(
    readonly psi: Psi,
    readonly layers: Layers,
    readonly above?: BalancedRoute,
  ) {
    this.mesh = psi.mesh;
    this.firstSide = above?.passageIds ?? 0;
    this.firstGate = this.firstSide + 3 * psi.triangles.length;
    this.passageIds = this.firstGate + psi.nodes.length;
  }

  get bytes(): number {
    return psiBytes(this.psi) + bytesOf(this.layers.top, this.layers.level) + (this.above?.bytes ?? 0);
  }

  passage(id: number): Passage | undefined {
    if (id < this.firstSide) return this.above!.passage(id);
    const { nodes, triangles } = this.psi;
    if (id >= this.firstGate) {
      const node = nodes[id - this.firstGate];
      const top = nodes[this.layers.top[node.id]];
      if (top === node) return undefined;
      return {
        id,
        role: 'gate',
        owner: node.id,
        halfEdges: [node.gate],
        viewers: () => verticesOf(node),
        ...this.within(top),
      };
    }
    const triangle = triangles[((id - this.firstSide) / 3) | 0];
    const index = (id - this.firstSide) % 3;
    const halfEdges = triangle.sides[index];
    if (this.isBlank(triangle, halfEdges)) return undefined;
    const viewers = (): number[] => [
      ...triangle.sides.map((side) => this.mesh.corner[side[0]]),
      ...triangle.children.flatMap((child) => (nodes[child].hostSide === index ? [] : [...verticesOf(nodes[child])])),
    ];
    return { id, role: 'side', owner: triangle.id, halfEdges, viewers, ...this.within(nodes[triangle.node]) };
  }

  private within(node: PsiNode): Pick<Passage, 'stopsAt' | 'scope'> {
    return { stopsAt: (h) => this.leaves(node, h), scope: edgeCount(node) + 1 };
  }

  private leaves(node: PsiNode, h: number): boolean {
    return h === node.gate || (this.above !== undefined && this.above.balanced.splits(h));
  }

  /** A side that is one wall, or one way out of the node, has nothing behind it to look up. */
  private isBlank(triangle: GeodesicTriangle, side: number[]): boolean {
    return side.length === 1 && (this.mesh.twin[side[0]] < 0 || this.leaves(this.psi.nodes[triangle.node], side[0]));
  }

  walk(halfEdge: number, sight: Sight, solver: Solver): void {
    const { nodes, triangles, owner } = this.psi;
    const triangle = triangles[owner[triangleOf(halfEdge)]];
    this.lookAround(triangle, sight, solver);
    for (let node = nodes[triangle.node]; node.parent >= 0;) {
      const piece = sight.takeOn(node.gate);
      // The gate is the only way out: once none of it is seen, nothing more is.
      if (piece < 0) break;
      const right = sight.pieces.data[piece + 1];
      const left = sight.pieces.data[piece + 2];
      const top = this.layers.top[node.id];
      if (top === node.id) this.lookFromPocket(node, right, left, sight, solver);
      else solver.look(this.firstGate + node.id, right, left);
      sight.merge(piece);
      node = nodes[top === node.id ? node.parent : top];
    }
    this.above?.climb(sight, solver);
  }

  /** The first subproblem of the geodesic-triangle lemma. */
  private lookAround(triangle: GeodesicTriangle, sight: Sight, solver: Solver): void {
    const first = handoverInside(this.mesh, sight.eye, triangle, 0);
    const second = handoverInside(this.mesh, sight.eye, triangle, 1);
    const third = handoverInside(this.mesh, sight.eye, triangle, 2);
    this.lookThrough(triangle, 0, first, second, sight, solver);
    this.lookThrough(triangle, 1, second, third, sight, solver);
    this.lookThrough(triangle, 2, third, first, sight, solver);
    sight.start();
  }

  /** The second: from a child's subpolygon, through its gate and the triangle that the gate lies on. */
  private lookFromPocket(node: PsiNode, right: number, left: number, sight: Sight, solver: Solver): void {
    const { eye } = sight;
    const host = this.psi.triangles[node.host];
    const before = (node.hostSide + 1) % 3;
    const after = (node.hostSide + 2) % 3;
    const handover = handoverFromPocket(
      this.mesh,
      eye,
      this.mesh.twin[node.gate],
      host.sides[before],
      host.sides[after],
    );
    if (handover === ONLY_AFTER || (handover !== ONLY_BEFORE && eye.side(right, handover) < 0)) {
      this.lookThrough(host, after, right, left, sight, solver);
    } else if (handover === ONLY_BEFORE || eye.side(handover, left) < 0) {
      this.lookThrough(host, before, right, left, sight, solver);
    } else {
      this.lookThrough(host, before, right, handover, sight, solver);
      this.lookThrough(host, after, handover, left, sight, solver);
    }
  }

  private lookThrough(
    triangle: GeodesicTriangle,
    index: number,
    right: number,
    left: number,
    sight: Sight,
    solver: Solver,
  ): void {
    const side = triangle.sides[index];
    if (this.isBlank(triangle, side)) sight.add(side[0], right, left);
    else solver.look(this.firstSide + 3 * triangle.id + index, right, left);
  }
}
