// A passage is a diagonal or a concave side, looked through from one side. Routes say which passages a query uses,
// and solvers say what is seen through one.

import type { Mesh } from '../../geometry/mesh';

export interface Passage {
  /** Unique within a route. */
  id: number;
  /** A diagonal of the balanced decomposition, a side of a geodesic triangle, or the gate of a node of Ψ. */
  role: 'diagonal' | 'side' | 'gate';
  /** The half-edge of the diagonal, the geodesic triangle, or the node. */
  owner: number;
  /** Consecutive half-edges, with the viewer on their left. */
  halfEdges: readonly number[];
  /** Diagonals at which the far side ends. They count as walls, and a later passage of the route looks through them. */
  stopsAt(halfEdge: number): boolean;
  /** Vertices whose convex hull holds every viewpoint that may use the passage. */
  viewers(): Iterable<number>;
  /** The number of vertices of the subpolygon that the passage serves. */
  scope: number;
}

export interface Passages {
  readonly mesh: Mesh;
  /** Ids are below this. */
  readonly passageIds: number;
  /** Undefined for an id that the route never uses. */
  passage(id: number): Passage | undefined;
}
