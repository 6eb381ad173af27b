// The nodes of the partition tree, and how they are made. A node is cut in four: at the median slope, and then each
// half again. Its bound is a parallelogram in floating point, widened by every error, so it only ever sends a query
// deeper, never astray.

import { IntList, scramble } from '../geometry/buffers';
import type { Eye } from '../geometry/eye';
import type { Lines } from './lines';

export interface Wedges {
  /** The line that bounds a wedge on the right (level 0) or on the left (level 1). */
  boundary(key: number, level: number): number;
  contains(key: number, eye: Eye): boolean;
}

export const LEAF = 8;
/** Two slabs whose bounds have less than this share of their parent's area are taken to lie along a curve. */
const THINNER = 0.5;

// A node's numbers. Its points have slopes in [SLOPE_MIN, SLOPE_MAX] and offset + SHEAR · slope in [REST_MIN, REST_MAX].
export const SHEAR = 0;
export const SLOPE_MIN = 1;
export const SLOPE_MAX = 2;
export const REST_MIN = 3;
export const REST_MAX = 4;
export const KEYS_FROM = 5;
export const KEYS_TO = 6;
/** The first of four children, or 0 in a leaf; and on the first level, the root of the node's own second level. */
export const CHILDREN = 7;
export const SECOND = 8;
export const NODE_SIZE = 9;

interface Bound {
  shear: number;
  slopeMin: number;
  slopeMax: number;
  restMin: number;
  restMax: number;
  area: number;
  /** No thicker than rounding would make a line. */
  flat: boolean;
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

export class PartitionBuilder {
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
    const { shear, slopeMin, slopeMax, restMin, restMax } = this.bound(keys, level);
    nodes[node + SHEAR] = shear;
    nodes[node + SLOPE_MIN] = slopeMin;
    nodes[node + SLOPE_MAX] = slopeMax;
    nodes[node + REST_MIN] = restMin;
    nodes[node + REST_MAX] = restMax;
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
    for (const half of this.halve(keys, level, 0, 1)) {
      for (const quarter of this.halveAgain(half, level)) {
        this.fill(child, quarter, level);
        child += NODE_SIZE;
      }
    }
  }

  /** Points that fill an area are cut the other way this time. Points along a curve are cut by slope again. */
  private halveAgain(keys: number[], level: number): number[][] {
    const whole = this.bound(keys, level);
    const slabs = this.halve(keys, level, 0, 1);
    const [first, second] = slabs.map((slab) => this.bound(slab, level));
    if (whole.flat || first.area + second.area < THINNER * whole.area) return slabs;
    return this.halve(keys, level, 1, whole.shear);
  }

  /** Splits at the median of byOffset · offset + bySlope · slope, keeping the keys' order. */
  private halve(keys: number[], level: number, byOffset: number, bySlope: number): number[][] {
    const { offset, slope } = this.lines;
    const measure = (line: number): number => byOffset * offset[line] + bySlope * slope[line] || 0;
    const values = keys.map((key) => measure(this.wedges.boundary(key, level)));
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

  private bound(keys: number[], level: number): Bound {
    const { offset, slope, offsetError, slopeError } = this.lines;
    const shear = this.fitShear(keys, level);
    let [slopeMin, slopeMax, restMin, restMax, error] = [Infinity, -Infinity, Infinity, -Infinity, 0];
    for (const key of keys) {
      const line = this.wedges.boundary(key, level);
      const rest = offset[line] + shear * slope[line];
      const restError = 2 * (offsetError[line] + Math.abs(shear) * slopeError[line]);
      slopeMin = Math.min(slopeMin, slope[line] - 2 * slopeError[line]);
      slopeMax = Math.max(slopeMax, slope[line] + 2 * slopeError[line]);
      restMin = Math.min(restMin, rest - restError);
      restMax = Math.max(restMax, rest + restError);
      error = Math.max(error, restError);
    }
    const area = (slopeMax - slopeMin) * (restMax - restMin);
    return { shear, slopeMin, slopeMax, restMin, restMax, area, flat: restMax - restMin <= 64 * error };
  }
}
