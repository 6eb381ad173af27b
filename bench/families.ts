// The generated polygons of the benchmark, and the hall's own viewpoints.

import type { Point } from '../src';
import { generate, seeded, type Family } from '../src/fuzz/generators';
import type { Input, Sampler } from './workload';

export const generated = (family: Family, size: number): Input => ({ name: family, ...generate(family, size, 1) });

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

/** How far the viewer's room reaches behind the window. */
const ROOM = 400;
const WINDOW = 1e-4;

/**
 * A wall of thin slits, each aimed at its own point of a window, so that their cones' dual points fill an area. From far back
 * in the room behind the window, few are seen. A hidden zigzag has the other half of the vertices, so the window is the first split.
 */
export function slits(size: number): Input {
  const random = seeded(1);
  const count = size >> 3;
  const step = 2 / count;
  const vertices: Point[] = [
    [0, -WINDOW],
    [10, -1.5],
  ];
  for (let i = 0; i < count; i++) {
    const y = -1 + i * step;
    const rise = (y - WINDOW * (2 * random() - 1)) / 10;
    const [x, width] = [10 + step, step * 1e-7];
    vertices.push([10, y], [x, y + step * rise], [x, y + step * rise + width], [10, y + width]);
  }
  vertices.push([10, 1.5], [0, WINDOW], [-ROOM, ROOM / 4], [-ROOM, 2 * ROOM]);
  for (let i = 0; i < 4 * count - 4; i++)
    vertices.push([-ROOM - 2 - (i % 2) * 0.5, 2 * ROOM - (i * ROOM) / (4 * count)]);
  vertices.push([-ROOM - 1, ROOM / 2], [-ROOM - 1, ROOM / 4 - 1], [-ROOM - 2, ROOM / 4 - 1], [-ROOM - 2, -ROOM / 4]);
  return { name: 'slits', vertices, holes: [] };
}

export const behindWindow: Sampler = {
  kind: 'point',
  draw: (random) => [-ROOM * (0.99 - random() / 2), (ROOM / 25) * (2 * random() - 1)],
};
