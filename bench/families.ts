// The generated polygons of the benchmark.

import type { Point } from '../src';
import { scramble } from '../src/geometry/buffers';
import type { Input, Sampler } from './workload';

const noise = (i: number): number => scramble(i) / 2 ** 32;

/** Two round chambers joined by a neck. Every cone through the neck crosses most others, so arrangements are quadratic. */
function hourglass(size: number): Point[] {
  const half = size >> 1;
  const neck = 0.15;
  const chamber = (side: number): Point[] =>
    Array.from({ length: half }, (_, i) => {
      const angle = neck + ((2 * Math.PI - 2 * neck) * (i + 0.5 * noise(i + side))) / half;
      return [side * (Math.cos(angle) - 1), side * Math.sin(angle)];
    });
  return [...chamber(1), ...chamber(-1)];
}

/** Rough at every scale, with coordinates of full length, and quick to make at any size. */
function coast(size: number): Point[] {
  return Array.from({ length: size }, (_, i) => {
    const angle = (2 * Math.PI * i) / size;
    let radius = 1;
    for (let waves = 3; waves < size; waves *= 2)
      radius += (0.6 / waves ** 0.8) * Math.sin(waves * angle + 7 * noise(waves));
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });
}

function hall(size: number): Point[] {
  const length = (size >> 1) - 3;
  const h = 1 / (4 * length);
  const wall = Array.from({ length: length + 1 }, (_, i): Point => [i, i % 2 ? 1 : 3]);
  return [[-10, -h], [0, -h], ...wall.map(([x, y]): Point => [x, -y]), ...wall.toReversed(), [0, h], [-10, h]];
}

const FAMILIES = { hall, hourglass, coast, random: coast, orthogonal: coast };

export type Family = keyof typeof FAMILIES;
export const FAMILY_NAMES = Object.keys(FAMILIES) as Family[];

export function generated(family: Family, size: number): Input {
  return { name: family, vertices: FAMILIES[family](size), holes: [] };
}

/** The last tenth of the hall's tube, or of one of its two sides. */
export function inTube({ vertices }: Input, kind: 'point' | 'edge'): Sampler {
  const end = vertices.reduce((least, [x]) => Math.min(least, x), 0);
  const edge = vertices.findIndex(([x], i) => x === end && vertices[(i + 1) % vertices.length][0] > end);
  const halfWidth = Math.abs(vertices[edge][1]);
  return {
    kind,
    draw: (random) =>
      kind === 'edge' ? [edge, random() / 10] : [end * (1 - random() / 10), (2 * random() - 1) * halfWidth],
  };
}
