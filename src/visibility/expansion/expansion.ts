// Triangular expansion: pushes an open cone through the triangulation, splitting it at each vertex inside it, until
// it meets walls. Cones are open, so no piece of zero angle ever arises, and holes need no special case.

import { bytesOf, grown, IntList } from '../../geometry/buffers';
import type { Eye } from '../../geometry/eye';
import { following, preceding } from '../../geometry/half-edges';
import type { Mesh } from '../../geometry/mesh';
import { IN_TRIANGLE, type Stance } from '../../geometry/stance';
import { STRETCH, VIEWPOINT } from '../answer/answer';

/** Gets a cone that has passed `patience` triangles without meeting a vertex, and gives a half-edge that it passes later. */
export interface Shortcut {
  readonly patience: number;
  skip(eye: Eye, h: number, right: number, left: number): number;
}

const NO_SHORTCUT: Shortcut = { patience: 2 ** 29, skip: (_, h) => h };

export class Expansion {
  shortcut = NO_SHORTCUT;
  private readonly around = new IntList();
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
    twin.forEach((g, h) => {
      if (g < 0) return;
      this.beyond[3 * h] = mesh.apex(g);
      this.beyond[3 * h + 1] = this.exit(following(g));
      this.beyond[3 * h + 2] = this.exit(preceding(g));
    });
  }

  get bytes(): number {
    return bytesOf(this.beyond);
  }

  private exit(h: number): number {
    const isWall = this.mesh.twin[h] >> 31;
    return (isWall & ~h) | (~isWall & (3 * h));
  }

  /** Replaces `pieces` by everything that is seen from the stance. */
  lookAround(stance: Stance): void {
    const { mesh, pieces, around } = this;
    pieces.length = 0;
    if (stance.kind === IN_TRIANGLE) {
      const { waiting } = this;
      const h = stance.halfEdge;
      waiting[0] = this.exit(h + 2);
      waiting[1] = mesh.corner[h];
      waiting[2] = this.exit(h + 1);
      waiting[3] = mesh.corner[h + 2];
      return this.expand(stance.eye, h, mesh.corner[h], mesh.corner[h + 1], 4);
    }
    stance.surroundings(around);
    for (let i = 0; i < around.length; i++) {
      const h = around.data[i];
      if (h < 0) pieces.push3(VIEWPOINT, 0, 0);
      else this.expand(stance.eye, h, mesh.corner[h], mesh.end(h), 0);
    }
  }

  /** Appends what is seen through half-edge h between the rays through two vertices, and through the cones that wait below `depth`. */
  private expand(eye: Eye, h: number, right: number, left: number, depth: number): void {
    const { beyond, pieces } = this;
    const { runsOn } = this.mesh;
    const { xy, x, y, bound } = eye;
    const { patience } = this.shortcut;
    let waiting = this.waiting;
    let triangles = 0;
    let impatientAt = patience;
    let at = this.exit(h);
    // Whole edges are not written one by one: the stretch of them that ends at `right` starts here.
    let stretch = right;
    let rightX = xy[2 * right] - x;
    let rightY = xy[2 * right + 1] - y;
    let leftX = xy[2 * left] - x;
    let leftY = xy[2 * left + 1] - y;
    for (;;) {
      while (at >= 0) {
        if (triangles++ === impatientAt) {
          at = this.exit(this.shortcut.skip(eye, (at / 3) | 0, right, left));
          impatientAt = triangles + patience;
          continue;
        }
        const apex = beyond[at];
        const apexX = xy[2 * apex] - x;
        const apexY = xy[2 * apex + 1] - y;
        const pastRight = rightX * apexY - rightY * apexX;
        if (pastRight <= bound && (pastRight < -bound || eye.closeTurn(right, apex) <= 0)) {
          at = beyond[at + 2];
          continue;
        }
        const beforeLeft = apexX * leftY - apexY * leftX;
        if (beforeLeft <= bound && (beforeLeft < -bound || eye.closeTurn(apex, left) <= 0)) {
          at = beyond[at + 1];
          continue;
        }
        if (depth === waiting.length) waiting = this.waiting = grown(waiting, 2 * depth);
        waiting[depth++] = beyond[at + 2];
        waiting[depth++] = left;
        left = apex;
        leftX = apexX;
        leftY = apexY;
        at = beyond[at + 1];
      }
      if (left - right !== 1 || runsOn[right] === 0) {
        if (stretch !== right) pieces.push3(STRETCH, stretch, right);
        pieces.push3(~at, right, left);
        stretch = left;
      }
      if (depth === 0) break;
      impatientAt = triangles + patience;
      right = left;
      rightX = leftX;
      rightY = leftY;
      left = waiting[--depth];
      at = waiting[--depth];
      leftX = xy[2 * left] - x;
      leftY = xy[2 * left + 1] - y;
    }
    if (stretch !== left) pieces.push3(STRETCH, stretch, left);
    this.triangles += triangles;
  }
}
