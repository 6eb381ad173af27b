// Paints a layer's shapes. Labels come later, above every layer.

import { forEachLine, type Projection } from '../../src/scene/projection';
import { DASHES, type FullStyle, type Layer, type Mark, styleOf, type XY } from '../../src/scene/scene';
import type { Theme } from './theme';

type Context = CanvasRenderingContext2D;

const MIN_ARROW_SIDE = 30;
const HATCH_SPACING = 8;
/** Shares of a glow's radius, each with the multiple of the fill's opacity there. */
// prettier-ignore
const GLOW = [[0, 2.3], [0.15, 1.7], [0.45, 1.05], [1, 0.65]];
/** A wide stroke costs many times a hairline, and on a path this intricate it only blurs the detail. */
const MAX_WIDE_STROKE_POINTS = 1500;

export function paintLayer(context: Context, layer: Layer, view: Projection, theme: Theme): void {
  for (const shape of layer.shapes) {
    const style = styleOf(layer, shape);
    const lines: number[][] = [];
    if (style.width > 0 || style.fill !== 'none') {
      const add = (first: number, last: number, closed: boolean): void => {
        const line = view.trace(shape.xy, first, last, closed);
        if (reaches(line, view)) lines.push(line);
      };
      forEachLine(shape, add, style.arrows === 'none');
    }
    if (lines.length > 0 && shape.kind === 'region' && style.fill !== 'none') {
      addLines(context, lines);
      context.fillStyle = theme.color(style.fill);
      context.globalAlpha = style.fillOpacity;
      if (style.glow) setGlow(context, style.glow, style.fillOpacity, view);
      context.fill('evenodd');
      context.fillStyle = theme.color(style.fill);
      if (style.hatch) paintHatch(context, style.hatch, view);
    }
    if (style.stroke === 'none') continue;
    context.strokeStyle = context.fillStyle = theme.color(style.stroke);
    context.globalAlpha = style.opacity;
    if (lines.length > 0 && style.width > 0) strokeLines(context, lines, style);
    if (style.arrows !== 'none') paintArrows(context, lines, style, view);
    if (style.marker !== 'none') paintMarkers(context, shape, style, view, theme);
  }
  context.globalAlpha = 1;
}

/** Whether a line's box meets the view. */
function reaches(line: number[], view: Projection): boolean {
  let sides = 0;
  for (let i = 0; i < line.length && sides !== 15; i += 2) {
    const [x, y] = [line[i], line[i + 1]];
    sides |= (x >= -4 ? 1 : 0) | (x <= view.width + 4 ? 2 : 0) | (y >= -4 ? 4 : 0) | (y <= view.height + 4 ? 8 : 0);
  }
  return sides === 15;
}

function addLines(context: Context, lines: number[][]): void {
  context.beginPath();
  for (const line of lines) {
    context.moveTo(line[0], line[1]);
    for (let i = 2; i < line.length; i += 2) context.lineTo(line[i], line[i + 1]);
  }
}

function strokeLines(context: Context, lines: number[][], style: FullStyle): void {
  const intricate = lines.reduce((sum, line) => sum + line.length / 2, 0) > MAX_WIDE_STROKE_POINTS;
  context.lineWidth = intricate ? Math.min(style.width, 1 / window.devicePixelRatio) : style.width;
  context.lineJoin = 'round';
  context.lineCap = style.dash === 'solid' && !intricate ? 'round' : 'butt';
  context.setLineDash(intricate ? [] : DASHES[style.dash]);
  addLines(context, lines);
  context.stroke();
  context.setLineDash([]);
}

function setGlow(context: Context, centre: XY, opacity: number, view: Projection): void {
  const [x, y] = view.toScreen(centre);
  const radius = 0.6 * Math.max(view.width, view.height);
  if (Math.hypot(x, y) > 4 * radius || !String(context.fillStyle).startsWith('#')) return;
  const gradient = context.createRadialGradient(x, y, 0, x, y, radius);
  for (const [at, strength] of GLOW) {
    const alpha = Math.round(255 * Math.min(1, opacity * strength));
    gradient.addColorStop(at, `${context.fillStyle}`.slice(0, 7) + alpha.toString(16).padStart(2, '0'));
  }
  context.fillStyle = gradient;
  context.globalAlpha = 1;
}

function paintHatch(context: Context, hatch: 'rising' | 'falling', { width, height }: Projection): void {
  context.save();
  context.clip('evenodd');
  context.beginPath();
  for (let x = -height; x < width; x += HATCH_SPACING) {
    context.moveTo(x, hatch === 'rising' ? height : 0);
    context.lineTo(x + height, hatch === 'rising' ? 0 : height);
  }
  context.strokeStyle = context.fillStyle;
  context.globalAlpha = 0.8;
  context.lineWidth = 1;
  context.stroke();
  context.restore();
}

function paintArrows(context: Context, lines: number[][], style: FullStyle, view: Projection): void {
  const size = 3 + style.width;
  context.beginPath();
  for (const line of lines) {
    for (let i = style.arrows === 'end' ? line.length - 2 : 2; i >= 2 && i < line.length; i += 2) {
      const [dx, dy] = [line[i] - line[i - 2], line[i + 1] - line[i - 1]];
      const length = Math.hypot(dx, dy);
      if (length < (style.arrows === 'end' ? 1 : MIN_ARROW_SIDE)) continue;
      const back = style.arrows === 'end' ? 0 : 0.5 - size / length;
      const [x, y] = [line[i] - dx * back, line[i + 1] - dy * back];
      if (!view.shows(x, y)) continue;
      const [ux, uy] = [(dx / length) * size, (dy / length) * size];
      context.moveTo(x, y);
      context.lineTo(x - 2 * ux - 0.85 * uy, y - 2 * uy + 0.85 * ux);
      context.lineTo(x - 2 * ux + 0.85 * uy, y - 2 * uy - 0.85 * ux);
    }
  }
  context.fill();
}

function paintMarkers(context: Context, shape: Mark, style: FullStyle, view: Projection, theme: Theme): void {
  const points = view.visiblePoints(shape.xy);
  if (points.length > MAX_WIDE_STROKE_POINTS) return paintSpecks(context, shape, points, view);
  const r = style.radius;
  context.beginPath();
  for (const i of points) {
    const [x, y] = [view.screenX(shape.xy[2 * i]), view.screenY(shape.xy[2 * i + 1])];
    if (style.marker === 'square') {
      context.rect(x - r, y - r, 2 * r, 2 * r);
    } else if (style.marker === 'diamond') {
      context.moveTo(x + 1.3 * r, y);
      for (const [dx, dy] of [
        [0, 1],
        [-1, 0],
        [0, -1],
        [1, 0],
      ])
        context.lineTo(x + 1.3 * r * dx, y + 1.3 * r * dy);
    } else if (style.marker === 'cross') {
      for (const side of [-r, r]) {
        context.moveTo(x - r, y - side);
        context.lineTo(x + r, y + side);
      }
    } else {
      context.moveTo(x + r, y);
      context.arc(x, y, r, 0, 2 * Math.PI);
    }
  }
  const hollow = style.marker === 'ring' || style.marker === 'cross';
  // A solid marker gets a rim of background, which sets it off from the lines under it.
  if (!hollow) context.strokeStyle = theme.color('background');
  context.lineWidth = hollow ? style.width : 2;
  context.stroke();
  if (!hollow) context.fill();
}

/** Too many markers to tell apart: one speck for each small square that holds a point. */
function paintSpecks(context: Context, { xy }: Mark, points: number[], view: Projection): void {
  const columns = Math.ceil(view.width / 2) + 1;
  const taken = new Uint8Array(columns * (Math.ceil(view.height / 2) + 1));
  for (const i of points) {
    const [x, y] = [view.screenX(xy[2 * i]), view.screenY(xy[2 * i + 1])];
    const cell = (y >> 1) * columns + (x >> 1);
    if (!view.shows(x, y) || taken[cell]) continue;
    taken[cell] = 1;
    context.fillRect(Math.round(x) - 1, Math.round(y) - 1, 2, 2);
  }
}
