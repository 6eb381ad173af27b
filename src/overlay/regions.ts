// The regions that a tangled polygon encloses: where the outer ring winds round and no hole does. Parts that meet
// only at a point are separate regions.

import { signedArea } from '../geometry/rings';
import { UnionFind } from '../structures/union-find';
import type { PlanarGraph } from './planar-graph';
import { Windings } from './segment-sweep';

/** A piece of a region's boundary, with the region on its left. */
export interface Wall {
  from: number;
  to: number;
  /** The corner whose edge it lies on, and whether it runs the same way. */
  corner: number;
  forward: boolean;
}

export interface Region {
  /** Each walk keeps to one wedge of the region at every node, so it can come to a node more than once. */
  walks: Wall[][];
  area: number;
}

/** Largest first. */
export function findRegions(graph: PlanarGraph): Region[] {
  const walls = findWalls(graph);
  const following = new Int32Array(walls.length);
  const parts = new UnionFind(walls.length);
  const sweep = graph.sweep(walls);
  sweep.run({
    stop({ vertex, arriving, leaving }) {
      for (const wall of leaving) if (sweep.direction(wall) < 0) parts.join(wall, sweep.below(wall));
      const counterClockwise = [...leaving, ...arriving.toReversed()];
      counterClockwise.forEach((wall, i) => {
        if (walls[wall].to === vertex) parts.join(wall, (following[wall] = counterClockwise.at(i - 1)!));
      });
    },
  });

  const regions = new Map<number, Region>();
  const walked = new Uint8Array(walls.length);
  walls.forEach((_, first) => {
    if (walked[first]) return;
    const walk: Wall[] = [];
    for (let wall = first; !walked[wall]; wall = following[wall]) {
      walked[wall] = 1;
      walk.push(walls[wall]);
    }
    const region = regions.get(parts.find(first)) ?? { walks: [], area: 0 };
    regions.set(parts.find(first), region);
    region.walks.push(walk);
    region.area += signedArea(walk.map(({ from }) => graph.nodes[from]));
  });
  return [...regions.values()].sort((a, b) => b.area - a.area);
}

function findWalls(graph: PlanarGraph): Wall[] {
  const { pieces } = graph;
  const sweep = graph.sweep(pieces);
  const windings = new Windings(
    sweep,
    (s) => pieces[s].outerWeight,
    (s) => pieces[s].holeWeight,
  );
  const filledAbove = (s: number): boolean => windings.inOuterAbove(s) && !windings.inHoleAbove(s);
  const walls: Wall[] = [];
  sweep.run({
    stop({ leaving }) {
      for (const s of leaving) {
        windings.update(s);
        if (filledAbove(s) === filledAbove(sweep.below(s))) continue;
        const { from, to, corner } = pieces[s];
        const forward = filledAbove(s) === sweep.direction(s) > 0;
        walls.push(forward ? { from, to, corner, forward } : { from: to, to: from, corner, forward });
      }
    },
  });
  return walls;
}
