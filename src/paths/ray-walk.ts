// Follows a ray through the triangulation to where it first touches the boundary, for a polygon with holes or walls.

import { following, preceding } from '../geometry/half-edges';
import type { Stance } from '../geometry/stance';

/** The ray leaves the viewpoint's triangles through half-edge h or its start, and passes through (x, y). */
export function walkRay({ mesh, eye }: Stance, h: number, x: number, y: number): { wall: number } | { vertex: number } {
  if (eye.sideOfLine(x, y, mesh.corner[h]) === 0) return { vertex: mesh.corner[h] };
  while (mesh.twin[h] >= 0) {
    const entry = mesh.twin[h];
    const side = eye.sideOfLine(x, y, mesh.apex(entry));
    if (side === 0) return { vertex: mesh.apex(entry) };
    h = side > 0 ? following(entry) : preceding(entry);
  }
  return { wall: h };
}
