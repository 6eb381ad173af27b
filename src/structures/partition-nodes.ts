// The nodes of the two-level partition tree, in flat arrays. Every cell has a node, but only the cells at a few depths keep
// their keys or a second level. Between those depths the fan-out grows with n, and the space stays linear.

import { IntList, sequence } from '../geometry/buffers';
import type { Eye } from '../geometry/eye';
import { type Bound, DualPoints } from './dual-points';
import type { Lines } from './lines';
import { type Cell, LEAF, Partitioner } from './partition';

export interface Wedges {
  /** The line that bounds a wedge on the right (level 0) or on the left (level 1). */
  boundary(key: number, level: number): number;
  contains(key: number, eye: Eye): boolean;
}

/** The most depths, above the leaves, at which cells keep anything. */
const KEPT_DEPTHS = 4;

// A node's numbers. The first six are its bound.
export const LEFT = 0;
export const RIGHT = 1;
export const LOW_SHEAR = 2;
export const LOW = 3;
export const HIGH_SHEAR = 4;
export const HIGH = 5;
export const FIRST_KEY = 6;
export const LAST_KEY = 7;
/** Where its keys are, if it keeps them. */
export const KEYS_FROM = 8;
export const KEYS_TO = 9;
/** The first of four children, or 0. */
export const CHILDREN = 10;
/** Above the leaves of the first level: the root of the node's own second level, which is a bare bound unless it is kept. */
export const SECOND = 11;
export const NODE_SIZE = 12;

const heightFor = (count: number): number => (count <= LEAF ? 0 : 1 + heightFor(Math.ceil(count / 4)));

/** Whether the cells that are some levels above the leaves keep anything, in a tree of this height. */
const keeps = (above: number, height: number): boolean => above % Math.max(1, Math.ceil(height / KEPT_DEPTHS)) === 0;

/** An upper bound on the bytes of a tree. */
export function treeBytes(count: number, level = 0, height = heightFor(count), above = height): number {
  if (count <= LEAF) return 8 * NODE_SIZE + 4 * count;
  const own =
    level === 0 ? (keeps(above, height) ? treeBytes(count, 1) : 8 * NODE_SIZE) : keeps(above, height) ? 4 * count : 0;
  return 8 * NODE_SIZE + own + 4 * treeBytes(Math.ceil(count / 4), level, height, above - 1);
}

export class PartitionBuilder {
  readonly nodes: number[] = [];
  readonly keys = IntList.borrow();
  private readonly duals: DualPoints[];

  /** `all` are the keys, sorted. */
  constructor(
    lines: Lines,
    wedges: Wedges,
    private readonly all: number[],
  ) {
    this.duals = [0, 1].map(
      (level) =>
        new DualPoints(
          lines,
          all.map((key) => wedges.boundary(key, level)),
        ),
    );
    this.plant(this.allocate(1), sequence(all.length), 0);
  }

  private allocate(count: number): number {
    const first = this.nodes.length;
    for (let i = 0; i < count * NODE_SIZE; i++) this.nodes.push(0);
    return first;
  }

  private plant(node: number, points: number[], level: number): void {
    const height = heightFor(points.length);
    this.fill(node, new Partitioner(this.duals[level]).partition(points), level, height, height);
  }

  private fill(node: number, { points, bound, parts }: Cell, level: number, height: number, above: number): void {
    const { nodes, keys } = this;
    this.describe(node, points, bound);
    if (!parts || (level === 1 && keeps(above, height))) {
      nodes[node + KEYS_FROM] = keys.length;
      for (const point of points) keys.push(this.all[point]);
      nodes[node + KEYS_TO] = keys.length;
    }
    if (!parts) return;
    if (level === 0) {
      const second = (nodes[node + SECOND] = this.allocate(1));
      if (keeps(above, height)) this.plant(second, points, 1);
      else this.describe(second, points, this.duals[1].quickBound(points));
    }
    const children = (nodes[node + CHILDREN] = this.allocate(4));
    parts.forEach((part, i) => this.fill(children + i * NODE_SIZE, part, level, height, above - 1));
  }

  private describe(node: number, points: number[], bound: Bound): void {
    const { nodes, all } = this;
    nodes[node + LEFT] = bound.left;
    nodes[node + RIGHT] = bound.right;
    nodes[node + LOW_SHEAR] = bound.lowShear;
    nodes[node + LOW] = bound.low;
    nodes[node + HIGH_SHEAR] = bound.highShear;
    nodes[node + HIGH] = bound.high;
    nodes[node + FIRST_KEY] = all[points[0]] ?? Infinity;
    nodes[node + LAST_KEY] = all[points[points.length - 1]] ?? -1;
  }
}
