// A fuzzing run: cases until one fails, then shrinking. The program is stopped however the run ends.

import { sizeOf } from '../format';
import { SIMPLE_FAMILIES, TRANSFORMS } from './generators';
import { DEFAULT_TOLERANCE } from '../judge/slack';
import { type Case, type CaseOptions, casesOf } from './visibility/case';
import type { Program } from './running/program';
import { shrink } from './visibility/shrink';
import { type Failure, tryCase } from './trial';

export interface HuntOptions extends CaseOptions {
  tolerance: number;
  /** Ends the run with what it has. The program must watch the same signal. */
  signal?: AbortSignal;
  onProgress?: (passed: number, smallest?: Failure) => void;
}

export interface Outcome {
  passed: number;
  /** The smallest found. */
  failure?: Failure;
  /** The vertices of the case that failed first. */
  foundAt?: number;
  /** The case passed when it was sent again, so it was not shrunk. */
  erratic?: boolean;
  cancelled?: boolean;
}

export const FUZZ_DEFAULTS = {
  cases: 1000,
  families: SIMPLE_FAMILIES,
  transforms: TRANSFORMS.filter((kind) => kind !== 'repeated'),
  boundary: true,
  size: 40,
  tolerance: DEFAULT_TOLERANCE,
  timeoutMs: 2000,
};

export const newSeed = (): number => Math.floor(Math.random() * 1e6);

export async function hunt(program: Program, options: HuntOptions): Promise<Outcome> {
  const outcome: Outcome = { passed: 0 };
  const attempt = (input: Case): Promise<Failure | undefined> => tryCase(program, input, options.tolerance);
  const report = (): void => options.onProgress?.(outcome.passed, outcome.failure);
  try {
    for (const input of casesOf(options)) {
      const failure = await attempt(input);
      Object.assign(outcome, failure && { failure, foundAt: sizeOf(input) });
      if (failure && (await attempt(input))?.kind !== failure.kind) {
        // A busy machine can make one answer late.
        if (failure.kind !== 'hang') return { ...outcome, erratic: true };
        outcome.failure = outcome.foundAt = undefined;
      }
      if (outcome.failure) break;
      outcome.passed++;
      report();
    }
    if (!outcome.failure) return outcome;
    report();
    for await (outcome.failure of shrink(outcome.failure, attempt, options.boundary)) report();
    return outcome;
  } catch (error) {
    if (options.signal?.aborted) return { ...outcome, cancelled: true };
    throw error;
  } finally {
    program.stop();
  }
}
