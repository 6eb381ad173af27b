// Puts one input to the program, and says what is wrong with the reply.

import { excerpt } from '../format';
import { checkInput, type Finding, judgeChecked, type Task } from '../judge';
import type { Program } from './running/program';

export interface Failure {
  kind: 'wrong answer' | 'crash' | 'hang' | 'garbage';
  /** As it was sent. */
  input: object;
  /** Whole sentences. */
  message: string;
  /** With a wrong answer: what the program said, and the errors in it. */
  output?: unknown;
  errors?: Finding[];
  /** What it printed, and the stack of what it threw. */
  stderr?: string;
}

/** Undefined when the answer is right. */
export type Attempt = (input: object) => Promise<Failure | undefined>;

export type Trial = { failure: Failure; output?: unknown } | { failure?: undefined; output: unknown };

export async function tryInput(task: Task, program: Program, input: object, tolerance?: number): Promise<Trial> {
  const line = JSON.stringify(input);
  let reply = await program.ask(line);
  // A program may answer one line and end. It is then started for each case.
  if (reply.kind === 'crash' && reply.clean) reply = await program.ask(line);
  const failed = (kind: Failure['kind'], message: string, stderr?: string): Trial => {
    // There is no telling which case its next line would be meant for.
    if (kind === 'garbage') program.stop();
    return { failure: { kind, input, message, stderr } };
  };
  switch (reply.kind) {
    case 'crash':
      return failed('crash', `It ended with ${reply.how} and no answer.`, reply.stderr);
    case 'thrown':
      return failed(
        'crash',
        `It threw ${excerpt(headOf(reply.stack), 200).replace(/\.?$/, '.')}`,
        [reply.stderr, reply.stack].filter(Boolean).join('\n'),
      );
    case 'hang':
      return failed('hang', 'It gave no whole line in time.', reply.stderr);
    case 'flood':
      return failed('garbage', 'It wrote megabytes without ending the line.');
  }
  let output: unknown;
  try {
    output = JSON.parse(reply.line);
  } catch {
    return failed('garbage', `Its answer is not JSON: ${excerpt(reply.line, 200)}`);
  }
  const errors = judgeChecked(task, checkInput(task, input), output, tolerance).findings.filter(
    ({ severity }) => severity === 'error',
  );
  if (errors.length === 0) return { output };
  if (errors[0].kind === 'malformed')
    return failed('garbage', `${errors[0].message} Its line was: ${excerpt(reply.line, 200)}`);
  return { output, failure: { kind: 'wrong answer', input, message: errors[0].message, output, errors } };
}

/** Python ends a trace with the error, and JavaScript begins with it. */
function headOf(stack: string): string {
  const lines = stack.split('\n');
  return (stack.startsWith('Traceback') ? lines.findLast((line) => /^[\w.]+(:|$)/.test(line)) : lines[0]) ?? '';
}

/** What a crash says of itself, without its numbers: those change as the case shrinks. */
function signatureOf({ message, stderr = '' }: Failure): string {
  const complaint = message.startsWith('It threw')
    ? message
    : message +
      (stderr.split('\n').findLast((line) => /^\S.*?(error|exception|assert|panic)|^Error/i.test(line)) ?? '');
  return complaint.replace(/[[({].*|\b0x\w+|[-+]?\d[\d.e+-]*/g, '').slice(0, 80);
}

/** Whether a later failure is of the same sort as the first: it has that one's chief finding, or ends in the same error. */
export function isAlike(first: Failure, later: Failure): boolean {
  if (first.kind !== later.kind) return false;
  if (first.kind === 'crash')
    return (
      signatureOf(first) === signatureOf(later) &&
      /status \d+|$/.exec(first.message)![0] === /status \d+|$/.exec(later.message)![0]
    );
  return !first.errors || later.errors!.some(({ kind }) => kind === first.errors![0].kind);
}
