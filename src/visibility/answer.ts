// Turns seen pieces of walls into the answer's edges, points and area, end to end in growing buffers.
// A piece is three integers: a wall, and the vertices whose rays bound it on the right and on the left.

import { grown } from '../geometry/buffers';
import { shareAt } from '../geometry/crossing';
import type { Eye } from '../geometry/eye';
import type { Mesh } from '../geometry/mesh';

/** In place of a wall: the ring passes through the viewpoint here. */
export const VIEWPOINT = -1;
/** In place of a wall: the whole boundary from the first vertex to the second. */
export const STRETCH = -2;

export class Answer {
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

  /** Appends pieces[from … to), each of which has a positive angle. */
  add(mesh: Mesh, eye: Eye, pieces: Int32Array, from: number, to: number): void {
    for (let i = from; i < to; i += 3) {
      const h = pieces[i];
      if (h === STRETCH) this.addStretch(mesh, eye, pieces[i + 1], pieces[i + 2]);
      else if (h !== VIEWPOINT) this.addPiece(mesh, eye, h, pieces[i + 1], pieces[i + 2]);
      else {
        this.reserve(1);
        this.addPoint(eye.x, eye.y);
      }
    }
  }

  /** Closes the view and returns its area. */
  end(): number {
    const { points, ringStart, pointCount } = this;
    const closed = points[pointCount - 2] === points[ringStart] && points[pointCount - 1] === points[ringStart + 1];
    if (closed && pointCount - ringStart > 2) this.pointCount -= 2;
    return this.doubleArea / 2;
  }

  private reserve(edges: number): void {
    if (this.edgeCount + edges > this.edges.length) this.edges = grown(this.edges, this.edgeCount + edges);
    if (this.pointCount + 2 * edges + 2 > this.points.length)
      this.points = grown(this.points, this.pointCount + 2 * edges + 2);
  }

  private addPoint(x: number, y: number): void {
    const { points, pointCount: at } = this;
    if (at > this.ringStart && points[at - 2] === x && points[at - 1] === y) return;
    points[at] = x;
    points[at + 1] = y;
    this.pointCount = at + 2;
  }

  private noteWall(edge: number, offset: number): void {
    this.walls![(this.pointCount - this.ringStart) / 2 - 1 + offset] = edge;
  }

  private addStretch({ xy, polygon: { edgeIds } }: Mesh, eye: Eye, first: number, last: number): void {
    this.reserve(last - first);
    this.addPoint(xy[2 * first], xy[2 * first + 1]);
    if (this.walls) for (let v = first; v < last; v++) this.noteWall(edgeIds[v], v - first);
    const { edges, points } = this;
    const { x, y } = eye;
    let { edgeCount, pointCount } = this;
    let ax = xy[2 * first];
    let ay = xy[2 * first + 1];
    let doubleArea = eye.blur === 0 ? 0 : eye.restY * (xy[2 * last] - ax) - eye.restX * (xy[2 * last + 1] - ay);
    for (let v = first, from = 2 * first + 2; v < last; v++) {
      const bx = xy[from++];
      const by = xy[from++];
      edges[edgeCount++] = edgeIds[v];
      points[pointCount++] = bx;
      points[pointCount++] = by;
      doubleArea += (ax - x) * (by - ay) - (ay - y) * (bx - ax);
      ax = bx;
      ay = by;
    }
    this.doubleArea += doubleArea;
    this.edgeCount = edgeCount;
    this.pointCount = pointCount;
  }

  private addPiece(mesh: Mesh, eye: Eye, h: number, right: number, left: number): void {
    const { xy } = mesh;
    const a = mesh.corner[h];
    const b = mesh.end(h);
    const ax = xy[2 * a];
    const ay = xy[2 * a + 1];
    const dx = xy[2 * b] - ax;
    const dy = xy[2 * b + 1] - ay;
    const start = right === a ? 0 : shareAt(eye, right, a, b);
    const end = left === b ? 1 : shareAt(eye, left, a, b);
    // From the wall itself and not from the rounded ends, so that the area stays accurate far from the origin.
    this.doubleArea += (end - start) * ((ax - eye.x - eye.restX) * dy - (ay - eye.y - eye.restY) * dx);
    this.reserve(1);
    this.edges[this.edgeCount++] = ~mesh.twin[h];
    if (start === 0) this.addPoint(ax, ay);
    else this.addPoint(ax + start * dx, ay + start * dy);
    const { pointCount } = this;
    if (end === 1) this.addPoint(xy[2 * b], xy[2 * b + 1]);
    else this.addPoint(ax + end * dx, ay + end * dy);
    if (this.walls && this.pointCount > pointCount) this.noteWall(~mesh.twin[h], -1);
  }
}
