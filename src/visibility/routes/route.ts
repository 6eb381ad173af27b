// A route is the order in which a query looks through passages, outward from the viewpoint.

import type { Passages } from '../cones/passage';
import type { Sight } from '../sight/sight';
import type { Solver } from '../solvers/solver';

export interface Route extends Passages {
  readonly bytes: number;
  /** Fills the sight for an eye in the triangle of `halfEdge`. */
  walk(halfEdge: number, sight: Sight, solver: Solver): void;
}
