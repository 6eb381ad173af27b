// The compact answer: a view's pieces under the file's ids, and its area. A run of whole edges costs the same however long it is.

import { bytesOf, grown } from '../../geometry/buffers';
import { shareAt } from '../../geometry/crossing';
import type { Eye } from '../../geometry/eye';
import { following } from '../../geometry/half-edges';
import type { Mesh } from '../../geometry/mesh';
import { differenceError } from '../../geometry/predicates';
import { type Sink, STRETCH, VIEWPOINT } from './answer';

/** The quick area is kept only if its error is provably below this share of it. */
const TOLERANCE = 2e-10;
/** A cross product that is this share of its terms' sizes or more has ten digits right. */
const STEEP = 2e-5;

export class Runs implements Sink {
  records: Int32Array = new Int32Array(192);
  length = 0;
  edgeCount = 0;
  area = NaN;
  /** For each vertex, twice the area that the edges before it sweep round the middle of the box. */
  private readonly sums: Float64Array;
  private readonly middleX: number;
  private readonly middleY: number;
  /** Bounds on the rounding error that each run brings, and that all of them bring together. */
  private readonly errorOfEach: number = 0;
  private readonly errorOfAll: number = 0;

  constructor({ xy, runsOn, polygon: { n, box } }: Mesh) {
    const x = (this.middleX = (box.minX + box.maxX) / 2);
    const y = (this.middleY = (box.minY + box.maxY) / 2);
    this.sums = new Float64Array(n);
    for (let v = 1, sum = 0, rest = 0; v < n; v++) {
      const dx = runsOn[v - 1] * (xy[2 * v] - xy[2 * v - 2]);
      const dy = runsOn[v - 1] * (xy[2 * v + 1] - xy[2 * v - 1]);
      const term = (xy[2 * v - 2] - x) * dy - (xy[2 * v - 1] - y) * dx;
      rest += differenceError(sum, -term);
      this.sums[v] = (sum += term) + rest;
      this.errorOfEach = Math.max(this.errorOfEach, 3 * Number.EPSILON * Math.abs(sum));
      this.errorOfAll +=
        4 * Number.EPSILON * ((box.maxX - box.minX) * Math.abs(dy) + (box.maxY - box.minY) * Math.abs(dx));
    }
  }

  get bytes(): number {
    return bytesOf(this.sums);
  }

  add(mesh: Mesh, eye: Eye, pieces: Int32Array, from: number, to: number): void {
    const { xy, corner, twin } = mesh;
    const { vertexIds } = mesh.polygon;
    const { x, y } = eye;
    const { sums } = this;
    const offsetX = this.middleX - x;
    const offsetY = this.middleY - y;
    const records = (this.records = grown(this.records, to - from));
    let doubleArea = 0;
    let size = 0;
    let edges = 0;
    let length = 0;
    for (let i = from; i < to; i += 3) {
      const h = pieces[i];
      const right = pieces[i + 1];
      const left = pieces[i + 2];
      records[length++] = vertexIds[right];
      records[length++] = h;
      if (h === STRETCH) {
        doubleArea +=
          sums[left] -
          sums[right] +
          (offsetX * (xy[2 * left + 1] - xy[2 * right + 1]) - offsetY * (xy[2 * left] - xy[2 * right]));
        edges += left - right;
      } else if (h !== VIEWPOINT) {
        records[length - 1] = ~twin[h];
        edges++;
        // The rays u and v meet the wall at u · gap / (u × d) and v · gap / (v × d), so neither end need be found.
        const a = corner[h];
        const b = corner[following(h)];
        const dx = xy[2 * b] - xy[2 * a];
        const dy = xy[2 * b + 1] - xy[2 * a + 1];
        const ux = xy[2 * right] - x;
        const uy = xy[2 * right + 1] - y;
        const vx = xy[2 * left] - x;
        const vy = xy[2 * left + 1] - y;
        const gap = (xy[2 * a] - x) * dy - (xy[2 * a + 1] - y) * dx;
        const first = ux * dy - uy * dx;
        const second = vx * dy - vy * dx;
        const isSteep =
          gap > STEEP * Math.abs((xy[2 * a] - x) * dy) &&
          first > STEEP * Math.abs(ux * dy) &&
          second > STEEP * Math.abs(vx * dy);
        const stretch = isSteep ? (gap * gap) / (first * second) : 0;
        doubleArea += isSteep
          ? stretch * (ux * vy - uy * vx)
          : (shareAt(eye, left, a, b) - shareAt(eye, right, a, b)) * gap;
        size += stretch * Math.abs(ux * vy);
      } else records[length - 2] = vertexIds[pieces[(i > from ? i : to) - 1]];
    }
    const error = 4 * Number.EPSILON * size + ((to - from) / 3) * this.errorOfEach + this.errorOfAll;
    this.area =
      (eye.blur === 0 && error < TOLERANCE * doubleArea ? doubleArea : edgeByEdge(mesh, eye, pieces, from, to)) / 2;
    this.length = length;
    this.edgeCount += edges;
  }
}

/** For a view that is a very small part of the polygon, or from a place that is no pair of doubles. */
function edgeByEdge(mesh: Mesh, eye: Eye, pieces: Int32Array, from: number, to: number): number {
  const { xy, x, y, restX, restY } = eye;
  const swept = (a: number, b: number): number =>
    (xy[2 * a] - x - restX) * (xy[2 * b + 1] - xy[2 * a + 1]) - (xy[2 * a + 1] - y - restY) * (xy[2 * b] - xy[2 * a]);
  let sum = 0;
  for (let i = from; i < to; i += 3) {
    const [h, right, left] = [pieces[i], pieces[i + 1], pieces[i + 2]];
    if (h === STRETCH) for (let v = right; v < left; v++) sum += swept(v, v + 1);
    if (h < 0) continue;
    const [a, b] = [mesh.corner[h], mesh.end(h)];
    sum += (shareAt(eye, left, a, b) - shareAt(eye, right, a, b)) * swept(a, b);
  }
  return sum;
}
