// Checks the caller's options and fills in the defaults.

import { SightlineError } from '../../geometry/errors';
import type { Furnishing } from '../../geometry/types';
import { METHOD_NAMES, type IndexOptions } from './types';

/** What the editor and the tests can set, and the library's users cannot. */
export interface Controls {
  /** The most crossings in a lazy index's tile. Other limits on its parts follow from it. */
  partSize: number;
  /**
   * Called between pieces of work, with the share of the current build or query that is done if that is known.
   * It may throw: the work then stops, and the index keeps the parts that it has finished.
   */
  monitor?: (done?: number) => void;
}

/** The options, checked and with their defaults filled in. */
export type Settings = Required<Omit<IndexOptions, keyof Furnishing>> & Controls;

/** A tile of this size takes about 10 ms to build, and a query needs up to a few dozen. */
const PART_SIZE = 4096;

function check(name: string, value: unknown, valid: boolean, expected: string): void {
  if (valid) return;
  const shown = typeof value === 'string' ? JSON.stringify(value) : String(value);
  throw new SightlineError('invalid-input', `The option ${name} is ${shown}; it must be ${expected}.`);
}

export function resolveSettings(options: IndexOptions): Settings {
  check('object', options, typeof options === 'object' && options !== null, 'an object, or left out');
  const {
    method = 'auto',
    epsilon = 0.25,
    r = 8,
    memoryBudgetMb = 1024,
    lazy = false,
    deferBuilding = false,
  } = options;
  const { onProgress = (): void => {} } = options;
  check('method', method, METHOD_NAMES.includes(method), `one of ${METHOD_NAMES.join(', ')}`);
  check(
    'epsilon',
    epsilon,
    typeof epsilon === 'number' && epsilon > 0 && epsilon <= 1,
    'a number above 0 and at most 1',
  );
  check('r', r, Number.isFinite(r) && r >= 1, 'a number of at least 1');
  check('memoryBudgetMb', memoryBudgetMb, typeof memoryBudgetMb === 'number' && memoryBudgetMb > 0, 'a number above 0');
  check('lazy', lazy, typeof lazy === 'boolean', 'true or false');
  check('deferBuilding', deferBuilding, typeof deferBuilding === 'boolean', 'true or false');
  check('onProgress', onProgress, typeof onProgress === 'function', 'a function');
  return { method, epsilon, r, memoryBudgetMb, lazy, deferBuilding, onProgress, partSize: PART_SIZE };
}
