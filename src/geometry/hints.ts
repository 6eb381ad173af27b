// A grid that remembers, for each of its cells, a triangle in which a point of it was found. A short walk from there is
// quicker than a search. It only ever finds a point that is certainly inside a triangle, so it changes no answer.

import { bytesOf } from './buffers';
import type { Mesh } from './mesh';

const CELLS_A_VERTEX = 32;
const MOST_CELLS = 2 ** 16;
const LONGEST_WALK = 6;

export class Hints {
  /** One more than the triangle's first half-edge. */
  private readonly cells: Int32Array;
  private readonly columns: number;
  private readonly left: number;
  private readonly bottom: number;
  private readonly scaleX: number;
  private readonly scaleY: number;
  private cell = 0;

  constructor(private readonly mesh: Mesh) {
    const { n, box } = mesh.polygon;
    const [width, height] = [box.maxX - box.minX, box.maxY - box.minY];
    const count = Math.min(CELLS_A_VERTEX * n, MOST_CELLS);
    this.columns = Math.min(count, Math.ceil(Math.sqrt((count * width) / height))) | 0;
    const rows = Math.ceil(count / this.columns);
    this.cells = new Int32Array(this.columns * rows);
    this.left = box.minX;
    this.bottom = box.minY;
    this.scaleX = (this.columns - 0.01) / width;
    this.scaleY = (rows - 0.01) / height;
  }

  get bytes(): number {
    return bytesOf(this.cells);
  }

  /** For a point of the polygon's box: the first half-edge of its triangle, or -1. `bound` is the eye's. */
  find(x: number, y: number, bound: number): number {
    const { xy, corner, twin } = this.mesh;
    this.cell = (((y - this.bottom) * this.scaleY) | 0) * this.columns + (((x - this.left) * this.scaleX) | 0);
    for (let h = this.cells[this.cell] - 1, steps = 0; h >= 0 && steps < LONGEST_WALK; steps++) {
      const ax = xy[2 * corner[h]] - x;
      const ay = xy[2 * corner[h] + 1] - y;
      const bx = xy[2 * corner[h + 1]] - x;
      const by = xy[2 * corner[h + 1] + 1] - y;
      const cx = xy[2 * corner[h + 2]] - x;
      const cy = xy[2 * corner[h + 2] + 1] - y;
      if (ax * by - ay * bx <= bound) h = twin[h];
      else if (bx * cy - by * cx <= bound) h = twin[h + 1];
      else if (cx * ay - cy * ax <= bound) h = twin[h + 2];
      else return h;
      if (h >= 0) h -= h % 3;
    }
    return -1;
  }

  /** Where the point of the last `find` was. */
  note(h: number): void {
    this.cells[this.cell] = h + 1;
  }
}
