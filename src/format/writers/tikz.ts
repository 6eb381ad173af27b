// A TikZ picture in the shapes' own coordinates, scaled to about 10 cm. TeX computes with five decimals and up to 16,383,
// so very large or very fine coordinates have to be moved or scaled before it will draw them.

import type { Shape } from '../../geometry/shape';
import type { Point } from '../../geometry/types';
import { writeNumber } from '../numbers';
import { escapeTex, frameOf, strokesOf } from './figure';
import { writePair } from './layout';

const COLOURS = ['blue', 'red', 'teal', 'orange', 'violet', 'brown'];
const TEX_LIMIT = 16_000;
const ARROWS: Record<string, string[]> = {
  ray: ['->'],
  line: ['<->'],
  polygon: ['fill', 'fill opacity=0.2', 'even odd rule'],
};

const at = (point: Point): string => `(${writePair(point, ',')})`;

export function writeTikz(shapes: readonly Shape[], yDown = false): string {
  const { size, ...box } = frameOf(shapes);
  const unit = Number((10 / size).toPrecision(2));
  const commands = shapes.flatMap((shape, i) => {
    const { kind, name, points, radius } = shape;
    const options = `[${[COLOURS[i % COLOURS.length], ...(ARROWS[kind] ?? [])].join(', ')}]`;
    if (kind === 'label') return `\\node${options} at ${at(points[0])} {${escapeTex(name ?? '')}};`;
    const { lines, closed } = strokesOf(shape);
    const strokes = lines.map((line) => [...line.map(at), ...(closed ? ['cycle'] : [])].join(' -- '));
    if (kind === 'circle') strokes.push(`${at(points[0])} circle[radius=${writeNumber(radius!)}]`);
    if (kind === 'points') for (const point of points) strokes.push(`${at(point)} circle[radius=1.5pt]`);
    return [
      ...(name === undefined ? [] : [`% ${escapeTex(name)}`]),
      `\\${kind === 'points' ? 'fill' : 'draw'}${options} ${strokes.join('\n    ')};`,
    ];
  });
  const far = Object.values(box).some((value) => Math.abs(value) * Math.max(1, 28.5 * unit) > TEX_LIMIT) || size < 0.02;
  return [
    ...(far ? ["% These coordinates are beyond TeX's arithmetic. Move or scale them before compiling."] : []),
    `\\begin{tikzpicture}[x=${unit}cm, y=${yDown ? -unit : unit}cm]`,
    ...commands.map((command) => `  ${command}`),
    '\\end{tikzpicture}\n',
  ].join('\n');
}
