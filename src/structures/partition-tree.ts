// A two-level partition tree for wedge stabbing. A wedge is what lies right of one line and left of another; a line is
// the dual point (offset, slope), and a query point is a dual line. The first level sorts out the wedges' right
// boundaries, the second their left ones, and nodes of the second hold a canonical subset: its wedges' keys, sorted.

import { bytesOf, type IntList } from '../geometry/buffers';
import type { Eye } from '../geometry/eye';
import { ROUNDING, type Frame } from './frame';
import type { Lines } from './lines';
import {
  CHILDREN,
  FIRST_KEY,
  HIGH,
  HIGH_SHEAR,
  KEYS_FROM,
  KEYS_TO,
  LAST_KEY,
  LEFT,
  LOW,
  LOW_SHEAR,
  NODE_SIZE,
  PartitionBuilder,
  RIGHT,
  SECOND,
  treeBytes,
  type Wedges,
} from './partition-nodes';

export type { Wedges };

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
    const builder = new PartitionBuilder(lines, wedges, keys);
    this.nodes = new Float64Array(builder.nodes);
    this.keys = builder.keys.finish();
  }

  /** An upper bound on `bytes`, for this many keys. */
  static bytesFor(count: number): number {
    return treeBytes(count) + bytesOf(new Int32Array(0), new Int32Array(0));
  }

  get bytes(): number {
    return bytesOf(this.nodes, this.keys);
  }

  /** Appends, in no order, the sought keys whose wedges hold the eye. `isInside` says that this level's side is settled. */
  stab(stab: Stab, node = 0, level = 0, isInside = false): void {
    const { nodes, keys } = this;
    stab.eye.steps++;
    if (nodes[node + FIRST_KEY] > stab.high || nodes[node + LAST_KEY] < stab.low) return;
    const verdict = isInside ? 1 : this.sideOf(node, stab.frame) * (level === 0 ? 1 : -1);
    if (verdict < 0) return;
    const from = nodes[node + KEYS_FROM] | 0;
    const to = nodes[node + KEYS_TO] | 0;
    const children = nodes[node + CHILDREN] | 0;
    const second = nodes[node + SECOND] | 0;
    if (verdict > 0 && level === 1 && from < to) clipSubset(keys, from, to, stab);
    else if (children === 0) this.scan(from, to, stab);
    else if (verdict > 0 && level === 0 && nodes[second + CHILDREN] > 0) this.stab(stab, second, 1);
    // Most cones are narrow, so the second level's root often rules out what the first level cannot.
    else if (level === 1 || this.sideOf(second, stab.frame) <= 0) {
      for (let i = 0; i < 4; i++) this.stab(stab, children + i * NODE_SIZE, level, verdict > 0);
    }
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
    const left = nodes[node + LEFT];
    const right = nodes[node + RIGHT];
    const under = height - nodes[node + LOW_SHEAR];
    const over = height - nodes[node + HIGH_SHEAR];
    const steepest = Math.max(-left, right);
    const doubt =
      2 * error * (1 + steepest) + ROUNDING * (Math.max(Math.abs(under), Math.abs(over)) * steepest + Math.abs(across));
    if (nodes[node + LOW] + Math.min(under * left, under * right) - across > doubt) return 1;
    return nodes[node + HIGH] + Math.max(over * left, over * right) - across < -doubt ? -1 : 0;
  }
}
