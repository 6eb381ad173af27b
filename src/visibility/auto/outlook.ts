// The views from a box inside a polygon, as bits. Each vertex that can be seen from the box has two lines, and
// is seen from between them; the wall after it is seen from between its second line and the next vertex's first.
// A query tests only the lines that cross its box, without a branch, and reads whole stretches off the words.

import { bytesOf, grown, type IntList } from '../../geometry/buffers';
import { STRETCH } from '../answer/answer';

export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

/** What a box shares with the smaller boxes inside it. */
export interface Panorama {
  /** Counter-clockwise, each with the wall that follows it. */
  vertices: Int32Array;
  walls: Int32Array;
  /** A bit for each wall that is exactly the edge between its two vertices. */
  whole: Int32Array;
  /** For each line, a, b and c with |a| + |b| = 1: the visible side has a · dx + b · dy + c > 0, relative to the origin. */
  lines: Float64Array;
  originX: number;
  originY: number;
  /** A bound on the rounding error of that sum. */
  doubt: number;
}

/** Words 2w and 2w + 1 have the first and second lines of vertices 32w to 32w + 31. */
export const lineWord = (vertex: number, second: boolean): number => 2 * (vertex >> 5) + (second ? 1 : 0);

let signs: Int32Array = new Int32Array(64);

export class Outlook {
  /** The lines that a query tests. */
  readonly undecided: number = 0;

  /** `masks` has two numbers for each word: the lines whose visible side holds the whole box, and those that cross it. */
  constructor(
    private readonly panorama: Panorama,
    private readonly box: Box,
    private readonly masks: Int32Array,
  ) {
    for (let i = 1; i < masks.length; i += 2) for (let bits = masks[i]; bits !== 0; bits &= bits - 1) this.undecided++;
    signs = grown(signs, masks.length / 2 + 4);
  }

  /** Without the panorama. */
  get bytes(): number {
    return bytesOf(this.masks) + 160;
  }

  holds(x: number, y: number): boolean {
    const { box } = this;
    return x >= box.minX && x <= box.maxX && y >= box.minY && y <= box.maxY;
  }

  /** The outlook of a box inside this one. */
  narrowedTo(box: Box): Outlook {
    const { lines, originX, originY, doubt } = this.panorama;
    const dx = (box.minX - originX + (box.maxX - originX)) / 2;
    const dy = (box.minY - originY + (box.maxY - originY)) / 2;
    const reach = Math.max(box.maxX - box.minX, box.maxY - box.minY) / 2 + 2 * doubt;
    const masks = this.masks.slice();
    for (let i = 0; i < masks.length; i += 2) {
      for (let bits = masks[i + 1]; bits !== 0; bits &= bits - 1) {
        const bit = bits & -bits;
        const at = 3 * (16 * i + 31 - Math.clz32(bit));
        const side = lines[at] * dx + lines[at + 1] * dy + lines[at + 2];
        if (Math.abs(side) > reach) masks[i + 1] ^= bit;
        if (side > reach) masks[i] |= bit;
      }
    }
    return new Outlook(this.panorama, box, masks);
  }

  /** Writes the view from a point of the box. False, with nothing written, if it is too near a line for floating point. */
  lookAround(x: number, y: number, pieces: IntList): boolean {
    if (!this.testLines(x, y)) return false;
    this.readPieces(pieces);
    return true;
  }

  private testLines(x: number, y: number): boolean {
    const { masks } = this;
    const { lines, originX, originY, doubt } = this.panorama;
    const dx = x - originX;
    const dy = y - originY;
    const out = signs;
    for (let i = 0; i < masks.length; i += 2) {
      let word = masks[i];
      for (let bits = masks[i + 1]; bits !== 0; bits &= bits - 1) {
        const bit = 31 - Math.clz32(bits & -bits);
        const at = 3 * (16 * i + bit);
        const side = lines[at] * dx + lines[at + 1] * dy + lines[at + 2];
        if (Math.abs(side) <= doubt) return false;
        word |= +(side > 0) << bit;
      }
      out[i >> 1] = word;
    }
    return true;
  }

  /** Visits only the walls that are not seen whole; between two of them lies a stretch. */
  private readPieces(pieces: IntList): void {
    const { vertices, walls, whole } = this.panorama;
    const bits = signs;
    const words = whole.length;
    let lastLeft = -1;
    let firstRight = -1;
    pieces.length = 0;
    for (let word = 0; word < words; word++) {
      const first = bits[2 * word];
      const second = bits[2 * word + 1];
      if (second === 0) continue;
      const nextFirst = word + 1 < words ? bits[2 * word + 2] : 0;
      const seen = first & second;
      const nextSeen = (seen >>> 1) | ((nextFirst & bits[2 * word + 3]) << 31);
      for (
        let cut = second & ((first >>> 1) | (nextFirst << 31)) & ~(whole[word] & seen & nextSeen);
        cut !== 0;
        cut &= cut - 1
      ) {
        const bit = 31 - Math.clz32(cut & -cut);
        let at = word;
        let before = seen & ~(-2 << bit);
        while (before === 0) before = bits[2 * (at = (at || words) - 1)] & bits[2 * at + 1];
        const right = vertices[32 * at + 31 - Math.clz32(before)];
        at = word;
        let after = seen & (-2 << bit);
        while (after === 0) after = bits[2 * (at = at + 1 === words ? 0 : at + 1)] & bits[2 * at + 1];
        if (lastLeft < 0) firstRight = right;
        else if (lastLeft !== right) pieces.push3(STRETCH, lastLeft, right);
        lastLeft = vertices[32 * at + 31 - Math.clz32(after & -after)];
        pieces.push3(walls[32 * word + bit], right, lastLeft);
      }
    }
    if (lastLeft !== firstRight) pieces.push3(STRETCH, lastLeft, firstRight);
  }
}
