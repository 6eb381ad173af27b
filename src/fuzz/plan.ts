// What the fuzzer needs to know of a task beyond its judge.

import type { CaseSource } from '../format/types';
import type { CaseOptions } from './inputs';
import type { ShrinkOptions } from './shrinking';
import type { Attempt, Failure } from './trial';

/** Where a failure came from. */
export interface Origin {
  /** Follows the kind of failure in the file's name: "found with seed 3". */
  title: string;
  fuzz?: Omit<CaseOptions, 'cases'>;
  tolerance?: number;
  source?: CaseSource;
}

export interface Plan {
  families: readonly string[];
  usualFamilies: readonly string[];
  /** Whether `boundary` means anything. */
  hasViewpoints?: boolean;
  /** What a case's size is counted in. */
  unit: string;
  /** The size at which a shrunk failure ends the run. */
  smallEnough: number;
  inputs(options: CaseOptions): Iterable<object>;
  /** Returns false if it was cut short. */
  shrink(failure: Failure, attempt: Attempt, options: ShrinkOptions & { boundary: boolean }): Promise<boolean>;
  /** What is special about a failing input, as sentences. */
  hints(input: object): string[];
  file(failure: Failure, origin: Origin): string;
}
