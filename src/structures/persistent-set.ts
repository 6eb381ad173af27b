// Every version of a set of small integers, in O(1) amortised space for each change. The tree's shape is fixed by the
// keys: a leaf holds 32 consecutive keys as a mask, and a branch exists only where both halves of its range are occupied.
// A branch also holds the first odd key of its right half, so that odd keys can be searched by any monotone test.

import { bytesOf, IntList } from '../geometry/buffers';
import { changedIn, fieldAt, LABEL, LEFT, NO_NODE, NodeWriter, RIGHT, VALUE } from './versioned-nodes';

const ODD_BITS = 0xaaaaaaaa | 0;
const NO_KEY = -1;
const found = new IntList();

const lowestBit = (mask: number): number => 31 - Math.clz32(mask & -mask);

export interface KeyTest {
  /** True for the odd keys before the place that is sought. */
  isBefore(key: number): boolean;
}

/** One node as a version sees it. */
export interface TreeNode {
  /** Equal ids in two versions are the same stored node. */
  id: number;
  /** The version that wrote into its spare slot, or -1. It may be later than the one being read. */
  changedIn: number;
  /** A branch sends keys below `split` to the left and tests `pivot` (-1 if it has none); a leaf has `keys`. */
  branch?: { split: number; pivot: number; left: TreeNode; right: TreeNode };
  keys?: number[];
}

export class PersistentSet {
  /** After `search`: the odd keys on either side of the place, or -1 and the universe's size. */
  before = NO_KEY;
  after = NO_KEY;
  private enough = 0;

  /** `nodes` ends with the root of each version. A leaf's label is the complement of its block, a branch's its split. */
  constructor(
    private readonly nodes: Int32Array,
    readonly versions: number,
    private readonly universe: number,
  ) {}

  get bytes(): number {
    return bytesOf(this.nodes);
  }

  private root(version: number): number {
    return this.nodes[this.nodes.length - this.versions + version];
  }

  /** Sets `before` and `after`, and returns the leaf at which the search ended. */
  search(version: number, test: KeyTest): number {
    const { nodes } = this;
    let before = NO_KEY;
    let after = this.universe;
    let node = this.root(version);
    while (nodes[node + LABEL] >= 0) {
      const pivot = fieldAt(nodes, node, VALUE, version);
      const goRight = pivot !== NO_KEY && test.isBefore(pivot);
      if (goRight) before = pivot;
      else if (pivot !== NO_KEY) after = pivot;
      node = fieldAt(nodes, node, goRight ? RIGHT : LEFT, version);
    }
    const base = 32 * ~nodes[node + LABEL];
    let mask = fieldAt(nodes, node, VALUE, version) & ODD_BITS;
    if (before >= base) mask &= -2 << (before - base);
    while (mask !== 0) {
      const bit = lowestBit(mask & (-1 << ((lowestBit(mask) + 31 - Math.clz32(mask)) >> 1)));
      if (test.isBefore(base + bit)) {
        before = base + bit;
        mask &= -2 << bit;
      } else {
        after = base + bit;
        mask &= ~(-1 << bit);
      }
    }
    this.before = before;
    this.after = after;
    return node;
  }

  /** The even key at the place that is sought, in a version whose keys alternate. */
  findEven(version: number, test: KeyTest): number {
    const { nodes } = this;
    const leaf = this.search(version, test);
    const base = 32 * ~nodes[leaf + LABEL];
    const mask = fieldAt(nodes, leaf, VALUE, version) & (this.before < base ? -1 : -2 << (this.before - base));
    if (mask !== 0 && base + lowestBit(mask) < this.after) return base + lowestBit(mask);
    found.length = 0;
    this.report(version, this.before + 1, this.after - 1, found);
    return found.data[0];
  }

  /** Appends the keys from `low` to `high`, in order, in O(log n) plus their number. May stop once `out` has more than `enough`. */
  report(version: number, low: number, high: number, out: IntList, enough = this.universe): void {
    const root = this.root(version);
    this.enough = enough;
    if (root !== NO_NODE) this.reportBelow(root, version, low, high, out);
  }

  private reportBelow(node: number, version: number, low: number, high: number, out: IntList): void {
    const { nodes } = this;
    for (let split = nodes[node + LABEL]; split >= 0; split = nodes[node + LABEL]) {
      if (low < split && high >= split) this.reportBelow(fieldAt(nodes, node, LEFT, version), version, low, high, out);
      if (out.length > this.enough) return;
      node = fieldAt(nodes, node, high < split ? LEFT : RIGHT, version);
    }
    const base = 32 * ~nodes[node + LABEL];
    if (high < base || low > base + 31) return;
    let mask = fieldAt(nodes, node, VALUE, version);
    if (low > base) mask &= -1 << (low - base);
    if (high < base + 31) mask &= ~(-2 << (high - base));
    for (; mask !== 0; mask &= mask - 1) out.push(base + lowestBit(mask));
  }

  keys(version: number): Int32Array {
    const keys = new IntList();
    this.report(version, 0, this.universe, keys);
    return keys.toArray();
  }

  /** A version as linked objects, for inspection. Null for the empty set. */
  tree(version: number): TreeNode | null {
    const { nodes } = this;
    const read = (id: number): TreeNode => {
      const node = { id, changedIn: changedIn(nodes, id) };
      const split = nodes[id + LABEL];
      const field = (which: number): number => fieldAt(nodes, id, which, version);
      if (split >= 0)
        return { ...node, branch: { split, pivot: field(VALUE), left: read(field(LEFT)), right: read(field(RIGHT)) } };
      const keys = new IntList();
      this.reportBelow(id, version, 0, this.universe, keys);
      return { ...node, keys: [...keys.toArray()] };
    };
    return this.root(version) === NO_NODE ? null : read(this.root(version));
  }
}

export class PersistentSetBuilder {
  private readonly writer = new NodeWriter();
  private readonly roots = IntList.borrow();
  /** Places are numbered as in a heap: 1 is the whole range, and `width` + b is block b. */
  private readonly width: number;
  private readonly masks: number[];
  /** For each place: the node last stored for it, the node that now stands for its range, and its first odd key. */
  private readonly stored: number[];
  private readonly standing: number[];
  private readonly firstOdd: number[];
  private readonly dirty: number[];

  /** Without `searchable`, branches hold no pivots and `search` must not be used. */
  constructor(
    private readonly universe: number,
    private readonly searchable: boolean,
  ) {
    this.width = 2 ** Math.max(0, Math.ceil(Math.log2(universe / 32)));
    this.masks = new Array<number>(this.width).fill(0);
    this.stored = new Array<number>(2 * this.width).fill(NO_NODE);
    this.standing = this.stored.slice();
    this.firstOdd = this.stored.slice();
    this.dirty = new Array<number>(2 * this.width).fill(0);
  }

  toggle(key: number): void {
    this.masks[key >> 5] ^= 1 << (key & 31);
    for (let place = this.width + (key >> 5); place > 0 && !this.dirty[place]; place >>= 1) this.dirty[place] = 1;
  }

  /** Makes the set as it now is the next version, and returns its number. */
  commit(): number {
    if (this.dirty[1]) this.refresh(1, 0, this.width);
    this.roots.push(this.standing[1]);
    return this.writer.version++;
  }

  private refresh(place: number, block: number, blocks: number): void {
    const { stored, standing, firstOdd, dirty, writer } = this;
    dirty[place] = 0;
    if (blocks === 1) {
      const mask = this.masks[block];
      standing[place] =
        mask === 0 ? NO_NODE : (stored[place] = writer.write(stored[place], ~block, NO_NODE, NO_NODE, mask));
      firstOdd[place] = this.searchable && mask & ODD_BITS ? 32 * block + lowestBit(mask & ODD_BITS) : NO_KEY;
      return;
    }
    const half = blocks >> 1;
    const left = 2 * place;
    const right = left + 1;
    if (dirty[left]) this.refresh(left, block, half);
    if (dirty[right]) this.refresh(right, block + half, half);
    firstOdd[place] = firstOdd[left] === NO_KEY ? firstOdd[right] : firstOdd[left];
    if (standing[left] === NO_NODE || standing[right] === NO_NODE)
      standing[place] = Math.max(standing[left], standing[right]);
    else {
      stored[place] = writer.write(
        stored[place],
        32 * (block + half),
        standing[left],
        standing[right],
        firstOdd[right],
      );
      standing[place] = stored[place];
    }
  }

  finish(): PersistentSet {
    const { nodes } = this.writer;
    const { roots } = this;
    const all = new Int32Array(nodes.length + roots.length);
    all.set(nodes.data.subarray(0, nodes.length));
    all.set(roots.data.subarray(0, roots.length), nodes.length);
    const versions = roots.length;
    nodes.release();
    roots.release();
    return new PersistentSet(all, versions, this.universe);
  }
}
