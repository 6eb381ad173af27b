// Follows the segment between two places through the triangulation, exactly. It may graze the boundary and run along
// it, but not pass through a point where rings touch.

import { following, preceding } from '../geometry/half-edges';
import type { Stance } from '../geometry/stance';

export interface StraightWalk {
  /** The vertices that the segment passes on its way, in order. */
  grazed: number[];
  /** What stops it: a wall that it crosses or starts behind, or a vertex at which it leaves its wedge of the interior. */
  stop?: { wall: number } | { vertex: number };
}

/** Neither eye may lean. */
export function walkStraight(from: Stance, to: Stance): StraightWalk {
  const { mesh } = from;
  const { corner, twin } = mesh;
  const side = (vertex: number): number => from.eye.sideOfWayTo(to.eye, vertex);
  const holdsEnd = (h: number): boolean =>
    [h, following(h), preceding(h)].every((g) => to.eye.turn(corner[g], mesh.end(g)) >= 0);
  const grazed: number[] = [];
  let stop: StraightWalk['stop'] = from.onVertex ? { vertex: corner[from.halfEdge] } : { wall: from.halfEdge };
  for (let facing = from.facing(); !facing.some(holdsEnd);) {
    let h = facing.find((g) => side(corner[g]) <= 0 && side(mesh.end(g)) >= 0);
    if (h === undefined) return { grazed, stop };
    // The half-edge out of the next vertex on the segment, in the triangle from which the segment gets there.
    let reached = side(corner[h]) === 0 ? h : side(mesh.end(h)) === 0 ? following(h) : -1;
    while (reached < 0) {
      const entry: number = twin[h];
      if (entry < 0) return { grazed, stop: { wall: h } };
      if (holdsEnd(entry)) return { grazed };
      const apex = side(mesh.apex(entry));
      h = apex > 0 ? following(entry) : preceding(entry);
      if (apex === 0) reached = h;
    }
    grazed.push(corner[reached]);
    stop = { vertex: corner[reached] };
    facing = mesh.fan(mesh.wedgeOf(reached));
  }
  return { grazed };
}
