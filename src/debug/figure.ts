// The geometry that a value was recognised as.

import { counted } from '../format/errors';
import type { PackedShape } from '../geometry/shape';
import type { Question } from '../protocol/debug';

/** A watch's shape. Its coordinates need not be finite. `guessed` says that its kind comes from a name alone. */
export type Part = PackedShape & { guessed?: boolean };

export interface Figure {
  parts: Part[];
  /** Which types, fields and stride were used, and what was passed over. */
  how: string[];
  /** Assumptions that the user should know of. */
  notes: string[];
  rounded?: string;
  question?: Question;
  /** With a question whether the value is indices: the highest. */
  indicesUpTo?: number;
}

export const isFiniteAt = (xy: Float64Array, point: number): boolean =>
  Number.isFinite(xy[2 * point]) && Number.isFinite(xy[2 * point + 1]);

/** Says which points cannot be drawn, if any. */
export function describeNonFinite({ parts }: Figure): string | undefined {
  let count = 0;
  let first = '';
  for (const { xy } of parts) {
    for (let i = 0; i < xy.length / 2; i++) {
      if (!isFiniteAt(xy, i) && count++ === 0) first = `[${i}] ${xy[2 * i]}, ${xy[2 * i + 1]}`;
    }
  }
  return count > 0 ? `Not drawn: ${counted(count, 'point')} with NaN or infinity, from ${first}.` : undefined;
}

export function describeFigure({ parts }: Pick<Figure, 'parts'>): string {
  const pointsIn = (some: Part[]): number => some.reduce((sum, { xy }) => sum + xy.length / 2, 0);
  const kinds = [...new Set(parts.map(({ kind }) => kind))].map((kind) => {
    const like = parts.filter((part) => part.kind === kind);
    const points = counted(pointsIn(like), 'point');
    if (kind === 'points') return points;
    if (kind === 'segments') return counted(Math.floor(pointsIn(like) / 2), 'segment');
    if (['circle', 'ray', 'line', 'label'].includes(kind)) return counted(like.length, kind);
    if (kind === 'mesh')
      return `mesh of ${counted(
        like.reduce((sum, { faces = [] }) => sum + faces.length, 0),
        'face',
      )}, ${points}`;
    const holes = like.reduce((sum, { ringStarts }) => sum + ringStarts.length - 1, 0);
    const word = kind === 'polygon' ? 'ring' : kind;
    const name = like.length > 1 ? counted(like.length, word) : word;
    return `${name} of ${points}${holes > 0 ? `, ${counted(holes, 'hole')}` : ''}`;
  });
  return kinds.join('; ') || 'empty';
}
