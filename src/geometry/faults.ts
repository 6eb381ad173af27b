// The wording of an invalid polygon's first fault, in the file's ids.

import { SightlineError } from './errors';
import { pointOf, ringName, type Polygon } from './polygon';
import { compareVertices, turn } from './predicates';

const place = (polygon: Polygon, vertex: number): string =>
  `vertex ${polygon.vertexIds[vertex]} (${pointOf(polygon, vertex).join(', ')})`;

/** Two edges that cross, overlap, or touch within one ring; `vertex` is where, if it is at one. */
export function edgeFault(polygon: Polygon, verb: string, first: number, second: number, vertex = -1): SightlineError {
  const edges = [polygon.edgeIds[first], polygon.edgeIds[second]].sort((a, b) => a - b);
  const ring = polygon.ring[first];
  const pair = `edges ${edges[0]} and ${edges[1]} ${verb}${vertex < 0 ? '' : ` at ${place(polygon, vertex)}`}`;
  const message = retracesItself(polygon, ring)
    ? `The polygon is not valid: ${ringName(ring)} has no area, since it only retraces itself (${pair}).`
    : `The polygon is not simple: ${pair}.`;
  return new SightlineError('invalid-polygon', message, {
    edges,
    vertices: vertex < 0 ? [] : [polygon.vertexIds[vertex]],
  });
}

/** A hole that is outside the outer ring or in another hole, found at `vertex`. */
export function nestingFault(polygon: Polygon, vertex: number): SightlineError {
  const ring = polygon.ring[vertex];
  const what =
    ring === 0
      ? 'a hole is not inside the outer ring'
      : `${ringName(ring)} is outside the outer ring or overlaps another hole`;
  return new SightlineError('invalid-polygon', `The polygon is not valid: ${what}, at ${place(polygon, vertex)}.`, {
    vertices: [polygon.vertexIds[vertex]],
  });
}

/** Whether the ring's edges cancel: at every point and along every line, as many of them end as start. */
export function retracesItself({ xy, n, next, previous, ring }: Polygon, which: number): boolean {
  const ends: { at: number; other: number; weight: number }[] = [];
  for (let at = 0; at < n; at++) {
    if (ring[at] !== which) continue;
    ends.push({ at, other: next[at], weight: 1 }, { at, other: previous[at], weight: -1 });
  }
  const forward = (end: (typeof ends)[number]): number => Math.sign(compareVertices(xy, end.other, end.at));
  const order = (a: (typeof ends)[number], b: (typeof ends)[number]): number =>
    compareVertices(xy, a.at, b.at) || turn(xy, a.at, a.other, b.other) * forward(a) * forward(b);
  ends.sort(order);
  let balance = 0;
  return ends.every(
    (end, i) => (balance += end.weight) === 0 || (i + 1 < ends.length && order(end, ends[i + 1]) === 0),
  );
}
