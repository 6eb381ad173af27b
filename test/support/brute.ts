// Brute force in rationals, for holding the judges against. It shares no code with them: the plane is cut into vertical
// slabs at every vertex and crossing, and one point of each cell is tested against every ring.

import { rational, sub, mul, add, div, compare, toNumber, type Rational } from './rationals';

export type Spot = [Rational, Rational];

export const exactly = (ring): Spot[] => ring.map(([x, y]) => [rational(x), rational(y)]);
const ZERO = rational(0);
const half = (a: Rational, b: Rational) => div(add(a, b), rational(2));
const sidesOf = (ring: Spot[]) => ring.map((point, i) => [ring.at(i - 1), point]);
const cross = (o: Spot, a: Spot, b: Spot) =>
  sub(mul(sub(a[0], o[0]), sub(b[1], o[1])), mul(sub(a[1], o[1]), sub(b[0], o[0])));
export const turn = (o: Spot, a: Spot, b: Spot) => compare(cross(o, a, b), ZERO);
const distinct = (values: Rational[]) =>
  values.sort(compare).filter((value, i) => i === 0 || compare(value, values[i - 1]) !== 0);
const spans = ([a, b]: Spot[], x: Rational) => compare(a[0], x) > 0 !== compare(b[0], x) > 0;
const heightAt = ([a, b]: Spot[], x: Rational) => add(a[1], div(mul(sub(x, a[0]), sub(b[1], a[1])), sub(b[0], a[0])));

/** For a point that is not on the ring. */
export const inside = (ring: Spot[], [x, y]: Spot) =>
  sidesOf(ring).filter((side) => spans(side, x) && compare(heightAt(side, x), y) > 0).length % 2 === 1;

export const inPolygon = (rings: Spot[][], spot: Spot) => rings.every((ring, i) => inside(ring, spot) === (i === 0));

export const onRing = (ring: Spot[], p: Spot) =>
  sidesOf(ring).some(
    ([a, b]) => turn(a, b, p) === 0 && [0, 1].every((k) => compare(a[k], p[k]) * compare(b[k], p[k]) <= 0),
  );

export function cellsOf(rings: Spot[][]) {
  const sides = rings.flatMap(sidesOf);
  const xs = rings.flat().map(([x]) => x);
  sides.forEach(([a, b], i) => {
    for (const [c, d] of sides.slice(0, i)) {
      if (turn(a, b, c) * turn(a, b, d) >= 0 || turn(c, d, a) * turn(c, d, b) >= 0) continue;
      xs.push(add(a[0], mul(sub(b[0], a[0]), div(cross(c, d, a), sub(cross(c, d, a), cross(c, d, b))))));
    }
  });
  return distinct(xs).flatMap((right, i, all) => {
    if (i === 0) return [];
    const [left, x] = [all[i - 1], half(all[i - 1], right)];
    const cuts = sides.filter((side) => spans(side, x)).map((side) => ({ side, y: heightAt(side, x) }));
    return cuts
      .sort((p, q) => compare(p.y, q.y))
      .flatMap((top, j) => {
        const bottom = cuts[j - 1];
        if (!bottom || compare(bottom.y, top.y) === 0) return [];
        const corners = () =>
          [
            [bottom, left],
            [bottom, right],
            [top, right],
            [top, left],
          ].map(([{ side }, at]) => [at, heightAt(side, at)]);
        return { spot: [x, half(bottom.y, top.y)] as Spot, area: mul(sub(right, left), sub(top.y, bottom.y)), corners };
      });
  });
}

/** The area that gets each label. */
export function areasBy(rings: Spot[][], labelOf: (spot: Spot) => string | undefined): Record<string, number> {
  const areas = {};
  for (const { spot, area } of cellsOf(rings)) {
    const label = labelOf(spot);
    if (label) areas[label] = (areas[label] ?? 0) + toNumber(area);
  }
  return areas;
}

export function inCircle([a, b, c]: Spot[], d: Spot) {
  const lifted = (p: Spot, q: Spot, r: Spot) =>
    mul(add(mul(sub(p[0], d[0]), sub(p[0], d[0])), mul(sub(p[1], d[1]), sub(p[1], d[1]))), cross(d, q, r));
  return turn(a, b, c) * compare(add(lifted(a, b, c), add(lifted(b, c, a), lifted(c, a, b))), ZERO) > 0;
}

/** The indices of the corners, counter-clockwise: each next corner is the one that has all points on its left. */
export function hullOf(points: Spot[]): number[] {
  const leads = (i: number, j: number) =>
    points.every((p) => turn(points[i], points[j], p) > 0 || onRing([points[i], points[j]], p));
  const ids = [...points.keys()].filter((i) => !points.slice(0, i).some((p) => onRing([p], points[i])));
  const next = (i: number) => ids.find((j) => j !== i && leads(i, j));
  const ring = [ids.find((i) => next(i) !== undefined)];
  while (next(ring.at(-1)) !== ring[0]) ring.push(next(ring.at(-1)));
  return ring;
}
