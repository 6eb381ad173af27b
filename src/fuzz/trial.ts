// Puts one case to the program, and says what is wrong with the reply.

import { counted, excerpt, sizeOf } from '../format';
import { SightlineError } from '../geometry/errors';
import type { Ring } from '../geometry/types';
import { createIndex } from '../visibility/api/create-index';
import type { ExplainedView } from '../visibility/options/types';
import { compareAnswer } from '../judge/visibility/compare';
import { type Case, lineOf } from './visibility/case';
import type { Program } from './running/program';

export interface Failure {
  kind: 'wrong answer' | 'crash' | 'hang' | 'garbage';
  input: Case;
  /** Whole sentences. */
  message: string;
  /** With a wrong answer that is a ring. */
  theirs?: Ring;
  stderr?: string;
}

export function exactView({ vertices, holes, point }: Case): ExplainedView {
  return createIndex(vertices, { method: 'direct', holes }).explain({ point })!;
}

/** Undefined when the answer is right. */
export async function tryCase(program: Program, input: Case, tolerance: number): Promise<Failure | undefined> {
  let reply = await program.ask(lineOf(input));
  // A program may answer one line and end. It is then started for each case.
  if (reply.kind === 'crash' && reply.clean) reply = await program.ask(lineOf(input));
  const garbage = (message: string): Failure => {
    // There is no telling which case its next line would be meant for.
    program.stop();
    return { kind: 'garbage', input, message };
  };
  switch (reply.kind) {
    case 'crash':
      return { kind: 'crash', input, message: `It ended with ${reply.how} and no answer.`, stderr: reply.stderr };
    case 'hang':
      return { kind: 'hang', input, message: 'It gave no whole line in time.', stderr: reply.stderr };
    case 'flood':
      return garbage('It wrote megabytes without ending the line.');
  }
  const theirs = parseRing(reply.line);
  if (theirs === undefined) {
    return garbage(`Its line is not a JSON array of [x, y] pairs of finite numbers: ${excerpt(reply.line, 200)}`);
  }
  if (theirs && theirs.length > 100 + 20 * sizeOf(input)) {
    return garbage(`Its ring has ${counted(theirs.length, 'point')}, for ${sizeOf(input)} vertices.`);
  }
  const wrong = (finding: string): Failure => ({
    kind: 'wrong answer',
    input,
    message: `Its answer ${finding}`,
    theirs: theirs ?? undefined,
  });
  try {
    const mismatch = compareAnswer(exactView(input), theirs, input.vertices, tolerance);
    return mismatch && wrong(mismatch.finding);
  } catch (error) {
    if (error instanceof SightlineError) return wrong('crosses itself too often to be compared.');
    throw error;
  }
}

function parseRing(line: string): Ring | null | undefined {
  const isPair = (value: unknown): boolean =>
    Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);
  try {
    const value: unknown = JSON.parse(line);
    return value === null || (Array.isArray(value) && value.every(isPair)) ? (value as Ring | null) : undefined;
  } catch {
    return undefined;
  }
}
