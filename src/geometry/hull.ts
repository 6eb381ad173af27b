// The convex hull, exactly, by Andrew's monotone chain.

import { turn } from './predicates';

/** The corners, counter-clockwise, of different points that are sorted by x and then y. Points in line give their ends. */
export function hullCorners(xy: Float64Array, sorted: readonly number[]): number[] {
  const chain = (indices: readonly number[]): number[] => {
    const kept: number[] = [];
    for (const index of indices) {
      while (kept.length > 1 && turn(xy, kept[kept.length - 2], kept[kept.length - 1], index) <= 0) kept.pop();
      kept.push(index);
    }
    return kept.slice(0, -1);
  };
  return sorted.length < 2 ? [...sorted] : chain(sorted).concat(chain(sorted.toReversed()));
}
