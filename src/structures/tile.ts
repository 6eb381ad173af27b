// A square of a quadtree in a frame's coordinates. Its sides are exact binary fractions with any number of digits, so
// halving never stops at the spacing of doubles: round any point, it ends with only the lines through that point.

import type { Eye } from '../geometry/eye';
import type { Axis, Frame } from './frame';
import { Height, type Lines, TINY } from './lines';

/** What `Tile.reach` says of a point: that it is right of the left side, or left of the right one. Inside, both hold. */
export const PAST_LEFT = 1;
export const SHORT_OF_RIGHT = 2;
export const INSIDE = PAST_LEFT | SHORT_OF_RIGHT;

/** Whether a point is past a value of one coordinate. It must not be exactly at it. */
export type PointTest = (axis: Axis, value: Height) => boolean;

const fraction = (count: bigint, exponent: number): Height =>
  Height.of(exponent < 0 ? [count, 1n << BigInt(-exponent)] : [count << BigInt(exponent), 1n]);

/** The test for a leaning eye. Each use counts as a search step. */
export function testFor(frame: Frame, eye: Eye): PointTest {
  return (axis, { value, error, exact }) => {
    eye.steps++;
    frame.measure(eye.x, eye.y, eye.blur);
    const gap = (axis === 'height' ? frame.height : frame.across) - value;
    return Math.abs(gap) > frame.error + error + TINY ? gap > 0 : frame.isPast(eye, axis, exact!);
  };
}

export class Tile {
  readonly left: Height;
  readonly right: Height;
  readonly bottom: Height;
  readonly top: Height;
  private readonly middleAcross: Height;
  private readonly middleHeight: Height;

  /**
   * The square of side 2^(exponent + 1) whose middle is (column, row) · 2^exponent. `path` has a digit for each quarter
   * on the way down from the root, and so names the tile.
   */
  private constructor(
    readonly path: string,
    private readonly column: bigint,
    private readonly row: bigint,
    private readonly exponent: number,
  ) {
    [this.left, this.middleAcross, this.right] = [-1n, 0n, 1n].map((step) => fraction(column + step, exponent));
    [this.bottom, this.middleHeight, this.top] = [-1n, 0n, 1n].map((step) => fraction(row + step, exponent));
  }

  /** Centred on the frame's origin, so that no tile below it straddles the base line. It holds these points inside. */
  static round(frame: Frame, points: readonly (readonly [number, number])[]): Tile {
    let reach = 0;
    for (const [x, y] of points) {
      frame.measure(x, y, 0);
      reach = Math.max(reach, Math.abs(frame.across) + frame.error, Math.abs(frame.height) + frame.error);
    }
    return new Tile('', 0n, 0n, Math.ceil(Math.log2(reach)) + 1);
  }

  /** 0 and 1 are the lower quarters, and the even ones are on the left. */
  quarter(which: number): Tile {
    const [column, row] = [2n * this.column + (which & 1 ? 1n : -1n), 2n * this.row + (which & 2 ? 1n : -1n)];
    return new Tile(this.path + which, column, row, this.exponent - 1);
  }

  quarterHolding(isPast: PointTest): number {
    return (isPast('across', this.middleAcross) ? 1 : 0) + (isPast('height', this.middleHeight) ? 2 : 0);
  }

  /** Whether a line passes through the open square. */
  isCrossedBy(lines: Lines, line: number): boolean {
    const { left, right, bottom, top } = this;
    return (
      (lines.compareAcross(line, bottom, left) > 0 || lines.compareAcross(line, top, left) > 0) &&
      (lines.compareAcross(line, bottom, right) < 0 || lines.compareAcross(line, top, right) < 0)
    );
  }

  /** For a line that does not cross the square: whether the square is on its left. */
  isLeftOf(lines: Lines, line: number): boolean {
    return lines.compareAcross(line, this.middleHeight, this.middleAcross) > 0;
  }

  /** Where a line is at a height, against the square's two sides. */
  reach(lines: Lines, line: number, height: Height): number {
    if (lines.compareAcross(line, height, this.left) <= 0) return SHORT_OF_RIGHT;
    return lines.compareAcross(line, height, this.right) < 0 ? INSIDE : PAST_LEFT;
  }
}
