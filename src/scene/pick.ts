// What is under the pointer: the nearest point or side of a shape, measured in pixels.

import { walk } from './box-tree';
import { forEachLine, type Projection } from './projection';
import { type Layer, type Mark, styleOf, type XY } from './scene';

export const REACH = 8;

export interface Picked {
  layer: Layer;
  shape: Mark;
  /** The shape's point under the pointer; else the first point of its side there; else the pointer is inside it. */
  point?: number;
  side?: number;
}

class Nearest {
  index = -1;

  constructor(
    private readonly view: Projection,
    private readonly at: XY,
    private distance: number,
  ) {}

  offer(index: number, distance: number): void {
    if (distance < this.distance) [this.index, this.distance] = [index, distance];
  }

  readonly tooFar = (minX: number, minY: number, maxX: number, maxY: number): boolean => {
    const { view, at } = this;
    const dx = Math.max(view.screenX(minX) - at[0], at[0] - view.screenX(maxX), 0);
    const dy = Math.max(view.up * (view.screenY(maxY) - at[1]), view.up * (at[1] - view.screenY(minY)), 0);
    return dx * dx + dy * dy >= this.distance * this.distance;
  };
}

/** The nearest point within `reach` pixels, or -1. */
export function nearestPoint({ xy }: Mark, view: Projection, at: XY, reach = REACH): number {
  const nearest = new Nearest(view, at, reach);
  const visit = (i: number): void =>
    nearest.offer(i, Math.hypot(view.screenX(xy[2 * i]) - at[0], view.screenY(xy[2 * i + 1]) - at[1]));
  visit(0);
  walk(xy, 0, xy.length / 2 - 1, nearest.tooFar, visit);
  return nearest.index;
}

/** The first point of the nearest side within `reach` pixels, or -1. */
export function nearestSide(shape: Mark, view: Projection, at: XY, reach = REACH): number {
  const { xy } = shape;
  const nearest = new Nearest(view, at, reach);
  const visit = (a: number, b: number): void => {
    const [ax, ay, bx, by] = [xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1]];
    if (nearest.tooFar(Math.min(ax, bx), Math.min(ay, by), Math.max(ax, bx), Math.max(ay, by))) return;
    const { dx, dy, x, y } = view.line(ax, ay, bx, by);
    const before = (view.screenX(ax) - at[0]) * dx + (view.screenY(ay) - at[1]) * dy;
    const after = (at[0] - view.screenX(bx)) * dx + (at[1] - view.screenY(by)) * dy;
    nearest.offer(a, Math.hypot((at[0] - x) * dy - (at[1] - y) * dx, Math.max(before, after, 0)));
  };
  forEachLine(shape, (first, last, closed) => {
    walk(xy, first, last, nearest.tooFar, (i, skipped) => skipped || visit(i - 1, i));
    if (closed) visit(last, first);
  });
  return nearest.index;
}

export function isInside(shape: Mark, view: Projection, [x, y]: XY): boolean {
  let inside = false;
  forEachLine(shape, (first, last) => {
    const ring = view.trace(shape.xy, first, last, true);
    for (let i = 2; i < ring.length; i += 2) {
      const [ax, ay, bx, by] = [ring[i - 2], ring[i - 1], ring[i], ring[i + 1]];
      if (ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay)) inside = !inside;
    }
  });
  return inside;
}

/** The topmost pickable shape: points win over lines, and lines over the insides of filled regions. */
export function pick(layers: readonly Layer[], view: Projection, at: XY): Picked | undefined {
  const candidates = layers
    .filter((layer) => layer.pickable)
    .flatMap((layer) => layer.shapes.map((shape) => ({ layer, shape, style: styleOf(layer, shape) })))
    .reverse();
  for (const { layer, shape, style } of candidates) {
    const point = style.marker !== 'none' || shape.pointLabels ? nearestPoint(shape, view, at) : -1;
    if (point >= 0) return { layer, shape, point };
  }
  // Lines can run close together, so the reach widens by steps and the nearest is found first.
  for (const reach of [1, 2.5, 5]) {
    for (const { layer, shape, style } of candidates) {
      const side = style.stroke === 'none' ? -1 : nearestSide(shape, view, at, reach);
      if (side >= 0) return { layer, shape, side };
    }
  }
  return candidates.find(
    ({ shape, style }) => shape.kind === 'region' && style.fill !== 'none' && isInside(shape, view, at),
  );
}
