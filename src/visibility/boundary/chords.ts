// Where a cone's bounding lines, followed back towards the viewers, first touch the boundary, and in which order.

import { bytesOf } from '../../geometry/buffers';
import { shareAt } from '../../geometry/crossing';
import { sign, toIntegers } from '../../geometry/exact';
import { Eye } from '../../geometry/eye';
import type { Mesh } from '../../geometry/mesh';
import { turn } from '../../geometry/predicates';
import { leanAtVertex } from '../../geometry/stance';
import { DiagonalCrossing } from '../rays/crossings';
import { JUST_LEFT, JUST_RIGHT } from '../rays/ray';
import { firstVertexTouched, type RayIndex, Shot } from '../rays/shooter';

// A place on the boundary is 4 · vertex plus one of these. A viewpoint on a vertex has a place of its own,
// and a chord that ends there is before or after it according to the side on which the moved eye is.
export const BEFORE_VERTEX = 0;
export const AT_VERTEX = 1;
export const AFTER_VERTEX = 2;
export const IN_EDGE = 3;

/** Shares further apart than this are in the order that they seem to be. */
const CLEAR_GAP = 1e-9;

export interface Chord {
  place: number;
  /** Inside an edge: how far along it. */
  share: number;
  /** The line, heading for the boundary. */
  far: number;
  near: number;
}

export class Chords {
  private readonly eye: Eye;
  private readonly shot: Shot;
  private readonly crossing: DiagonalCrossing;

  constructor(
    private readonly mesh: Mesh,
    private readonly index: RayIndex,
  ) {
    this.eye = new Eye(mesh.polygon);
    this.shot = new Shot(index, this.eye);
    this.shot.start = this.crossing = new DiagonalCrossing(index);
  }

  /** The index has a triangulation of its own. */
  get bytes(): number {
    const { corner, twin, wallAt } = this.index.triangles.mesh;
    return this.index.bytes + bytesOf(corner, twin, wallAt);
  }

  /** Follows the line from vertex `far` through vertex `near` and on across half-edge h, or just inside the end of it that it meets. */
  follow(far: number, near: number, h: number): Chord {
    const { mesh, eye, shot } = this;
    const { xy } = mesh;
    eye.moveTo(xy[2 * far], xy[2 * far + 1]);
    const end = [mesh.corner[h], mesh.end(h)].find((vertex) => turn(xy, far, near, vertex) === 0);
    const land = (nudge: number): number => {
      shot.aimAt(near, nudge);
      if (end !== undefined) shot.ray.clear(end, end === mesh.corner[h]);
      return mesh.wallAt[shot.land(this.crossing.locate(mesh.end(h), mesh.corner[h], far, near, nudge))];
    };
    const wall = land(JUST_LEFT);
    const other = shot.ray.grazed ? land(JUST_RIGHT) : wall;
    if (other === wall)
      return {
        place: 4 * mesh.corner[wall] + IN_EDGE,
        share: shareAt(eye, near, mesh.corner[wall], mesh.end(wall)),
        far,
        near,
      };
    const vertex = firstVertexTouched(mesh, eye, xy[2 * near], xy[2 * near + 1], [wall, other]);
    eye.moveTo(xy[2 * vertex], xy[2 * vertex + 1]);
    leanAtVertex(eye, mesh, vertex);
    return { place: 4 * vertex + (eye.side(far, near) > 0 ? BEFORE_VERTEX : AFTER_VERTEX), share: 0, far, near };
  }

  /** The order of two chords that end in the same place. */
  compare(a: Chord, b: Chord): number {
    if ((a.place & 3) !== IN_EDGE) return 0;
    if (Math.abs(a.share - b.share) > CLEAR_GAP) return a.share - b.share;
    const { xy, polygon } = this.mesh;
    if (turn(xy, a.far, a.near, b.far) === 0 && turn(xy, a.far, a.near, b.near) === 0) return 0;
    const vertices = [a.place >> 2, polygon.next[a.place >> 2], a.far, a.near, b.far, b.near];
    const at = toIntegers(vertices.flatMap((vertex) => [xy[2 * vertex], xy[2 * vertex + 1]])).integers;
    // How far the edge's start (0) or end (2) is to the left of a chord. The start is on the right of both.
    const offset = (line: number, end: number): bigint =>
      (at[line + 2] - at[line]) * (at[end + 1] - at[line + 1]) - (at[line + 3] - at[line + 1]) * (at[end] - at[line]);
    return sign(offset(8, 0) * offset(4, 2) - offset(4, 0) * offset(8, 2));
  }
}
