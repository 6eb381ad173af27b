// Triangular expansion that goes no farther than a field: a cone outside it is dropped, and one that is out of range ends
// at the diagonal that it has reached.

import { IntList } from '../../geometry/buffers';
import { following, preceding } from '../../geometry/half-edges';
import type { Stance } from '../../geometry/stance';
import { VIEWPOINT } from '../answer/answer';
import { type Field, FIRST_SIDE } from '../limits/field';

/** Replaces `pieces`, some of which are then diagonals. Returns the triangles entered. */
export function expandWithin(stance: Stance, field: Field, pieces: IntList): number {
  const { mesh, eye } = stance;
  const { corner, twin } = mesh;
  const [around, waiting] = [IntList.borrow(), IntList.borrow()];
  const isWanted = (right: number, left: number): boolean =>
    field.opensAt(right) || field.splits(FIRST_SIDE, right, left);
  // Going on is never wrong, so this need not be exact.
  const isNear = (vertex: number): boolean => field.x(vertex) ** 2 + field.y(vertex) ** 2 < field.range ** 2;
  let triangles = 0;
  pieces.length = 0;
  stance.surroundings(around);
  for (const start of around.items()) {
    if (start < 0) pieces.push3(VIEWPOINT, 0, 0);
    else waiting.push3(start, corner[start], mesh.end(start));
    while (waiting.length > 0) {
      let h = waiting.data[(waiting.length -= 3)];
      const right = waiting.data[waiting.length + 1];
      let left = waiting.data[waiting.length + 2];
      for (let wanted = isWanted(right, left); wanted && twin[h] >= 0; triangles++) {
        if (!isNear(corner[h]) && !isNear(mesh.end(h)) && !field.takesIn(right, left, corner[h], mesh.end(h))) break;
        const entry = twin[h];
        const apex = mesh.apex(entry);
        h = eye.turn(right, apex) <= 0 ? preceding(entry) : following(entry);
        if (h === preceding(entry) || eye.turn(apex, left) <= 0) continue;
        waiting.push3(preceding(entry), apex, left);
        wanted = isWanted(right, (left = apex));
      }
      pieces.push3(h, right, left);
    }
  }
  around.release();
  waiting.release();
  return triangles;
}
