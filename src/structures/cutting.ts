// A hierarchical cutting for wedge stabbing, with exact trapezoids as cells. A cell that too many wedges' boundaries
// cross is cut along one of them into at most four, the best of a few drawn at random. Each cell keeps the wedges that
// contain it but not its parent as a canonical subset; each last cell keeps a partition tree of those that still cross it.
// A cutting that outgrows its bounds is drawn again with plain random cuts, whose expected size is O(r²) and depth O(log r).

import { bytesOf, scramble } from '../geometry/buffers';
import { Knife, type Trapezoid, UNBOUNDED } from './knife';
import { aboveCrossing, aboveSettled, type Height, Lines } from './lines';
import { clipSubset, PartitionTree, type Stab, type Wedges } from './partition-tree';

/**
 * What a first drawing of m wedges may take, in units of r², of m·r and of log₂ 2r. Plain random cuts take about as much, so a
 * tighter limit would only trade a drawing for a worse one. Each later drawing may take twice as much.
 */
export const ALLOWED = { cells: 48, crossings: 32, depth: 10 };
/** Measured: a cell's objects in V8. */
const CELL_BYTES = 200;

/** A height, settled, with the two lines that cross there. The slab's own bottom and top have no lines. */
interface Level {
  value: number;
  first: number;
  second: number;
}

interface Outline {
  /** The lines on either side, or -1. */
  left: number;
  right: number;
  bottom: Level;
  top: Level;
}

export interface CuttingCell extends Outline {
  inside: Int32Array;
  /** The number of wedges whose boundaries cross the cell. */
  crossing: number;
  /** Bottom to top, and left to right. */
  children: (CuttingCell | DeferredCell)[];
  tree?: PartitionTree;
}

interface DeferredCell extends Outline {
  open(): { cell: CuttingCell };
}

/** Puts off building a cell until the function that it returns is called. It may drop the cell, and build it again. */
export type Defer = <T extends { bytes: number }>(build: () => T) => () => T;

export interface CuttingOptions {
  /** A cell is then built when a query first enters it. Such a cutting is never drawn again: a way down that gets too deep goes on by plain random cuts. */
  defer?: Defer;
  /** Times `ALLOWED`. */
  slack?: number;
}

const sizeOf = ({ inside, tree }: CuttingCell): number => CELL_BYTES + bytesOf(inside) + (tree?.bytes ?? 0);

/** What a cell keeps in order to build its children later. */
const deferredBytes = ({ children, crossing }: CuttingCell): number =>
  children.length === 0 ? 0 : 4 * CELL_BYTES * children.length + 12 * crossing;

export class Cutting {
  readonly root: CuttingCell;
  /** The lines' vertices, the lower first. */
  readonly ends: Int32Array;
  /** These count the root alone when cells are deferred. */
  cells = 0;
  bytes = 0;
  depth = 0;
  drawings = 0;
  /** Summed over the cells that were cut. It bounds the canonical subsets, and the time to build. */
  private crossings = 0;

  /** Cuts the slab until at most `limit` of the sorted `keys` cross any cell. */
  // prettier-ignore
  constructor(lines: Lines, wedges: Wedges, keys: number[], [bottom, top]: [Height, Height], limit: number, { defer, slack = 1 }: CuttingOptions = {}) {
    this.ends = lines.ends;
    const r = Math.max(1, keys.length / limit);
    const knife = new Knife(lines, wedges);
    const deepest = (): number => slack * ALLOWED.depth * Math.log2(2 * r);
    const misses = (): boolean => !defer &&
      (this.cells > slack * ALLOWED.cells * r * r || this.crossings > slack * ALLOWED.crossings * keys.length * r || this.depth > deepest());
    const level = (height: Height): Level => ({ value: lines.settle(height), first: height.first, second: height.second });
    const build = (shape: Trapezoid, inside: number[], crossing: number[], seed: number, depth: number): CuttingCell => {
      const cell: CuttingCell = {
        left: shape.left, right: shape.right, bottom: level(shape.bottom), top: level(shape.top),
        inside: Int32Array.from(inside), crossing: crossing.length, children: [], tree: undefined,
      };
      // A cell that is built again must come out the same, whatever has been built in between.
      if (defer) knife.draws = seed;
      if (crossing.length <= limit) cell.tree = new PartitionTree(lines, wedges, crossing);
      if (!defer || depth === 0) this.count(cell, depth);
      if (cell.tree || misses()) return cell;
      const parts = this.drawings > 1 || depth > deepest() ? knife.randomCut(shape, crossing) : knife.bestCut(shape, crossing);
      cell.children = parts.map((part, i) => child(part, crossing, scramble(seed + i), depth + 1));
      return cell;
    };
    const child = (part: Trapezoid, among: number[], seed: number, depth: number): CuttingCell | DeferredCell => {
      const make = (): CuttingCell => build(part, ...knife.sort(part, among), seed, depth);
      if (!defer) return make();
      const open = defer(() => {
        const cell = make();
        lines.forget();
        return { cell, cells: 1, bytes: sizeOf(cell) + deferredBytes(cell) };
      });
      return { left: part.left, right: part.right, bottom: level(part.bottom), top: level(part.top), open };
    };
    for (; ; slack *= 2) {
      [this.cells, this.crossings, this.depth, this.bytes] = [0, 0, 0, bytesOf(this.ends)];
      this.drawings++;
      this.root = build({ left: UNBOUNDED, right: UNBOUNDED, bottom, top }, [], keys, 0, 0);
      if (!misses()) break;
    }
    if (defer) this.bytes += Lines.bytesFor(lines.count) + deferredBytes(this.root);
  }

  private count(cell: CuttingCell, depth: number): void {
    this.cells++;
    this.bytes += sizeOf(cell);
    this.depth = Math.max(this.depth, depth);
    if (!cell.tree) this.crossings += cell.crossing;
  }

  /** Appends, in no order, the sought keys whose wedges hold the eye. */
  stab(stab: Stab, onCell?: (cell: CuttingCell) => void): void {
    for (let cell = this.root; ;) {
      onCell?.(cell);
      if (cell.inside.length > 0) clipSubset(cell.inside, 0, cell.inside.length, stab);
      if (cell.tree) return cell.tree.stab(stab);
      const child = this.childAt(cell, stab);
      cell = 'open' in child ? child.open().cell : child;
    }
  }

  private childAt({ children, top }: CuttingCell, { eye, frame }: Stab): CuttingCell | DeferredCell {
    const { ends } = this;
    for (let i = 0; i + 1 < children.length; i++) {
      const child = children[i];
      eye.steps++;
      if (child.top.first !== top.first || child.top.second !== top.second) {
        const above = aboveSettled(frame, child.top.value);
        if (above > 0 || (above === 0 && aboveCrossing(frame, eye, ends, child.top.first, child.top.second))) continue;
      }
      if (child.right === UNBOUNDED || eye.side(ends[2 * child.right], ends[2 * child.right + 1]) > 0) return child;
    }
    return children[children.length - 1];
  }
}
