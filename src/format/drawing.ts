// What a reader finds in a text: shapes, the place of each of their points, and what it assumed or passed over.

import { isClosed, lastAtMost, type Polygon } from '../geometry/rings';
import { type Shape, shapeFault } from '../geometry/shape';
import type { Point, Ring } from '../geometry/types';
import { counted, FormatError } from './errors';
import { checkShapeCount, checkVertexCount } from './limits';
import { coordinateFault } from './numbers';
import type { PolygonDocument, SourceFormat, TextRange } from './types';

const MAX_NOTES = 40;
const NOWHERE: TextRange = { start: 0, end: 0 };

/** A list of points, each with its place in the text. */
export interface Chain {
  points: Ring;
  place(index: number): TextRange;
}

export interface Found {
  shape: Shape;
  /** Of a point. The numbering goes on through the holes. */
  place(index: number): TextRange;
  /** A list of points whose kind the text does not state. It serves as a ring where one is needed. */
  loose?: boolean;
  /** One of a file's `walls` or `obstacles`. */
  solid?: boolean;
  /** Why it has the kind that it has, if that was a guess. */
  guess?: string;
  /** The rings with their closing points, in the formats whose ids count those. */
  written?: Chain[];
  /** Parts of one multipolygon have the same number here. */
  whole?: number;
}

export type Details = Omit<Shape, 'points' | 'holes'> & Omit<Found, 'shape' | 'place'>;

/** A chain that is collected point by point. */
export class Trail implements Chain {
  readonly points: Point[] = [];
  private readonly offsets: number[] = [];

  add(point: Point, { start, end }: TextRange): this {
    checkVertexCount(this.points.push(point));
    this.offsets.push(start, end);
    return this;
  }

  place(index: number): TextRange {
    return { start: this.offsets[2 * index] ?? 0, end: this.offsets[2 * index + 1] ?? 0 };
  }
}

export const chainAt = (points: Ring, range = NOWHERE): Chain => ({ points, place: () => range });

export const picked = (chain: Chain, indices: readonly number[]): Chain => ({
  points: indices.map((index) => chain.points[index]),
  place: (index) => chain.place(indices[index] ?? 0),
});

export const sliced = (chain: Chain, from: number, to?: number): Chain => ({
  points: chain.points.slice(from, to),
  place: (index) => chain.place(from + index),
});

export const opened = (chain: Chain): Chain => (isClosed(chain.points) ? sliced(chain, 0, -1) : chain);

/** The places of some chains' points, numbered through them all. */
export function placesOf(chains: readonly Chain[]): Chain['place'] {
  let count = 0;
  const starts = chains.map(({ points }) => (count += points.length) - points.length);
  return (index) => {
    const which = Math.max(0, lastAtMost(starts, index));
    return chains[which]?.place(index - starts[which]) ?? NOWHERE;
  };
}

export const joined = (chains: readonly Chain[]): Chain =>
  chains.length === 1 ? chains[0] : { points: chains.flatMap(({ points }) => points), place: placesOf(chains) };

export const polygonOfChains = ([outer, ...holes]: readonly Chain[]): Polygon => ({
  vertices: outer.points,
  holes: holes.map(({ points }) => points),
});

export class Drawing {
  format: SourceFormat = 'code';
  readonly found: Found[] = [];
  /** What is wrong with the text, though it could be read. */
  readonly warnings: { message: string; range: TextRange }[] = [];
  yDown = false;
  /** For a `.poly.json` or a bare JSON array of points: the file as the editor changes it. */
  own: PolygonDocument | undefined;
  /** Whether the first shape is that file's `vertices`. */
  hasOwnPolygon = false;
  private readonly noted = new Set<string>();
  private readonly skipped = new Map<string, number>();
  private pointCount = 0;

  constructor(readonly text: string) {}

  /** What was assumed or passed over, but for the guesses at kinds. */
  get notes(): string[] {
    const skipped = [...this.skipped].map(([what, count]) =>
      count > 1 ? `${what} (${counted(count, 'time')})` : what,
    );
    return capped([...this.noted, ...(skipped.length > 0 ? [`Passed over: ${capped(skipped).join('; ')}.`] : [])]);
  }

  get guesses(): string[] {
    return capped([...new Set(this.found.flatMap(({ guess }) => guess ?? []))]);
  }

  get allNotes(): string[] {
    return [...this.notes, ...this.guesses, ...capped(this.warnings.map(({ message }) => message))];
  }

  note(message: string): void {
    this.noted.add(message);
  }

  passOver(what: string): void {
    this.skipped.set(what, (this.skipped.get(what) ?? 0) + 1);
  }

  fail(range: TextRange | undefined, reason: string): never {
    throw new FormatError(reason, this.text, range);
  }

  /** A point whose coordinates have been checked. */
  point(x: number, y: number, range?: TextRange): Point {
    const fault = coordinateFault(x) ?? coordinateFault(y);
    return fault ? this.fail(range, `The coordinate ${coordinateFault(x) ? x : y} ${fault}.`) : [x, y];
  }

  /** The first chain is the shape's points, and any others its holes. A polygon's rings lose their closing points. */
  add(chains: readonly Chain[], { kind, name, color, faces, radius, ...about }: Details): Found {
    const kept = kind === 'polygon' ? chains.map(opened) : chains;
    const { vertices: points, holes } = polygonOfChains(kept);
    const given = Object.entries({ name, color, faces, radius }).filter(([, value]) => value !== undefined);
    const shape: Shape = { kind, points, ...(holes.length > 0 && { holes }), ...Object.fromEntries(given) };
    return this.keep({ shape, place: placesOf(kept), ...about });
  }

  keep(found: Found): Found {
    const { points, holes = [] } = found.shape;
    const fault = shapeFault(found.shape);
    if (fault) this.fail(found.place(0), fault);
    checkVertexCount((this.pointCount += holes.reduce((sum, { length }) => sum + length, points.length)));
    checkShapeCount(this.found.push(found));
    return found;
  }

  /** Takes in what was read from a part of this text, which starts at `offset`. */
  absorb(part: Drawing, offset: number, name?: string): void {
    const moved = ({ start, end }: TextRange): TextRange => ({ start: start + offset, end: end + offset });
    const wholes = this.found.length;
    for (const { shape, place, written, whole, ...rest } of part.found) {
      this.keep({
        ...rest,
        shape: name === undefined ? shape : { name, ...shape },
        place: (index) => moved(place(index)),
        written: written?.map((chain) => ({ points: chain.points, place: (index) => moved(chain.place(index)) })),
        whole: whole === undefined ? undefined : wholes + whole,
      });
    }
    for (const note of part.notes) this.note(note);
    for (const { message, range } of part.warnings) this.warnings.push({ message, range: moved(range) });
    this.yDown ||= part.yDown;
  }

  /** Reads a part of the text by itself. An error gets its place in the whole. */
  readPart(start: number, end: number, read: (text: string) => Drawing): Drawing {
    try {
      return read(this.text.slice(start, end));
    } catch (error) {
      if (!(error instanceof FormatError) || !error.range) throw error;
      return this.fail({ start: start + error.range.start, end: start + error.range.end }, error.reason);
    }
  }
}

const capped = (lines: string[]): string[] =>
  lines.length > MAX_NOTES ? [...lines.slice(0, MAX_NOTES), `… and ${lines.length - MAX_NOTES} more`] : lines;
