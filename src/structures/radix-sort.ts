// Sorts small non-negative integers in time linear in their number, a byte at a time.

import { grown } from '../geometry/buffers';

/** Below this, clearing the counters costs more than comparing. */
const FEW = 24;
const counts = new Int32Array(257);
let spare: Int32Array = new Int32Array(256);

/** Sorts values[from … to), which are all at most `largest`. */
export function radixSort(values: Int32Array, from: number, to: number, largest: number): void {
  if (to - from < FEW) {
    for (let i = from + 1; i < to; i++) {
      const value = values[i];
      let j = i;
      for (; j > from && values[j - 1] > value; j--) values[j] = values[j - 1];
      values[j] = value;
    }
    return;
  }
  spare = grown(spare, to - from);
  for (let shift = 0; shift < 32 && largest >> shift > 0; shift += 8) {
    counts.fill(0);
    for (let i = from; i < to; i++) counts[((values[i] >> shift) & 255) + 1]++;
    for (let digit = 0; digit < 256; digit++) counts[digit + 1] += counts[digit];
    for (let i = from; i < to; i++) spare[counts[(values[i] >> shift) & 255]++] = values[i];
    for (let i = from; i < to; i++) values[i] = spare[i - from];
  }
}
