// The `over-budget` error. It offers only what will fit, judged by n from the most that each method has been measured to take.

import { SightlineError } from '../../geometry/errors';
import type { Settings } from '../options/settings';
import type { MethodName } from '../options/types';

export const MB = 2 ** 20;

const inMb = (bytes: number): number => (bytes < 10 * MB ? Math.ceil((100 * bytes) / MB) / 100 : Math.ceil(bytes / MB));

/** The largest single part of a lazy index, under any method. */
const largestPart = (n: number): number => 2 ** 16 + 1500 * n;

function methodsThatFit(n: number, limit: number): MethodName[] {
  const fits: MethodName[] = ['auto', 'direct'];
  if (2 ** 14 + 600 * n <= limit) fits.push('ray-shooting');
  if (n * (5000 + 450 * Math.log2(n)) <= limit) fits.push('near-linear');
  return fits;
}

/** `fixed` is the part of the `needed` bytes that a lazy index never drops. */
export function refusal(
  settings: Settings,
  n: number,
  fixed: number,
  needed: number,
  qualifier: string,
): SightlineError {
  const { method, memoryBudgetMb: budgetMb, lazy } = settings;
  const neededMb = inMb(needed);
  const lazyMb = inMb(Math.max(lazy ? needed : 0, fixed + largestPart(n)));
  const fits = methodsThatFit(n, budgetMb * MB).filter((name) => name !== method);
  const remedy = lazy ? ` to ${lazyMb}` : lazyMb <= budgetMb ? ', set lazy' : '';
  return new SightlineError(
    'over-budget',
    `The method ${method} needs ${qualifier} ${neededMb} MB for this polygon, and the budget is ${budgetMb} MB. ` +
      `Raise memoryBudgetMb${remedy} or use a method that fits: ${fits.join(', ')}.`,
    { neededMb, budgetMb, lazyMb, fits },
  );
}
