// Outlines as drawing programs describe them: moves, lines and curves under an affine map. Curves are flattened.

import { isClosed } from '../../geometry/rings';
import type { Point } from '../../geometry/types';
import { addRings } from '../assemble';
import { type Chain, type Details, type Drawing, joined, Trail } from '../drawing';
import type { TextRange } from '../types';

/** x ↦ a x + c y + e, y ↦ b x + d y + f, in the order a, b, c, d, e, f. */
export type Matrix = readonly number[];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

const CURVE_PIECES = 16;
const PIECES_A_TURN = 64;

export const compose = ([a, b, c, d, e, f]: Matrix, [g, h, i, j, k, l]: Matrix): Matrix =>
  // prettier-ignore
  [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f];

/** How much the map enlarges lengths, if it keeps circles round. */
export const scaleOf = ([a, b, c, d]: Matrix): number | undefined =>
  (a === d && b === -c) || (a === -d && b === c) ? Math.hypot(a, b) : undefined;

export class Pen {
  /** Before the map. */
  at: Point = [0, 0];
  private readonly strokes: { chain: Trail; closed: boolean }[] = [];
  private start: Point = [0, 0];

  constructor(
    private readonly drawing: Drawing,
    public range: TextRange,
    private readonly matrix = IDENTITY,
  ) {}

  mapped([x, y]: Point): Point {
    if (this.matrix === IDENTITY) return this.drawing.point(x, y, this.range);
    const [a, b, c, d, e, f] = this.matrix;
    return this.drawing.point(a * x + c * y + e, b * x + d * y + f, this.range);
  }

  moveTo(point: Point): this {
    this.strokes.push({ chain: new Trail().add(this.mapped(point), this.range), closed: false });
    this.at = this.start = point;
    return this;
  }

  lineTo(point: Point): this {
    if (this.strokes.length === 0) return this.moveTo(point);
    if (this.strokes.at(-1)!.closed) this.moveTo(this.start);
    this.strokes.at(-1)!.chain.add(this.mapped((this.at = point)), this.range);
    return this;
  }

  /** A Bézier curve of any degree, by its control points after the first. */
  curveTo(...controls: Point[]): this {
    const all = [this.at, ...controls];
    for (let piece = 1; piece < CURVE_PIECES; piece++) {
      const t = piece / CURVE_PIECES;
      let row = all;
      while (row.length > 1)
        row = row
          .slice(1)
          .map(([x, y], i): Point => [row[i][0] + t * (x - row[i][0]), row[i][1] + t * (y - row[i][1])]);
      this.lineTo(row[0]);
    }
    return this.flattened().lineTo(all.at(-1)!);
  }

  /** The image of the unit circle's arc from one angle through another, without its last point. */
  arc([a, b, c, d, e, f]: Matrix, from: number, sweep: number, withFirst = false): this {
    const pieces = Math.ceil((PIECES_A_TURN * Math.min(Math.abs(sweep), 2 * Math.PI)) / (2 * Math.PI));
    for (let piece = withFirst ? 0 : 1; piece < pieces; piece++) {
      const [x, y] = [Math.cos, Math.sin].map((wave) => wave(from + (sweep * piece) / pieces));
      const point: Point = [a * x + c * y + e, b * x + d * y + f];
      if (piece === 0) this.moveTo(point);
      else this.lineTo(point);
    }
    return this.flattened();
  }

  close(): this {
    if (this.strokes.length > 0) this.strokes.at(-1)!.closed = true;
    this.at = this.start;
    return this;
  }

  /** The strokes that are rings, and the others. With `filled`, every stroke of three points is a ring. */
  finish(filled = false): { rings: Chain[]; lines: Chain[] } {
    const isRing = ({ chain: { points }, closed }: (typeof this.strokes)[number]): boolean =>
      points.length > 2 && (closed || filled || (points.length > 3 && isClosed(points)));
    const drawn = this.strokes.filter(({ chain }) => chain.points.length > 1);
    return {
      rings: drawn.filter(isRing).map(({ chain }) => chain),
      lines: drawn.filter((stroke) => !isRing(stroke)).map(({ chain }) => chain),
    };
  }

  /** Adds the strokes as shapes: rings as polygons with holes, and lines as paths, or together as segments. */
  add(about: Partial<Details> = {}, filled = false): void {
    const { rings, lines } = this.finish(filled);
    addRings(this.drawing, rings, about);
    if (lines.length > 1 && lines.every(({ points }) => points.length === 2))
      this.drawing.add([joined(lines)], { ...about, kind: 'segments' });
    else for (const line of lines) this.drawing.add([line], { ...about, kind: 'path' });
  }

  private flattened(): this {
    this.drawing.note(
      `Curves are flattened: ${CURVE_PIECES} pieces for a Bézier curve, and ${PIECES_A_TURN} for a full turn.`,
    );
    return this;
  }
}
