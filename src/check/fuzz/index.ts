// Fuzzing someone else's visibility code, through a program that answers a line with a line.

export { lineOf } from './case';
export { FUZZ_DEFAULTS, hunt, type HuntOptions, newSeed, type Outcome } from './hunt';
export { ShellProgram } from './program';
export { describeOutcome, failureFile } from './report';
