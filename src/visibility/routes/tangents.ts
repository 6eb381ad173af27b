// How a geodesic triangle's sides share out a viewpoint's view (section 4.1). Two sides meet, as the eye sees them, at
// their apex or at the vertex of one that hides it. The sides turn by less than a half turn in all, so the edges of one
// that face the eye are consecutive, and each search here is binary.

import type { GeodesicTriangle } from '../../decomposition/psi';
import type { Eye } from '../../geometry/eye';
import type { Mesh } from '../../geometry/mesh';
import { turn } from '../../geometry/predicates';

/** From a pocket: nothing of the side before the apex, or of the side after it, can be seen. */
export const ONLY_AFTER = -1;
export const ONLY_BEFORE = -2;

const faces = (mesh: Mesh, eye: Eye, h: number): boolean => eye.side(mesh.corner[h], mesh.end(h)) > 0;

/** For an eye inside the triangle: the vertex at which side `index` takes over from the side before it. */
export function handoverInside(mesh: Mesh, eye: Eye, { sides }: GeodesicTriangle, index: number): number {
  const after = sides[index];
  const before = sides[(index + 2) % 3];
  if (after.length > 1 && !faces(mesh, eye, after[0]))
    return endOfFacing(mesh, eye, after, mesh.corner[before[0]], false);
  if (before.length > 1 && !faces(mesh, eye, before[before.length - 1])) {
    return endOfFacing(mesh, eye, before, mesh.end(after[after.length - 1]), true);
  }
  return mesh.corner[after[0]];
}

/** The first or last vertex of the edges that face the eye. The opposite apex tells on which side of them another edge is. */
function endOfFacing(mesh: Mesh, eye: Eye, side: number[], opposite: number, last: boolean): number {
  let low = 0;
  for (let high = side.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (faces(mesh, eye, side[middle]) ? last : eye.side(mesh.corner[side[middle]], opposite) < 0) low = middle + 1;
    else high = middle;
  }
  return mesh.corner[side[low]];
}

/**
 * For an eye that looks in through half-edge `entry` of the third side: the vertex at which side `after` takes over from
 * side `before`. What is not beyond the entry's line cannot be seen, and beyond it the edges that face the eye come first.
 */
export function handoverFromPocket(mesh: Mesh, eye: Eye, entry: number, before: number[], after: number[]): number {
  if (!faces(mesh, eye, before[before.length - 1])) {
    let low = 0;
    for (let high = before.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (isBeyond(mesh, entry, mesh.end(before[middle])) && !faces(mesh, eye, before[middle])) high = middle;
      else low = middle + 1;
    }
    return isBeyond(mesh, entry, mesh.corner[before[low]]) ? mesh.corner[before[low]] : ONLY_AFTER;
  }
  if (faces(mesh, eye, after[0])) return mesh.corner[after[0]];
  let low = 0;
  for (let high = after.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (isBeyond(mesh, entry, mesh.corner[after[middle]]) && !faces(mesh, eye, after[middle])) low = middle;
    else high = middle - 1;
  }
  return isBeyond(mesh, entry, mesh.end(after[low])) ? mesh.end(after[low]) : ONLY_BEFORE;
}

const isBeyond = (mesh: Mesh, entry: number, vertex: number): boolean =>
  turn(mesh.xy, mesh.corner[entry], mesh.end(entry), vertex) > 0;
