// Follows the segment between two places through the triangulation, exactly. It may graze the boundary and run along
// it, but not pass through a point where rings touch.

import { following, preceding } from '../geometry/half-edges';
import { IN_TRIANGLE, type Stance } from '../geometry/stance';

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
    const exits = facing.filter((g) => side(corner[g]) <= 0 && side(mesh.end(g)) >= 0);
    if (exits.length === 0) return { grazed, stop };
    // The half-edges out of the next vertex on the segment, in the triangles from which the segment gets there.
    // Along a wall without thickness there are two, and either side may be the one that lets it pass.
    const reached = exits.flatMap((g) => (side(corner[g]) === 0 ? g : side(mesh.end(g)) === 0 ? following(g) : []));
    for (let [h] = exits; reached.length === 0;) {
      const entry: number = twin[h];
      if (entry < 0) return { grazed, stop: { wall: h } };
      if (holdsEnd(entry)) return { grazed };
      const apex = side(mesh.apex(entry));
      h = apex > 0 ? following(entry) : preceding(entry);
      if (apex === 0) reached.push(h);
    }
    grazed.push(corner[reached[0]]);
    stop = { vertex: corner[reached[0]] };
    facing = [...new Set(reached.map((h) => mesh.wedgeOf(h)))].flatMap((wedge) => mesh.fan(wedge));
  }
  return { grazed };
}

/** Whether a placed viewpoint sees a point of the polygon's box, if floating point can tell. The point need not be located. */
export function seesClearly({ mesh, eye, kind, halfEdge }: Stance, toX: number, toY: number): boolean | undefined {
  if (kind !== IN_TRIANGLE) return undefined;
  const { xy, corner, twin } = mesh;
  const { x, y, bound } = eye;
  const dx = toX - x;
  const dy = toY - y;
  const first = dx * (xy[2 * corner[halfEdge] + 1] - y) - dy * (xy[2 * corner[halfEdge]] - x);
  const second = dx * (xy[2 * corner[halfEdge + 1] + 1] - y) - dy * (xy[2 * corner[halfEdge + 1]] - x);
  const third = dx * (xy[2 * corner[halfEdge + 2] + 1] - y) - dy * (xy[2 * corner[halfEdge + 2]] - x);
  if (Math.abs(first) <= bound || Math.abs(second) <= bound || Math.abs(third) <= bound) return undefined;
  let h = first < 0 && second > 0 ? halfEdge : second < 0 && third > 0 ? halfEdge + 1 : halfEdge + 2;
  // The ends of the half-edge in hand, relative to the point.
  let rightX = xy[2 * corner[h]] - toX;
  let rightY = xy[2 * corner[h] + 1] - toY;
  let leftX = xy[2 * corner[following(h)]] - toX;
  let leftY = xy[2 * corner[following(h)] + 1] - toY;
  for (;;) {
    const before = rightX * leftY - rightY * leftX;
    if (before >= -bound) return before > bound ? true : undefined;
    const entry = twin[h];
    if (entry < 0) return false;
    h = preceding(entry);
    const apexX = xy[2 * corner[h]] - toX;
    const apexY = xy[2 * corner[h] + 1] - toY;
    const side = dx * apexY - dy * apexX;
    if (side > bound) {
      h = following(entry);
      leftX = apexX;
      leftY = apexY;
    } else if (side < -bound) {
      rightX = apexX;
      rightY = apexY;
    } else return undefined;
  }
}
