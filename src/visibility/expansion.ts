// Triangular expansion: pushes an open cone through the triangulation, splitting it at each vertex inside it, until
// it meets walls. Cones are open, so no piece of zero angle ever arises, and holes need no special case.

import { bytesOf, grown, IntList } from '../geometry/buffers';
import type { Eye } from '../geometry/eye';
import { following, preceding } from '../geometry/half-edges';
import type { Mesh } from '../geometry/mesh';
import { IN_TRIANGLE, ON_DIAGONAL, ON_VERTEX, type Stance } from '../geometry/stance';
import { VIEWPOINT } from './answer';

export class Expansion {
  /** What has been seen, as `Answer` takes it. */
  readonly pieces = new IntList(192);
  /** Triangles entered by all queries so far. */
  triangles = 0;
  /** For the triangle beyond each diagonal: its far corner and its right and left exits, a wall as its complement. */
  private readonly beyond: Int32Array;
  /** Cones that wait, as a half-edge and a left bound. The right bound is the left bound of the cone before. */
  private waiting: Int32Array = new Int32Array(256);

  constructor(private readonly mesh: Mesh) {
    const { twin } = mesh;
    this.beyond = new Int32Array(3 * twin.length);
    const exit = (h: number): number => (twin[h] < 0 ? ~h : 3 * h);
    twin.forEach((g, h) => {
      if (g < 0) return;
      this.beyond[3 * h] = mesh.apex(g);
      this.beyond[3 * h + 1] = exit(following(g));
      this.beyond[3 * h + 2] = exit(preceding(g));
    });
  }

  get bytes(): number {
    return bytesOf(this.beyond);
  }

  /** Replaces `pieces` by everything that is seen from the stance. */
  lookAround({ eye, kind, halfEdge }: Stance): void {
    const { mesh, pieces } = this;
    pieces.length = 0;
    if (kind === ON_VERTEX) {
      for (const wall of mesh.contacts.get(mesh.corner[halfEdge]) ?? [halfEdge]) {
        pieces.push3(VIEWPOINT, 0, 0);
        for (let h = wall; h >= 0; h = mesh.twin[preceding(h)]) this.lookThrough(eye, following(h));
      }
      return;
    }
    if (kind === IN_TRIANGLE) this.lookThrough(eye, halfEdge);
    else if (kind === ON_DIAGONAL) {
      this.lookThrough(eye, following(mesh.twin[halfEdge]));
      this.lookThrough(eye, preceding(mesh.twin[halfEdge]));
    } else pieces.push3(VIEWPOINT, 0, 0);
    this.lookThrough(eye, following(halfEdge));
    this.lookThrough(eye, preceding(halfEdge));
  }

  private lookThrough(eye: Eye, h: number): void {
    this.expand(eye, h, this.mesh.corner[h], this.mesh.end(h));
  }

  /** Appends what is seen through half-edge h between the rays through two vertices. */
  expand(eye: Eye, h: number, right: number, left: number): void {
    const { beyond, pieces } = this;
    const { xy, x, y, bound } = eye;
    let waiting = this.waiting;
    let depth = 0;
    let triangles = 0;
    let at = this.mesh.twin[h] < 0 ? ~h : 3 * h;
    let rightX = xy[2 * right] - x;
    let rightY = xy[2 * right + 1] - y;
    let leftX = xy[2 * left] - x;
    let leftY = xy[2 * left + 1] - y;
    for (;;) {
      while (at >= 0) {
        triangles++;
        const apex = beyond[at];
        const apexX = xy[2 * apex] - x;
        const apexY = xy[2 * apex + 1] - y;
        const pastRight = rightX * apexY - rightY * apexX;
        if (pastRight <= bound && (pastRight < -bound || eye.closeTurn(right, apex) <= 0)) {
          at = beyond[at + 2];
          continue;
        }
        const beforeLeft = apexX * leftY - apexY * leftX;
        if (beforeLeft > bound || (beforeLeft >= -bound && eye.closeTurn(apex, left) > 0)) {
          if (depth === waiting.length) waiting = this.waiting = grown(waiting, 2 * depth);
          waiting[depth++] = beyond[at + 2];
          waiting[depth++] = left;
          left = apex;
          leftX = apexX;
          leftY = apexY;
        }
        at = beyond[at + 1];
      }
      pieces.push3(~at, right, left);
      if (depth === 0) break;
      right = left;
      rightX = leftX;
      rightY = leftY;
      left = waiting[--depth];
      at = waiting[--depth];
      leftX = xy[2 * left] - x;
      leftY = xy[2 * left + 1] - y;
    }
    this.triangles += triangles;
  }
}
