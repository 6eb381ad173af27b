// Keeps `vertex` and `edge` viewpoints at their place when ids change. One whose vertex or edge is gone becomes a `point`.

import { inRange, orient } from '../../geometry/predicates';
import type { Point, Viewpoint } from '../../geometry/types';
import { RingIds, samePoint } from '../../geometry/rings';
import type { DerivedPolygon, Polygon } from '../types';

/** Where a point falls along the line from a (0) to b (1). */
export function projection([ax, ay]: Point, [bx, by]: Point, [x, y]: Point): number {
  return ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2);
}

export function viewpointMover(before: Polygon, after: DerivedPolygon): (viewpoint: Viewpoint) => Viewpoint {
  const old = new RingIds(before);
  const now = new RingIds(after);
  const newIds = new Int32Array(old.count).fill(-1);
  after.sources.forEach((source, id) => {
    if (source >= 0) newIds[source] = id;
  });

  /** A dropped duplicate lives on in its twin. */
  function findVertex(id: number): number {
    if (newIds[id] >= 0) return newIds[id];
    const point = old.point(id);
    return now.rings.flat().findIndex((other) => samePoint(other, point));
  }

  function moveEdge(edge: number, t: number): Viewpoint {
    const next = old.step(edge, 1);
    const [a, b] = [old.point(edge), old.point(next)];
    const [start, end] = [findVertex(edge), findVertex(next)];
    if (start >= 0 && now.step(start, 1) === end) return { edge: start, t };
    if (t === 0 || t === 1 || samePoint(a, b)) return moveVertex(t === 1 ? next : edge);
    const isNew = (id: number): boolean => after.sources[id] < 0;
    // The edge was split by one new vertex, on it or not: the viewpoint keeps its share of the way.
    const middle = start >= 0 ? now.step(start, 1) : -1;
    if (middle >= 0 && isNew(middle) && now.step(middle, 1) === end) {
      const along = projection(a, b, now.point(middle));
      const split = along > 0 && along < 1 ? along : 0.5;
      return t <= split ? { edge: start, t: t / split } : { edge: middle, t: (t - split) / (1 - split) };
    }
    // Else look for an edge along the old one. A new crossing is rounded, so it need not be exactly in line.
    const slack = 4 * Number.EPSILON * Math.max(...a.map(Math.abs), ...b.map(Math.abs));
    const inLine = (id: number): boolean => {
      const [x, y] = now.point(id);
      if (!isNew(id)) return orient(...a, ...b, x, y) === 0;
      const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
      return Math.abs((x - a[0]) * dy - (y - a[1]) * dx) <= slack * Math.hypot(dx, dy);
    };
    for (let id = 0; id < now.count; id++) {
      if (!inLine(id) || !inLine(now.step(id, 1))) continue;
      const from = projection(a, b, now.point(id));
      const share = (t - from) / (projection(a, b, now.point(now.step(id, 1))) - from);
      if (share >= 0 && share <= 1) return { edge: id, t: Math.abs(share) };
    }
    const between = (axis: number): number => (1 - t) * a[axis] + t * b[axis];
    const [x, y] = [between(0), between(1)].map((value) => (inRange(value) ? value : 0));
    return { point: [x, y] };
  }

  function moveVertex(id: number): Viewpoint {
    const vertex = findVertex(id);
    return vertex >= 0 ? { vertex } : { point: old.point(id) };
  }

  return (viewpoint) => {
    if ('vertex' in viewpoint && old.has(viewpoint.vertex)) return moveVertex(viewpoint.vertex);
    if ('edge' in viewpoint && old.has(viewpoint.edge)) return moveEdge(viewpoint.edge, viewpoint.t);
    return viewpoint;
  };
}
