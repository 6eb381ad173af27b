// What one ring encloses and another does not, whatever their starts, directions, collinear points and needles.

import { inRange } from '../geometry/predicates';
import type { Point, Ring } from '../geometry/types';
import { Outline } from './outline';
import { PlanarGraph } from './planar-graph';
import { findRegions } from './regions';

/** Largest first, without the slivers whose mean half-width is at most `slack`. */
export function piecesOnlyIn(ring: Ring, other: Ring, slack: number): { area: number; at: Point }[] {
  const tamed = (points: Ring): Ring => points.map(([x, y]) => [inRange(x) ? x : 0, inRange(y) ? y : 0]);
  const outline = new Outline({ vertices: tamed(ring), holes: [tamed(other)] });
  const graph = new PlanarGraph(outline, outline.corners);
  const { nodes } = graph;
  return findRegions(graph).flatMap(({ walks, area }) => {
    const walls = walks.flat();
    const perimeter = walls.reduce(
      (sum, { from, to }) => sum + Math.hypot(nodes[to][0] - nodes[from][0], nodes[to][1] - nodes[from][1]),
      0,
    );
    return area > slack * perimeter ? { area, at: nodes[walls[0].from] } : [];
  });
}
