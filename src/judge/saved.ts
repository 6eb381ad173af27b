// Judges a saved case by what it holds, the same way for the command line and for the editor.

import type { SavedCase } from '../format';
import { checkInput, type Judgement, judgeChecked, type Task, taskNamed } from '.';
import { error } from './task';

/** Throws if the task is unknown or the input is not valid. A case without an output records a failure. */
export function judgeSaved(saved: SavedCase): Judgement & { task: Task; input: unknown } {
  const task = taskNamed(saved.task);
  const input = checkInput(task, saved.input);
  if (saved.output !== undefined) return { task, input, ...judgeChecked(task, input, saved.output, saved.tolerance) };
  const why = saved.failure ? `The program gave no answer. ${saved.failure}` : 'The case has no "output" to judge.';
  return { task, input, ok: false, findings: [error('no-answer', why)] };
}
