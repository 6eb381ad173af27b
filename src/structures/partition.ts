// A partition of dual points into trapezoids that few lines cross, refined a level at a time as in Chan's partition tree.
// A test set of lines through pairs of the points stands for all queries, and a line weighs more the more cells it crosses
// already. Each cell is cut in four by the quick rule if that is light enough, and else by the lightest of some cuts along test lines.

import { scramble, sequence } from '../geometry/buffers';
import { type Bound, type DualPoints, heightOf, UPRIGHT } from './dual-points';

export const LEAF = 8;
/** A cell with no more points than this is cut unchecked, which costs only a constant factor. */
const UNCHECKED = 32;
/** Two slabs whose bounds have less than this share of their parent's area are taken to lie along a curve. */
const THINNER = 0.5;
/** Crossing two of four parts at each level gives √n. The quick cut stands if the test lines cross no more than this, by weight. */
const ACCEPTED = 2.15;
const MOST_TESTS = 2048;
/** A cell that fewer test lines cross gets lines through its own points too. */
const FEWEST_TESTS = 16;
const CANDIDATES = 12;
/** Candidates are tried on at most this many of a cell's points and of its lines. */
const SAMPLE = 128;

export interface Cell {
  points: number[];
  bound: Bound;
  parts?: Cell[];
}

/** The points with offset + shear · slope = rest. */
interface TestLine {
  shear: number;
  rest: number;
  /** The cells that it crosses now. */
  count: number;
}

type Open = [cell: Cell, lines: TestLine[]];

const weightOf = ({ count }: TestLine): number => count * count * count;

/** A line that is along the points, within their rounding, does not cross: no cut would help. */
function crosses({ shear, rest }: TestLine, { left, right, lowShear, low, highShear, high, error }: Bound): boolean {
  return (
    low + Math.min((shear - lowShear) * left, (shear - lowShear) * right) + 4 * error < rest &&
    high + Math.max((shear - highShear) * left, (shear - highShear) * right) - 4 * error > rest
  );
}

/** How many of the parts a line crosses, in the mean by weight. */
function crossingOf(parts: Cell[], lines: TestLine[]): number {
  let [crossed, all] = [0, 0];
  for (const line of lines) {
    all += weightOf(line);
    for (const { bound } of parts) if (crosses(line, bound)) crossed += weightOf(line);
  }
  return crossed / all || 0;
}

const thinned = <T>(items: T[]): T[] =>
  items.length <= SAMPLE ? items : sequence(SAMPLE).map((i) => items[Math.floor(((i + 0.5) * items.length) / SAMPLE)]);

export class Partitioner {
  private draws = 0;

  constructor(private readonly duals: DualPoints) {}

  partition(points: number[]): Cell {
    const root: Cell = { points, bound: this.duals.quickBound(points) };
    const tests =
      points.length > UNCHECKED ? this.linesThrough(points, Math.min(MOST_TESTS, points.length >> 3), 1) : [];
    for (let level: Open[] = [[root, tests]]; level.length > 0;) {
      // In a fixed order, the lines that cross the first cells would look heavy only for having been counted sooner.
      for (let i = level.length - 1; i > 0 && tests.length > 0; i--) {
        const other = this.below(i + 1);
        [level[i], level[other]] = [level[other], level[i]];
      }
      level = level.flatMap(([cell, lines]) => (cell.points.length > LEAF ? this.refine(cell, lines) : []));
    }
    return root;
  }

  private below(count: number): number {
    return scramble(this.draws++) % count;
  }

  private linesThrough(points: number[], wanted: number, count: number): TestLine[] {
    const { duals } = this;
    const lines: TestLine[] = [];
    for (let i = 0; i < wanted; i++) {
      const a = points[this.below(points.length)];
      const shear = duals.shearOf(a, points[this.below(points.length)]);
      if (shear !== UPRIGHT) lines.push({ shear, rest: duals.offset[a] + shear * duals.slope[a], count });
    }
    return lines;
  }

  private refine(cell: Cell, lines: TestLine[]): Open[] {
    const { points } = cell;
    let parts = this.quickCut(points);
    if (points.length > UNCHECKED) {
      const usual = lines.reduce((sum, { count }) => sum + count / lines.length, 0) || 1;
      const all = lines.concat(this.linesThrough(points, FEWEST_TESTS - lines.length, usual));
      const crossing = crossingOf(parts, all);
      const other = crossing > ACCEPTED && this.lightestCut(points, all);
      if (other && crossingOf(other, all) < crossing) parts = other;
    }
    cell.parts = parts;
    for (const line of lines) line.count--;
    return parts.map((part) => {
      const crossing = part.points.length > UNCHECKED ? lines.filter((line) => crosses(line, part.bound)) : [];
      for (const line of lines) if (crosses(line, part.bound)) line.count++;
      return [part, crossing];
    });
  }

  /** At the median slope. Then points that fill an area are cut the other way, and points along a curve by slope again. */
  private quickCut(points: number[]): Cell[] {
    const { duals } = this;
    const cellOf = (some: number[]): Cell => ({ points: some, bound: duals.quickBound(some) });
    const areaOf = (bound: Bound): number => (bound.right - bound.left) * heightOf(bound);
    return duals.halve(points, UPRIGHT).flatMap((half) => {
      const whole = duals.quickBound(half);
      const slabs = duals.halve(half, UPRIGHT).map(cellOf);
      const isCurve =
        heightOf(whole) <= 64 * whole.error ||
        areaOf(slabs[0].bound) + areaOf(slabs[1].bound) < THINNER * areaOf(whole);
      return isCurve ? slabs : duals.halve(half, whole.lowShear).map(cellOf);
    });
  }

  private lightestCut(points: number[], lines: TestLine[]): Cell[] {
    const [some, tests] = [thinned(points), thinned(lines)];
    let total = 0;
    const sums = tests.map((line) => (total += weightOf(line)));
    const drawn = (): number => {
      const share = (total * this.below(2 ** 20)) / 2 ** 20;
      return tests[sums.findIndex((sum) => sum >= share)].shear;
    };
    let [best, least] = [[UPRIGHT, UPRIGHT], Infinity];
    for (let i = 0; i < CANDIDATES; i++) {
      const shear = i === 0 ? UPRIGHT : drawn();
      const shears = [
        [shear, shear],
        [shear, UPRIGHT],
        [UPRIGHT, shear],
        [shear, drawn()],
      ][i % 4];
      const crossing = crossingOf(this.cut(some, shears), tests);
      if (crossing < least) [best, least] = [shears, crossing];
    }
    return this.cut(points, best);
  }

  private cut(points: number[], [first, second]: number[]): Cell[] {
    const { duals } = this;
    return duals
      .halve(points, first)
      .flatMap((half) => duals.halve(half, second).map((part) => ({ points: part, bound: duals.tightBound(part) })));
  }
}
