// From the plane to pixels, at any zoom. Pixels are measured from an anchor near the middle of the view, so nearby
// doubles stay apart; sides that end far outside are placed with exact arithmetic, so they pass where they really do.

import { ratio, toIntegers } from '../geometry/exact';
import { walk } from './box-tree';
import type { Box, Coordinates, Mark, XY } from './scene';

/** Paths are cut off this many pixels outside the view. */
const MARGIN = 24;
/** A run of points is drawn as one side when it fits in a square of this many pixels. */
const DETAIL = 1.25;
/** Past this many pixels, rounding in a determinant of doubles could move a line visibly. */
const FAR = 1e9;

/** The point (x, y) of the plane is at pixel (px, py), and a unit is `scale` pixels long. */
export interface Placement {
  x: number;
  y: number;
  px: number;
  py: number;
  scale: number;
  /** Whether y grows down the screen, as in SVG. */
  yDown?: boolean;
}

/** The largest placement that shows a box in the middle of a picture, `padding` pixels clear of its sides. */
export function fitting(box: Box, width: number, height: number, padding = 0): Placement {
  const room = (size: number): number => Math.max(size - 2 * padding, size / 2, 1);
  const scale = Math.min(room(width) / (box.maxX - box.minX), room(height) / (box.maxY - box.minY));
  const [x, y] = [box.minX / 2 + box.maxX / 2, box.minY / 2 + box.maxY / 2];
  const forOnePoint = room(height) / Math.max(1, Math.abs(x), Math.abs(y));
  return { x, y, px: width / 2, py: height / 2, scale: Number.isFinite(scale) ? scale : forOnePoint };
}

export class Projection {
  constructor(
    readonly placement: Placement,
    readonly width: number,
    readonly height: number,
  ) {}

  /** 1 if y grows up the screen, else -1. */
  get up(): number {
    return this.placement.yDown ? -1 : 1;
  }

  screenX(x: number): number {
    return (x - this.placement.x) * this.placement.scale + this.placement.px;
  }

  screenY(y: number): number {
    return this.up * (this.placement.y - y) * this.placement.scale + this.placement.py;
  }

  toScreen([x, y]: XY): XY {
    return [this.screenX(x), this.screenY(y)];
  }

  toWorld([sx, sy]: XY): XY {
    const { x, y, px, py, scale } = this.placement;
    return [x + (sx - px) / scale, y - (this.up * (sy - py)) / scale];
  }

  get box(): Box {
    const [minX, top] = this.toWorld([0, 0]);
    const [maxX, bottom] = this.toWorld([this.width, this.height]);
    return { minX, minY: Math.min(top, bottom), maxX, maxY: Math.max(top, bottom) };
  }

  shows(sx: number, sy: number): boolean {
    return sx >= 0 && sx <= this.width && sy >= 0 && sy <= this.height;
  }

  /** The line from a to b in pixels: its unit direction, and its point nearest the anchor. */
  line(ax: number, ay: number, bx: number, by: number): { dx: number; dy: number; x: number; y: number } {
    const { x, y, px, py, scale } = this.placement;
    let cross = (ax - x) * (by - y) - (ay - y) * (bx - x);
    if (Math.max(Math.abs(ax - x), Math.abs(ay - y), Math.abs(bx - x), Math.abs(by - y)) * scale > FAR) {
      const { integers, exponent } = toIntegers([ax, ay, bx, by, x, y]);
      const [iax, iay, ibx, iby, ix, iy] = integers;
      cross = ratio((iax - ix) * (iby - iy) - (iay - iy) * (ibx - ix), 1n, 2 * exponent);
    }
    const length = Math.hypot(bx - ax, by - ay);
    const [dx, dy] = [(bx - ax) / length, (this.up * (ay - by)) / length];
    const offset = this.up * (cross / length) * scale;
    return { dx, dy, x: px - dy * offset, y: py + dx * offset };
  }

  /**
   * The points from `first` to `last` as a short list of pixel coordinates that looks the same, stroked or filled.
   * What lies outside the view is pressed onto a frame just beyond it, which keeps every winding number inside.
   */
  trace(xy: Coordinates, first: number, last: number, closed: boolean): number[] {
    const pixels: number[] = [];
    let previous = -1;
    let previousSides = 0;
    const lineTo = (i: number): void => {
      const sx = this.screenX(xy[2 * i]);
      const sy = this.screenY(xy[2 * i + 1]);
      if (!Number.isFinite(sx + sy)) return;
      const sides = this.sidesBeyond(sx, sy);
      if (previous >= 0 && sides !== previousSides && (sides & previousSides) === 0) {
        this.addCrossings(pixels, xy, previous, i, sides ^ previousSides);
      }
      pixels.push(clamp(sx, this.width), clamp(sy, this.height));
      previous = i;
      previousSides = sides;
    };
    if (last < first) return pixels;
    lineTo(first);
    walk(xy, first, last, this.negligible, lineTo);
    if (closed) lineTo(first);
    return pixels;
  }

  /** The points in view, leaving out those within a pixel of an earlier neighbour. */
  visiblePoints(xy: Coordinates): number[] {
    const points: number[] = [];
    const visit = (i: number): void => {
      if (this.sidesBeyond(this.screenX(xy[2 * i]), this.screenY(xy[2 * i + 1])) === 0) points.push(i);
    };
    if (xy.length > 0) visit(0);
    walk(xy, 0, xy.length / 2 - 1, this.negligible, visit);
    return points;
  }

  private readonly negligible = (minX: number, minY: number, maxX: number, maxY: number): boolean =>
    Math.max(maxX - minX, maxY - minY) * this.placement.scale < DETAIL ||
    (this.sidesBeyond(this.screenX(minX), this.screenY(minY)) &
      this.sidesBeyond(this.screenX(maxX), this.screenY(maxY))) !==
      0;

  /** One bit for each side of the frame that a pixel is beyond: left, right, top, bottom. */
  private sidesBeyond(sx: number, sy: number): number {
    if (Number.isNaN(sx + sy)) return 16;
    return (
      (sx < -MARGIN ? 1 : sx > this.width + MARGIN ? 2 : 0) | (sy < -MARGIN ? 4 : sy > this.height + MARGIN ? 8 : 0)
    );
  }

  private addCrossings(pixels: number[], xy: Coordinates, a: number, b: number, sides: number): void {
    const { dx, dy, x, y } = this.line(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1]);
    const crossings = [-MARGIN, this.width + MARGIN, -MARGIN, this.height + MARGIN].flatMap((at, side) => {
      if ((sides & (1 << side)) === 0) return [];
      if (side < 2) return [[at, clamp(y + ((at - x) * dy) / dx, this.height)]];
      return [[clamp(x + ((at - y) * dx) / dy, this.width), at]];
    });
    // Pressed onto the frame, the side is still monotone in x and y, and that orders the crossings.
    crossings.sort((p, q) => (p[0] - q[0]) * Math.sign(dx) + (p[1] - q[1]) * Math.sign(dy));
    pixels.push(...crossings.flat());
  }
}

const clamp = (pixel: number, size: number): number => Math.max(-MARGIN, Math.min(size + MARGIN, pixel));

/**
 * Calls `each` for every separate line of a shape: its first and last point, and whether it closes. With `join`,
 * segments that follow on from each other make one line, which can then be simplified.
 */
export function forEachLine(
  shape: Mark,
  each: (first: number, last: number, closed: boolean) => void,
  join = false,
): void {
  const { xy } = shape;
  const count = xy.length >> 1;
  if (shape.kind === 'path') each(0, count - 1, shape.closed ?? false);
  if (shape.kind === 'segments') {
    for (let first = 0, end = 1; end < count; end += 2) {
      if (join && end + 2 < count && xy[2 * end] === xy[2 * end + 2] && xy[2 * end + 1] === xy[2 * end + 3]) continue;
      each(first, end, false);
      first = end + 1;
    }
  }
  if (shape.kind === 'region') {
    const starts = shape.ringStarts ?? [0];
    for (let ring = 0; ring < starts.length; ring++) each(starts[ring], (starts[ring + 1] ?? count) - 1, true);
  }
}
