// Makes a failing case of any task as simple as it will go. Every case that is run is valid, and every case that is kept
// fails in the same way. The limits count runs, not time, so a seed gives the same result anywhere.

import type { Task } from '../../judge';
import { seeded } from '../generators';
import type { Attempt, Failure } from '../trial';
import { dropFaces, dropHoles, dropPoints, dropShapes } from './dropping';
import { Search, type Watchers } from './search';
import { gamble, loseOneMore, tidyAll, tidyEach } from './tidying';

export interface ShrinkOptions extends Watchers {
  /** The runs that may go into polishing, once dropping in halves has ended. */
  polish: number;
}

/** Returns false if it was cut short, so that shrinking its result again may do more. */
export async function shrinkShapes(
  task: Task,
  failure: Failure,
  attempt: Attempt,
  options: ShrinkOptions,
): Promise<boolean> {
  const search = new Search(task, failure, attempt, options);
  const untilStill = async (...passes: ((search: Search) => Promise<unknown>)[]): Promise<void> => {
    for (let before = -1; search.steps > before;) {
      before = search.steps;
      for (const pass of passes) await pass(search);
    }
  };
  const drops = [dropShapes, dropHoles, dropFaces, dropPoints];
  if (!(await search.within(Infinity, () => untilStill(...drops)))) return false;
  const random = seeded(1);
  const loseMore = async (): Promise<void> => {
    while (await loseOneMore(search));
  };
  return search.within(options.polish, async () => {
    await untilStill(tidyAll, ...drops, tidyEach, loseMore);
    // Half of what is left, so that a lucky find can still be tidied.
    while (await gamble(search, random, (search.limit - search.runs) >> 1))
      await untilStill(...drops, tidyAll, tidyEach, loseMore);
  });
}
