// The outcome of a run in words, and its failure as a file that opens on the fault.

import { counted } from '../format';
import type { CaseSource } from '../format/types';
import type { Task } from '../judge';
import { capitalised } from '../repair/wording';
import { type HuntOptions, type Outcome, type RunOptions, sizeOfInput } from './hunt';
import { planFor } from './plans';
import type { Failure } from './trial';

const MAX_TOLD = 5;

/** Sentences, the headline first. Without a seed, the case was the user's own. */
export function describeOutcome(outcome: Outcome, { task, seed }: { task: Task; seed?: number }): string[] {
  const { passed, failure, foundAt, runs = 0, erratic, cancelled, unfinished } = outcome;
  if (!failure && seed === undefined)
    return [cancelled ? 'Cancelled.' : 'The case does not fail: the answer is right.'];
  if (!failure) return [`${cancelled ? 'Cancelled after ' : ''}${counted(passed, 'case')} passed, with seed ${seed}.`];
  const { kind, input, message, errors = [] } = failure;
  const plan = planFor(task);
  const size = sizeOfInput(task, input);
  const shrunk =
    size < foundAt!
      ? `shrunk from ${foundAt!.toLocaleString('en-US')} to ${size} ${plan.unit}`
      : `on ${size} ${plan.unit}`;
  const lines = [
    seed === undefined
      ? `${capitalised(kind)}, ${shrunk}, in ${counted(runs, 'run')}.`
      : `${capitalised(kind)} in case ${passed + 1} of seed ${seed}, ${shrunk}.`,
    message,
    ...errors.slice(1, MAX_TOLD).map((finding) => finding.message),
    errors.length > MAX_TOLD && 'There are more findings.',
    cancelled && 'Shrinking was cancelled.',
    unfinished && 'Shrinking used up its runs. Shrinking the saved case may take it further.',
    erratic && 'The case did not fail like this when sent again. Look for state kept between cases, or extra output.',
    passed === 0 && kind === 'garbage' && 'It must answer each line with one line, and flush its output.',
    ...(erratic ? [] : plan.hints(input)),
  ];
  return lines.filter((line) => typeof line === 'string');
}

export function failureFile(failure: Failure, options: RunOptions | HuntOptions, source?: CaseSource): string {
  const { task, tolerance } = options;
  if (!('seed' in options)) return planFor(task).file(failure, { title: 'shrunk', tolerance, source });
  const { seed, families, transforms, boundary, size } = options;
  return planFor(task).file(failure, {
    title: `found with seed ${seed}`,
    fuzz: { seed, families, transforms, boundary, size },
    tolerance,
    source,
  });
}
