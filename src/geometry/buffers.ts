// Growable typed arrays, and what typed arrays cost in memory.

/** Roughly what V8 spends on a typed array and its owner besides the elements. Small structures are mostly this. */
export const ARRAY_OVERHEAD = 280;

export function bytesOf(...arrays: ArrayBufferView[]): number {
  return arrays.reduce((sum, array) => sum + array.byteLength + ARRAY_OVERHEAD, 0);
}

/** The array itself if it holds `length` items, else a longer copy. */
export function grown<T extends Int32Array | Float64Array>(array: T, length: number): T {
  if (length <= array.length) return array;
  const longer = new (array.constructor as new (length: number) => T)(Math.max(length, Math.ceil(array.length * 1.5)));
  longer.set(array);
  return longer;
}

/** Lists that wait to be used again. Building makes thousands of small structures, and buffers are slow to allocate. */
const spareLists: IntList[] = [];
const LARGEST_SPARE = 2 ** 14;

export class IntList {
  data: Int32Array;
  length = 0;

  constructor(capacity = 16) {
    this.data = new Int32Array(capacity);
  }

  /** An empty list, whose spare room may hold old values. */
  static borrow(): IntList {
    return spareLists.pop() ?? new IntList(1024);
  }

  /** Ends the use of a borrowed list. */
  release(): void {
    this.length = 0;
    if (this.data.length <= LARGEST_SPARE) spareLists.push(this);
  }

  /** The items of a borrowed list, which is released. */
  finish(): Int32Array {
    const items = this.toArray();
    this.release();
    return items;
  }

  /** Makes room for `count` more items and returns the index of the first. It may replace `data`. */
  extend(count: number): number {
    const at = this.length;
    this.length += count;
    if (this.length > this.data.length) this.data = grown(this.data, this.length);
    return at;
  }

  push(value: number): void {
    const at = this.extend(1);
    this.data[at] = value;
  }

  push3(a: number, b: number, c: number): void {
    const at = this.extend(3);
    const data = this.data;
    data[at] = a;
    data[at + 1] = b;
    data[at + 2] = c;
  }

  /** The items in place. Room that was never written to costs no memory, so a large list is best kept like this. */
  items(): Int32Array {
    return this.data.subarray(0, this.length);
  }

  toArray(): Int32Array {
    return this.data.slice(0, this.length);
  }
}

/** 0, 1, …, length - 1. */
export function sequence(length: number): number[] {
  const items = new Array<number>(length);
  for (let i = 0; i < length; i++) items[i] = i;
  return items;
}

/** A well-mixed 32-bit hash: the engine's randomness, so that every build is the same. */
export function scramble(value: number): number {
  let hash = Math.imul(value ^ (value >>> 16) ^ 0x9e3779b9, 0x21f0aaad);
  hash = Math.imul(hash ^ (hash >>> 15), 0x735a2d97);
  return (hash ^ (hash >>> 15)) >>> 0;
}
