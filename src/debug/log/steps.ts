// Where the steps of a log are. It keeps 20 bytes for each and none of their text, and takes in a file as it grows.

import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { grown } from '../../geometry/buffers';
import { type Head, headOf, MARKER, uncoloured } from './line';

const CHUNK = 2 ** 20;
/** To tell a file that has grown from one that was written anew, this much of its start and of its old end is compared. */
const SAMPLE = 256;
/** Files of these formats may mention the marker, and are no logs. */
const NO_LOG = /\.((geo|topo)?json|svg|ipe|dxf)$/i;

export interface Bytes {
  size(): number;
  read(offset: number, length: number): Buffer;
}

export const bytesIn = (buffer: Buffer): Bytes => ({
  size: () => buffer.length,
  read: (offset, length) => buffer.subarray(offset, offset + length),
});

/** It is opened for each read, since a program may replace it. */
export function bytesAt(path: string): Bytes {
  return {
    size: () => statSync(path).size,
    read(offset, length) {
      const [buffer, descriptor] = [Buffer.allocUnsafe(length), openSync(path, 'r')];
      try {
        return buffer.subarray(0, readSync(descriptor, buffer, 0, length, offset));
      } finally {
        closeSync(descriptor);
      }
    },
  };
}

export function isLog(name: string, bytes: Bytes): boolean {
  if (NO_LOG.test(name)) return false;
  const steps = new Steps(bytes);
  while (steps.count === 0 && steps.follow());
  return steps.count > 0;
}

export class Steps {
  count = 0;
  readonly names: string[] = [];
  private readonly nameIds = new Map<string, number>();
  private offsets = new Float64Array(1024);
  /** For each step: its length in bytes, its line, and twice its name's id, plus 1 if it has rules. */
  private table = new Int32Array(3 * 1024);
  private encoding: 'utf8' | 'utf16le' = 'utf8';
  /** The whole lines that have been taken in: their bytes, their number, and their steps. */
  private whole = { end: 0, lines: 0, steps: 0 };
  private seen = { size: 0, sample: '' };

  /** `onDrop` hears that the steps from this one on are gone: the last line has grown, or the file is another. */
  constructor(
    private readonly bytes: Bytes,
    private readonly onDrop: (from: number) => void = () => undefined,
  ) {}

  lineOf = (step: number): number => this.table[3 * step + 1];
  nameOf = (step: number): number => this.table[3 * step + 2] >> 1;
  hasRules = (step: number): boolean => (this.table[3 * step + 2] & 1) === 1;

  /** Undefined if the file has changed under it. */
  read(step: number): { text: string; head: Head } | undefined {
    const text = this.textOf(this.bytes.read(this.offsets[step], this.table[3 * step]));
    const head = headOf(text);
    return head && { text, head };
  }

  /** Takes in about a megabyte of what is new. Returns false if there was nothing. */
  follow(): boolean {
    const size = this.bytes.size();
    if (size < this.seen.size || this.sampleOf(this.seen.size) !== this.seen.sample) this.restart();
    else if (size === this.seen.size) return false;
    if (this.count > this.whole.steps) this.onDrop((this.count = this.whole.steps));
    // PowerShell redirects into UTF-16.
    if (this.whole.end === 0)
      this.encoding = this.bytes.read(0, 2).equals(Buffer.from([0xff, 0xfe])) ? 'utf16le' : 'utf8';
    const [newline, marker] = ['\n', MARKER].map((text) => Buffer.from(text, this.encoding));
    const { end } = this.whole;
    let chunk = this.bytes.read(end, Math.min(CHUNK, size - end));
    while (!chunk.includes(newline) && chunk.length > 0 && end + chunk.length < size)
      chunk = this.bytes.read(end, Math.min(2 * chunk.length, size - end));
    for (let from = 0, next = chunk.indexOf(marker); from < chunk.length;) {
      const stop = chunk.indexOf(newline, from);
      if (stop < 0 && end + chunk.length < size) break;
      const to = stop < 0 ? chunk.length : stop;
      if (next >= 0 && next < to) {
        this.add(end + from, to - from, headOf(this.textOf(chunk.subarray(next, Math.min(to, next + 2000)))));
        next = chunk.indexOf(marker, to);
      }
      if (stop < 0) break;
      from = stop + newline.length;
      this.whole = { end: end + from, lines: this.whole.lines + 1, steps: this.count };
    }
    this.seen = { size: end + chunk.length, sample: this.sampleOf(end + chunk.length) };
    return true;
  }

  private textOf(buffer: Buffer): string {
    return uncoloured(buffer.toString(this.encoding).replace(/^\uFEFF|\r$/g, ''));
  }

  private sampleOf(size: number): string {
    const length = Math.min(SAMPLE, size);
    return [0, size - length].map((offset) => this.bytes.read(offset, length).toString('latin1')).join('');
  }

  private restart(): void {
    [this.whole, this.seen] = [
      { end: 0, lines: 0, steps: 0 },
      { size: 0, sample: '' },
    ];
    this.names.length = 0;
    this.nameIds.clear();
    this.onDrop((this.count = 0));
  }

  private add(offset: number, length: number, head: Head | undefined): void {
    if (!head) return;
    if (this.count === this.offsets.length)
      [this.offsets, this.table] = [grown(this.offsets, 2 * this.count), grown(this.table, 6 * this.count)];
    // A copy, since a part of a string would keep the whole line in memory.
    if (!this.nameIds.has(head.name))
      this.nameIds.set(this.names[this.names.push(Buffer.from(head.name).toString()) - 1], this.names.length - 1);
    this.offsets[this.count] = offset;
    this.table.set(
      [length, this.whole.lines + 1, 2 * this.nameIds.get(head.name)! + Math.sign(head.rules.length)],
      3 * this.count++,
    );
  }
}
