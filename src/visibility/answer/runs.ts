// The compact answer: a view's pieces under the file's ids, and its area. A run of whole edges costs the same however long it is.

import { bytesOf, grown } from '../../geometry/buffers';
import { shareAt } from '../../geometry/crossing';
import type { Eye } from '../../geometry/eye';
import { following } from '../../geometry/half-edges';
import type { Mesh } from '../../geometry/mesh';
import { differenceError } from '../../geometry/predicates';
import { type Sink, STRETCH, VIEWPOINT } from './answer';

/** The area from sums is kept only if its error is provably below this share of it. */
const TOLERANCE = 1e-11;

export class Runs implements Sink {
  records: Int32Array = new Int32Array(192);
  length = 0;
  edgeCount = 0;
  area = NaN;
  /** For each vertex, twice the area that the edges before it sweep round the box's middle, as a sum and its rounding error. */
  private readonly sums: Float64Array;
  /** And the sum of the sizes of the terms of that. */
  private readonly sizes: Float64Array;
  private readonly middleX: number;
  private readonly middleY: number;

  constructor({ xy, polygon: { n, box } }: Mesh) {
    const x = (this.middleX = (box.minX + box.maxX) / 2);
    const y = (this.middleY = (box.minY + box.maxY) / 2);
    const sums = (this.sums = new Float64Array(2 * n));
    this.sizes = new Float64Array(n);
    for (let v = 1; v < n; v++) {
      const left = (xy[2 * v - 2] - x) * (xy[2 * v + 1] - xy[2 * v - 1]);
      const right = (xy[2 * v - 1] - y) * (xy[2 * v] - xy[2 * v - 2]);
      sums[2 * v] = sums[2 * v - 2] + (left - right);
      sums[2 * v + 1] = sums[2 * v - 1] + differenceError(sums[2 * v - 2], right - left);
      this.sizes[v] = this.sizes[v - 1] + Math.abs(left) + Math.abs(right);
    }
  }

  get bytes(): number {
    return bytesOf(this.sums, this.sizes);
  }

  add(mesh: Mesh, eye: Eye, pieces: Int32Array, from: number, to: number): void {
    const { xy, corner, twin } = mesh;
    const { vertexIds } = mesh.polygon;
    const { x, y, restX, restY } = eye;
    const { sums, sizes } = this;
    const offsetX = this.middleX - x - restX;
    const offsetY = this.middleY - y - restY;
    const records = (this.records = grown(this.records, to - from));
    let [ofParts, ofRuns, size, edges] = [0, 0, 0, 0];
    for (let i = from; i < to; i += 3) {
      const h = pieces[i];
      const right = pieces[i + 1];
      const left = pieces[i + 2];
      records[i - from] = h < 0 ? h : ~twin[h];
      records[i - from + 1] = h === VIEWPOINT ? -1 : vertexIds[right];
      records[i - from + 2] = h === VIEWPOINT ? -1 : vertexIds[left];
      if (h === STRETCH) {
        const first = offsetX * (xy[2 * left + 1] - xy[2 * right + 1]);
        const second = offsetY * (xy[2 * left] - xy[2 * right]);
        ofRuns += sums[2 * left] - sums[2 * right] + (sums[2 * left + 1] - sums[2 * right + 1]) + (first - second);
        size += sizes[left] - sizes[right] + Math.abs(first) + Math.abs(second);
        edges += left - right;
      } else if (h !== VIEWPOINT) {
        const a = corner[h];
        const b = corner[following(h)];
        const share = (left === b ? 1 : shareAt(eye, left, a, b)) - (right === a ? 0 : shareAt(eye, right, a, b));
        ofParts +=
          share *
          ((xy[2 * a] - x - restX) * (xy[2 * b + 1] - xy[2 * a + 1]) -
            (xy[2 * a + 1] - y - restY) * (xy[2 * b] - xy[2 * a]));
        edges++;
      }
    }
    if (4 * Number.EPSILON * size > TOLERANCE * (ofParts + ofRuns)) ofRuns = edgeByEdge(eye, pieces, from, to);
    this.length = to - from;
    this.edgeCount += edges;
    this.area = (ofParts + ofRuns) / 2;
  }
}

/** For a view that is small and far from the middle. */
function edgeByEdge({ xy, x, y, restX, restY }: Eye, pieces: Int32Array, from: number, to: number): number {
  let sum = 0;
  for (let i = from; i < to; i += 3)
    for (let v = pieces[i + 1]; pieces[i] === STRETCH && v < pieces[i + 2]; v++)
      sum +=
        (xy[2 * v] - x - restX) * (xy[2 * v + 3] - xy[2 * v + 1]) -
        (xy[2 * v + 1] - y - restY) * (xy[2 * v + 2] - xy[2 * v]);
  return sum;
}
