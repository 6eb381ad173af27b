// Writes a scene as SVG, with the canvas's own projection, colours and labels. Each layer is a group with its id.

import { escapeXml, tag } from '../format/writers/layout';
import { LABEL_SIZE, LabelPlacer } from './labels';
import { cssColor } from './palette';
import { fitting, forEachLine, Projection } from './projection';
import { DASHES, type FullStyle, type Layer, type Scene, type Mark, styleOf, type ThemeKind } from './scene';

/** Of a character, as a share of the font's size. There is no font here to measure. */
const CHARACTER_WIDTH = 0.58;
const MIN_ARROW_SIDE = 30;
const HATCH_SPACING = 6;

const short = (value: number): number => Math.round(100 * value) / 100;

const pathData = (pixels: number[]): string => `M${pixels.map(short).join(' ')}`;

export function toSvg({ layers, view: box, width, height, theme, yDown }: Scene, title?: string): string {
  const view = new Projection({ ...fitting(box, width, height), yDown }, width, height);
  const placer = new LabelPlacer(view, (text) => text.length * CHARACTER_WIDTH * LABEL_SIZE);
  placer.addLayers(layers);
  const labels = placer.labels.map(({ text, x, y, color }) =>
    tag('text', { x: short(x), y: short(y + LABEL_SIZE - 1), fill: cssColor(color, theme) }, escapeXml(text)),
  );
  const writer = new ShapeWriter(view, theme);
  const parts = [
    title ? tag('title', {}, escapeXml(title)) : '',
    tag('rect', { width, height, fill: cssColor('background', theme) }),
    ...layers.map((layer) => writer.layer(layer)),
    tag('g', { id: 'labels', 'font-family': 'sans-serif', 'font-size': LABEL_SIZE }, labels.join('\n')),
  ];
  const root = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` };
  return `${tag('svg', { ...root, 'stroke-linejoin': 'round' }, `\n${parts.filter(Boolean).join('\n')}\n`)}\n`;
}

class ShapeWriter {
  private patterns = 0;

  constructor(
    private readonly view: Projection,
    private readonly theme: ThemeKind,
  ) {}

  layer(layer: Layer): string {
    const content = layer.shapes.flatMap((shape) => this.shape(shape, styleOf(layer, shape))).join('\n');
    return content && tag('g', { id: layer.id }, content);
  }

  private shape(shape: Mark, style: FullStyle): string[] {
    const lines: number[][] = [];
    const add = (first: number, last: number, closed: boolean): void =>
      void lines.push(this.view.trace(shape.xy, first, last, closed));
    forEachLine(shape, add, style.arrows === 'none');
    const drawn = lines.filter((line) => line.length > 2);
    const d = drawn.map(pathData).join('');
    const parts = d && shape.kind === 'region' ? this.fill(d, style) : [];
    if (style.stroke === 'none') return parts;
    const color = cssColor(style.stroke, this.theme);
    const opacity = style.opacity === 1 ? undefined : style.opacity;
    const pen = { fill: 'none', stroke: color, 'stroke-width': style.width, opacity };
    const dashes = DASHES[style.dash].join(' ');
    const ends = dashes ? { 'stroke-dasharray': dashes } : { 'stroke-linecap': 'round' };
    if (d && style.width > 0) parts.push(tag('path', { d, ...pen, ...ends }));
    const arrows = style.arrows === 'none' ? '' : drawn.map((line) => arrowheads(line, style)).join('');
    if (arrows) parts.push(tag('path', { d: arrows, fill: color, opacity }));
    const markers = style.marker === 'none' ? '' : this.markers(shape, style);
    const hollow = style.marker === 'ring' || style.marker === 'cross';
    if (markers) parts.push(tag('path', { d: markers, ...(hollow ? pen : { fill: color, opacity }) }));
    return parts;
  }

  private fill(d: string, { fill, fillOpacity, hatch }: FullStyle): string[] {
    if (fill === 'none') return [];
    const color = cssColor(fill, this.theme);
    const flat = tag('path', { d, fill: color, 'fill-opacity': fillOpacity, 'fill-rule': 'evenodd' });
    if (!hatch) return [flat];
    const id = `hatch-${this.patterns++}`;
    const tile = { id, width: HATCH_SPACING, height: HATCH_SPACING, patternUnits: 'userSpaceOnUse' };
    const stripe = tag('rect', { width: 1, height: HATCH_SPACING, fill: color });
    const pattern = tag('pattern', { ...tile, patternTransform: `rotate(${hatch === 'rising' ? 45 : -45})` }, stripe);
    return [flat, pattern, tag('path', { d, fill: `url(#${id})`, 'fill-rule': 'evenodd' })];
  }

  private markers({ xy }: Mark, { marker, radius: r }: FullStyle): string {
    const tip = short(1.3 * r);
    const outlines: Record<string, string> = {
      square: `m${-r} ${-r}h${2 * r}v${2 * r}h${-2 * r}z`,
      diamond: `m${tip} 0l${-tip} ${tip} ${-tip} ${-tip} ${tip} ${-tip}z`,
      cross: `m${-r} ${-r}l${2 * r} ${2 * r}m0 ${-2 * r}l${-2 * r} ${2 * r}`,
    };
    const outline = outlines[marker] ?? `m${r} 0a${r} ${r} 0 1 0 ${-2 * r} 0a${r} ${r} 0 1 0 ${2 * r} 0`;
    const points = this.view.visiblePoints(xy).map((i) => this.view.toScreen([xy[2 * i], xy[2 * i + 1]]));
    return points.map((point) => pathData([...point]) + outline).join('');
  }
}

function arrowheads(line: number[], { arrows, width }: FullStyle): string {
  const size = 3 + width;
  let d = '';
  for (let i = arrows === 'end' ? line.length - 2 : 2; i < line.length; i += 2) {
    const [fromX, fromY, toX, toY] = line.slice(i - 2, i + 2);
    const length = Math.hypot(toX - fromX, toY - fromY);
    if (length < (arrows === 'end' ? 1 : MIN_ARROW_SIDE)) continue;
    const [ux, uy] = [(toX - fromX) / length, (toY - fromY) / length];
    const tip = arrows === 'end' ? length : length / 2 + size;
    const corner = (along: number, across: number): number[] => [
      fromX + along * ux - across * uy,
      fromY + along * uy + across * ux,
    ];
    d += `${pathData([...corner(tip, 0), ...corner(tip - 2 * size, 0.85 * size), ...corner(tip - 2 * size, -0.85 * size)])}z`;
  }
  return d;
}
