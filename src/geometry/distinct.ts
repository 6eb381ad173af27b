// The different points of a list, in sweep order.

import { sequence } from './buffers';
import { compareVertices } from './predicates';

export interface Distinct {
  /** The first index of each different point, by x and then y. */
  firsts: number[];
  /** For each index, its point's place in `firsts`. */
  rank: Int32Array;
}

export function distinctPoints(xy: Float64Array): Distinct {
  const firsts: number[] = [];
  const rank = new Int32Array(xy.length / 2);
  for (const index of sequence(rank.length).sort((a, b) => compareVertices(xy, a, b))) {
    if (firsts.length === 0 || compareVertices(xy, firsts[firsts.length - 1], index) !== 0) firsts.push(index);
    rank[index] = firsts.length - 1;
  }
  return { firsts, rank };
}
