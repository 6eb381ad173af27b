// The views from a box inside a polygon, as bits. Each vertex that can be seen from the box has two lines, and
// is seen from between them; the wall after it is seen from between its second line and the next vertex's first.
// A query tests only the lines that cross its box, without a branch, and reads whole stretches off the words.

import { bytesOf, grown, IntList } from '../../geometry/buffers';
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
  originX: number;
  originY: number;
  /** One over the first box's side. Lines are kept in that unit, which single precision can hold. */
  scale: number;
  /** A bound on the rounding error of a line's value, anywhere in the first box. */
  doubt: number;
}

/** Words 2w and 2w + 1 have the first and second lines of vertices 32w to 32w + 31. */
export const lineWord = (vertex: number, second: boolean): number => 2 * (vertex >> 5) + (second ? 1 : 0);

let signs: Int32Array = new Int32Array(64);

/** The lines that cross a box, in single precision and side by side, since reading them is most of what testing them costs. */
export interface Lines {
  /** For each, a, b and c with |a| + |b| = 1: the visible side has a · dx + b · dy + c > 0, relative to the origin. */
  terms: Float32Array;
  /** 32 times its word, plus its bit. */
  places: Int32Array;
}

export class Outlook {
  /** The lines that a query tests. */
  readonly undecided: number;

  /** `settled` has the lines whose visible side holds the whole box. */
  constructor(
    private readonly panorama: Panorama,
    private readonly box: Box,
    private readonly settled: Int32Array,
    private readonly lines: Lines,
  ) {
    this.undecided = lines.places.length;
    signs = grown(signs, settled.length + 4);
  }

  /** Without the panorama. */
  get bytes(): number {
    return bytesOf(this.settled, this.lines.terms, this.lines.places) + 160;
  }

  holds(x: number, y: number): boolean {
    const { box } = this;
    return x >= box.minX && x <= box.maxX && y >= box.minY && y <= box.maxY;
  }

  /** The outlook of a box inside this one. */
  narrowedTo(box: Box): Outlook {
    const { originX, originY, scale, doubt } = this.panorama;
    const { terms, places } = this.lines;
    const dx = (scale * (box.minX - originX + (box.maxX - originX))) / 2;
    const dy = (scale * (box.minY - originY + (box.maxY - originY))) / 2;
    const reach = (scale * Math.max(box.maxX - box.minX, box.maxY - box.minY)) / 2 + 3 * doubt;
    const settled = this.settled.slice();
    const kept = IntList.borrow();
    for (let i = 0; i < places.length; i++) {
      const side = terms[3 * i] * dx + terms[3 * i + 1] * dy + terms[3 * i + 2];
      if (side > reach) settled[places[i] >> 5] |= 1 << places[i];
      else if (side >= -reach) kept.push(i);
    }
    const lines = { terms: new Float32Array(3 * kept.length), places: new Int32Array(kept.length) };
    for (let i = 0; i < kept.length; i++) {
      lines.places[i] = places[kept.data[i]];
      for (let term = 0; term < 3; term++) lines.terms[3 * i + term] = terms[3 * kept.data[i] + term];
    }
    kept.release();
    return new Outlook(this.panorama, box, settled, lines);
  }

  /** Writes the view from a point of the box. False, with nothing written, if it is too near a line for floating point. */
  lookAround(x: number, y: number, pieces: IntList): boolean {
    if (!this.testLines(x, y)) return false;
    this.readPieces(pieces);
    return true;
  }

  private testLines(x: number, y: number): boolean {
    const { terms, places } = this.lines;
    const { originX, originY, scale, doubt } = this.panorama;
    const dx = scale * (x - originX);
    const dy = scale * (y - originY);
    const out = signs;
    out.set(this.settled);
    for (let i = 0; i < places.length; i++) {
      const side = terms[3 * i] * dx + terms[3 * i + 1] * dy + terms[3 * i + 2];
      if (Math.abs(side) <= doubt) return false;
      out[places[i] >> 5] |= +(side > 0) << places[i];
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
    let count = 0;
    const out = (pieces.data = grown(pieces.data, 6 * vertices.length + 6));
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
        if (lastLeft < 0) firstRight = lastLeft = right;
        // An empty stretch is written over, which is quicker than a branch.
        out[count] = STRETCH;
        out[count + 1] = lastLeft;
        out[count + 2] = right;
        count += 3 * +(lastLeft !== right);
        lastLeft = vertices[32 * at + 31 - Math.clz32(after & -after)];
        out[count] = walls[32 * word + bit];
        out[count + 1] = right;
        out[count + 2] = lastLeft;
        count += 3;
      }
    }
    pieces.length = count;
    if (lastLeft !== firstRight) pieces.push3(STRETCH, lastLeft, firstRight);
  }
}
