// Lists of points, each family hard for hulls and Delaunay triangulations in its own way.

import type { Point } from '../../geometry/types';
import { below, pick, type Random, shuffled, times } from './random';

const square = (side: number): Point[] => times(side * side, (i) => [i % side, Math.floor(i / side)]);

/** Some of the points of a small grid, or all of them. */
function grid(size: number, random: Random): Point[] {
  const side = Math.ceil(Math.sqrt(size)) + below(random, 3);
  const points = square(side);
  return random() < 0.15 ? points.slice(0, Math.max(size, side + 1)) : shuffled(random, points).slice(0, size);
}

function collinear(size: number, random: Random): Point[] {
  const lines = times(2 + below(random, 2), () => [
    below(random, 5),
    below(random, 5),
    1 + below(random, 2),
    below(random, 5) - 2,
  ]);
  const points = times(size, (i): Point => {
    const [[x, y, dx, dy], step] = [lines[i % lines.length], below(random, size + 1) - (size >> 1)];
    return [x + step * dx + 0, y + step * dy + 0];
  });
  return [...new Map(points.map((point) => [String(point), point])).values()];
}

/** Whole points of a circle, which has 12, 20 or 36 of them, and at times its centre. */
function cocircular(size: number, random: Random): Point[] {
  const radius = size <= 12 ? 5 : size <= 20 ? 25 : 65;
  const points = times(2 * radius + 1, (i) => i - radius).flatMap((x): Point[] => {
    const y = Math.sqrt(radius * radius - x * x);
    return Number.isInteger(y) ? [...new Set([y, 0 - y])].map((height) => [x, height]) : [];
  });
  return shuffled(random, random() < 0.3 ? [...points, [0, 0] as Point] : points).slice(0, size);
}

/** The corners of a regular polygon, which miss their circle by rounding. */
function circle(size: number, random: Random): Point[] {
  return shuffled(
    random,
    times(size, (i) => [Math.cos((2 * Math.PI * i) / size), Math.sin((2 * Math.PI * i) / size)]),
  );
}

function duplicates(size: number, random: Random): Point[] {
  const points = grid(Math.max(3, Math.ceil(size / 2)), random);
  return shuffled(random, [...points, ...times(size >> 1, () => pick(random, points))]);
}

const uniform = (size: number, random: Random): Point[] => times(size, () => [100 * random(), 100 * random()]);

export const POINT_SETS = { grid, collinear, cocircular, duplicates, circle, random: uniform };
