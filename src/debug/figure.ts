// The geometry that a value was recognised as.

import { type Polygon, toPoints } from '../format';
import { counted } from '../format/errors';

export interface Part {
  kind: 'points' | 'segments' | 'path' | 'ring';
  /** A ring does not repeat its first point. */
  xy: Float64Array;
  /** The first point of each ring, from 0: more than one for a ring with holes. */
  ringStarts: number[];
}

export interface Figure {
  parts: Part[];
  /** Assumptions that the user should know of. */
  notes: string[];
}

export function polygonOf({ xy, ringStarts }: Pick<Part, 'xy' | 'ringStarts'>): Polygon {
  const ring = (start: number, i: number): Polygon['vertices'] =>
    toPoints(xy.subarray(2 * start, 2 * (ringStarts[i + 1] ?? xy.length / 2)));
  const [vertices, ...holes] = ringStarts.map(ring);
  return { vertices, holes };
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

export function describeFigure({ parts }: Figure): string {
  const pointsIn = (some: Part[]): number => some.reduce((sum, { xy }) => sum + xy.length / 2, 0);
  const kinds = [...new Set(parts.map(({ kind }) => kind))].map((kind) => {
    const like = parts.filter((part) => part.kind === kind);
    const points = counted(pointsIn(like), 'point');
    if (kind === 'points') return points;
    if (kind === 'segments') return counted(Math.floor(pointsIn(like) / 2), 'segment');
    const holes = like.reduce((sum, { ringStarts }) => sum + ringStarts.length - 1, 0);
    const name = like.length > 1 ? counted(like.length, kind) : kind;
    return `${name} of ${points}${holes > 0 ? `, ${counted(holes, 'hole')}` : ''}`;
  });
  return kinds.join('; ') || 'empty';
}
