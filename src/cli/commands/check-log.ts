// `sightline check` on a log: every step must be readable, and keep its rules.

import { contentOf } from '../../debug/log/line';
import { type Bytes, Steps } from '../../debug/log/steps';
import { checkRules, describeBreach } from '../../debug/rules';
import { counted, excerpt } from '../../format';
import { EXIT, type Output } from '../command';
import { displayName } from '../files';

const MOST_TOLD = 10;

/** It ends at the first broken rule. A line that cannot be read does not hide a later one that breaks a rule. */
export function checkLog(path: string, bytes: Bytes, output: Output): number {
  const [name, steps, told] = [displayName(path), new Steps(bytes), new Set<string>()];
  while (steps.follow());
  let [unreadable, ruled] = [0, 0];
  for (let step = 0; step < steps.count; step++) {
    const { text, head } = steps.read(step)!;
    const { shapes, rules, notes, problem } = contentOf(text, head);
    const say = (severity: string, message: string, column = head.column): string =>
      `${name}:${steps.lineOf(step)}:${column + 1}: ${severity}: ${excerpt(head.name)}: ${message}`;
    const breaches = checkRules(shapes, rules);
    const broken = breaches.filter(({ unchecked }) => !unchecked);
    // What was assumed matters only where a rule is checked.
    for (const note of rules.length > 0 ? notes : [])
      if (told.size < MOST_TOLD && told.size < told.add(note).size)
        output.error(`${name}: note: ${excerpt(head.name)}: ${note}`);
    for (const breach of broken) output.out(say('error', describeBreach(breach)));
    if (broken.length > 0)
      return (output.out(`${name}: FAILED: a rule breaks at step ${step + 1} of ${steps.count}`), EXIT.failed);
    const trouble = problem
      ? say('error', problem.message, problem.column)
      : breaches.length > 0 && say('error', describeBreach(breaches[0]));
    if (trouble && unreadable++ < MOST_TOLD) output.error(trouble);
    ruled += Math.sign(rules.length);
  }
  if (unreadable > 0)
    return (
      output.error(`${name}: ${counted(unreadable, 'step')} of ${steps.count} cannot be read or checked.`),
      EXIT.unusable
    );
  output.out(`${name}: ok: ${counted(steps.count, 'step')}, ${ruled.toLocaleString('en-US')} with rules`);
  return EXIT.success;
}
