// Judging a program's answer to any task. Adding a task is adding a file to `tasks/`, and its name to this list.

import { excerpt } from '../format/errors';
import { isObject } from '../format/json/source';
import type { Shape } from '../geometry/shape';
import { refuse } from './forms/inputs';
import { shown } from './forms/outputs';
import { error, type Finding, Malformed, type Task } from './task';
import { any } from './tasks/any';
import { difference, intersection, union, xor } from './tasks/booleans';
import { contains } from './tasks/contains';
import { delaunay } from './tasks/delaunay';
import { hull } from './tasks/hull';
import { path } from './tasks/path';
import { triangulation } from './tasks/triangulation';
import { visibility } from './tasks/visibility';

export type { Finding, Piece, Task } from './task';

/** The first is the default. */
export const TASKS: readonly Task[] = [
  visibility,
  triangulation,
  delaunay,
  hull,
  union,
  intersection,
  difference,
  xor,
  contains,
  path,
  any,
];

export interface Judgement {
  ok: boolean;
  /** Errors, then remarks. */
  findings: Finding[];
}

export interface JudgeOptions {
  /** The rounding allowed, as a share of the input's diameter. By default 1e-9, but for `contains`, which is exact. */
  tolerance?: number;
}

export function taskNamed(name: string): Task {
  const known = TASKS.map((task) => task.name);
  return (
    TASKS[known.indexOf(name)] ??
    refuse(`There is no task "${excerpt(String(name))}". Choose from ${known.join(', ')}.`)
  );
}

/** The input in the task's own form. Throws `invalid-input` or `invalid-polygon`. */
export function checkInput({ name, input }: Task, value: unknown): unknown {
  const [first] = input.keys;
  if (!isObject(value) || value[first] === undefined)
    refuse(`The input of ${name} is { ${input.keys.join(', ')} }, not ${shown(value)}.`);
  return input.check(value);
}

/** For an input that `checkInput` gave. */
export function judgeChecked(task: Task, input: unknown, output: unknown, tolerance?: number): Judgement {
  try {
    const findings = task.judge(input, task.output.read(output, input), tolerance);
    findings.sort((a, b) => Number(a.severity === 'remark') - Number(b.severity === 'remark'));
    return { ok: findings[0]?.severity !== 'error', findings };
  } catch (cause) {
    if (!(cause instanceof Malformed)) throw cause;
    return { ok: false, findings: [error(cause.kind, cause.message)] };
  }
}

/** None if the output is not of the task's form. */
export function shapesOfOutput(task: Task, input: unknown, output: unknown): Shape[] {
  try {
    return task.output.toShapes(task.output.read(output, input), input);
  } catch (cause) {
    if (cause instanceof Malformed) return [];
    throw cause;
  }
}

/** Whether `output` is a right answer, by exact predicates. Invalid input throws, before any blame on the output. */
export function judge(task: string, input: unknown, output: unknown, options?: JudgeOptions): Judgement {
  const tolerance = options?.tolerance;
  if (tolerance !== undefined && !(typeof tolerance === 'number' && tolerance >= 0 && tolerance < 1))
    refuse(`The tolerance is a number from 0 to below 1, not ${shown(tolerance)}.`);
  const chosen = taskNamed(task);
  return judgeChecked(chosen, checkInput(chosen, input), output, tolerance);
}
