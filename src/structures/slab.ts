// Lines between two heights: which of them are equal, their order at the bottom, and how often they cross.
// All of this takes O(m log m), so the size of an arrangement is known before any of it is allocated.

import type { Height, Lines } from './lines';

export class Slab {
  /** One of each set of equal lines, left to right just above the bottom. */
  readonly order: number[] = [];
  /** For each line in use, the place in `order` of the one that stands for it. */
  readonly placeOf: Int32Array;

  constructor(
    readonly lines: Lines,
    used: number[],
    readonly bottom: Height,
    readonly top: Height,
  ) {
    this.placeOf = new Int32Array(lines.count).fill(-1);
    const compare = (i: number, j: number): number => lines.compareAt(i, j, bottom, 1);
    for (const line of [...used].sort(compare)) {
      if (this.order.length === 0 || compare(this.order[this.order.length - 1], line) !== 0) this.order.push(line);
      this.placeOf[line] = this.order.length - 1;
    }
  }

  /** The pairs of lines that cross inside: the inversions between the orders at the bottom and at the top. */
  countCrossings(): number {
    const { lines, order, placeOf, top } = this;
    const seen = new Int32Array(order.length + 1);
    let crossings = 0;
    [...order]
      .sort((i, j) => lines.compareAt(i, j, top, -1))
      .forEach((line, earlier) => {
        crossings += earlier;
        for (let i = placeOf[line]; i > 0; i -= i & -i) crossings -= seen[i];
        for (let i = placeOf[line] + 1; i < seen.length; i += i & -i) seen[i]++;
      });
    return crossings;
  }
}
