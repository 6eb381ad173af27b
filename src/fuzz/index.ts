// Fuzzing someone else's visibility code, through a program that answers a line with a line.

export { lineOf } from './visibility/case';
export { FUZZ_DEFAULTS, hunt, type HuntOptions, newSeed, type Outcome } from './hunt';
export { ShellProgram } from './running/program';
export { describeOutcome, failureFile } from './report';
