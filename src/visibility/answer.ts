// Turns seen pieces of walls into the answer's edges, points and area, end to end in growing buffers.
// A piece is three integers: a wall, and the vertices whose rays bound it on the right and on the left.

import { grown } from '../geometry/buffers';
import { shareAt } from '../geometry/crossing';
import type { Eye } from '../geometry/eye';
import { following } from '../geometry/half-edges';
import type { Mesh } from '../geometry/mesh';

/** In place of a wall: the ring passes through the viewpoint here. */
export const VIEWPOINT = -1;

export class Answer {
  edges: Int32Array = new Int32Array(64);
  points: Float64Array = new Float64Array(256);
  edgeCount = 0;
  /** Numbers in `points`: twice the number of points. */
  pointCount = 0;
  /** Twice the area of the open view. */
  doubleArea = 0;
  /** When set, gets the edge of each side that lies on one, at the index of the side's first point. */
  walls: number[] | undefined;
  /** Where the open view begins in `points`. */
  private ringStart = 0;

  begin(): void {
    this.ringStart = this.pointCount;
    this.doubleArea = 0;
  }

  reserve(pieces: number): void {
    if (this.edgeCount + pieces > this.edges.length) this.edges = grown(this.edges, this.edgeCount + pieces);
    if (this.pointCount + 4 * pieces > this.points.length)
      this.points = grown(this.points, this.pointCount + 4 * pieces);
  }

  /** Appends pieces[from … to), each of which has a positive angle. */
  add(mesh: Mesh, eye: Eye, pieces: Int32Array, from: number, to: number): void {
    this.reserve(((to - from) / 3) | 0);
    const { xy, corner, twin } = mesh;
    const { x, y, restX, restY } = eye;
    const { edges, points, walls } = this;
    let { edgeCount, pointCount: at } = this;
    let lastX = at > this.ringStart ? points[at - 2] : NaN;
    let lastY = at > this.ringStart ? points[at - 1] : NaN;
    let doubleArea = 0;
    for (let i = from; i < to; i += 3) {
      const h = pieces[i];
      if (h === VIEWPOINT) {
        if (x === lastX && y === lastY) continue;
        points[at++] = lastX = x;
        points[at++] = lastY = y;
        continue;
      }
      const a = corner[h];
      const b = corner[following(h)];
      const ax = xy[2 * a];
      const ay = xy[2 * a + 1];
      const bx = xy[2 * b];
      const by = xy[2 * b + 1];
      let startX = ax;
      let startY = ay;
      let endX = bx;
      let endY = by;
      let share = 1;
      if (pieces[i + 2] !== b && (share = shareAt(eye, pieces[i + 2], a, b)) < 1) {
        endX = ax + share * (bx - ax);
        endY = ay + share * (by - ay);
      }
      if (pieces[i + 1] !== a) {
        const hidden = shareAt(eye, pieces[i + 1], a, b);
        share -= hidden;
        if (hidden > 0) {
          startX = ax + hidden * (bx - ax);
          startY = ay + hidden * (by - ay);
        }
      }
      // From the wall itself and not from the rounded ends, so that the area stays accurate far from the origin.
      doubleArea += share * ((ax - x - restX) * (by - ay) - (ay - y - restY) * (bx - ax));
      if (startX !== lastX || startY !== lastY) {
        points[at++] = startX;
        points[at++] = startY;
      }
      edges[edgeCount++] = ~twin[h];
      if (startX !== endX || startY !== endY) {
        if (walls) walls[(at - this.ringStart) / 2 - 1] = ~twin[h];
        points[at++] = endX;
        points[at++] = endY;
      }
      lastX = endX;
      lastY = endY;
    }
    this.edgeCount = edgeCount;
    this.pointCount = at;
    this.doubleArea += doubleArea;
  }

  /** Closes the view and returns its area. */
  end(): number {
    const { points, ringStart, pointCount } = this;
    const closed = points[pointCount - 2] === points[ringStart] && points[pointCount - 1] === points[ringStart + 1];
    if (closed && pointCount - ringStart > 2) this.pointCount -= 2;
    return this.doubleArea / 2;
  }
}
