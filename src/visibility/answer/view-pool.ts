// Memory for the views that `query` returns. A buffer takes several times as long to allocate as a small query to
// answer, so small views are cut from a shared one, as Node does with its own Buffers. Nothing is ever handed out twice.

import type { Answer } from './answer';
import type { View } from '../options/types';

const POOL_BYTES = 2 ** 16;
const LARGEST_SHARED = POOL_BYTES / 4;

/** Up to this many numbers, a loop copies faster than `set`. */
const SHORT = 96;

export class ViewPool {
  private buffer = new ArrayBuffer(0);
  private ints = new Int32Array(0);
  private doubles = new Float64Array(0);
  /** In doubles. */
  private used = 0;

  copyOf({ edges, points, edgeCount, pointCount }: Answer, area: number): View {
    const size = pointCount + ((edgeCount + 1) >> 1);
    if (8 * size > LARGEST_SHARED)
      return { edges: edges.slice(0, edgeCount), points: points.slice(0, pointCount), area };
    const at = this.take(size);
    const { doubles } = this;
    if (pointCount > SHORT) doubles.set(points.subarray(0, pointCount), at);
    else for (let i = 0; i < pointCount; i++) doubles[at + i] = points[i];
    return {
      edges: this.intsAt(at + pointCount, edges, edgeCount),
      points: new Float64Array(this.buffer, 8 * at, pointCount),
      area,
    };
  }

  copyOfInts(values: Int32Array, count: number): Int32Array {
    return 4 * count > LARGEST_SHARED
      ? values.slice(0, count)
      : this.intsAt(this.take((count + 1) >> 1), values, count);
  }

  private intsAt(at: number, values: Int32Array, count: number): Int32Array {
    const { ints } = this;
    if (count > SHORT) ints.set(values.subarray(0, count), 2 * at);
    else for (let i = 0; i < count; i++) ints[2 * at + i] = values[i];
    return new Int32Array(this.buffer, 8 * at, count);
  }

  private take(size: number): number {
    // A buffer that the caller has transferred has no length, and is replaced like a full one.
    if (this.used + size > this.doubles.length) {
      this.buffer = new ArrayBuffer(POOL_BYTES);
      this.ints = new Int32Array(this.buffer);
      this.doubles = new Float64Array(this.buffer);
      this.used = 0;
    }
    return (this.used += size) - size;
  }
}
