// Ray shooting in O(log² n) in the worst case (after Chazelle and Guibas). A ray that crosses a diagonal of the balanced
// decomposition lands, in O(log n), on a wall or on a diagonal nearer the root; so it lands at most O(log n) times.

import type { Eye } from '../../geometry/eye';
import type { Mesh } from '../../geometry/mesh';
import { compareVertices } from '../../geometry/predicates';
import type { Shelf } from '../memory/budget';
import type { Landings } from './landings';
import type { Ray } from './ray';

/** The wall that a ray meets after it crosses half-edge h. */
export function shoot(mesh: Mesh, landings: Shelf<Landings>, ray: Ray, h: number): number {
  while (mesh.twin[h] >= 0) {
    const beyond = landings.get(h);
    h = beyond.cones.halfEdge(beyond.land(ray));
  }
  return h;
}

/**
 * The vertex at which an exact ray first touches the boundary, or -1 if it does so inside a wall. `walls` are where
 * it lands when turned slightly either way: one of them ends at that vertex.
 */
export function firstVertexTouched(mesh: Mesh, eye: Eye, px: number, py: number, walls: readonly number[]): number {
  const { xy } = mesh;
  const ends = walls
    .flatMap((h) => [mesh.corner[h], mesh.end(h)])
    .filter((vertex) => eye.sideOfLine(px, py, vertex) === 0);
  if (ends.length < 2) return ends[0] ?? -1;
  const heading = eye.headingTo(px, py);
  return ends.reduce((nearest, vertex) => (heading * compareVertices(xy, vertex, nearest) < 0 ? vertex : nearest));
}
