// Sweeps a slab into an `Arrangement`, then tours its cells so that each differs from the last by few lines.
// Lines that meet in one point are reversed as one block, so no cell is without area.
// With a tile, the sweep is the same, but only the cells that reach into the tile are visited and numbered.

import { grown, IntList, sequence } from '../geometry/buffers';
import { Arrangement, NO_CELL } from './arrangement';
import { EventQueue } from './event-queue';
import type { Height } from './lines';
import type { Slab } from './slab';
import { INSIDE, PAST_LEFT, SHORT_OF_RIGHT, type Tile } from './tile';
import { NO_NODE, NodeWriter } from './versioned-nodes';

/** Follows the tour, which starts left of every line. Lines are named by their place in the slab's order. */
export interface Tourist {
  cross(line: number, rightwards: boolean): void;
  /** Called once in each cell. Cells are numbered in the order of these calls. */
  visit(): void;
}

/** A `tile` must have the slab's bottom and top. */
export function buildArrangement(slab: Slab, tourist: Tourist, tile?: Tile): Arrangement {
  return new ArrangementBuilder(slab, tile).build(tourist);
}

class ArrangementBuilder {
  /** The line at each level, left to right, and the cell in each gap: gap g is just left of level g. */
  private readonly lineAt: number[];
  private readonly cellAt: number[];
  private readonly entryAt: Int32Array;
  private readonly nodeAt: Int32Array;
  private readonly queue: EventQueue;
  private readonly writer = new NodeWriter();
  private readonly entries = IntList.borrow();
  private readonly versions = IntList.borrow();
  private heights: Float64Array = new Float64Array(8);
  /** A spanning tree of the cells, three numbers each: the line to its parent, its first child, its next sibling. */
  private readonly family = IntList.borrow();
  /** For each cell, what `Tile.reach` has said of its corners. A cell is convex, so with `INSIDE` it meets the tile. */
  private readonly reaches: number[] = [SHORT_OF_RIGHT];

  constructor(
    private readonly slab: Slab,
    private readonly tile: Tile | undefined,
  ) {
    const count = slab.order.length;
    this.lineAt = sequence(count);
    this.cellAt = new Array<number>(count + 1).fill(0);
    this.entryAt = new Int32Array(count);
    this.nodeAt = new Int32Array(count).fill(NO_NODE);
    this.queue = new EventQueue(slab.lines, count + 1);
    this.family.push3(-1, -1, -1);
  }

  build(tourist: Tourist): Arrangement {
    const { lines, order } = this.slab;
    const { queue, lineAt, entries } = this;
    this.commit(0, order.length - 1, true);
    this.noteCorners(this.slab.bottom);
    for (let gap = 1; gap < order.length; gap++) this.schedule(gap);
    let vertices = 0;
    for (let gap = queue.next; gap >= 0; gap = queue.next) {
      const height = queue.heightOf[gap]!;
      const closesToo = (other: number): boolean =>
        !!queue.heightOf[other] && lines.compareHeights(queue.heightOf[other], height) === 0;
      let low = gap - 1;
      let high = gap;
      while (closesToo(low)) low--;
      while (closesToo(high + 1)) high++;
      for (let inner = low + 1; inner <= high; inner++) queue.set(inner, undefined);
      for (let i = low, j = high; i < j; i++, j--) [lineAt[i], lineAt[j]] = [lineAt[j], lineAt[i]];
      this.heights = grown(this.heights, vertices + 1);
      this.heights[vertices++] = lines.settle(height);
      const reach = this.tile?.reach(lines, order[lineAt[low]], height);
      if (reach) this.noteCorner(low, high + 1, reach);
      this.commit(low, high, false);
      if (reach) this.noteCorner(low + 1, high, reach);
      if (low > 0) this.schedule(low);
      if (high + 1 < order.length) this.schedule(high + 1);
    }
    this.noteCorners(this.slab.top);
    const { numbers, cells } = this.tour(tourist);
    this.family.release();
    for (let i = 1; i < entries.length; i += 2) entries.data[i] = numbers[entries.data[i]];
    return new Arrangement({
      frame: lines.frame,
      ends: Int32Array.from({ length: 2 * order.length }, (_, i) => lines.ends[2 * order[i >> 1] + (i & 1)]),
      heights: this.heights.slice(0, vertices),
      versions: this.versions.finish(),
      nodes: this.writer.nodes.finish(),
      entries: entries.finish(),
      cells,
      leftmost: numbers[0],
    });
  }

  private schedule(gap: number): void {
    const { lines, order, top } = this.slab;
    const left = order[this.lineAt[gap - 1]];
    const right = order[this.lineAt[gap]];
    const height = lines.compareSlopes(left, right) > 0 ? lines.crossing(left, right) : undefined;
    this.queue.set(gap, height && lines.compareHeights(height, top) < 0 ? height : undefined);
  }

  /** The cells in the gaps from `low` to `high` share a corner. */
  private noteCorner(low: number, high: number, reach: number): void {
    for (let gap = low; gap <= high; gap++) this.reaches[this.cellAt[gap]] |= reach;
  }

  /** The corners on the slab's bottom or top. The last cell has no end on its right. */
  private noteCorners(height: Height): void {
    const { tile, lineAt } = this;
    if (!tile) return;
    const { lines, order } = this.slab;
    lineAt.forEach((line, level) => this.noteCorner(level, level + 1, tile.reach(lines, order[line], height)));
    this.noteCorner(lineAt.length, lineAt.length, PAST_LEFT);
  }

  /** Stores the next version of the order, in which the levels from `low` to `high` and the cells between them are new. */
  private commit(low: number, high: number, first: boolean): void {
    const { lineAt, cellAt, entries, family } = this;
    const firstEntry = entries.length;
    for (let level = low; level <= high; level++) {
      if (level < high || first) {
        const cell = (cellAt[level + 1] = family.length / 3);
        const parent = 3 * cellAt[level];
        family.push3(lineAt[level], -1, family.data[parent + 1]);
        family.data[parent + 1] = cell;
      }
      this.entryAt[level] = entries.length;
      entries.push(lineAt[level]);
      entries.push(cellAt[level + 1]);
    }
    this.versions.push(this.refresh(0, lineAt.length - 1, low, high));
    this.versions.push(firstEntry);
    this.writer.version++;
  }

  /** The node for the levels from `from` to `to`, rewritten where they overlap the changed ones. */
  private refresh(from: number, to: number, low: number, high: number): number {
    if (from > to) return NO_NODE;
    const level = (from + to) >> 1;
    if (high < from || low > to) return this.nodeAt[level];
    const left = this.refresh(from, level - 1, low, high);
    const right = this.refresh(level + 1, to, low, high);
    return (this.nodeAt[level] = this.writer.write(this.nodeAt[level], level, left, right, this.entryAt[level]));
  }

  /** Walks the spanning tree depth first, and returns each cell's number. A child is always right of its parent. */
  private tour(tourist: Tourist): { numbers: Int32Array; cells: number } {
    const family = this.family.data;
    const numbers = new Int32Array(this.family.length / 3);
    let cells = 0;
    const enter = (cell: number): void => {
      const wanted = !this.tile || this.reaches[cell] === INSIDE;
      if (wanted) tourist.visit();
      numbers[cell] = wanted ? cells++ : NO_CELL;
    };
    enter(0);
    for (const path = [0]; ;) {
      const cell = path[path.length - 1];
      const child = family[3 * cell + 1];
      if (child >= 0) {
        family[3 * cell + 1] = family[3 * child + 2];
        tourist.cross(family[3 * child], true);
        enter(child);
        path.push(child);
      } else if (cell === 0) return { numbers, cells };
      else tourist.cross(family[3 * path.pop()!], false);
    }
  }
}
