// Random unions of grid cells whose outline is one simple ring: the stock for polygons on a lattice.

import type { Point } from '../../geometry/types';
import { below, pick, type Random } from './random';

// prettier-ignore
const AROUND: readonly Point[] = [[1, 0], [1, 1], [0, 1], [-1, 1], [-1, 0], [-1, -1], [0, -1], [1, -1]];
const SIDES = [0, 2, 4, 6];

export interface Polyomino {
  cells: Point[];
  /** Counter-clockwise, in steps of one. */
  outline: Point[];
}

/** Grows until the outline is at least `perimeter` long. */
export function polyomino(perimeter: number, random: Random): Polyomino {
  const key = (x: number, y: number): number => x * 2 ** 24 + y;
  const filled = new Set([key(0, 0)]);
  const has = (x: number, y: number): boolean => filled.has(key(x, y));
  const cells: Point[] = [[0, 0]];
  const roominess = random();
  for (let length = 4; length < perimeter;) {
    // Growing mostly from recent cells makes corridors.
    const [fromX, fromY] =
      cells[cells.length - 1 - below(random, random() < 0.8 ? Math.min(4, cells.length) : cells.length)];
    const [dx, dy] = AROUND[pick(random, SIDES)];
    const [x, y] = [fromX + dx, fromY + dy];
    if (has(x, y)) continue;
    // A cell whose filled neighbours are one unbroken run makes neither a hole nor a pinch.
    const ring = AROUND.map(([ax, ay]) => has(x + ax, y + ay));
    const touching = SIDES.filter((i) => ring[i]).length;
    if (ring.filter((here, i) => here && !ring[(i + 1) % 8]).length !== 1 || (touching > 1 && random() > roominess))
      continue;
    filled.add(key(x, y));
    cells.push([x, y]);
    length += 4 - 2 * touching;
  }
  const start = cells.reduce((least, cell) => (key(...cell) < key(...least) ? cell : least));
  const outline: Point[] = [];
  let [[x, y], dx, dy] = [start, 1, 0];
  do {
    outline.push([x, y]);
    x += dx;
    y += dy;
    const ahead = (side: number): boolean => has(x + ((dx - side * dy - 1) >> 1), y + ((dy + side * dx - 1) >> 1));
    if (!ahead(1)) [dx, dy] = [0 - dy, dx];
    else if (ahead(-1)) [dx, dy] = [dy, 0 - dx];
  } while (x !== start[0] || y !== start[1]);
  return { cells, outline };
}

export function isCorner(ring: readonly Point[], i: number): boolean {
  const [before, after] = [ring.at(i - 1)!, ring[(i + 1) % ring.length]];
  return before[0] !== after[0] && before[1] !== after[1];
}
