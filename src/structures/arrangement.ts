// An arrangement of lines inside a slab, with O(log m) point location in O(1) space a cell. A sweep keeps the lines'
// left-to-right order in a persistent tree with a version for each vertex; a search finds the version, then the gap.

import { bytesOf } from '../geometry/buffers';
import type { Eye } from '../geometry/eye';
import type { Frame } from './frame';
import { aboveCrossing, aboveSettled } from './lines';
import { fieldAt, LEFT, NO_NODE, RIGHT, VALUE } from './versioned-nodes';

export interface ArrangementData {
  frame: Frame;
  /** Two vertices for each distinct line, the lower first, left to right at the bottom of the slab. */
  ends: Int32Array;
  /** The height of each vertex of the arrangement, rising. */
  heights: Float64Array;
  /** Two numbers for each version of the order: its root, and the first entry that it added. */
  versions: Int32Array;
  /** The order's tree. A node's value is an entry. */
  nodes: Int32Array;
  /** Two numbers an entry: a line, and the cell on its right. Cell 0 is left of every line. */
  entries: Int32Array;
  cells: number;
}

export class Arrangement {
  constructor(readonly data: ArrangementData) {}

  get bytes(): number {
    const { ends, heights, versions, nodes, entries } = this.data;
    return bytesOf(ends, heights, versions, nodes, entries);
  }

  /** The cell that holds the eye, which must be in the slab and leaning. */
  locate(eye: Eye): number {
    const { frame, ends, heights, versions, nodes, entries } = this.data;
    let version = 0;
    if (heights.length > 0) frame.measure(eye.x, eye.y, eye.blur);
    for (let high = heights.length; version < high; eye.steps++) {
      const middle = (version + high) >> 1;
      const above = aboveSettled(frame, heights[middle]);
      if (above > 0 || (above === 0 && this.isAbove(eye, middle + 1))) version = middle + 1;
      else high = middle;
    }
    let cell = 0;
    for (let node = versions[2 * version]; node !== NO_NODE;) {
      const entry = fieldAt(nodes, node, VALUE, version);
      const line = entries[entry];
      const isRight = eye.side(ends[2 * line], ends[2 * line + 1]) < 0;
      if (isRight) cell = entries[entry + 1];
      node = fieldAt(nodes, node, isRight ? RIGHT : LEFT, version);
    }
    return cell;
  }

  /** A version's first two entries are two of the lines that meet at its vertex. */
  private isAbove(eye: Eye, version: number): boolean {
    const { frame, ends, versions, entries } = this.data;
    const entry = versions[2 * version + 1];
    return aboveCrossing(frame, eye, ends, entries[entry], entries[entry + 2]);
  }

  /** For each line, whether a cell is on its left (1) or its right (-1). It takes a pass over the structure: for inspection. */
  sidesOf(cell: number): Int8Array {
    const { ends, versions, nodes, entries } = this.data;
    const sides = new Int8Array(ends.length / 2).fill(1);
    if (cell === 0) return sides;
    let entry = 0;
    while (entries[entry + 1] !== cell) entry += 2;
    let version = versions.length / 2 - 1;
    while (versions[2 * version + 1] > entry) version--;
    let reached = false;
    const visit = (node: number): void => {
      if (node === NO_NODE || reached) return;
      visit(fieldAt(nodes, node, LEFT, version));
      if (reached) return;
      const here = fieldAt(nodes, node, VALUE, version);
      sides[entries[here]] = -1;
      reached = here === entry;
      visit(fieldAt(nodes, node, RIGHT, version));
    };
    visit(versions[2 * version]);
    return sides;
  }
}
