// Bounding boxes over runs of consecutive points, so that drawing and picking can pass over whatever is off screen
// or smaller than a pixel. A run includes the first point of the next one, so its box holds its sides too.

import type { Coordinates } from './scene';

const LEAF = 4;

/** levels[l] holds minX, minY, maxX, maxY for each run of LEAF · 2^l sides. */
const trees = new WeakMap<Coordinates, Float64Array[]>();

function build(xy: Coordinates): Float64Array[] {
  const last = xy.length / 2 - 1;
  const leaves = new Float64Array(4 * Math.max(1, Math.ceil(last / LEAF)));
  for (let at = 0; at < leaves.length; at += 4) {
    const first = (at / 4) * LEAF;
    leaves.set([Infinity, Infinity, -Infinity, -Infinity], at);
    for (let i = first; i <= Math.min(first + LEAF, last); i++) {
      for (let axis = 0; axis < 2; axis++) {
        leaves[at + axis] = Math.min(leaves[at + axis], xy[2 * i + axis]);
        leaves[at + 2 + axis] = Math.max(leaves[at + 2 + axis], xy[2 * i + axis]);
      }
    }
  }
  const levels = [leaves];
  for (let below = leaves; below.length > 4;) {
    const level = new Float64Array(4 * Math.ceil(below.length / 8));
    for (let at = 0; at < level.length; at += 4) {
      const [left, right] = [2 * at, Math.min(2 * at + 4, below.length - 4)];
      for (let side = 0; side < 4; side++) {
        level[at + side] = (side < 2 ? Math.min : Math.max)(below[left + side], below[right + side]);
      }
    }
    levels.push((below = level));
  }
  return levels;
}

/**
 * Calls `visit` for the points after `first`, up to `last`, in order. Where `skip` accepts the box of a run, only the
 * run's last point is visited, with `skipped` set. The tree is built once for each array, which must not change.
 */
export function walk(
  xy: Coordinates,
  first: number,
  last: number,
  skip: (minX: number, minY: number, maxX: number, maxY: number) => boolean,
  visit: (point: number, skipped: boolean) => void,
): void {
  if (last - first <= 4 * LEAF) {
    for (let i = first + 1; i <= last; i++) visit(i, false);
    return;
  }
  const levels = trees.get(xy) ?? build(xy);
  trees.set(xy, levels);
  const descend = (level: number, run: number): void => {
    const from = run * (LEAF << level);
    const to = from + (LEAF << level);
    if (to <= first || from >= last) return;
    const boxes = levels[level];
    const at = 4 * run;
    // The box of a run that reaches into another ring also holds the part that is in this one.
    if (skip(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3])) {
      visit(Math.min(to, last), true);
    } else if (level === 0) {
      for (let i = Math.max(from, first) + 1; i <= Math.min(to, last); i++) visit(i, false);
    } else {
      descend(level - 1, 2 * run);
      descend(level - 1, 2 * run + 1);
    }
  };
  descend(levels.length - 1, 0);
}
