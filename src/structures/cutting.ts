// A hierarchical cutting for wedge stabbing, with exact trapezoids as cells. A cell that too many wedges' boundaries
// cross is cut along one of them into at most four, the best of a few drawn at random. Each cell keeps the wedges that
// contain it but not its parent as a canonical subset; each last cell keeps a partition tree of those that still cross it.

import { bytesOf, scramble } from '../geometry/buffers';
import { aboveCrossing, aboveSettled, type Height, Lines } from './lines';
import { clipSubset, PartitionTree, type Stab, type Wedges } from './partition-tree';

const UNBOUNDED = -1;
const CANDIDATES = 6;
const SAMPLE = 24;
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

interface Trapezoid {
  left: number;
  right: number;
  bottom: Height;
  top: Height;
}

const sizeOf = ({ inside, tree }: CuttingCell): number => CELL_BYTES + bytesOf(inside) + (tree?.bytes ?? 0);

/** What a cell keeps in order to build its children later. */
const deferredBytes = ({ children, crossing }: CuttingCell): number =>
  children.length === 0 ? 0 : 4 * CELL_BYTES * children.length + 12 * crossing;

export class Cutting {
  readonly root: CuttingCell;
  /** The lines' vertices, the lower first. */
  readonly ends: Int32Array;
  cells = 0;
  bytes: number;

  /**
   * Cuts the slab until at most `limit` of the sorted `keys` cross any cell. With `defer`, a cell is built when a query
   * first enters it, and `cells` and `bytes` count the root alone.
   */
  // prettier-ignore
  constructor(lines: Lines, wedges: Wedges, keys: number[], [bottom, top]: [Height, Height], limit: number, defer?: Defer) {
    this.ends = lines.ends;
    this.bytes = bytesOf(this.ends);
    const knife = new Knife(lines, wedges);
    const level = (height: Height): Level => ({
      value: lines.settle(height),
      first: height.first,
      second: height.second,
    });
    const build = (shape: Trapezoid, inside: number[], crossing: number[], seed: number): CuttingCell => {
      const cell: CuttingCell = {
        left: shape.left, right: shape.right, bottom: level(shape.bottom), top: level(shape.top),
        inside: Int32Array.from(inside), crossing: crossing.length, children: [], tree: undefined,
      };
      // A cell that is built again must come out the same, whatever has been built in between.
      if (defer) knife.draws = seed;
      if (crossing.length <= limit) cell.tree = new PartitionTree(lines, wedges, crossing);
      else cell.children = knife.bestCut(shape, crossing).map((part, i) => child(part, crossing, scramble(seed + i)));
      return cell;
    };
    const child = (part: Trapezoid, among: number[], seed: number): CuttingCell | DeferredCell => {
      const make = (): CuttingCell => build(part, ...knife.sort(part, among), seed);
      if (!defer) return this.count(make());
      const open = defer(() => {
        const cell = make();
        lines.forget();
        return { cell, cells: 1, bytes: sizeOf(cell) + deferredBytes(cell) };
      });
      return { left: part.left, right: part.right, bottom: level(part.bottom), top: level(part.top), open };
    };
    this.root = this.count(build({ left: UNBOUNDED, right: UNBOUNDED, bottom, top }, [], keys, 0));
    if (defer) this.bytes += Lines.bytesFor(lines.count) + deferredBytes(this.root);
  }

  private count(cell: CuttingCell): CuttingCell {
    this.cells++;
    this.bytes += sizeOf(cell);
    return cell;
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

class Knife {
  draws = 0;

  constructor(
    private readonly lines: Lines,
    private readonly wedges: Wedges,
  ) {}

  /** The keys whose wedges contain the trapezoid, and those whose boundaries cross it. */
  sort(shape: Trapezoid, keys: number[]): [number[], number[]] {
    const inside: number[] = [];
    const crossing: number[] = [];
    for (const key of keys) {
      const right = this.sideOf(this.wedges.boundary(key, 0), shape);
      const left = right < 0 ? 1 : this.sideOf(this.wedges.boundary(key, 1), shape);
      if (left <= 0) (left < 0 && right > 0 ? inside : crossing).push(key);
    }
    return [inside, crossing];
  }

  /** A cut costs what its parts will: the sum of the squares of the wedges that cross them, judged on a sample. */
  bestCut(shape: Trapezoid, keys: number[]): Trapezoid[] {
    const draw = (): number => keys[scramble(this.draws++) % keys.length];
    const sample = keys.length <= SAMPLE ? keys : Array.from({ length: SAMPLE }, draw);
    let best = [shape];
    let lowest = Infinity;
    for (let tries = 0; tries < CANDIDATES; tries++) {
      const key = draw();
      const line = [tries & 1, ~tries & 1]
        .map((level) => this.wedges.boundary(key, level))
        .find((l) => this.sideOf(l, shape) === 0);
      const parts = line === undefined ? [shape] : this.cut(shape, line);
      const cost = parts.reduce((sum, part) => sum + (this.sort(part, sample)[1].length + 1) ** 2, 0);
      if (line !== undefined && cost < lowest) [best, lowest] = [parts, cost];
    }
    return best;
  }

  /** -1 when the line is left of the trapezoid, 1 when right of it, 0 when it crosses. */
  private sideOf(line: number, { left, right, bottom, top }: Trapezoid): number {
    const { lines } = this;
    if (left !== UNBOUNDED && lines.compareAt(line, left, bottom, 1) <= 0 && lines.compareAt(line, left, top, -1) <= 0)
      return -1;
    return right !== UNBOUNDED &&
      lines.compareAt(line, right, bottom, 1) >= 0 &&
      lines.compareAt(line, right, top, -1) >= 0
      ? 1
      : 0;
  }

  /** The parts below where the line enters, on its two sides, and above where it leaves. */
  private cut(shape: Trapezoid, line: number): Trapezoid[] {
    const { lines } = this;
    const wallCrossing = (height: Height, nudge: number): Height => {
      if (shape.left !== UNBOUNDED && lines.compareAt(line, shape.left, height, nudge) < 0)
        return lines.crossing(line, shape.left);
      if (shape.right !== UNBOUNDED && lines.compareAt(line, shape.right, height, nudge) > 0)
        return lines.crossing(line, shape.right);
      return height;
    };
    const bottom = wallCrossing(shape.bottom, 1);
    const top = wallCrossing(shape.top, -1);
    return [
      ...(bottom === shape.bottom ? [] : [{ ...shape, top: bottom }]),
      { left: shape.left, right: line, bottom, top },
      { left: line, right: shape.right, bottom, top },
      ...(top === shape.top ? [] : [{ ...shape, bottom: top }]),
    ];
  }
}
