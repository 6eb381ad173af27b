// The one type for users' geometry: a file's overlays, a paste, a watch, a finding. Its packed form holds the same in
// flat arrays, for crossing threads and for drawing.

import { SightlineError } from './errors';
import { checkPair } from './polygon';
import { type Polygon, toPoints } from './rings';
import type { Ring } from './types';

export const SHAPE_KINDS = ['points', 'path', 'segments', 'polygon', 'mesh', 'circle', 'ray', 'line', 'label'] as const;
export type ShapeKind = (typeof SHAPE_KINDS)[number];

export interface Shape {
  kind: ShapeKind;
  /**
   * For `segments`, two for each; for a `polygon`, its outer ring; for a `mesh`, its vertices; for a `circle`, its
   * centre; for a `ray` or a `line`, two points on it; for a `label`, its place.
   */
  points: Ring;
  /** For a `label`, the text. */
  name?: string;
  /** A CSS colour. */
  color?: string;
  /** Of a `polygon`. */
  holes?: readonly Ring[];
  /** Of a `mesh`: lists of indices into `points`. */
  faces?: readonly (readonly number[])[];
  /** Of a `circle`. */
  radius?: number;
}

export interface PackedShape extends Omit<Shape, 'points' | 'holes'> {
  /** The points, and then those of each hole. */
  xy: Float64Array;
  /** The first point of each ring, from 0. */
  ringStarts: number[];
}

const POINTS_NEEDED: Partial<Record<ShapeKind, number>> = { circle: 1, label: 1, ray: 2, line: 2 };

export const ringsOfShape = ({ points, holes = [] }: Shape): Ring[] => [points, ...holes];

export const polygonOf = ({ points, holes = [] }: Shape): Polygon => ({ vertices: points, holes });

export const shapeOf = ({ vertices, holes }: Polygon): Shape => ({
  kind: 'polygon',
  points: vertices,
  ...(holes.length > 0 && { holes }),
});

export function flattenRings(rings: readonly Ring[]): Pick<PackedShape, 'xy' | 'ringStarts'> {
  const xy = new Float64Array(2 * rings.reduce((count, ring) => count + ring.length, 0));
  const ringStarts: number[] = [];
  let at = 0;
  for (const ring of rings) {
    ringStarts.push(at / 2);
    for (const point of ring) {
      xy[at++] = point[0];
      xy[at++] = point[1];
    }
  }
  return { xy, ringStarts };
}

export function pack({ points, holes = [], ...rest }: Shape): PackedShape {
  return { ...rest, ...flattenRings([points, ...holes]) };
}

export function unpack({ xy, ringStarts, ...rest }: PackedShape): Shape {
  const [points, ...holes] = ringStarts.map((start, i) =>
    toPoints(xy.subarray(2 * start, 2 * (ringStarts[i + 1] ?? xy.length / 2))),
  );
  return { ...rest, points, ...(holes.length > 0 && { holes }) };
}

/** What keeps a shape of finite points from being one of its kind. */
export function shapeFault({ kind, points, faces, radius }: Shape): string | undefined {
  const needed = POINTS_NEEDED[kind] ?? points.length;
  if (points.length !== needed)
    return `A ${kind} takes ${needed === 1 ? '1 point' : '2 points'}, not ${points.length}.`;
  if (kind === 'segments' && points.length % 2 === 1)
    return `Segments take two points each, but there are ${points.length}.`;
  if (kind === 'circle' && !(typeof radius === 'number' && radius >= 0 && radius < Infinity))
    return 'A circle needs a "radius" of 0 or more.';
  if (kind !== 'mesh') return undefined;
  if (!Array.isArray(faces) || !faces.every(Array.isArray)) return 'A mesh needs "faces": lists of indices.';
  for (const [i, face] of faces.entries()) {
    const at = face.findIndex((index: number) => !Number.isInteger(index) || index < 0 || index >= points.length);
    if (at >= 0) return `Face ${i} has the index ${face[at]}, but the points run from 0 to ${points.length - 1}.`;
  }
  return undefined;
}

/** Throws `invalid-input` unless a caller's value is a list of shapes. */
export function checkShapes(shapes: readonly Shape[]): void {
  if (!Array.isArray(shapes)) throw new SightlineError('invalid-input', 'Expected an array of shapes.');
  shapes.forEach((shape: Shape, index) => {
    const fail = (reason: string): never => {
      throw new SightlineError('invalid-input', `Shape ${index}: ${reason}`);
    };
    if (!SHAPE_KINDS.includes(shape?.kind)) fail(`Its kind must be one of ${SHAPE_KINDS.join(', ')}.`);
    if (!Array.isArray(shape.holes ?? []) || !ringsOfShape(shape).every(Array.isArray))
      fail('Its points and holes must be arrays.');
    for (const ring of ringsOfShape(shape))
      ring.forEach((point, i) => checkPair(point, () => `Shape ${index}: point ${i}`));
    const fault = shapeFault(shape);
    if (fault) fail(fault);
  });
}
