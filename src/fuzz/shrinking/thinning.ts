// Takes vertices out of valid rings so that they stay valid: a vertex goes only when the triangle that it makes with its
// neighbours holds no other. Dropping half of a coastline outright would nearly always make it cross itself.

import { samePoint } from '../../geometry/rings';
import type { Ring } from '../../geometry/types';
import { PointTree } from '../../structures/point-tree';

/** Vertices are numbered through the rings. Of those that `mayGo`, as many go as can. */
export function thinned(rings: readonly Ring[], mayGo: (vertex: number) => boolean): Ring[] {
  const points = rings.flat();
  const [next, previous, ringOf]: number[][] = [[], [], []];
  rings.forEach(({ length }, ring) => {
    for (let i = 0, first = next.length; i < length; i++) {
      next.push(first + ((i + 1) % length));
      previous.push(first + ((i + length - 1) % length));
      ringOf.push(ring);
    }
  });
  const sizes = rings.map(({ length }) => length);
  const gone = new Uint8Array(points.length);
  let [tree, listed, left] = [undefined as PointTree | undefined, Infinity, points.length];

  const blockerOf = (vertex: number): number | undefined => {
    if (!tree || 2 * left < listed)
      [tree, listed] = [
        new PointTree(
          points,
          [...points.keys()].filter((one) => !gone[one]),
        ),
        left,
      ];
    const corners = [points[previous[vertex]], points[vertex], points[next[vertex]]];
    return tree.findIn(
      corners,
      (one) =>
        !gone[one] && one !== vertex && !samePoint(points[one], corners[0]) && !samePoint(points[one], corners[2]),
    );
  };

  // Every other vertex first, which keeps the triangles small.
  const queue = [0, 1].flatMap((parity) => [...points.keys()].filter((vertex) => vertex % 2 === parity));
  const [queued, waiting] = [new Uint8Array(points.length).fill(1), new Map<number, number[]>()];
  for (const vertex of queue) {
    queued[vertex] = 0;
    if (gone[vertex] || !mayGo(vertex) || sizes[ringOf[vertex]] <= 3) continue;
    const blocker = blockerOf(vertex);
    if (blocker !== undefined) {
      if (!waiting.get(blocker)?.push(vertex)) waiting.set(blocker, [vertex]);
      continue;
    }
    gone[vertex] = 1;
    left--;
    sizes[ringOf[vertex]]--;
    next[previous[vertex]] = next[vertex];
    previous[next[vertex]] = previous[vertex];
    for (const freed of [previous[vertex], next[vertex], ...(waiting.get(vertex) ?? [])])
      if (!queued[freed]) queued[freed] = Math.sign(queue.push(freed));
  }
  let vertex = 0;
  return rings.map((ring) => ring.filter(() => !gone[vertex++]));
}
