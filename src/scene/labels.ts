// Chooses which of a scene's labels have room, and where they go. Higher layers choose first.

import type { Projection } from './projection';
import { type Color, type Layer, type Mark, styleOf, type XY } from './scene';

export const LABEL_SIZE = 11;
const HEIGHT = LABEL_SIZE + 2;
/** Points are labelled only while each has this many square pixels of the view to itself, on average. */
const ROOM_PER_POINT = 2000;
/** Nearer than this to the next point, it would be unclear whose label it is. */
const MIN_GAP = 9;
const MAX_LABELS = 500;
const MAX_LENGTH = 60;

/** A text, with its top left corner in pixels. */
export interface Label {
  text: string;
  x: number;
  y: number;
  color: Color;
}

export class LabelPlacer {
  readonly labels: (Label & { width: number })[] = [];

  constructor(
    private readonly view: Projection,
    private readonly measure: (text: string) => number,
  ) {}

  /** Takes the label if it is in view and clear of the others. */
  add(label: Label): boolean {
    if (this.labels.length >= MAX_LABELS || !this.view.shows(label.x, label.y)) return false;
    const { x, y } = label;
    const width = this.measure(label.text);
    const clear =
      this.view.shows(x + width, y + HEIGHT) &&
      this.labels.every((o) => Math.abs(o.y - y) >= HEIGHT || o.x >= x + width + 4 || x >= o.x + o.width + 4);
    if (clear) this.labels.push({ ...label, width });
    return clear;
  }

  addLayers(layers: readonly Layer[]): void {
    for (const layer of layers.toReversed()) {
      for (const shape of layer.shapes) {
        if (!shape.label && !shape.pointLabels) continue;
        const { stroke, radius } = styleOf(layer, shape);
        const color = stroke === 'none' ? 'foreground' : stroke;
        if (shape.label) this.addShapeLabel(shape, shape.label, color, radius);
        if (shape.pointLabels) this.addPointLabels(shape, shape.pointLabels, color, radius);
      }
    }
  }

  private pixel({ xy }: Mark, point: number): XY {
    return this.view.toScreen([xy[2 * point], xy[2 * point + 1]]);
  }

  private addShapeLabel(shape: Mark, text: string, color: Color, radius: number): void {
    const count = shape.xy.length / 2;
    if (count === 2 && shape.kind !== 'points') {
      const [[ax, ay], [bx, by]] = [this.pixel(shape, 0), this.pixel(shape, 1)];
      this.addBeside([(ax + bx) / 2, (ay + by) / 2], Math.atan2(ax - bx, by - ay), 5, text, color);
      return;
    }
    const [first] = this.view.visiblePoints(shape.xy);
    if (first !== undefined) this.addBeside(this.pixel(shape, first), -Math.PI / 4, radius + 3, text, color);
  }

  private addPointLabels(shape: Mark, texts: NonNullable<Mark['pointLabels']>, color: Color, radius: number): void {
    const points = this.view.visiblePoints(shape.xy);
    if (points.length * ROOM_PER_POINT > this.view.width * this.view.height) return;
    const count = shape.xy.length / 2;
    const starts = Array.from((shape.kind === 'region' && shape.ringStarts) || [0]);
    for (const point of points) {
      const ring = starts.findLastIndex((start) => start <= point);
      const [first, size] = [starts[ring], (starts[ring + 1] ?? count) - starts[ring]];
      const at = this.pixel(shape, point);
      const away = [size - 1, 1].map((step) => {
        const [x, y] = this.pixel(shape, first + ((point - first + step) % size));
        return { dx: at[0] - x, dy: at[1] - y, length: Math.hypot(at[0] - x, at[1] - y) };
      });
      if (away.some(({ length }) => length > 0 && length < MIN_GAP)) continue;
      // Opposite the narrower angle between the two sides; square to them where they are in line.
      const [a, b] = away.map(({ dx, dy, length }) => (length > 0 ? [dx / length, dy / length] : [0, 0]));
      const straight = Math.hypot(a[0] + b[0], a[1] + b[1]) < 0.05;
      const angle = straight ? Math.atan2(a[0], -a[1]) : Math.atan2(a[1] + b[1], a[0] + b[0]);
      const text = 'from' in texts ? String(texts.from + point) : texts[point];
      if (text) this.addBeside(at, shape.kind === 'points' ? -Math.PI / 4 : angle, radius + 2, text, color);
    }
  }

  private addBeside([x, y]: XY, angle: number, gap: number, whole: string, color: Color): void {
    if (this.labels.length >= MAX_LABELS || !this.view.shows(x, y)) return;
    const text = whole.length > MAX_LENGTH ? `${whole.slice(0, MAX_LENGTH - 1)}…` : whole;
    const width = this.measure(text);
    [angle, angle + Math.PI].some((towards) => {
      const [dx, dy] = [Math.cos(towards), Math.sin(towards)];
      const reach = Math.max(Math.abs(dx), Math.abs(dy));
      const left = x + dx * gap + ((dx / reach - 1) * width) / 2;
      return this.add({ text, color, x: left, y: y + dy * gap + ((dy / reach - 1) * HEIGHT) / 2 });
    });
  }
}
