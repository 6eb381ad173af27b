// Views with limits, and sight among walls and obstacles, by brute force in fractions. Nothing is rounded before the area.

import { exactly, inside, onRing, type Spot, turn } from './brute';
import { add, compare, div, mul, type Rational, rational, sub, toNumber } from './rationals';

const [ZERO, ONE, TWO] = [0, 1, 2].map(rational);
const minus = (a: Spot, b: Spot): Spot => [sub(a[0], b[0]), sub(a[1], b[1])];
const step = (a: Spot, t: Rational, d: Spot): Spot => [add(a[0], mul(t, d[0])), add(a[1], mul(t, d[1]))];
const cross = (a: Spot, b: Spot) => sub(mul(a[0], b[1]), mul(a[1], b[0]));
const dot = (a: Spot, b: Spot) => add(mul(a[0], b[0]), mul(a[1], b[1]));
const sign = (value: Rational) => compare(value, ZERO);
const isOrigin = (a: Spot) => sign(a[0]) === 0 && sign(a[1]) === 0;

export function planOracle({ vertices, holes = [], walls = [], obstacles = [] }) {
  const [outer, ...solids] = [vertices, ...holes, ...obstacles].map(exactly);
  const lists = [
    ...[vertices, ...holes].map((ring) => [ring, true]),
    ...walls.map((wall) => [wall, false]),
    ...obstacles.map((ring) => [ring, true]),
  ];
  const all = lists.flatMap(([list, closed]) =>
    exactly(list).map((a, i, points) => ({ a, b: points[i + 1] ?? (closed ? points[0] : a) })),
  );
  const edges = all
    .map((edge, id) => ({ ...edge, id, way: minus(edge.b, edge.a) }))
    .filter(({ way }) => !isOrigin(way));
  const crosses = (p: Spot, q: Spot, { a, b }) =>
    turn(p, q, a) * turn(p, q, b) < 0 && turn(a, b, p) * turn(a, b, q) < 0;
  const crossings =
    walls.length + obstacles.length === 0
      ? []
      : edges.flatMap((one, i) =>
          edges
            .slice(0, i)
            .filter((other) => crosses(one.a, one.b, other))
            .map(({ a, way }) => step(one.a, div(cross(minus(a, one.a), way), cross(one.way, way)), one.way)),
        );
  /** For a point on no edge. */
  const isFree = (spot: Spot) => inside(outer, spot) && !solids.some((ring) => inside(ring, spot));
  const spotOf = (place): Spot =>
    'point' in place
      ? exactly([place.point])[0]
      : 'vertex' in place
        ? all[place.vertex].a
        : step(all[place.edge].a, rational(place.t), minus(all[place.edge].b, all[place.edge].a));

  /** `sides` are the directions that a field of view lies between. */
  function view(place, range = Infinity, sides?: number[][]) {
    const eye = spotOf(place);
    const half = ([x, y]: Spot) => Number(sign(y) < 0 || (sign(y) === 0 && sign(x) < 0));
    const byAngle = (a: Spot, b: Spot) => half(a) - half(b) || sign(cross(b, a));
    const [first, last] = exactly(sides ?? []);
    const ways = [
      ...exactly([[1, 0], [0, 1], [-1, 0], [0, -1], ...(sides ?? [])]),
      ...[...all.map(({ a }) => a), ...crossings].map((spot) => minus(spot, eye)),
    ]
      .filter((way) => !isOrigin(way))
      .sort(byAngle)
      .filter((way, i, sorted) => i === 0 || byAngle(sorted[i - 1], way) !== 0);
    const near = edges.map((edge) => ({ ...edge, from: minus(edge.a, eye), to: minus(edge.b, eye) }));
    const seen = { isInside: false, edges: new Set<number>(), area: 0 };
    ways.forEach((right, i) => {
      const left = ways[(i + 1) % ways.length];
      const middle = step(right, ONE, left);
      const along = ({ from, way }, ray: Spot) => div(cross(from, way), cross(ray, way));
      const [hit] = near
        .filter((edge) => sign(cross(middle, edge.from)) * sign(cross(middle, edge.to)) < 0)
        .map((edge) => ({ ...edge, t: along(edge, middle) }))
        .filter(({ t }) => sign(t) > 0)
        .sort((a, b) => compare(a.t, b.t));
      if (!hit || !isFree(step(eye, div(hit.t, TWO), middle))) return;
      seen.isInside = true;
      if (
        sides &&
        Number(byAngle(first, middle) < 0) + Number(byAngle(middle, last) < 0) + Number(byAngle(last, first) < 0) !== 2
      )
        return;
      const [p, q] = [right, left].map((ray) => step([ZERO, ZERO], along(hit, ray), ray));
      const chord = minus(q, p);
      const foot = div(sub(ZERO, dot(p, chord)), dot(chord, chord));
      const nearest = step(p, sign(foot) < 0 ? ZERO : compare(foot, ONE) > 0 ? ONE : foot, chord);
      const square = range < Infinity && mul(rational(range), rational(range));
      const isSeen = !square || compare(dot(nearest, nearest), square) < 0;
      if (isSeen) seen.edges.add(hit.id);
      // The chord's shares at which it enters and leaves the disc.
      const lowest = step(p, foot, chord);
      const spread = !square
        ? Infinity
        : isSeen
          ? Math.sqrt(toNumber(div(sub(square, dot(lowest, lowest)), dot(chord, chord))))
          : 0;
      const [s, t] = [-1, 1].map((way) =>
        step(p, rational(Math.min(1, Math.max(0, toNumber(foot) + way * spread))), chord),
      );
      const sector = (a: Spot, b: Spot) =>
        square ? range ** 2 * Math.atan2(toNumber(cross(a, b)), toNumber(dot(a, b))) : 0;
      seen.area += (sector(p, s) + toNumber(cross(s, t)) + sector(t, q)) / 2;
    });
    return seen.isInside ? { area: seen.area, edges: [...seen.edges].sort((a, b) => a - b) } : null;
  }

  /** A sight line may pass a contact on whichever side nothing leaves it, and cannot change sides while it runs along an edge. For small whole numbers. */
  function sees(from, to) {
    const [p, q] = [from, to].map(spotOf);
    const way = minus(q, p);
    if (isOrigin(way)) return view(from) !== null;
    if (edges.some((edge) => crosses(p, q, edge))) return false;
    const shareOf = (spot: Spot) => div(dot(minus(spot, p), way), dot(way, way));
    const stops = [
      ZERO,
      ONE,
      ...edges
        .flatMap(({ a, b }) => [a, b])
        .filter((spot) => onRing([p, q], spot))
        .map(shareOf),
    ].sort(compare);
    let open = [1, -1];
    for (let i = 1; i < stops.length; i++) {
      if (compare(stops[i - 1], stops[i]) === 0) continue;
      const [middle, end] = [div(add(stops[i - 1], stops[i]), TWO), stops[i]].map((t) => step(p, t, way));
      const runsAlong = edges.some(({ a, b }) => onRing([a, b], middle));
      open = (runsAlong || open.length === 0 ? open : [1, -1]).filter((side) =>
        isFree(step(middle, [BigInt(side), 10n ** 30n], [sub(ZERO, way[1]), way[0]])),
      );
      const leaving = edges
        .filter(({ a, b }) => onRing([a, b], end))
        .flatMap(({ a, b }) => [turn(p, q, a), turn(p, q, b)]);
      if (compare(stops[i], ONE) < 0) open = open.filter((side) => !leaving.includes(side));
    }
    return open.length > 0;
  }

  function graph() {
    const places = all.map(({ a }) => a);
    const isAt = (a: Spot, b: Spot) => isOrigin(minus(a, b));
    const isBlocked = (p: Spot, q: Spot) =>
      isAt(p, q) || places.some((spot) => !isAt(spot, p) && !isAt(spot, q) && onRing([p, q], spot));
    return places.flatMap((p, i) =>
      places.flatMap((q, j) => (j > i && !isBlocked(p, q) && sees({ vertex: i }, { vertex: j }) ? [i, j] : [])),
    );
  }
  return { view, sees, graph };
}
