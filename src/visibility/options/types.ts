// The library's public shapes: options, answers and the index itself.

import type { Furnishing, Limits, Point, Viewpoint } from '../../geometry/types';

export const METHOD_NAMES = [
  'auto',
  'direct',
  'ray-shooting',
  'balanced',
  'psi',
  'optimal',
  'quadratic',
  'near-linear',
  'tradeoff',
  'boundary',
  'boundary-optimal',
  'vertex',
] as const;

export type MethodName = (typeof METHOD_NAMES)[number];

export interface MethodInfo {
  name: MethodName;
  summary: string;
  /** What to choose it for, in a few words. */
  purpose: string;
  /** The paper's bounds; for `auto` and `direct`, which are not the paper's, their own. */
  space: string;
  query: string;
  /** The bounds that this implementation reaches, where they are not the paper's. */
  reached?: string;
  /** Where a viewpoint may be. Anywhere else in the polygon gets `unsupported-query`. */
  viewpoints: 'any' | 'boundary' | 'vertex';
  takesHoles: boolean;
  hasArrangements: boolean;
}

export interface IndexOptions extends Furnishing {
  /** Default `auto`. */
  method?: MethodName;
  /** For `optimal` and `boundary-optimal`: above 0, at most 1. Default 0.25. */
  epsilon?: number;
  /** For `tradeoff`: at least 1. Default 8. */
  r?: number;
  /** Default 1024. */
  memoryBudgetMb?: number;
  /** Build each substructure on first use, and drop the least recently used to stay inside the budget. */
  lazy?: boolean;
  /** For `auto`: build nothing during a query, only in `improve`. */
  deferBuilding?: boolean;
  /** Called now and then during a full build, with the share done, from 0 to 1. */
  onProgress?: (done: number) => void;
}

/** The regularised visibility polygon of one viewpoint. */
export interface View {
  /** The edges seen under a positive angle, counter-clockwise, one entry for each seen piece. */
  edges: Int32Array;
  /** x0, y0, x1, y1, …: an open, counter-clockwise ring. */
  points: Float64Array;
  area: number;
  /** Only in a view with limits: the sides of the ring that are arcs, counter-clockwise round the viewpoint at its range. */
  arcs?: Arc[];
}

export interface Arc {
  /** It leads from this point of the ring to the next. */
  side: number;
  /** Degrees counter-clockwise from +x. `from` is below 360, and `to` is above `from`. */
  from: number;
  to: number;
}

/** In `walls`, for a side that is on no edge. */
export const WINDOW = -1;
export const ARC = -2;

/** A view without its coordinates. */
export interface CompactView {
  /**
   * Pairs, counter-clockwise: a vertex, and what is seen between the sight lines through it and through the next pair's vertex.
   * That is a part of the edge with that id, or with -2 the run of whole edges between the two vertices, or with -1 nothing.
   */
  pieces: Int32Array;
  area: number;
}

export interface Path {
  /** The start, each bend, and the end. */
  points: Point[];
  length: number;
}

/** A view with what it takes to draw and explain it. */
export interface ExplainedView extends View {
  /** The viewpoint, rounded to doubles. */
  at: Point;
  /** For each side of the ring, from point i to the next: the edge that it lies on, -1 for a window, or -2 for an arc. */
  walls: Int32Array;
  /** Of its arcs. */
  range?: number;
  /** The method, and for `auto` also the structure that answered. */
  used: string;
  /** Search steps: side tests and tree nodes visited, without the reporting of the answer. */
  steps: number;
}

/** Many views end to end. Viewpoint i owns edges[edgeStarts[i] … edgeStarts[i + 1]), and likewise for points. */
export interface ViewBatch {
  count: number;
  edges: Int32Array;
  edgeStarts: Int32Array;
  points: Float64Array;
  pointStarts: Int32Array;
  /** NaN for a viewpoint outside the polygon. */
  areas: Float64Array;
}

export interface IndexStats {
  method: MethodName;
  /** What answered the last query. It differs from `method` only for `auto`. */
  used: string;
  bytes: number;
  cells: number;
  versions: number;
  buildMs: number;
  /** Search steps of all queries so far. */
  steps: number;
}

export interface VisibilityIndex {
  readonly method: MethodName;
  /** Null when the viewpoint is outside. The view stays valid; small ones share an ArrayBuffer. */
  query(viewpoint: Viewpoint, limits?: Limits): View | null;
  /** So that it can be handed to `map`. */
  query(viewpoint: Viewpoint, ignored: number): View | null;
  queryCompact(viewpoint: Viewpoint): CompactView | null;
  /** Answers viewpoints, or flat x, y pairs, into the arrays of `reuse` where they are large enough. */
  queryBatch(viewpoints: readonly Viewpoint[] | Float64Array, reuse?: ViewBatch): ViewBatch;
  /** Each array of this view has an ArrayBuffer of its own. */
  explain(viewpoint: Viewpoint, limits?: Limits): ExplainedView | null;
  explain(viewpoint: Viewpoint, ignored: number): ExplainedView | null;
  /** Whether the closed segment stays in the closed polygon. It may graze, but not pass where rings or walls meet. */
  sees(a: Viewpoint, b: Viewpoint): boolean;
  /** Null when an end is outside, or no way leads there. */
  shortestPath(a: Viewpoint, b: Viewpoint): Path | null;
  /** Pairs of ids i < j, sorted: vertices at different places that see each other, with no vertex between them. */
  visibilityGraph(): Int32Array;
  /** Where walls, obstacles and the boundary cross, rounded. Their ids follow the given vertices'. */
  crossings(): Point[];
  /** Does a short slice of the building that `auto` has put off. Returns whether any is left. */
  improve(): boolean;
  stats(): IndexStats;
}

export type RayShooterOptions = Pick<IndexOptions, 'memoryBudgetMb' | 'lazy' | 'onProgress' | keyof Furnishing>;

/** Where a ray first touches the boundary: at a vertex, or inside an edge. Exactly one of the two ids is set. */
export interface RayHit {
  point: Point;
  vertex?: number;
  edge?: number;
}

export interface RayShooter {
  /**
   * Shoots from a viewpoint through a point. Null when the viewpoint is outside. From the boundary, a ray that does not
   * head into the interior hits its own start.
   */
  shoot(from: Viewpoint, through: Point): RayHit | null;
}
