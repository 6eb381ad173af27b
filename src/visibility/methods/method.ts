// What every method gives the index that wraps it.

import type { Stance } from '../../geometry/stance';
import type { Answer } from '../answer/answer';
import type { IndexOptions } from '../options/types';

/** The options, checked and with their defaults filled in. */
export type Settings = Required<Omit<IndexOptions, 'holes'>>;

export interface Footprint {
  bytes: number;
  cells: number;
  versions: number;
  /** Time spent building after the index was created. */
  laterMs: number;
}

export interface Method {
  /** The index places the viewpoint here before it calls `see`. */
  readonly stance: Stance;
  /** The structure that answered last, where the method has a choice. */
  readonly used?: string;
  /** Search steps so far that the stance has not counted. */
  readonly steps: number;
  see(answer: Answer): void;
  footprint(): Footprint;
  improve?(): boolean;
}
