// What every method gives the index that wraps it.

import type { Stance } from '../../geometry/stance';
import type { Answer } from '../answer/answer';
import type { Footprint } from '../memory/budget';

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
