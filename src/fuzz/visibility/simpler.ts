// Cases that are like a given one, but simpler. They are only proposals: many are not valid, and the shrinker checks.

import { ringsOf, samePoint, sizeOf } from '../../geometry/rings';
import { areaSign } from '../../geometry/rings';
import { orient } from '../../geometry/predicates';
import type { Point, Ring } from '../../geometry/types';
import { isValid } from '../../geometry/validity';
import { closings, gridMoves, untidiness } from '../shrinking/numbers';
import { type Case, viewpointsIn } from './case';

const withRings = ([vertices, ...holes]: Ring[], point: Point): Case => ({ vertices, holes, point });
const pointsOf = (input: Case): Point[] => [...ringsOf(input).flat(), input.point];
const moved = (input: Case, move: (point: Point) => Point): Case =>
  withRings(
    ringsOf(input).map((ring) => ring.map(move)),
    move(input.point),
  );

/** Lower is simpler, item by item: vertices, fractions, clockwise order, minus signs, the size of the numbers. */
export function complexity(input: Case): number[] {
  const [fractions, minus, size] = untidiness(pointsOf(input));
  return [sizeOf(input), fractions, Number(areaSign(input.vertices) < 0), minus, size];
}

/** Without a hole, or without a run of vertices, the longest runs first. */
export function* fewerVertices(input: Case): Generator<Case> {
  const rings = ringsOf(input);
  for (let hole = 1; hole < rings.length; hole++) yield withRings(rings.toSpliced(hole, 1), input.point);
  for (const [at, ring] of rings.entries()) {
    for (let run = ring.length - 3; run > 0; run = run > 4 ? run >> 1 : run - 1) {
      for (let start = 0; start < ring.length; start += Math.ceil(run / 4)) {
        const rest = ring.filter((_, i) => (i - start + ring.length) % ring.length >= run);
        yield withRings(rings.with(at, rest), input.point);
      }
    }
  }
}

/** The whole case on a coarse grid, the coarsest first. */
export function* onGrids(input: Case): Generator<Case> {
  yield withRings(
    ringsOf(input).map((ring) => ring.toReversed()),
    input.point,
  );
  for (const { move, rounds } of gridMoves(pointsOf(input))) {
    const changed = moved(input, move);
    yield changed;
    if (rounds) yield* realigned(input, changed);
  }
}

/** Rounding takes a viewpoint off the line through two vertices. This puts it back, on a grid twice as fine. */
function* realigned(before: Case, after: Case): Generator<Case> {
  const [old, now] = [before, after].map((input) => ringsOf(input).flat());
  if (old.length > FEW || old.some((vertex) => samePoint(vertex, before.point))) return;
  const doubled = moved(after, ([x, y]) => [2 * x, 2 * y]);
  for (const [i, a] of old.entries()) {
    for (const [j, b] of old.entries()) {
      if (i === j || orient(...a, ...b, ...before.point) !== 0) continue;
      const axis = Math.abs(b[0] - a[0]) > Math.abs(b[1] - a[1]) ? 0 : 1;
      const share = (before.point[axis] - a[axis]) / (b[axis] - a[axis]);
      if (share < 0) continue;
      const halves = share < 1 ? 1 : Math.max(3, Math.round(2 * share));
      const [x, y] = [0, 1].map((k) => 2 * now[i][k] + halves * (now[j][k] - now[i][k]));
      yield { ...doubled, point: [x, y] };
    }
  }
}

/** Work that is quadratic in the vertices waits until there are no more than this. */
const FEW = 24;

/** One point nearer the origin or with fewer digits, or a row or column of the grid closed up. */
export function* smallerNumbers(input: Case): Generator<Case> {
  const points = pointsOf(input);
  if (points.length > FEW) return;
  const lower = (value: number): number[] =>
    Number.isInteger(value)
      ? [0, Math.trunc(value / 2), value - Math.sign(value), value, value + 1]
      : [0, Math.round(value), ...[2, 4, 8].map((digits) => Number(value.toPrecision(digits))), value];
  for (const move of closings(points)) yield moved(input, move);
  for (const from of points) {
    for (const x of lower(from[0])) {
      for (const y of lower(from[1])) yield moved(input, (point) => (samePoint(point, from) ? [x, y] : point));
    }
  }
}

/** For when nothing else helps: a vertex fewer or a grid, together with another viewpoint or a neighbour moved. */
export function* bolder(input: Case, boundary: boolean): Generator<Case> {
  if (sizeOf(input) > FEW) return;
  const rings = ringsOf(input);
  const without = rings.flatMap((ring, at) =>
    ring.map((_, i) => withRings(rings.with(at, ring.toSpliced(i, 1)), input.point)),
  );
  for (const polygon of without.filter(isValid)) {
    for (const point of viewpointsIn(polygon, 20, 1, boundary)) yield { ...polygon, point };
  }
  for (const [at, ring] of rings.entries()) {
    for (const [i, b] of ring.entries()) {
      const [a, c, d] = [-1, 1, 2].map((step) => ring.at((i + step) % ring.length)!);
      for (const corner of [...meeting(a, b, c, d), ...nearby(b, c)]) {
        const merged = ring.with(i, corner).toSpliced((i + 1) % ring.length, 1);
        yield withRings(rings.with(at, merged), input.point);
        if (samePoint(b, input.point) || samePoint(c, input.point)) yield withRings(rings.with(at, merged), corner);
      }
    }
  }
  for (const polygon of [...onGrids(input)].filter(isValid)) {
    const fine = moved(polygon, ([x, y]) => [4 * x, 4 * y]);
    for (const point of viewpointsIn(fine, 20, 1, boundary)) yield { ...fine, point };
  }
}

/** Where the lines a–b and c–d meet. */
function meeting(a: Point, b: Point, c: Point, d: Point): Point[] {
  const [ux, uy, vx, vy] = [b[0] - a[0], b[1] - a[1], d[0] - c[0], d[1] - c[1]];
  const along = ((c[0] - a[0]) * vy - (c[1] - a[1]) * vx) / (ux * vy - uy * vx);
  return Number.isFinite(along) ? [[a[0] + along * ux, a[1] + along * uy]] : [];
}

/** Points between, beside and beyond two vertices. */
function nearby([bx, by]: Point, [cx, cy]: Point): Point[] {
  const spread = (u: number, v: number): number[] => [u, v, (u + v) / 2, 2 * u - v, 2 * v - u];
  return spread(bx, cx).flatMap((x) => spread(by, cy).map((y): Point => [x, y]));
}
