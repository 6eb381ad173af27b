// An exact sweep that finds every meeting among segments in O((n + k) log n), overlaps and all.
// It stops only at the segments' ends, met by x and then y. Neighbours that cross are swapped just before the
// first stop past their crossing; any order of those swaps sorts them, so crossings are never compared with each other.

import { compareVertices, turn } from '../geometry/predicates';
import { SweepStatus } from '../geometry/sweep-status';
import { CrossingPoint } from './crossing-point';

/** The lists are reused from stop to stop. */
export interface Stop {
  /** One of the vertices there. */
  vertex: number;
  /** The segment under the stop, or -1. */
  below: number;
  /** The segments that come from the left, and those that go on to the right, bottom to top. */
  arriving: number[];
  leaving: number[];
  /** Those in both lists. */
  through: number[];
}

export interface SweepVisitor {
  /** Two segments cross away from any stop, and have just changed places. */
  cross?(nowLower: number, nowUpper: number, at: CrossingPoint): void;
  /** Called once the leaving segments are in place. */
  stop(stop: Stop): void;
}

export class SegmentSweep {
  /** Set it to end the sweep early. */
  halted = false;
  /** Each segment's ends in sweep order. */
  readonly left: Int32Array;
  readonly right: Int32Array;
  private readonly status: SweepStatus;
  private readonly stops: number[] = [];
  private readonly stopOf: Int32Array;
  private readonly swapsBefore = new Map<number, [lower: number, upper: number, at: CrossingPoint][]>();
  /** The stop being reached. */
  private now = 0;

  /** Segment s runs between the vertices from[s] and to[s], which must not coincide. */
  constructor(
    private readonly xy: Float64Array,
    private readonly from: readonly number[],
    to: readonly number[],
  ) {
    this.left = Int32Array.from(from);
    this.right = Int32Array.from(to);
    this.status = new SweepStatus(from.length);
    this.stopOf = new Int32Array(xy.length / 2).fill(-1);
    const used: number[] = [];
    from.forEach((start, s) => {
      if (compareVertices(xy, start, to[s]) > 0) [this.left[s], this.right[s]] = [to[s], start];
      if (this.stopOf[start] < 0) this.stopOf[start] = used.push(start);
      if (this.stopOf[to[s]] < 0) this.stopOf[to[s]] = used.push(to[s]);
    });
    used.sort((a, b) => compareVertices(xy, a, b));
    used.forEach((v, i) => {
      if (i === 0 || compareVertices(xy, used[i - 1], v) !== 0) this.stops.push(v);
      this.stopOf[v] = this.stops.length - 1;
    });
  }

  /** 1 if the segment runs the way of the sweep, else -1. */
  direction(segment: number): number {
    return this.left[segment] === this.from[segment] ? 1 : -1;
  }

  /** The segment under another on the sweep line, or -1. */
  below(segment: number): number {
    return this.status.below[segment];
  }

  /** The one over it, or -1. Over -1 is the lowest. */
  above(segment: number): number {
    return segment < 0 ? this.status.lowest : this.status.above[segment];
  }

  startsHere(segment: number): boolean {
    return this.stopOf[this.left[segment]] === this.now;
  }

  run(visitor: SweepVisitor): void {
    const { stops, stopOf, left, right } = this;
    const firstStarting = new Int32Array(stops.length).fill(-1);
    const nextStarting = new Int32Array(left.length);
    const anyEnding = new Int32Array(stops.length).fill(-1);
    for (let s = left.length - 1; s >= 0; s--) {
      nextStarting[s] = firstStarting[stopOf[left[s]]];
      firstStarting[stopOf[left[s]]] = anyEnding[stopOf[right[s]]] = s;
    }
    const stop: Stop = { vertex: 0, below: -1, arriving: [], leaving: [], through: [] };
    while (this.now < stops.length) {
      this.swapCrossed(visitor);
      if (this.halted) return;
      stop.vertex = stops[this.now];
      const below = (stop.below = this.removeArriving(stop, anyEnding[this.now]));
      for (let s = firstStarting[this.now]; s >= 0; s = nextStarting[s]) stop.leaving.push(s);
      stop.leaving.sort((a, b) => turn(this.xy, stop.vertex, right[b], right[a]));
      let top = below;
      for (const segment of stop.leaving) {
        this.status.insert(segment, top);
        top = segment;
      }
      visitor.stop(stop);
      this.now++;
      if (below >= 0) this.watch(below);
      if (top !== below) this.watch(top);
    }
  }

  /** Returns the segment under the stop. */
  private removeArriving({ vertex, arriving, leaving, through }: Stop, ending: number): number {
    const { status, xy, left, right, stopOf } = this;
    const passes = (s: number): boolean =>
      s >= 0 && (stopOf[right[s]] === this.now || turn(xy, left[s], right[s], vertex) === 0);
    arriving.length = leaving.length = through.length = 0;
    let below = ending >= 0 ? ending : status.highest((s) => turn(xy, left[s], right[s], vertex) >= 0);
    while (passes(below)) below = status.below[below];
    for (let s = below < 0 ? status.lowest : status.above[below]; passes(s); s = status.above[s]) arriving.push(s);
    for (const s of arriving) {
      status.remove(s);
      if (stopOf[right[s]] === this.now) continue;
      leaving.push(s);
      through.push(s);
    }
    return below;
  }

  private swapCrossed(visitor: SweepVisitor): void {
    const { status } = this;
    const due = this.swapsBefore.get(this.now);
    while (due && due.length > 0 && !this.halted) {
      const [lower, upper, at] = due.pop()!;
      if (status.above[lower] !== upper) continue;
      status.remove(lower);
      status.insert(lower, upper);
      visitor.cross?.(upper, lower, at);
      if (status.below[upper] >= 0) this.watch(status.below[upper]);
      this.watch(lower);
    }
    if (due) this.swapsBefore.delete(this.now);
  }

  /** Plans the swap of a segment with the one above it, if they have yet to cross. */
  private watch(lower: number): void {
    const { xy, left, right, stops } = this;
    const upper = this.status.above[lower];
    if (upper < 0) return;
    const [a, b, c, d] = [left[lower], right[lower], left[upper], right[upper]];
    if (turn(xy, c, d, b) <= 0 || turn(xy, a, b, d) >= 0 || turn(xy, c, d, a) >= 0 || turn(xy, a, b, c) <= 0) return;
    const at = new CrossingPoint(xy, a, b, c, d);
    const compare = (stop: number): number => at.compare(xy[2 * stops[stop]], xy[2 * stops[stop] + 1]);
    let low = this.now;
    for (let high = this.stopOf[b]; low < high;) {
      const middle = (low + high) >> 1;
      if (compare(middle) > 0) low = middle + 1;
      else high = middle;
    }
    // A crossing exactly at a stop is sorted out there.
    if (compare(low) === 0) return;
    const due = this.swapsBefore.get(low);
    if (due) due.push([lower, upper, at]);
    else this.swapsBefore.set(low, [[lower, upper, at]]);
  }
}

/** How often the outer ring, and the holes together, wind round the points just above each segment of a sweep. */
export class Windings {
  private readonly outer: Int32Array;
  private readonly holes: Int32Array;

  /** The weights count how often a segment is run along in its own direction. */
  constructor(
    private readonly sweep: SegmentSweep,
    private readonly outerWeight: (segment: number) => number,
    private readonly holeWeight: (segment: number) => number,
  ) {
    this.outer = new Int32Array(sweep.left.length + 1);
    this.holes = new Int32Array(sweep.left.length + 1);
  }

  /** Call it for each segment that took a new place, from the bottom up. */
  update(segment: number): void {
    const below = this.sweep.below(segment) + 1;
    const direction = this.sweep.direction(segment);
    this.outer[segment + 1] = this.outer[below] + direction * this.outerWeight(segment);
    this.holes[segment + 1] = this.holes[below] + direction * this.holeWeight(segment);
  }

  /** These take -1, for the space under everything. */
  inOuterAbove(segment: number): boolean {
    return this.outer[segment + 1] !== 0;
  }

  inHoleAbove(segment: number): boolean {
    return this.holes[segment + 1] !== 0;
  }
}
