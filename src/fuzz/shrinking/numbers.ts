// Moves that give some points simpler coordinates. Each maps equal points to equal points.

import type { Point } from '../../geometry/types';
import { below, seeded } from '../generators/random';

export type Move = (point: Point) => Point;

/** Lower is simpler, item by item: fractions, minus signs, and the size of the numbers or the count of their digits. */
export function untidiness(points: readonly Point[]): [number, number, number] {
  const numbers = points.flat();
  const whole = numbers.every(Number.isSafeInteger);
  const size = whole ? numbers.reduce((sum, value) => sum + Math.abs(value), 0) : numbers.join().length;
  return [Number(!whole), Number(numbers.some((value) => value < 0)), size];
}

export function isLess(a: readonly number[], b: readonly number[]): boolean {
  const first = a.findIndex((value, i) => value !== b[i]);
  return first >= 0 && a[first] < b[first];
}

const valuesOf = (points: readonly Point[]): number[][] =>
  [0, 1].map((axis) => [...new Set(points.map((point) => point[axis]))].sort((a, b) => a - b));

const byAxis =
  (change: (value: number, axis: number) => number): Move =>
  ([x, y]) => [change(x, 0), change(y, 1)];

const CELLS = [2, 3, 4, 5, 6, 8, 10, 12, 16, 24, 32, 64, 100, 1000, 1e4, 1e6];

/** All points onto a grid, the coarsest first. */
export function* gridMoves(points: readonly Point[]): Generator<{ move: Move; rounds?: boolean }> {
  const values = valuesOf(points);
  const ranks = values.map((list) => new Map(list.map((value, rank) => [value, rank])));
  yield { move: byAxis((value, axis) => ranks[axis].get(value)!) };
  yield { move: byAxis((value, axis) => value - values[axis][0]) };
  for (const cells of CELLS) {
    const move = byAxis((value, axis) =>
      Math.round((cells * (value - values[axis][0])) / (values[axis].at(-1)! - values[axis][0] || 1)),
    );
    yield { move, rounds: true };
  }
  // Halves and quarters become whole, and what was in line stays so.
  for (const factor of [2, 4, 8, 16]) yield { move: byAxis((value) => value * factor) };
}

/** Keeps only the order of the x and of the y, with uneven gaps, so that few points fall in line. */
export function* spacings(points: readonly Point[]): Generator<Move> {
  const random = seeded(1);
  for (const widest of [2, 2, 3, 3, 4, 4, 6, 6, 9, 9]) {
    const places = valuesOf(points).map((list) => {
      let place = 0;
      return new Map(list.map((value, i) => [value, (place += i && 1 + below(random, widest))]));
    });
    yield byAxis((value, axis) => places[axis].get(value)!);
  }
}

/** For a fault that hangs on the shape, or on where the points are: the same scale on both axes, or rounding in place. */
export function* roundings(points: readonly Point[]): Generator<Move> {
  const values = valuesOf(points);
  const span = Math.max(...values.map((list) => list.at(-1)! - list[0])) || 1;
  for (const cells of [4, 8, 16, 64, 1000])
    yield byAxis((value, axis) => Math.round((cells * (value - values[axis][0])) / span));
  for (const digits of [1, 2, 3]) yield byAxis((value) => Number(value.toPrecision(digits)));
  for (const places of [0, 1, 2, 4, 8]) yield byAxis((value) => Number(value.toFixed(places)));
}

/** A grid that was turned and scaled goes back to whole numbers, when two of the points are one step of it apart. */
export function* straightenings(points: readonly Point[]): Generator<Move> {
  const [ox, oy] = points[0];
  const steps = points.flatMap(([ax, ay], i) => points.slice(0, i).map(([bx, by]) => [ax - bx, ay - by]));
  for (const [dx, dy] of steps.sort((a, b) => Math.hypot(...a) - Math.hypot(...b))) {
    const along = ([x, y]: Point): number[] =>
      [(x - ox) * dx + (y - oy) * dy, (y - oy) * dx - (x - ox) * dy].map((value) => value / (dx * dx + dy * dy));
    const all = points.flatMap(along);
    const parts = [1, 2, 4, 5, 10].find((count) =>
      all.every((value) => Math.abs(value * count - Math.round(value * count)) < 1e-4),
    );
    if (parts === undefined) continue;
    const lowest = [0, 1].map((axis) => Math.min(...points.map((point) => along(point)[axis])));
    return yield (point) => byAxis((_, axis) => Math.round((along(point)[axis] - lowest[axis]) * parts))(point);
  }
}

/** A row or a column of the grid closed up. */
export function* closings(points: readonly Point[]): Generator<Move> {
  for (const [axis, values] of valuesOf(points).entries()) {
    for (const [i, from] of values.entries()) {
      for (const by of new Set([from - (values[i - 1] ?? -1) - 1, 1]))
        yield byAxis((value, at) => (at === axis && value >= from ? value - by : value));
    }
  }
}

/** Simpler values for one coordinate, the boldest first. */
export function lower(value: number): number[] {
  if (!Number.isSafeInteger(value))
    return [...new Set([Math.round(value), ...[3, 8].map((digits) => Number(value.toPrecision(digits)))])];
  const share = (part: number): number => value - Math.sign(value) * Math.ceil(Math.abs(value) * part);
  return [...new Set([0, share(1 / 2), share(1 / 8), value - Math.sign(value)])];
}
