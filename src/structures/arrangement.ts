// An arrangement of lines inside a slab, with O(log m) point location in O(1) space a cell. A sweep keeps the lines'
// left-to-right order in a persistent tree with a version for each vertex; a search finds the version, then the gap.

import { bytesOf } from '../geometry/buffers';
import type { Eye } from '../geometry/eye';
import type { Frame } from './frame';
import { aboveCrossing, aboveSettled } from './lines';
import { fieldAt, LEFT, NO_NODE, RIGHT, VALUE } from './versioned-nodes';

/** In a tile's arrangement, the number of every cell that is outside the tile. */
export const NO_CELL = -1;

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
  /** Two numbers an entry: a line, and the cell on its right. */
  entries: Int32Array;
  cells: number;
  /** The cell that is left of every line. */
  leftmost: number;
}

export class Arrangement {
  constructor(readonly data: ArrangementData) {}

  get bytes(): number {
    const { ends, heights, versions, nodes, entries } = this.data;
    return bytesOf(ends, heights, versions, nodes, entries);
  }

  /** The cell that holds the eye, which must be in the slab, or the tile, and leaning. */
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
    let cell = this.data.leftmost;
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
    if (cell === this.data.leftmost) return sides;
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

  /** The inverse of `sidesOf`, or `NO_CELL`. It replays the sweep until just the right lines are left of one gap. */
  cellWith(sides: Int8Array): number {
    const { versions, entries } = this.data;
    const gap = sides.reduce((count, side) => count + (side < 0 ? 1 : 0), 0);
    const levelOf = Int32Array.from(sides.keys());
    const misplaced = (line: number): number => (levelOf[line] < gap && sides[line] > 0 ? 1 : 0);
    let wrong = levelOf.reduce((count, line) => count + misplaced(line), 0);
    let cell = this.data.leftmost;
    for (let version = 0; version < versions.length / 2; version++) {
      const [first, end] = [versions[2 * version + 1], versions[2 * version + 3] ?? entries.length];
      let level = Infinity;
      for (let entry = first; entry < end; entry += 2) level = Math.min(level, levelOf[entries[entry]]);
      for (let entry = first; entry < end; entry += 2, level++) {
        const line = entries[entry];
        wrong -= misplaced(line);
        levelOf[line] = level;
        wrong += misplaced(line);
        if (level === gap - 1) cell = entries[entry + 1];
      }
      if (wrong === 0) return cell;
    }
    return NO_CELL;
  }
}
