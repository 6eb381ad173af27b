// Memory for the views that `query` returns. A buffer takes several times as long to allocate as a small query to
// answer, so small views are cut from a shared one, as Node does with its own Buffers. Nothing is ever handed out twice.

import type { Answer } from './answer';
import type { View } from '../options/types';

const POOL_BYTES = 2 ** 16;
const LARGEST_SHARED = POOL_BYTES / 4;

export class ViewPool {
  private buffer = new ArrayBuffer(0);
  private used = 0;

  copyOf({ edges, points, edgeCount, pointCount }: Answer, area: number): View {
    const bytes = 8 * (pointCount + ((edgeCount + 1) >> 1));
    if (bytes > LARGEST_SHARED) return { edges: edges.slice(0, edgeCount), points: points.slice(0, pointCount), area };
    // A buffer that the caller has transferred has no length, and is replaced like a full one.
    if (this.used + bytes > this.buffer.byteLength) {
      this.buffer = new ArrayBuffer(POOL_BYTES);
      this.used = 0;
    }
    const view = {
      edges: new Int32Array(this.buffer, this.used + 8 * pointCount, edgeCount),
      points: new Float64Array(this.buffer, this.used, pointCount),
      area,
    };
    this.used += bytes;
    view.edges.set(edges.subarray(0, edgeCount));
    view.points.set(points.subarray(0, pointCount));
    return view;
  }
}
