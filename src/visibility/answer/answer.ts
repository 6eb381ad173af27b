// Turns seen pieces of walls into the answer's edges, points and area, end to end in growing buffers.
// A piece is three integers: a wall, and the vertices whose rays bound it on the right and on the left.

import { grown } from '../../geometry/buffers';
import { ROUNDING, shareAt, TOLERANCE } from '../../geometry/crossing';
import type { Eye } from '../../geometry/eye';
import { following } from '../../geometry/half-edges';
import type { Mesh } from '../../geometry/mesh';

/** In place of a wall: the ring passes through the viewpoint here. */
export const VIEWPOINT = -1;
/** In place of a wall: the whole boundary from the first vertex to the second. */
export const STRETCH = -2;

/** Takes the pieces of one view, in order. */
export interface Sink {
  /** The edges reported so far. */
  readonly edgeCount: number;
  add(mesh: Mesh, eye: Eye, pieces: Int32Array, from: number, to: number): void;
}

export class Answer implements Sink {
  edges: Int32Array = new Int32Array(64);
  points: Float64Array = new Float64Array(256);
  edgeCount = 0;
  /** Numbers in `points`: twice the number of points. */
  pointCount = 0;
  /** Twice the area of the open view. */
  private doubleArea = NaN;
  /** When set, gets the edge of each side that lies on one, at the index of the side's first point. */
  walls: number[] | undefined;
  /** Where the open view begins in `points`. */
  private ringStart = 0;

  begin(): void {
    this.ringStart = this.pointCount;
    this.doubleArea = 0;
  }

  /**
   * Appends pieces[from … to), each of which has a positive angle. Most of a query's time is spent here, so it is one
   * loop over local variables: as separate methods it takes an eighth longer.
   */
  add(mesh: Mesh, eye: Eye, pieces: Int32Array, from: number, to: number): void {
    const { xy, corner, twin } = mesh;
    const { edgeIds } = mesh.polygon;
    const { x, y, restX, restY } = eye;
    const tolerance = eye.blur === 0 ? TOLERANCE : 0;
    const { walls, ringStart } = this;
    let { edges, points, edgeCount, pointCount, doubleArea } = this;
    let lastX = pointCount > ringStart ? points[pointCount - 2] : NaN;
    let lastY = pointCount > ringStart ? points[pointCount - 1] : NaN;
    for (let i = from; i < to; i += 3) {
      const h = pieces[i];
      const right = pieces[i + 1];
      const left = pieces[i + 2];
      const count = 1 + +(h === STRETCH) * (left - right);
      if (edgeCount + count > edges.length) edges = this.edges = grown(edges, edgeCount + count);
      if (pointCount + 2 * count + 2 > points.length) points = this.points = grown(points, pointCount + 2 * count + 2);

      if (h === STRETCH) {
        const startX = xy[2 * right];
        const startY = xy[2 * right + 1];
        points[pointCount] = startX;
        points[pointCount + 1] = startY;
        pointCount += 2 * (+(startX !== lastX) | +(startY !== lastY));
        lastX = startX;
        lastY = startY;
        if (walls) for (let v = right; v < left; v++) walls[(pointCount - ringStart) / 2 - 1 + v - right] = edgeIds[v];
        for (let v = right; v < left; v++) {
          const nextX = xy[2 * v + 2];
          const nextY = xy[2 * v + 3];
          edges[edgeCount++] = edgeIds[v];
          points[pointCount++] = nextX;
          points[pointCount++] = nextY;
          doubleArea += (lastX - x) * (nextY - lastY) - (lastY - y) * (nextX - lastX);
          lastX = nextX;
          lastY = nextY;
        }
        doubleArea += restY * (lastX - startX) - restX * (lastY - startY);
      } else if (h !== VIEWPOINT) {
        const a = corner[h];
        const b = corner[following(h)];
        const ax = xy[2 * a];
        const ay = xy[2 * a + 1];
        const bx = xy[2 * b];
        const by = xy[2 * b + 1];
        const dx = bx - ax;
        const dy = by - ay;
        // The shares that are cut off at either end. This is the quick part of `shareAt`, with no branch for an end that is whole.
        const ux = xy[2 * right] - x;
        const uy = xy[2 * right + 1] - y;
        const px = ax - xy[2 * right];
        const py = ay - xy[2 * right + 1];
        const vx = xy[2 * left] - x;
        const vy = xy[2 * left + 1] - y;
        const qx = bx - xy[2 * left];
        const qy = by - xy[2 * left + 1];
        const toStart = uy * px - ux * py;
        const toEnd = vx * qy - vy * qx;
        const first = ux * dy - uy * dx;
        const second = vx * dy - vy * dx;
        const firstError =
          ROUNDING * (Math.abs(uy) * (Math.abs(px) + Math.abs(dx)) + Math.abs(ux) * (Math.abs(py) + Math.abs(dy)));
        const secondError =
          ROUNDING * (Math.abs(vy) * (Math.abs(qx) + Math.abs(dx)) + Math.abs(vx) * (Math.abs(qy) + Math.abs(dy)));
        let before = toStart / first;
        let after = toEnd / second;
        if (((+(toStart > firstError) | +(right === a)) & +(first * tolerance > firstError)) === 0)
          before = right === a ? 0 : shareAt(eye, right, a, b);
        if (((+(toEnd > secondError) | +(left === b)) & +(second * tolerance > secondError)) === 0)
          after = left === b ? 0 : 1 - shareAt(eye, left, a, b);
        // From the wall itself and not from the rounded ends, so that the area stays accurate far from the origin.
        doubleArea += (1 - before - after) * ((ax - x - restX) * dy - (ay - y - restY) * dx);
        edges[edgeCount++] = ~twin[h];
        const startX = (points[pointCount] = ax + before * dx);
        const startY = (points[pointCount + 1] = ay + before * dy);
        pointCount += 2 * (+(startX !== lastX) | +(startY !== lastY));
        lastX = bx - after * dx;
        lastY = by - after * dy;
        if (lastX === startX && lastY === startY) continue;
        if (walls) walls[(pointCount - ringStart) / 2 - 1] = ~twin[h];
        points[pointCount++] = lastX;
        points[pointCount++] = lastY;
      } else if (x !== lastX || y !== lastY) {
        points[pointCount++] = lastX = x;
        points[pointCount++] = lastY = y;
      }
    }
    this.edgeCount = edgeCount;
    this.pointCount = pointCount;
    this.doubleArea = doubleArea;
  }

  /** Closes the view and returns its area. */
  end(): number {
    const { points, ringStart, pointCount } = this;
    const closed = points[pointCount - 2] === points[ringStart] && points[pointCount - 1] === points[ringStart + 1];
    if (closed && pointCount - ringStart > 2) this.pointCount -= 2;
    return this.doubleArea / 2;
  }
}
