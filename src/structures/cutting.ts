// A hierarchical cutting for wedge stabbing, with exact trapezoids as cells. A cell that too many wedges' boundaries
// cross is cut along one of them into at most four, the best of a few drawn at random. Each cell keeps the wedges that
// contain it but not its parent as a canonical subset; each last cell keeps a partition tree of those that still cross it.

import { bytesOf, scramble } from '../geometry/buffers';
import { aboveCrossing, aboveSettled, type Height, type Lines } from './lines';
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

export interface CuttingCell {
  /** The lines on either side, or -1. */
  left: number;
  right: number;
  bottom: Level;
  top: Level;
  inside: Int32Array;
  /** The number of wedges whose boundaries cross the cell. */
  crossing: number;
  /** Bottom to top, and left to right. */
  children: CuttingCell[];
  tree?: PartitionTree;
}

interface Trapezoid {
  left: number;
  right: number;
  bottom: Height;
  top: Height;
}

export class Cutting {
  readonly root: CuttingCell;
  /** The lines' vertices, the lower first. */
  readonly ends: Int32Array;
  cells = 0;
  bytes: number;

  /** Cuts the slab until at most `limit` of the sorted `keys` cross any cell. */
  constructor(lines: Lines, wedges: Wedges, keys: number[], [bottom, top]: [Height, Height], limit: number) {
    this.ends = lines.ends;
    this.bytes = bytesOf(this.ends);
    const knife = new Knife(lines, wedges);
    const level = (height: Height): Level => ({
      value: lines.settle(height),
      first: height.first,
      second: height.second,
    });
    const build = (shape: Trapezoid, inside: number[], crossing: number[]): CuttingCell => {
      // prettier-ignore
      const cell: CuttingCell = {
        left: shape.left, right: shape.right, bottom: level(shape.bottom), top: level(shape.top),
        inside: Int32Array.from(inside), crossing: crossing.length, children: [], tree: undefined,
      };
      if (crossing.length <= limit) cell.tree = new PartitionTree(lines, wedges, crossing);
      else cell.children = knife.bestCut(shape, crossing).map((part) => build(part, ...knife.sort(part, crossing)));
      this.cells++;
      this.bytes += CELL_BYTES + bytesOf(cell.inside) + (cell.tree?.bytes ?? 0);
      return cell;
    };
    const slab = { left: UNBOUNDED, right: UNBOUNDED, bottom, top };
    this.root = build(slab, [], keys);
  }

  /** Appends, in no order, the sought keys whose wedges hold the eye. */
  stab(stab: Stab, onCell?: (cell: CuttingCell) => void): void {
    for (let cell = this.root; ; cell = this.childAt(cell, stab)) {
      onCell?.(cell);
      if (cell.inside.length > 0) clipSubset(cell.inside, 0, cell.inside.length, stab);
      if (cell.tree) return cell.tree.stab(stab);
    }
  }

  private childAt({ children, top }: CuttingCell, { eye, frame }: Stab): CuttingCell {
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
  private draws = 0;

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
