// Makes a failing case as simple as it will go. Every case tried is a valid polygon with its viewpoint inside, and
// every case kept fails in the same way. The limits count tries, not time, so a seed gives the same result anywhere.

import { ringsOf } from '../../geometry/rings';
import { type Case, caseOf, inputOf, isClearOfWalls, placeOf } from './case';
import { bolder, complexity, fewerVertices, onGrids, smallerNumbers } from './simpler';
import { isLess } from '../shrinking/numbers';
import type { Attempt, Failure } from '../trial';

const MAX_TRIES = 6000;
/** Each step that is kept costs a restart after a crash, and a whole time-out after a hang. */
const MAX_STEPS = { 'wrong answer': 1000, crash: 200, garbage: 200, hang: 25 };

/** Yields each simpler failure as it is found. */
export async function* shrinkView(failure: Failure, attempt: Attempt, boundary: boolean): AsyncGenerator<Failure> {
  const tried = new Set<string>();
  let best = failure;
  let tries = 0;

  async function improve(): Promise<Failure | undefined> {
    const input = caseOf(best.input);
    const [toBeat, repeats] = [complexity(input), repeatsIn(input)];
    for (const proposals of [fewerVertices(input), onGrids(input), smallerNumbers(input), bolder(input, boundary)]) {
      for (const proposal of proposals) {
        const line = JSON.stringify(inputOf(proposal));
        // The case must be the one that the program reads, which has no negative zeros.
        const candidate = caseOf(JSON.parse(line));
        if (tried.has(line) || repeatsIn(candidate) > repeats) continue;
        if (!isLess(complexity(candidate), toBeat)) continue;
        if (!placeOf(candidate) || !(boundary || isClearOfWalls(candidate))) continue;
        if (tries++ >= MAX_TRIES) return undefined;
        tried.add(line);
        const result = await attempt(inputOf(candidate));
        if (result?.kind === failure.kind) return result;
      }
    }
    return undefined;
  }

  for (let step = 0; step < MAX_STEPS[failure.kind]; step++) {
    const better = await improve();
    if (!better) return;
    yield (best = better);
  }
}

/** Rounding can merge two vertices. The engine takes that, but it would be a new difficulty for the program. */
function repeatsIn(input: Case): number {
  const points = ringsOf(input).flat();
  return points.length - new Set(points.map(String)).size;
}
