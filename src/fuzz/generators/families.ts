// Families of valid polygons, each hard in its own way. A polygon has about the number of vertices asked for.

import { orient } from '../../geometry/predicates';
import type { Point } from '../../geometry/types';
import { isCorner, polyomino } from './polyomino';
import { below, pick, seeded, times, type Random } from './random';

export interface Generated {
  vertices: Point[];
  holes: Point[][];
}

/** Uniform points, joined by splitting them again and again with random lines (Auer and Held's space partitioning). */
function scattered(size: number, random: Random): Point[] {
  const [first, second, ...rest] = times(Math.max(3, size), (): Point => [100 * random(), 100 * random()]);
  const isLeft = (a: Point, b: Point, p: Point): boolean => orient(a[0], a[1], b[0], b[1], p[0], p[1]) > 0;
  const ring: Point[] = [];
  const join = (from: Point, to: Point, points: Point[]): void => {
    if (points.length === 0) return void ring.push(from);
    const [via] = points.splice(below(random, points.length), 1);
    const t = 0.05 + 0.9 * random();
    const foot: Point = [from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1])];
    const fromSide = isLeft(foot, via, from);
    join(
      from,
      via,
      points.filter((p) => isLeft(foot, via, p) === fromSide),
    );
    join(
      via,
      to,
      points.filter((p) => isLeft(foot, via, p) !== fromSide),
    );
  };
  join(
    first,
    second,
    rest.filter((p) => !isLeft(first, second, p)),
  );
  join(
    second,
    first,
    rest.filter((p) => isLeft(first, second, p)),
  );
  return ring;
}

/** Rooms and corridors of uneven width, with walls that line up. */
function orthogonal(size: number, random: Random): Point[] {
  const { outline } = polyomino(1.7 * size, random);
  const shifts = times(61, () => below(random, 4));
  const spread = (value: number): number => 4 * value + shifts.at(value % 61)!;
  return outline.filter((_, i) => isCorner(outline, i)).map(([x, y]) => [spread(x), spread(y + 17) - 68]);
}

/** Every lattice point of the boundary is a vertex, and some corners are cut diagonally. */
function lattice(size: number, random: Random): Point[] {
  const { outline } = polyomino(size / 1.7, random);
  return outline.flatMap(([x, y], i): Point[] => {
    const next = outline[(i + 1) % outline.length];
    const middle: Point = [x + next[0], y + next[1]];
    return isCorner(outline, i) && random() < 0.4 ? [middle] : [[2 * x, 2 * y], middle];
  });
}

function spiral(size: number, random: Random): Point[] {
  const perTurn = 5 + below(random, 12);
  const arm = (offset: number): Point[] =>
    times(Math.max(2, size >> 1), (i) => {
      const radius = 1 + i / perTurn + offset + 0.1 * random();
      return [radius * Math.cos((2 * Math.PI * i) / perTurn), radius * Math.sin((2 * Math.PI * i) / perTurn)];
    });
  return [...arm(0.6), ...arm(0).reverse()];
}

function comb(size: number, random: Random): Point[] {
  const teeth = Math.max(1, size >> 2);
  const top = times(teeth, (i): Point[] => {
    const [height, depth] = [4 + below(random, 4), 1 + below(random, 2)];
    return [
      [2 * i, height],
      [2 * i + 1, height],
      [2 * i + 1, depth],
      [2 * i + 2, depth],
    ];
  }).flat();
  return [[0, 0], [2 * teeth - 1, 0], ...top.slice(0, -2).reverse()];
}

function convex(size: number, random: Random): Point[] {
  const count = Math.max(3, size);
  return times(count, (i) => {
    const angle = (2 * Math.PI * (i + 0.4 * random())) / count;
    return [30 * Math.cos(angle), 20 * Math.sin(angle)];
  });
}

/** A thin tube opens into a long hall. From the tube's far end, four edges are seen through half of all triangles. */
function hall(size: number): Point[] {
  const length = Math.max(1, (size >> 1) - 3);
  const half = 1 / (4 * length);
  const wall = times(length + 1, (i): Point => [i, i % 2 ? 1 : 3]);
  return [
    [-10, -half],
    [0, -half],
    ...wall.map(([x, y]): Point => [x, -y]),
    ...wall.toReversed(),
    [0, half],
    [-10, half],
  ];
}

/** Two round chambers joined by a neck. Every cone through the neck crosses most others, so arrangements are quadratic. */
function hourglass(size: number, random: Random): Point[] {
  const count = Math.max(3, size >> 1);
  const neck = 0.15;
  const chamber = (side: number): Point[] =>
    times(count, (i) => {
      const angle = neck + ((2 * Math.PI - 2 * neck) * (i + 0.5 * random())) / (count - 0.5);
      return [side * (Math.cos(angle) - 1), side * Math.sin(angle)];
    });
  return [...chamber(1), ...chamber(-1)];
}

/** Rough at every scale, like a coastline. */
function coast(size: number, random: Random): Point[] {
  const count = Math.max(3, size);
  const phases = times(32, () => 2 * Math.PI * random());
  return times(count, (i) => {
    const angle = (2 * Math.PI * i) / count;
    let radius = 1;
    for (let octave = 0, waves = 3; waves < count; octave++, waves *= 2) {
      radius += (0.6 / waves ** 0.8) * Math.sin(waves * angle + phases[octave]);
    }
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });
}

/** A floor plan with a hole in some of its cells, each one of the given shapes in a cell of side 6. */
function pierced(size: number, random: Random, shapes: readonly Point[][]): Generated {
  const { cells, outline } = polyomino(0.8 * size, random);
  const chosen = cells.filter((_, i) => i === 0 || random() < 0.4);
  return {
    vertices: outline.filter((_, i) => isCorner(outline, i)).map(([x, y]) => [6 * x, 6 * y]),
    holes: chosen.map(([x, y]) => pick(random, shapes).map(([dx, dy]) => [6 * x + dx, 6 * y + dy])),
  };
}

// prettier-ignore
const APART: Point[][] = [[[2, 2], [4, 2], [4, 4], [2, 4]], [[1, 1], [3, 5], [5, 2]], [[1, 1], [5, 1], [3, 3], [5, 5], [1, 5]]];
// These reach the corners and the middles of their cell's sides, where they meet each other and the outer ring.
// prettier-ignore
const TOUCHING: Point[][] = [[[3, 0], [6, 3], [3, 4]], [[0, 3], [3, 6], [3, 3]], [[0, 0], [4, 2], [2, 4]], [[6, 6], [2, 4], [4, 2]], [[0, 6], [2, 2], [6, 3]]];

const SIMPLE = { random: scattered, orthogonal, lattice, spiral, comb, convex, hall, hourglass, coast };

export type SimpleFamily = keyof typeof SIMPLE;
export type Family = SimpleFamily | 'holes' | 'touching';

export const SIMPLE_FAMILIES = Object.keys(SIMPLE) as SimpleFamily[];
export const FAMILIES: Family[] = [...SIMPLE_FAMILIES, 'holes', 'touching'];

export function generate(family: Family, size: number, seed: number): Generated {
  const random = seeded(seed);
  if (family === 'holes' || family === 'touching') return pierced(size, random, family === 'holes' ? APART : TOUCHING);
  return { vertices: SIMPLE[family](size, random), holes: [] };
}
