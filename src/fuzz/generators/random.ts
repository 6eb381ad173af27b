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

export const times = <T>(count: number, make: (i: number) => T): T[] =>
  Array.from({ length: count }, (_, i) => make(i));

export function shuffled<T>(random: Random, items: readonly T[]): T[] {
  const list = [...items];
  for (let i = list.length - 1; i > 0; i--) {
    const other = below(random, i + 1);
    [list[i], list[other]] = [list[other], list[i]];
  }
  return list;
}
