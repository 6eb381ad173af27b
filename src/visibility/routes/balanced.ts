// The route up the balanced decomposition (section 3.3). A passage is a half-edge of a splitting diagonal, and its far
// side is the sibling part. The diagonals that bound a part belong to its ancestors, so the deepest is always next.

import type { Balanced } from '../../decomposition/balanced';
import { following, preceding } from '../../geometry/half-edges';
import type { Mesh } from '../../geometry/mesh';
import type { Passage } from '../cones/passage';
import type { Sight } from '../sight/sight';
import type { Solver } from '../solvers/solver';
import type { Route } from './route';

export class BalancedRoute implements Route {
  readonly mesh: Mesh;
  readonly passageIds: number;

  /**
   * With a `stride` above 1, a far side reaches on to the nearest ancestor whose depth is a multiple of it. A query then
   * uses that many times fewer passages, each up to 2^stride times as large.
   */
  constructor(
    readonly balanced: Balanced,
    private readonly stride = 1,
  ) {
    this.mesh = balanced.mesh;
    this.passageIds = balanced.depth.length;
  }

  get bytes(): number {
    return this.balanced.bytes;
  }

  passage(id: number): Passage | undefined {
    const { balanced, mesh } = this;
    if (!balanced.splits(id)) return undefined;
    const { depth, size } = balanced;
    const top = depth[id] - (depth[id] % this.stride);
    return {
      id,
      role: 'diagonal',
      owner: id,
      halfEdges: [id],
      stopsAt: (h) => depth[h] < top,
      viewers: () => balanced.boundary(id).map((h) => mesh.corner[h]),
      scope: size[id] + size[mesh.twin[id]] + 2,
    };
  }

  walk(halfEdge: number, sight: Sight, solver: Solver): void {
    const { corner } = this.mesh;
    const second = following(halfEdge);
    const third = preceding(halfEdge);
    sight.add(halfEdge, corner[halfEdge], corner[second]);
    sight.add(second, corner[second], corner[third]);
    sight.add(third, corner[third], corner[halfEdge]);
    sight.start();
    this.climb(sight, solver);
  }

  /** Looks through the sight's openings, which must be diagonals round one part. */
  climb(sight: Sight, solver: Solver): void {
    const { depth } = this.balanced;
    const { openings, pieces } = sight;
    while (openings.length > 0 && !sight.overflowed) {
      const { data } = pieces;
      let deepest = 0;
      for (let i = 1; i < openings.length; i++)
        if (depth[data[openings[i]]] > depth[data[openings[deepest]]]) deepest = i;
      const piece = sight.take(deepest);
      solver.look(data[piece], data[piece + 1], data[piece + 2]);
      sight.merge(piece);
    }
  }
}
