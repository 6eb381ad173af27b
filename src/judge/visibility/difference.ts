// What one ring encloses and another does not, whatever their starts, directions, collinear points and needles.

import { tamed } from '../../geometry/predicates';
import type { Point, Ring } from '../../geometry/types';
import { Outline } from '../../repair/outline';
import { findRegions } from '../../overlay/regions';

/** One connected part of a difference. */
export interface Patch {
  area: number;
  /** To be filled by the even-odd rule. */
  rings: Ring[];
  /** The stretches of its border, each with the side that it lies on: those of the first ring, then of the second. */
  borders: { side: number; from: Point; to: Point }[];
}

/** Largest first, without the slivers whose mean half-width is at most `slack`. */
export function patchesOnlyIn(ring: Ring, other: Ring, slack: number): Patch[] {
  const [vertices, hole] = [ring, other].map((points) => points.map(([x, y]): Point => [tamed(x), tamed(y)]));
  const outline = new Outline({ vertices, holes: [hole] });
  const graph = outline.graph();
  const { nodes } = graph;
  return findRegions(graph).flatMap(({ walks, area }) => {
    const borders = walks
      .flat()
      .map(({ from, to, corner }) => ({ side: outline.edge[corner], from: nodes[from], to: nodes[to] }));
    const perimeter = borders.reduce((sum, { from, to }) => sum + Math.hypot(to[0] - from[0], to[1] - from[1]), 0);
    const rings = walks.map((walk) => walk.map(({ from }) => nodes[from]));
    return area > slack * perimeter ? { area, rings, borders } : [];
  });
}
