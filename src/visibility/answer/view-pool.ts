// Memory for the views that `query` returns. A buffer takes several times as long to allocate as a small query to
// answer, so small views are cut from shared ones, as Node does with its own Buffers. Nothing is ever handed out twice.

import { Answer } from './answer';
import type { View } from '../options/types';

const POOL_BYTES = 2 ** 16;
const LARGEST_SHARED = POOL_BYTES / 4;
/** Up to this many numbers, a loop copies faster than `set`. */
const SHORT = 96;

export class ViewPool {
  /** Writes straight into the shared arrays, as long as views are small. */
  private readonly shared = new Answer();
  private readonly alone = new Answer();
  private ints: Int32Array = new Int32Array(0);
  private doubles: Float64Array = new Float64Array(0);
  /** Reading an array's `buffer` is slow. */
  private intBuffer = this.ints.buffer;
  private doubleBuffer = this.doubles.buffer;
  private intsUsed = 0;
  private doublesUsed = 0;
  /** The numbers in the last view's points. */
  private lastSize = 0;

  /** An answer to write one view into, and then to hand to `take`. */
  lend(): Answer {
    const { shared, alone, lastSize } = this;
    if (8 * lastSize > LARGEST_SHARED / 2) {
      alone.edgeCount = alone.pointCount = 0;
      return alone;
    }
    this.makeRoom(lastSize + 64, 2 * lastSize + 128);
    shared.edges = this.ints;
    shared.points = this.doubles;
    shared.edgeCount = this.intsUsed;
    shared.pointCount = this.doublesUsed;
    return shared;
  }

  take(answer: Answer, area: number): View {
    const { edges, points } = answer;
    const firstEdge = answer === this.shared ? this.intsUsed : 0;
    const firstPoint = answer === this.shared ? this.doublesUsed : 0;
    const edgeCount = answer.edgeCount - firstEdge;
    const size = (this.lastSize = answer.pointCount - firstPoint);
    if (8 * (size + ((edgeCount + 1) >> 1)) > LARGEST_SHARED)
      return {
        edges: edges.slice(firstEdge, answer.edgeCount),
        points: points.slice(firstPoint, answer.pointCount),
        area,
      };
    if (edges !== this.ints || points !== this.doubles) {
      this.makeRoom(edgeCount, size);
      this.ints.set(edges.subarray(firstEdge, answer.edgeCount), this.intsUsed);
      this.doubles.set(points.subarray(firstPoint, answer.pointCount), this.doublesUsed);
    }
    return {
      edges: this.nextInts(edgeCount),
      points: new Float64Array(this.doubleBuffer, 8 * ((this.doublesUsed += size) - size), size),
      area,
    };
  }

  copyOf(values: Int32Array, count: number): Int32Array {
    if (4 * count > LARGEST_SHARED) return values.slice(0, count);
    this.makeRoom(count, 0);
    const { ints, intsUsed } = this;
    if (count > SHORT) ints.set(values.subarray(0, count), intsUsed);
    else for (let i = 0; i < count; i++) ints[intsUsed + i] = values[i];
    return this.nextInts(count);
  }

  private nextInts(count: number): Int32Array {
    return new Int32Array(this.intBuffer, 4 * ((this.intsUsed += count) - count), count);
  }

  /** A buffer that the caller has transferred has no length, and is replaced like a full one. */
  private makeRoom(ints: number, doubles: number): void {
    if (this.intsUsed + ints > this.ints.length) {
      this.ints = new Int32Array((this.intBuffer = new ArrayBuffer(POOL_BYTES / 2)));
      this.intsUsed = 0;
    }
    if (this.doublesUsed + doubles > this.doubles.length) {
      this.doubles = new Float64Array((this.doubleBuffer = new ArrayBuffer(POOL_BYTES)));
      this.doublesUsed = 0;
    }
  }
}
