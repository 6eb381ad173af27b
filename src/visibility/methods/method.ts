// What every method gives the index that wraps it.

import type { Stance } from '../../geometry/stance';
import type { Sink } from '../answer/answer';
import type { Field } from '../limits/field';
import type { Footprint } from '../memory/budget';

export interface Method {
  /** The index places the viewpoint here before it calls `see`. */
  readonly stance: Stance;
  /** The structure that answered last, where the method has a choice. */
  readonly used?: string;
  /** Search steps so far that the stance has not counted. */
  readonly steps: number;
  see(answer: Sink): void;
  /** For a method that can stop at a field's limits. It may report diagonals outside the field, or out of its range. */
  seeWithin?(answer: Sink, field: Field): void;
  footprint(): Footprint;
  improve?(): boolean;
}
