// The shortest path in a polygon without holes: the one sleeve of triangles between its ends, pulled taut.

import { exitTowards, pullTaut } from '../geometry/geodesic';
import { triangleOf } from '../geometry/half-edges';
import type { Stance } from '../geometry/stance';
import { END, START, turnsBetween } from './ends';

/** The vertices on the path, between its two ends. */
export function pathByFunnel(from: Stance, to: Stance): number[] {
  return pullTaut(from.mesh, START, sleeveBetween(from, to), END, turnsBetween(from, to)).slice(1, -1);
}

/** The diagonals between two places, in order, without those that either place lies on. */
function sleeveBetween(from: Stance, to: Stance): number[] {
  const { mesh } = from;
  const last = triangleOf(to.halfEdge);
  const sleeve: number[] = [];
  for (let h = from.halfEdge; triangleOf(h) !== last; h = mesh.twin[h]) {
    // Two triangles share at most two corners.
    let exit = -1;
    for (let i = 0; exit < 0; i++) exit = exitTowards(mesh, h, mesh.corner[3 * last + i]);
    sleeve.push((h = exit));
  }
  // A place in a closed triangle is on one of its sides exactly when it is in line with that side.
  const trim = ({ eye }: Stance): void => {
    while (sleeve.length > 0 && eye.turn(mesh.corner[sleeve.at(-1)!], mesh.end(sleeve.at(-1)!)) === 0) sleeve.pop();
    sleeve.reverse();
  };
  trim(to);
  trim(from);
  return sleeve;
}
