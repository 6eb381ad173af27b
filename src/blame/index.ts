// Names the floating-point tests that broke a program. Most healthy runs have wrong signs too, so none is blamed until a
// replay with it corrected has given a right answer.

import { inHalves } from '../fuzz/shrinking/dropping';
import { pointsIn } from '../fuzz/inputs';
import { isAlike, type Trial } from '../fuzz/trial';
import type { Point } from '../geometry/types';
import { refuse } from '../judge/forms/inputs';
import { pointsAmong } from './points';
import { replay, type Replay, runPlain, type Subject } from './replay';
import type { Language, WrongSign } from './signs';

export type { Subject };

/** Rewritten code may take this many times as long. */
const SLOWDOWN = 10;

export type Sign = WrongSign['place'] & Pick<WrongSign, 'computed' | 'exact' | 'test' | 'stop'> & { points: Point[] };

export interface Blame {
  verdict: 'passes' | 'rounding' | 'not-rounding';
  /** With `rounding`: correcting these mends the answer, and none can be left out. In the order in which they happen. */
  signs: Sign[];
  /** How the program fails as it is. */
  failure?: string;
  language?: Language;
  /** With all corrected: how many tests went the wrong way, and whether any sum or product was tested at all. */
  wrong?: number;
  tested?: boolean;
}

/** An answer that cannot be read is kept only in its message. */
const answerOf = ({ output, failure }: Trial): string =>
  failure?.kind === 'garbage' ? failure.message : JSON.stringify(output);

const isSame = (a: Trial, b: Trial): boolean =>
  answerOf(a) === answerOf(b) && (a.failure && b.failure ? isAlike(a.failure, b.failure) : a.failure === b.failure);

function notRepeatable(): never {
  return refuse(
    'The program is not repeatable: it gave different results on the same input. Blame replays it, so fix its random seed, and any use of the clock or of hash order.',
  );
}

/** Throws if the program does not start, is not repeatable, or is in another language. */
export async function blame(subject: Subject, onProgress: (doing: string) => void = () => undefined): Promise<Blame> {
  onProgress('running the program as it is');
  const plain = await runPlain(subject);
  const hangs = plain.failure?.kind === 'hang';
  // A program that hangs has been seen to start, by answering another case.
  const { timeoutMs } = subject.launch;
  for (let again = hangs ? 0 : 2; again > 0; again--) if (!isSame(plain, await runPlain(subject))) notRepeatable();
  if (!plain.failure) return { verdict: 'passes', signs: [] };

  onProgress('correcting every wrong sign');
  const cured = await replay(subject, 'all', { timeoutMs: SLOWDOWN * timeoutMs });
  const { language, tested } = cured;
  if (!language)
    refuse('Blame needs a program in JavaScript, TypeScript or Python, and this command ran no such file.');
  const about = { failure: plain.failure.message, language, tested, wrong: cured.signs.length };
  if (cured.failure) {
    // It must fail for the program's own reason, and not for being rewritten.
    if (!hangs && !isSame(plain, await replay(subject, [], { timeoutMs: SLOWDOWN * timeoutMs }))) notAlike();
    return { verdict: 'not-rounding', signs: [], ...about };
  }

  // The run that passed shows how long one may take.
  const timing = { timeoutMs: Math.max(timeoutMs, 3 * cured.ms), startMs: 0 };
  const known = new Map<string, Promise<Replay>>();
  const withOnly = (keys: string[]): Promise<Replay> => {
    onProgress(`trying ${keys.length} of ${cured.signs.length} wrong signs`);
    if (!known.has(String(keys))) known.set(String(keys), replay(subject, keys, timing));
    return known.get(String(keys))!;
  };
  if (!isSame(plain, await withOnly([]))) notAlike();
  const cures = async (keys: string[]): Promise<boolean> => !(await withOnly(keys)).failure;
  let keys = cured.signs.map(({ key }) => key);
  for (let before = Infinity; keys.length < before; keys = await inHalves(keys, cures)) before = keys.length;
  const [first, second] = [await withOnly(keys), await replay(subject, keys, timing)];
  if (first.failure || !isSame(first, second)) notRepeatable();

  const input = pointsIn(subject.task.input.toShapes(subject.task.input.check({ ...subject.input })));
  const signs = first.signs
    .filter(({ key }) => keys.includes(key))
    .map(({ place, computed, exact, leaves, test, stop }) => ({
      ...place,
      computed,
      exact,
      points: pointsAmong(leaves, input),
      test,
      stop,
    }));
  return { verdict: 'rounding', signs, ...about };
}

function notAlike(): never {
  return refuse(
    'Rewritten with nothing corrected, the program does not do what it did before. Either it is not repeatable, or it looks at its own source, stack or timing.',
  );
}
