// The shortest path in a polygon without holes: the one sleeve of triangles between its ends, pulled taut.

import { pullTaut } from '../geometry/geodesic';
import { following, triangleOf } from '../geometry/half-edges';
import type { Stance } from '../geometry/stance';
import { END, START, turnsBetween } from './ends';

/** The vertices on the path, between its two ends. */
export function pathByFunnel(from: Stance, to: Stance): number[] {
  return pullTaut(from.mesh, START, sleeveBetween(from, to), END, turnsBetween(from, to)).slice(1, -1);
}

/** The diagonals between two places, in order, without those that either place lies on. */
function sleeveBetween(from: Stance, to: Stance): number[] {
  const { mesh } = from;
  const first = triangleOf(from.halfEdge);
  const enteredBy = new Int32Array(mesh.twin.length / 3).fill(-1);
  for (const stack = [3 * first]; stack.length > 0;) {
    for (let i = 0, h = stack.pop()!; i < 3; i++, h = following(h)) {
      const next = mesh.twin[h] < 0 ? first : triangleOf(mesh.twin[h]);
      if (next === first || enteredBy[next] >= 0) continue;
      enteredBy[next] = h;
      stack.push(mesh.twin[h]);
    }
  }
  const sleeve: number[] = [];
  for (let t = triangleOf(to.halfEdge); t !== first; t = triangleOf(enteredBy[t])) sleeve.push(enteredBy[t]);
  // A place in a closed triangle is on one of its sides exactly when it is in line with that side.
  const trim = ({ eye }: Stance): void => {
    while (sleeve.length > 0 && eye.turn(mesh.corner[sleeve.at(-1)!], mesh.end(sleeve.at(-1)!)) === 0) sleeve.pop();
    sleeve.reverse();
  };
  trim(from);
  trim(to);
  return sleeve.reverse();
}
