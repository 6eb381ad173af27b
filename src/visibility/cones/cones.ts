// The visibility cones of a passage: for each wall and vertex beyond it, the region of viewpoints that see it through.
// Elements get keys in counter-clockwise order: walls even, and the vertices between them odd. Only elements that are
// seen from somewhere get one. The cone of key k is what lies left of both line k and line k + 1.

import { bytesOf, IntList } from '../../geometry/buffers';
import { following, preceding } from '../../geometry/half-edges';
import type { Mesh } from '../../geometry/mesh';
import { turn } from '../../geometry/predicates';
import type { Passage } from './passage';

const STRIDE = 4;

export class Cones {
  /** The number of keys. There is one line more. */
  readonly count: number;

  /**
   * `rows` has four numbers a key: its half-edge, its line's two vertices, and its depth. Each half-edge of the passage
   * has a section of the keys: `sections` holds the first of each, and then count + 1.
   */
  constructor(
    private readonly rows: Int32Array,
    readonly sections: readonly number[],
  ) {
    this.count = rows.length / STRIDE - 1;
  }

  get bytes(): number {
    return bytesOf(this.rows) + 8 * this.sections.length;
  }

  /** For a wall, itself. For a vertex, the half-edge through which its triangle is entered. */
  halfEdge(key: number): number {
    return this.rows[STRIDE * key];
  }

  /** The vertex of an odd key. */
  vertex(key: number): number {
    return this.rows[STRIDE * key + 2];
  }

  /** Each line is an edge of a shortest-path tree. Odd ones point away from the viewer, and even ones towards it. */
  from(line: number): number {
    return this.rows[STRIDE * line + 1];
  }

  to(line: number): number {
    return this.rows[STRIDE * line + 2];
  }

  /** The triangles between the passage and the element. */
  depth(key: number): number {
    return this.rows[STRIDE * key + 3];
  }

  /** Every line's two vertices. */
  pairs(): Int32Array {
    const pairs = new Int32Array(2 * (this.count + 1));
    for (let line = 0; line <= this.count; line++) {
      pairs[2 * line] = this.from(line);
      pairs[2 * line + 1] = this.to(line);
    }
    return pairs;
  }
}

/** Scratch space: the right and left chains of the hourglass, the branches that wait, and the rows so far. */
const rightChain: number[] = [];
const leftChain: number[] = [];
const waiting: number[] = [];
const rows = new IntList();

/** Visits only the triangles that the passage sees, with O(log n) work in each. */
export function findCones(mesh: Mesh, passage: Passage): Cones {
  const sections: number[] = [];
  rows.length = 0;
  for (const h of passage.halfEdges) {
    sections.push(rows.length / STRIDE);
    addSection(mesh, passage, h);
  }
  sections.push(rows.length / STRIDE);
  return new Cones(rows.toArray(), sections);
}

function addRow(halfEdge: number, from: number, to: number, depth: number): void {
  rows.push3(halfEdge, from, to);
  rows.push(depth);
}

/** The first vertex of a chain at which the tangent to `apex` leaves it. `bend` is the way the chain turns. */
function tangent(xy: Float64Array, chain: number[], first: number, last: number, apex: number, bend: number): number {
  while (first < last) {
    const middle = (first + last) >> 1;
    if (bend * turn(xy, chain[middle], chain[middle + 1], apex) >= 0) first = middle + 1;
    else last = middle;
  }
  return first;
}

/**
 * Grows the shortest-path trees from the half-edge's two ends together, for as long as their paths stay apart.
 * The sight lines that get this far are those between the two chains' inner tangents.
 */
function addSection(mesh: Mesh, passage: Passage, start: number): void {
  const { xy, twin } = mesh;
  rightChain[0] = mesh.corner[start];
  leftChain[0] = mesh.end(start);
  let [rightFirst, rightLast, leftFirst, leftLast] = [0, 0, 0, 0];
  for (let h = start, depth = 0; ;) {
    for (; twin[h] >= 0 && !passage.stopsAt(h); depth++) {
      const entry = twin[h];
      const apex = mesh.apex(entry);
      if (turn(xy, leftChain[leftFirst], rightChain[rightLast], apex) <= 0) h = preceding(entry);
      else if (turn(xy, rightChain[rightFirst], leftChain[leftLast], apex) >= 0) h = following(entry);
      else {
        const onRight = tangent(xy, rightChain, rightFirst, rightLast, apex, -1);
        const onLeft = tangent(xy, leftChain, leftFirst, leftLast, apex, 1);
        waiting.push(h, depth, rightFirst, onRight, onLeft, leftLast, leftChain[onLeft + 1] ?? 0);
        leftChain[(leftLast = onLeft + 1)] = apex;
        rightFirst = onRight;
        h = following(entry);
      }
    }
    addRow(h, rightChain[rightLast], leftChain[leftFirst], depth);
    if (waiting.length === 0) break;
    const overwritten = waiting.pop()!;
    leftLast = waiting.pop()!;
    leftFirst = waiting.pop()!;
    rightLast = waiting.pop()! + 1;
    rightFirst = waiting.pop()!;
    depth = waiting.pop()! + 1;
    const through = waiting.pop()!;
    leftChain[leftFirst + 1] = overwritten;
    rightChain[rightLast] = mesh.apex(twin[through]);
    addRow(through, rightChain[rightLast - 1], rightChain[rightLast], depth - 1);
    h = preceding(twin[through]);
  }
  // The section's last line is the half-edge's own, and its vertex is where the next section starts.
  addRow(start, mesh.corner[start], mesh.end(start), 0);
}
