// SVG in the shapes' own coordinates. Kinds that are not one plain element also carry their points as `data-` attributes.

import type { Shape } from '../../geometry/shape';
import type { Ring } from '../../geometry/types';
import { writeNumber } from '../numbers';
import { frameOf, strokesOf } from './figure';
import { escapeXml, tag, writePair } from './layout';

const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9'];
const PIXELS = 800;

const listed = (ring: Ring): string => ring.map((point) => writePair(point, ',')).join(' ');

export function writeSvg(shapes: readonly Shape[], yDown = false): string {
  const { minX, minY, maxX, maxY, size } = frameOf(shapes);
  const unit = size / PIXELS;
  const elements = shapes.map((shape, i) => {
    const { kind, name, color, points, holes = [], faces, radius } = shape;
    // A colour that could load something is not passed on to the viewer.
    const stroke =
      color !== undefined && /^[#\w\s(),.%]+$/.test(color) && !/url/i.test(color) ? color : COLOURS[i % COLOURS.length];
    const { lines, closed } = strokesOf(shape);
    const d = lines.map((line) => `M${listed(line)}${closed ? 'Z' : ''}`).join(' ');
    const about = { 'data-kind': kind, 'data-name': name, 'data-color': color, stroke };
    const plain = kind === 'polygon' && holes.length === 0 && points.length > 2;
    const data = plain
      ? {}
      : {
          'data-points': [points, ...holes].map(listed).join(';'),
          'data-faces': faces?.map((face) => face.join(' ')).join(';'),
        };
    const [x, y] = (points[0] ?? [0, 0]).map(writeNumber);
    if (kind === 'circle') return tag('circle', { ...about, ...data, cx: x, cy: y, r: writeNumber(radius!) });
    if (kind === 'label') {
      const text = tag(
        'text',
        {
          transform: `translate(${x} ${y}) scale(${unit} ${yDown ? unit : -unit})`,
          'font-size': 14,
          stroke: 'none',
          fill: stroke,
        },
        escapeXml(name ?? ''),
      );
      return tag('g', { ...about, ...data }, text);
    }
    if (kind === 'points') {
      const dots = points.map(([cx, cy]) => tag('circle', { cx: writeNumber(cx), cy: writeNumber(cy), r: 3 * unit }));
      return tag('g', { ...about, ...data, stroke: 'none', fill: stroke }, dots.join('\n'));
    }
    const drawn = kind === 'ray' || kind === 'line' ? `M${listed(extended(shape, 2 * size))}` : d;
    return tag('path', { ...about, ...data, ...(closed && { fill: stroke, 'fill-opacity': 0.2 }), d: drawn });
  });
  const margin = 24 * unit;
  const [width, height] = [maxX - minX + 2 * margin, maxY - minY + 2 * margin];
  const style = { fill: 'none', 'fill-rule': 'evenodd', 'stroke-width': 1.5 * unit, 'stroke-linejoin': 'round' };
  const group = tag(
    'g',
    { ...(!yDown && { 'data-y-axis': 'up', transform: 'scale(1 -1)' }), ...style },
    `\n${elements.join('\n')}\n`,
  );
  const viewBox = [minX - margin, (yDown ? minY : -maxY) - margin, width, height].join(' ');
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: Math.round(width / unit),
    height: Math.round(height / unit),
    viewBox,
  };
  return `${tag('svg', root, `\n${group}\n`)}\n`;
}

/** The ends of a ray or a line, past the picture's edge. */
function extended({ kind, points: [[x, y], [toX, toY]] }: Shape, reach: number): Ring {
  const times = reach / Math.hypot(toX - x, toY - y);
  const along = (t: number): Ring[number] => (Number.isFinite(t) ? [x + t * (toX - x), y + t * (toY - y)] : [x, y]);
  return [along(kind === 'ray' ? 0 : -times), along(times)];
}
