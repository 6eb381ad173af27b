// The connected parts of the plane whose winding numbers a caller gives the same label. Which parts there are is
// exact. Only the coordinates of their corners at crossings are rounded.

import type { Point, Ring } from '../geometry/types';
import { UnionFind } from '../structures/union-find';
import { Subdivision } from './subdivision';
import type { WeightedEdges } from './weighted-edges';

/** A stretch of a patch's border, with the patch on its left. */
export interface Border {
  from: Point;
  to: Point;
  /** The edge that it lies on, counted in the order added; the first, where several do. */
  edge: number;
  /** The id of the given point at `from`, if there is one. */
  id?: number;
}

export interface Patch<Label> {
  label: Label;
  /** Closed walks, each with the patch on its left. One goes round the outside. */
  walks: Border[][];
}

export const ringsOfPatch = ({ walks }: Patch<unknown>): Ring[] => walks.map((walk) => walk.map(({ from }) => from));

/** `labelOf` gives undefined for what is of no interest, which must include 0. Parts that meet at a point stay apart. */
export function findPatches<Label>(
  edges: WeightedEdges,
  labelOf: (winding: number) => Label | undefined,
): Patch<Label>[] {
  const plane = new Subdivision(edges);
  const { origin, next } = plane;
  const labels = Array.from(plane.winding, labelOf);
  const isBorder = (half: number): boolean => labels[half] !== labels[half ^ 1];
  const parts = new UnionFind(labels.length);
  labels.forEach((label, half) => {
    if (label === undefined) return;
    parts.join(half, next[half]);
    if (!isBorder(half)) parts.join(half, half ^ 1);
  });
  for (const [island, floor] of plane.bridges) parts.join(island, floor);

  const patches = new Map<number, Patch<Label>>();
  const walked = new Uint8Array(labels.length);
  labels.forEach((label, first) => {
    if (label === undefined || walked[first] || !isBorder(first)) return;
    const halves: number[] = [];
    for (let half = first; !walked[half];) {
      walked[half] = 1;
      halves.push(half);
      for (half = next[half]; !isBorder(half);) half = next[half ^ 1];
    }
    const corners = halves.filter((half, i) => plane.segmentOf(half) !== plane.segmentOf(halves.at(i - 1)!));
    const walk = corners.map((half, i) => ({
      from: plane.pointOf(origin[half]),
      to: plane.pointOf(origin[corners[i + 1] ?? corners[0]]),
      edge: plane.segmentOf(half).edge,
      id: plane.idOf(origin[half]),
    }));
    const part = parts.find(first);
    if (!patches.get(part)?.walks.push(walk)) patches.set(part, { label, walks: [walk] });
  });
  return [...patches.values()];
}
