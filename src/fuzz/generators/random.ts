// Seeded randomness: the same seed gives the same polygons on every machine.

import { scramble } from '../../geometry/buffers';

/** Uniform in [0, 1). */
export type Random = () => number;

export function seeded(seed: number): Random {
  const stream = scramble(seed >>> 0) ^ scramble(Math.floor(seed / 2 ** 32) + 1);
  let count = 0;
  const word = (): number => scramble(scramble(count++) ^ stream);
  return () => (word() * 2 ** 21 + (word() >>> 11)) / 2 ** 53;
}

export const below = (random: Random, count: number): number => Math.floor(random() * count);

export const pick = <T>(random: Random, items: readonly T[]): T => items[below(random, items.length)];
