// A two-level partition tree for wedge stabbing. A wedge is what lies right of one line and left of another; a line is
// the dual point (offset, slope), and a query point is a dual line. The first level sorts out the wedges' right
// boundaries, the second their left ones, and each node of the second holds a canonical subset: its wedges' keys, sorted.
//
// A node is cut in four: at the median slope, then each half along its own best-fitting direction. Its bound is a
// parallelogram in floating point, widened by every error, so it only ever sends a query deeper, never astray.

import { bytesOf, IntList, scramble } from '../geometry/buffers';
import type { Eye } from '../geometry/eye';
import { ROUNDING, type Frame } from './frame';
import type { Lines } from './lines';

export interface Wedges {
  /** The line that bounds a wedge on the right (level 0) or on the left (level 1). */
  boundary(key: number, level: number): number;
  contains(key: number, eye: Eye): boolean;
}

/** One stabbing query: the keys sought, and where they go. */
export interface Stab {
  eye: Eye;
  /** Has measured the eye. */
  frame: Frame;
  wedges: Wedges;
  low: number;
  high: number;
  found: IntList;
  /** Told of each canonical subset, whole, and of each key that a leaf finds by itself. */
  onSubset?: (keys: Int32Array, canonical: boolean) => void;
}

const LEAF = 8;

// A node's numbers. Its points have slopes in [SLOPE_MIN, SLOPE_MAX] and offset + SHEAR · slope in [REST_MIN, REST_MAX].
const SHEAR = 0;
const SLOPE_MIN = 1;
const SLOPE_MAX = 2;
const REST_MIN = 3;
const REST_MAX = 4;
const KEYS_FROM = 5;
const KEYS_TO = 6;
/** The first of four children, or 0 in a leaf; and on the first level, the root of the node's own second level. */
const CHILDREN = 7;
const SECOND = 8;
const NODE_SIZE = 9;

/** Appends the keys of sorted[from … to) that the query seeks. */
export function clipSubset(sorted: Int32Array, from: number, to: number, stab: Stab): void {
  stab.onSubset?.(sorted.subarray(from, to), true);
  let start = from;
  for (let end = to; start < end; stab.eye.steps++) {
    const middle = (start + end) >> 1;
    if (sorted[middle] < stab.low) start = middle + 1;
    else end = middle;
  }
  for (; start < to && sorted[start] <= stab.high; start++) stab.found.push(sorted[start]);
}

export class PartitionTree {
  private readonly nodes: Float64Array;
  private readonly keys: Int32Array;

  /** `keys` must be sorted. */
  constructor(lines: Lines, wedges: Wedges, keys: number[]) {
    const builder = new PartitionBuilder(lines, wedges);
    builder.fill(builder.allocate(1), keys, 0);
    this.nodes = new Float64Array(builder.nodes);
    this.keys = builder.keys.finish();
  }

  /** An upper bound on `bytes`, for this many keys. */
  static bytesFor(count: number): number {
    const sizeAt = (size: number, level: number): number => {
      if (size <= LEAF) return 8 * NODE_SIZE + 4 * size;
      return 8 * NODE_SIZE + (level === 0 ? sizeAt(size, 1) : 4 * size) + 4 * sizeAt(Math.ceil(size / 4), level);
    };
    return sizeAt(count, 0) + bytesOf(new Int32Array(0), new Int32Array(0));
  }

  get bytes(): number {
    return bytesOf(this.nodes, this.keys);
  }

  /** Appends, in no order, the sought keys whose wedges hold the eye. */
  stab(stab: Stab, node = 0, level = 0): void {
    const { nodes, keys } = this;
    const from = nodes[node + KEYS_FROM] | 0;
    const to = nodes[node + KEYS_TO] | 0;
    stab.eye.steps++;
    if (from === to || keys[from] > stab.high || keys[to - 1] < stab.low) return;
    const verdict = this.sideOf(node, stab.frame) * (level === 0 ? 1 : -1);
    const children = nodes[node + CHILDREN] | 0;
    if (verdict < 0) return;
    if (verdict > 0 && level === 1) clipSubset(keys, from, to, stab);
    else if (children === 0) this.scan(from, to, stab);
    else if (verdict > 0) this.stab(stab, nodes[node + SECOND] | 0, 1);
    else for (let i = 0; i < 4; i++) this.stab(stab, children + i * NODE_SIZE, level);
  }

  private scan(from: number, to: number, stab: Stab): void {
    for (let i = from; i < to; i++) {
      const key = this.keys[i];
      if (key < stab.low || key > stab.high || !stab.wedges.contains(key, stab.eye)) continue;
      stab.found.push(key);
      stab.onSubset?.(this.keys.subarray(i, i + 1), false);
    }
  }

  /** 1 when the eye is surely left of all of the node's lines, -1 when surely right of all, else 0. */
  private sideOf(node: number, { height, across, error }: Frame): number {
    const { nodes } = this;
    const lever = height - nodes[node + SHEAR];
    const first = lever * nodes[node + SLOPE_MIN];
    const second = lever * nodes[node + SLOPE_MAX];
    const steepest = Math.max(-nodes[node + SLOPE_MIN], nodes[node + SLOPE_MAX]);
    const doubt = 2 * error * (1 + steepest) + ROUNDING * (Math.abs(lever) * steepest + Math.abs(across));
    if (nodes[node + REST_MIN] + Math.min(first, second) - across > doubt) return 1;
    return nodes[node + REST_MAX] + Math.max(first, second) - across < -doubt ? -1 : 0;
  }
}

/** The value that sorting would put at `rank`, in expected linear time. It reorders the values. */
function select(values: number[], rank: number): number {
  for (let low = 0, high = values.length - 1; low < high;) {
    const pivot = values[low + (scramble(low + high) % (high - low + 1))];
    let [i, j] = [low, high];
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      const value = values[i];
      values[i++] = values[j];
      values[j--] = value;
    }
    if (rank <= j) high = j;
    else if (rank >= i) low = i;
    else break;
  }
  return values[rank];
}

class PartitionBuilder {
  readonly nodes: number[] = [];
  readonly keys = IntList.borrow();

  constructor(
    private readonly lines: Lines,
    private readonly wedges: Wedges,
  ) {}

  allocate(count: number): number {
    const first = this.nodes.length;
    for (let i = 0; i < count * NODE_SIZE; i++) this.nodes.push(0);
    return first;
  }

  fill(node: number, keys: number[], level: number): void {
    const { nodes } = this;
    const { offset, slope } = this.lines;
    this.bound(node, keys, level);
    if (level === 0 && keys.length > LEAF) {
      const second = (nodes[node + SECOND] = this.allocate(1));
      this.fill(second, keys, 1);
      nodes[node + KEYS_FROM] = nodes[second + KEYS_FROM];
    } else {
      nodes[node + KEYS_FROM] = this.keys.length;
      for (const key of keys) this.keys.push(key);
    }
    nodes[node + KEYS_TO] = nodes[node + KEYS_FROM] + keys.length;
    if (keys.length <= LEAF) return;
    let child = (nodes[node + CHILDREN] = this.allocate(4));
    for (const half of this.halve(keys, level, (line) => slope[line])) {
      const shear = this.fitShear(half, level);
      for (const quarter of this.halve(half, level, (line) => offset[line] + shear * slope[line])) {
        this.fill(child, quarter, level);
        child += NODE_SIZE;
      }
    }
  }

  /** Splits at the median of a measure, keeping the keys' order. */
  private halve(keys: number[], level: number, measure: (line: number) => number): number[][] {
    const values = keys.map((key) => measure(this.wedges.boundary(key, level)) || 0);
    const median = select(values.slice(), keys.length >> 1);
    let tiesBelow = values.reduce((count, value) => count - (value < median ? 1 : 0), keys.length >> 1);
    const halves: number[][] = [[], []];
    keys.forEach((key, i) => halves[values[i] < median || (values[i] === median && tiesBelow-- > 0) ? 0 : 1].push(key));
    return halves;
  }

  /** The shear that leaves the least spread, by least squares: the height at which the lines are closest together. */
  private fitShear(keys: number[], level: number): number {
    const { offset, slope } = this.lines;
    let meanOffset = 0;
    let meanSlope = 0;
    for (const key of keys) {
      meanOffset += offset[this.wedges.boundary(key, level)] / keys.length;
      meanSlope += slope[this.wedges.boundary(key, level)] / keys.length;
    }
    let together = 0;
    let spread = 0;
    for (const key of keys) {
      const line = this.wedges.boundary(key, level);
      together += (offset[line] - meanOffset) * (slope[line] - meanSlope);
      spread += (slope[line] - meanSlope) ** 2;
    }
    return Number.isFinite(together / spread) && spread > 1e-20 * meanSlope ** 2 ? -together / spread : 0;
  }

  private bound(node: number, keys: number[], level: number): void {
    const { offset, slope, offsetError, slopeError } = this.lines;
    const { nodes } = this;
    const shear = (nodes[node + SHEAR] = this.fitShear(keys, level));
    nodes[node + SLOPE_MIN] = nodes[node + REST_MIN] = Infinity;
    nodes[node + SLOPE_MAX] = nodes[node + REST_MAX] = -Infinity;
    for (const key of keys) {
      const line = this.wedges.boundary(key, level);
      const rest = offset[line] + shear * slope[line];
      const restError = 2 * (offsetError[line] + Math.abs(shear) * slopeError[line]);
      nodes[node + SLOPE_MIN] = Math.min(nodes[node + SLOPE_MIN], slope[line] - 2 * slopeError[line]);
      nodes[node + SLOPE_MAX] = Math.max(nodes[node + SLOPE_MAX], slope[line] + 2 * slopeError[line]);
      nodes[node + REST_MIN] = Math.min(nodes[node + REST_MIN], rest - restError);
      nodes[node + REST_MAX] = Math.max(nodes[node + REST_MAX], rest + restError);
    }
  }
}
