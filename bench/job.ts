// What the benchmark asks of a process that times one contender, and what it gets back.

import type { IndexOptions, MethodName } from '../src';

/** The benchmark starts itself with this flag and a job. */
export const TRIAL_FLAG = '--trial';

/** Viewpoints are answered and timed this many at a time. */
export const BATCH = 16;

export interface Contender {
  /**
   * `floor` only writes answers that it knows already. `triangulation` and `psi-tree` only build.
   * `cgal-list` is CGAL without its output arrangement.
   */
  name: MethodName | 'cgal' | 'cgal-list' | 'visibility-polygon' | 'floor' | 'triangulation' | 'psi-tree';
  options?: IndexOptions;
  /** Call `query`, which allocates its answer, instead of `queryBatch`. */
  allocating?: boolean;
  /** With `allocating`: another call than `query`. `sees` is asked of each viewpoint and the next. */
  call?: 'query' | 'queryCompact' | 'sees';
  /** Use the first release's library. */
  released?: boolean;
  /** Answer nothing before the clock starts. */
  cold?: boolean;
  /** Answer only the first so many viewpoints. */
  limit?: number;
  /** Take the best of several builds and passes in the one process. Not for `auto`, which would have seen the points. */
  repeat?: boolean;
}

/** What the two numbers of a viewpoint mean: x and y, an edge and t, or a vertex and nothing. */
export type ViewpointKind = 'point' | 'edge' | 'vertex';

export interface Job {
  contender: Contender;
  polygonFile: string;
  kind: ViewpointKind;
  /** Files of doubles. No viewpoint for warming up is drawn from those that are timed. */
  timedFile: string;
  warmUpFile: string;
}

export interface Outcome {
  buildMs: number;
  batchMs: number[];
  areas: number[];
  /** For each viewpoint, a hash of the cyclic list of edges seen. */
  edgeHashes?: number[];
  /** Reading and parsing the file. */
  loadMs?: number;
  warmUpMs?: number;
  peakMb?: number;
  bytes?: number;
  cells?: number;
  /** For an average query. */
  steps?: number;
  edgesSeen?: number;
  used?: string;
  /** Why there are no figures. */
  refusal?: string;
}
