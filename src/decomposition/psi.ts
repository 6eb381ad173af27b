// Ψ, the paper's decomposition into geodesic triangles, as data. Each node's subpolygon is a run of the boundary closed
// by one diagonal, its gate; the node's core triangles and its children's subpolygons tile it.

import type { Mesh } from '../geometry/mesh';

export interface PsiNode {
  id: number;
  /** -1 at a root. */
  parent: number;
  depth: number;
  /** The subpolygon has the vertices ring[first … last], so last - first edges besides its gate. */
  ring: Int32Array;
  first: number;
  last: number;
  /** The half-edge that leads out of the subpolygon. At a root it is an edge of the polygon or of the piece. */
  gate: number;
  /** The parent's triangle, and its side, on which the gate lies. */
  host: number;
  hostSide: number;
  /** The core. The top triangle comes first unless it is empty. */
  triangles: number[];
  children: number[];
  topIsEmpty: boolean;
  /** The geodesic from the top triangle's bridge to the middle vertex; empty when there is no bridge. */
  spine: number[];
  subpockets: Subpocket[];
}

export interface Subpocket {
  /** Bounded by the half of the boundary before the middle vertex (1) or after it (2). */
  half: 1 | 2;
  /** Part of the spine. A closed subpocket's base is one edge, and it becomes a child. */
  base: number[];
  open: boolean;
}

export interface GeodesicTriangle {
  id: number;
  node: number;
  /** Half-edges, apex to apex, counter-clockwise. The last side lies on the gate or on the subpocket's base. */
  sides: [number[], number[], number[]];
  /** The index of its open subpocket in the node, or -1 for the top triangle. */
  subpocket: number;
  /** Its parent in the subpocket's tree T_Q, or -1, and its depth there, from 0. */
  parent: number;
  level: number;
  /** The nodes whose gates lie on its sides. */
  children: number[];
}

export interface Psi {
  /** A triangulation that has every side of every geodesic triangle among its edges. */
  mesh: Mesh;
  /** Parents come before their children. */
  nodes: PsiNode[];
  triangles: GeodesicTriangle[];
  /** The geodesic triangle that each of the mesh's triangles is part of. */
  owner: Int32Array;
}

export const edgeCount = (node: PsiNode): number => node.last - node.first;

export const middleVertex = (node: PsiNode): number => node.ring[(node.first + node.last) >> 1];

/** A side's vertices, apex to apex. */
export function sideVertices(mesh: Mesh, side: readonly number[]): number[] {
  return [mesh.corner[side[0]], ...side.map((h) => mesh.end(h))];
}

/** Whether a half-edge of the node's core joins the two halves of its boundary. */
export function isBridge({ mesh }: Psi, node: PsiNode, h: number): boolean {
  const middle = middleVertex(node);
  return h !== node.gate && (mesh.corner[h] - middle) * (mesh.end(h) - middle) < 0;
}

/** Measured: what the objects above take in V8. */
export const psiBytes = ({ nodes, triangles, owner }: Psi): number =>
  420 * nodes.length + 620 * triangles.length + owner.byteLength;
