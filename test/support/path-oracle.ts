// Sight and shortest paths by brute force in integers: every leg between two points is tried against every edge.

import {
  cross,
  isZero,
  minus,
  type OracleViewpoint,
  quotient,
  relativeEdges,
  signOf,
  surroundsOrigin,
  touchesOrigin,
  type Vector,
} from './oracle';

const dot = (a: Vector, b: Vector) => a[0] * b[0] + a[1] * b[1];
const times = (a: Vector, factor: bigint): Vector => [a[0] * factor, a[1] * factor];
const plus = (a: Vector, b: Vector) => minus(a, times(b, -1n));
const side = (a: Vector, b: Vector, c: Vector) => signOf(cross(minus(b, a), minus(c, a)));
const isBetween = (a: Vector, b: Vector, c: Vector) => side(a, b, c) === 0 && dot(minus(a, c), minus(b, c)) < 0n;

/** Both places must be in the polygon. `length` is Infinity where there is no path. */
export function oraclePath({ vertices, holes = [] }, from: OracleViewpoint, to: OracleViewpoint) {
  const [first, second] = [from, to].map((place) => relativeEdges([vertices, ...holes], place));
  const unit = first.unit * second.unit;
  const [start, end] = [times(first.origin, second.unit), times(second.origin, first.unit)];
  const edges = first.edges.map(({ id, a, b }) => ({
    id,
    a: plus(times(a, second.unit), start),
    b: plus(times(b, second.unit), start),
  }));
  const points = [...new Map([start, end, ...edges.map(({ a }) => a)].map((point) => [String(point), point])).values()];
  if (isZero(minus(start, end))) return { sees: true, length: 0 };

  const isClear = (p: Vector, q: Vector) => {
    if (points.some((point) => isBetween(p, q, point))) return false;
    if (edges.some(({ a, b }) => side(p, q, a) * side(p, q, b) < 0 && side(a, b, p) * side(a, b, q) < 0)) return false;
    const fromMiddle = edges.map(({ id, a, b }) => ({
      id,
      a: minus(times(a, 2n), plus(p, q)),
      b: minus(times(b, 2n), plus(p, q)),
    }));
    return fromMiddle.some(touchesOrigin) || surroundsOrigin(fromMiddle);
  };
  /** The wedge of the interior at p that holds the way to q, named by the edge that leaves p nearest clockwise from it. */
  const wedge = (p: Vector, q: Vector) => {
    const way = minus(q, p);
    const half = (ray: Vector) => (cross(ray, way) > 0n || (cross(ray, way) === 0n && dot(ray, way) > 0n) ? 0 : 1);
    return edges
      .filter(({ a, b }) => !isZero(minus(a, b)) && (isZero(minus(a, p)) || isBetween(a, b, p)))
      .map(({ id, b }) => ({ id, ray: minus(b, p) }))
      .sort((s, t) => half(s.ray) - half(t.ray) || signOf(cross(s.ray, t.ray)))[0]?.id;
  };
  const nameOf = (p: Vector, q: Vector) =>
    p === points[0] ? 'start' : p === points[1] ? 'end' : `${p} ${wedge(p, q)}`;
  const legs = points.flatMap((p, i) =>
    points.slice(0, i).flatMap((q) => {
      if (!isClear(p, q)) return [];
      const length = Math.hypot(...minus(p, q).map((span) => quotient(span, unit)));
      const straight = [p, q].every((point) => side(start, end, point) === 0);
      return [{ ends: [nameOf(p, q), nameOf(q, p)], length, straight }];
    }),
  );
  const shortest = (usable: typeof legs) => {
    const best = new Map([['start', 0]]);
    for (let changed = true; changed;) {
      changed = false;
      for (const { ends, length } of usable) {
        for (const [here, there] of [ends, ends.toReversed()]) {
          if (!(best.get(here) + length < (best.get(there) ?? Infinity))) continue;
          best.set(there, best.get(here) + length);
          changed = true;
        }
      }
    }
    return best.get('end') ?? Infinity;
  };
  return { sees: shortest(legs.filter(({ straight }) => straight)) < Infinity, length: shortest(legs) };
}
