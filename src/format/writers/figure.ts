// What the writers of pictures share: a shape as strokes, and the box round all shapes.

import { extentOf } from '../../geometry/containment';
import { ringsOfShape, type Shape } from '../../geometry/shape';
import type { Ring } from '../../geometry/types';
import { inPairs } from './layout';

/** Its lines, and whether they are closed. A ray or a line is given by its own two points. */
export function strokesOf(shape: Shape): { lines: Ring[]; closed: boolean } {
  const { kind, points, faces = [] } = shape;
  const closed = kind === 'polygon' || kind === 'mesh';
  const open = kind === 'segments' ? inPairs(points) : ['path', 'ray', 'line'].includes(kind) ? [points] : [];
  const lines =
    kind === 'polygon'
      ? ringsOfShape(shape)
      : kind === 'mesh'
        ? faces.map((face) => face.map((index) => points[index]))
        : open;
  return { lines: lines.filter(({ length }) => length > 0), closed };
}

export function frameOf(shapes: readonly Shape[]): {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
  size: number;
} {
  const corners = shapes.flatMap((shape) => {
    const [minX, minY, maxX, maxY] = extentOf(ringsOfShape(shape).flat());
    const reach = shape.radius ?? 0;
    return minX > maxX
      ? []
      : ([
          [minX - reach, minY - reach],
          [maxX + reach, maxY + reach],
        ] as const);
  });
  const [minX, minY, maxX, maxY] = corners.length > 0 ? extentOf(corners) : [0, 0, 1, 1];
  return { minX, minY, maxX, maxY, size: Math.max(maxX - minX, maxY - minY) || 1 };
}

/** Text that TeX prints as it is. */
export const escapeTex = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(
      /[#$%&_{}\\^~]/g,
      (sign) =>
        ({ '\\': '\\textbackslash{}', '^': '\\textasciicircum{}', '~': '\\textasciitilde{}' })[sign] ?? `\\${sign}`,
    );
