// Where an answer's region differs from the right one: patches of the exact overlay, measured and made ready to draw.

import { signedArea } from '../geometry/rings';
import type { Shape } from '../geometry/shape';
import type { Point, Ring } from '../geometry/types';
import { findPatches, type Patch, ringsOfPatch } from '../overlay/patches';
import type { WeightedEdges } from '../overlay/weighted-edges';
import { exactArea, isSliver } from './slack';

export interface Difference<Label> extends Patch<Label> {
  rings: Ring[];
  area: number;
}

/** Each list has the largest first. The slivers are what the slack forgives. */
export function findDifferences<Label>(
  edges: WeightedEdges,
  labelOf: (winding: number) => Label | undefined,
  slack: number,
): { faults: Difference<Label>[]; slivers: Difference<Label>[] } {
  const all = findPatches(edges, labelOf).map((patch) => {
    const rings = ringsOfPatch(patch);
    return { ...patch, rings, area: Math.max(0, exactArea(rings)) };
  });
  const [faults, slivers]: Difference<Label>[][] = [[], []];
  for (const one of all.sort((a, b) => b.area - a.area))
    (isSliver(one.rings, one.area, slack) ? slivers : faults).push(one);
  return { faults, slivers };
}

export function shapeOfDifference({ rings }: Difference<unknown>, name: string): Shape {
  const sized = rings.map((ring) => ({ ring, area: signedArea(ring) })).sort((a, b) => b.area - a.area);
  const [points, ...holes] = sized.map(({ ring }) => ring);
  return { kind: 'polygon', name, points, ...(holes.length > 0 && { holes }) };
}

/** The ids, below `count`, of the given points on its border, ascending. */
export function cornersOf({ walks }: Difference<unknown>, count: number): number[] {
  const ids = walks.flat().flatMap(({ id }) => (id !== undefined && id < count ? id : []));
  return [...new Set(ids)].sort((a, b) => a - b);
}

/** Not quite halves, so that a place is seldom on a diagonal of a grid. */
const SHARES = [0.13, 0.29, 0.47, 0.71, 0.89];

/** A point well inside a region, with few digits: the middle of the widest of some horizontal cuts through it. */
export function placeIn(rings: readonly Ring[]): Point {
  const heights = [...new Set(rings.flatMap((ring) => ring.map(([, y]) => y)))].sort((a, b) => a - b);
  let [best, bestScore, room]: [Point, number, number] = [rings[0][0], 0, 0];
  for (const share of heights.length > 1 ? SHARES : []) {
    const y = heights[0] + share * (heights.at(-1)! - heights[0]);
    const clear = heights.reduce((least, height) => Math.min(least, Math.abs(height - y)), Infinity);
    const cuts = rings.flatMap((ring) =>
      ring.flatMap(([ax, ay], i) => {
        const [bx, by] = ring.at(i - 1)!;
        return ay > y === by > y
          ? []
          : { x: ax + ((y - ay) / (by - ay)) * (bx - ax), sine: Math.abs(by - ay) / Math.hypot(bx - ax, by - ay) };
      }),
    );
    cuts.sort((a, b) => a.x - b.x);
    for (let i = 1; i < cuts.length; i += 2) {
      const [left, right] = [cuts[i - 1], cuts[i]];
      const width = (right.x - left.x) * Math.min(left.sine, right.sine);
      const score = Math.min(width, 2 * (y - heights[0]), 2 * (heights.at(-1)! - y));
      if (score > bestScore)
        [best, bestScore, room] = [[left.x + 0.48 * (right.x - left.x), y], score, Math.min(width, clear)];
    }
  }
  return [shortened(best[0], room / 20), shortened(best[1], room / 20)];
}

function shortened(value: number, room: number): number {
  for (let digits = 1; digits < 17; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.abs(short - value) <= room) return short;
  }
  return value;
}
