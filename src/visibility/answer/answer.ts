// Turns seen pieces of walls into the answer's edges, points and area, end to end in growing buffers.
// A piece is three integers: a wall, and the vertices whose rays bound it on the right and on the left.

import { grown } from '../../geometry/buffers';
import { shareAt } from '../../geometry/crossing';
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
    const { walls, ringStart } = this;
    let { edges, points, edgeCount, pointCount, doubleArea } = this;
    let lastX = pointCount > ringStart ? points[pointCount - 2] : NaN;
    let lastY = pointCount > ringStart ? points[pointCount - 1] : NaN;
    for (let i = from; i < to; i += 3) {
      const h = pieces[i];
      const right = pieces[i + 1];
      const left = pieces[i + 2];
      const count = h === STRETCH ? left - right : 1;
      if (edgeCount + count > edges.length) edges = this.edges = grown(edges, edgeCount + count);
      if (pointCount + 2 * count + 2 > points.length) points = this.points = grown(points, pointCount + 2 * count + 2);

      let startX = x;
      let startY = y;
      let endX = x;
      let endY = y;
      if (h === STRETCH) {
        startX = xy[2 * right];
        startY = xy[2 * right + 1];
      } else if (h !== VIEWPOINT) {
        const a = corner[h];
        const b = corner[following(h)];
        startX = xy[2 * a];
        startY = xy[2 * a + 1];
        endX = xy[2 * b];
        endY = xy[2 * b + 1];
        const dx = endX - startX;
        const dy = endY - startY;
        const start = right === a ? 0 : shareAt(eye, right, a, b);
        const end = left === b ? 1 : shareAt(eye, left, a, b);
        // From the wall itself and not from the rounded ends, so that the area stays accurate far from the origin.
        doubleArea += (end - start) * ((startX - x - restX) * dy - (startY - y - restY) * dx);
        if (end !== 1) {
          endX = startX + end * dx;
          endY = startY + end * dy;
        }
        if (start !== 0) {
          startX += start * dx;
          startY += start * dy;
        }
        edges[edgeCount++] = ~twin[h];
      }
      if (startX !== lastX || startY !== lastY) {
        points[pointCount++] = startX;
        points[pointCount++] = startY;
      }
      lastX = startX;
      lastY = startY;

      if (h === STRETCH) {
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
      } else if (endX !== lastX || endY !== lastY) {
        if (walls) walls[(pointCount - ringStart) / 2 - 1] = ~twin[h];
        points[pointCount++] = lastX = endX;
        points[pointCount++] = lastY = endY;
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
