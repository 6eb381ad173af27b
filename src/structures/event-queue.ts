// The crossings that a sweep has ahead of it: at most one for each gap between neighbouring lines, lowest first.

import type { Height, Lines } from './lines';

export class EventQueue {
  /** The crossing that closes each gap. */
  readonly heightOf: (Height | undefined)[];
  private readonly heap: Int32Array;
  private readonly slotOf: Int32Array;
  private size = 0;

  constructor(
    private readonly lines: Lines,
    gaps: number,
  ) {
    this.heightOf = new Array<Height | undefined>(gaps).fill(undefined);
    this.heap = new Int32Array(gaps);
    this.slotOf = new Int32Array(gaps);
  }

  /** The gap that closes next, or -1. */
  get next(): number {
    return this.size === 0 ? -1 : this.heap[0];
  }

  set(gap: number, height: Height | undefined): void {
    const queued = this.heightOf[gap] !== undefined;
    this.heightOf[gap] = height;
    if (height) this.settle(gap, queued ? this.slotOf[gap] : this.size++);
    else if (queued && this.slotOf[gap] < --this.size) this.settle(this.heap[this.size], this.slotOf[gap]);
  }

  private isLower(a: number, b: number): boolean {
    return this.lines.compareHeights(this.heightOf[a]!, this.heightOf[b]!) < 0;
  }

  /** Puts a gap where it belongs, starting from a free slot. */
  private settle(gap: number, slot: number): void {
    const { heap, slotOf } = this;
    for (; slot > 0 && this.isLower(gap, heap[(slot - 1) >> 1]); slot = (slot - 1) >> 1) {
      slotOf[(heap[slot] = heap[(slot - 1) >> 1])] = slot;
    }
    for (let child = 2 * slot + 1; child < this.size; slot = child, child = 2 * slot + 1) {
      if (child + 1 < this.size && this.isLower(heap[child + 1], heap[child])) child++;
      if (!this.isLower(heap[child], gap)) break;
      slotOf[(heap[slot] = heap[child])] = slot;
    }
    slotOf[(heap[slot] = gap)] = slot;
  }
}
