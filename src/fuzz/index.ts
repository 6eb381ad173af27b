// Fuzzing someone else's code and shrinking its failures, through a program that answers a line with a line.

export {
  FUZZ_DEFAULTS,
  hunt,
  type HuntOptions,
  newSeed,
  type Outcome,
  runOnce,
  type RunOptions,
  SHRINK_POLISH,
  shrinkInput,
  sizeOfInput,
} from './hunt';
export { planFor } from './plans';
export { describeOutcome, failureFile } from './report';
export { programFor } from './running/call';
export type { Program } from './running/program';
export type { Failure } from './trial';
