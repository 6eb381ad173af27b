// What a query tells whoever watches it, in the engine's own ids. Each call comes just after the work that it reports,
// so the eye's step counter gives its cost. Arrays are only valid during the call.

import type { Cutting, CuttingCell } from '../../structures/cutting';
import type { Cones } from '../cones/cones';
import type { Tiling } from '../cells/tiling';
import type { CellViews } from '../cells/cell-views';
import type { Intervals } from '../boundary/intervals';

/** Keys of a tree's node, whole and sorted; or with `canonical` false, one key that a leaf tested by itself. */
export interface Subset {
  keys: Int32Array;
  canonical: boolean;
}

export type Finding =
  /** With a `tiling`, the structure is that of one tile. */
  | { solver: 'arrangement'; structure: CellViews; version: number; tiling?: Tiling }
  | { solver: 'partition-tree'; subsets: Subset[] }
  | { solver: 'cutting'; structure: Cutting; cells: CuttingCell[]; subsets: Subset[] }
  | { solver: 'intervals'; structure: Intervals; version: number };

export interface Observer {
  /** The moved eye is in the triangle of this half-edge of the route's mesh. */
  located(halfEdge: number): void;
  /** A passage was looked up, for the cone between the rays through two vertices. */
  lookedUp(passage: number, cones: Cones, right: number, left: number, finding: Finding): void;
  /** The keys of the last lookup that are inside its cone, in order. */
  clipped(keys: Int32Array): void;
  /** What has been clipped since the last merge is now part of the view: in place of a diagonal, or with -1 as its start. */
  merged(diagonal: number): void;
}
