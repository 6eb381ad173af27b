// The inputs that are one polygon, a polygon and a point, a list of points, or any shapes.

import { describeShapes } from '../../format/polygons';
import { distinctPoints } from '../../geometry/distinct';
import { SightlineError } from '../../geometry/errors';
import { hullCorners } from '../../geometry/hull';
import { checkPair, checkRange, createPolygon } from '../../geometry/polygon';
import { openRing, type Polygon } from '../../geometry/rings';
import { checkShapes, flattenRings, polygonOf, ringsOfShape, type Shape, shapeOf } from '../../geometry/shape';
import { sweep } from '../../geometry/sweep';
import type { Point, Ring } from '../../geometry/types';
import { isSimple } from '../../geometry/validity';
import { findDefects } from '../../repair/find-defects';
import { exactArea, isSliver, slackOf } from '../slack';
import type { InputForm, Note, Oddities, Piece } from '../task';

export interface PolygonInput {
  vertices: Ring;
  holes?: readonly Ring[];
}
export type ProbeInput = PolygonInput & { point: Point };
export interface PointsInput {
  points: Ring;
}

export const withHoles = ({ vertices, holes }: PolygonInput): Polygon => ({ vertices, holes: holes ?? [] });

export function refuse(message: string): never {
  throw new SightlineError('invalid-input', message);
}

export const foundInstead = (shapes: readonly Shape[]): string =>
  shapes.length > 0 ? `, and there are ${describeShapes(shapes)}` : ', and there are no shapes';

export function checkPolygon(vertices: Ring, holes?: readonly Ring[]): void {
  sweep(createPolygon(vertices, holes ?? []));
}

export function checkPoint(point: unknown, name: () => string): void {
  checkPair(point, name);
  checkRange(point, name);
}

export function odditiesOf(polygons: readonly Polygon[]): Oddities {
  const defects = polygons.flatMap((polygon) => findDefects(polygon, Infinity).defects);
  const count = (wanted: string): number => defects.filter(({ kind }) => kind === wanted).length;
  return { touches: count('touch'), repeats: count('duplicate'), unfair: count('cut-interior') };
}

/** The polygons; where there are none, the lists of points, as rings. */
export function polygonsAmong(shapes: readonly Piece[]): Piece[] {
  const polygons = shapes.filter(({ kind }) => kind === 'polygon');
  return polygons.length > 0 ? polygons : shapes.filter(isList).map(asRing);
}

export const isList = ({ kind, points }: Shape): boolean => (kind === 'points' || kind === 'path') && points.length > 2;

export const asRing = (shape: Piece): Piece =>
  shape.kind === 'polygon' ? shape : { ...shape, kind: 'polygon', points: openRing(shape.points) };

export function noteUnused(shapes: readonly Shape[], note: Note): void {
  if (shapes.length > 0) note(`Not part of the input: ${describeShapes(shapes)}.`);
}

export const POLYGON: InputForm<PolygonInput> = {
  keys: ['vertices', 'holes'],
  stock: 'polygons',
  roles: [{ name: 'polygon', kinds: ['polygon'] }],
  check(value) {
    const input = value as unknown as PolygonInput;
    checkPolygon(input.vertices, input.holes);
    return input;
  },
  toShapes: (input) => [shapeOf(withHoles(input))],
  fromShapes(shapes, note) {
    const meshes = shapes.filter(({ kind }) => kind === 'mesh');
    const [polygon, ...others] = polygonsAmong(shapes);
    if (!polygon || others.length > 0) refuse(`The task takes one polygon${foundInstead(shapes)}.`);
    if (shapes.length > meshes.length + 1) note('Only the polygon is used, not the other shapes.');
    else noteUnused(meshes, note);
    return { vertices: polygon.points, ...(polygon.holes?.length && { holes: polygon.holes }) };
  },
  oddities: (input) => odditiesOf([withHoles(input)]),
};

export const POLYGON_AND_POINT: InputForm<ProbeInput> = {
  keys: [...POLYGON.keys, 'point'],
  stock: 'probes',
  roles: [...POLYGON.roles, { name: 'point', kinds: ['points', 'label'] }],
  check(value) {
    POLYGON.check(value);
    checkPoint(value.point, () => '"point"');
    return value as unknown as ProbeInput;
  },
  toShapes: (input) => [...POLYGON.toShapes(input), { kind: 'label', name: 'point', points: [input.point] }],
  fromShapes(shapes, note) {
    const alone = shapes.filter(({ kind, points }) => points.length === 1 && kind !== 'circle');
    if (alone.length !== 1) refuse(`The task takes a polygon and one point${foundInstead(shapes)}.`);
    const rest = shapes.filter((shape) => shape !== alone[0]);
    return { ...POLYGON.fromShapes(rest, note), point: alone[0].points[0] };
  },
  oddities: POLYGON.oddities,
};

/** The coordinates, the different points among them, and the corners of their hull. */
export function surveyPoints(
  points: Ring,
): ReturnType<typeof distinctPoints> & { xy: Float64Array; corners: number[] } {
  const { xy } = flattenRings([points]);
  const distinct = distinctPoints(xy);
  return { xy, ...distinct, corners: hullCorners(xy, distinct.firsts) };
}

/** Whether points are in line, or within the slack of that. `hull` has their hull's corners. */
export const isFlat = (hull: Ring, slack: number): boolean =>
  hull.length < 3 || isSliver([hull], exactArea([hull]), slack);

export const POINTS: InputForm<PointsInput> = {
  keys: ['points'],
  stock: 'points',
  roles: [{ name: 'points', kinds: ['points', 'mesh', 'polygon', 'path'] }],
  check({ points }) {
    if (!Array.isArray(points)) refuse('"points" must be an array of [x, y].');
    for (let i = 0; i < points.length; i++) checkPoint(points[i], () => `Point ${i}`);
    return { points };
  },
  toShapes: ({ points }) => [{ kind: 'points', points }],
  fromShapes(shapes, note) {
    const lists = shapes.filter(({ kind }) => kind === 'points');
    const used = lists.length > 0 ? lists : shapes;
    if (used.length === 0) refuse(`The task takes points${foundInstead(shapes)}.`);
    if (used.length > 1) note(`The points of ${used.length} shapes are joined into one list.`);
    if (lists.length > 0)
      noteUnused(
        shapes.filter(({ kind }) => kind !== 'points'),
        note,
      );
    return { points: used.flatMap(ringsOfShape).flat() };
  },
  oddities({ points }) {
    const { firsts, corners } = surveyPoints(points);
    const hull = corners.map((index) => points[index]);
    return { touches: 0, repeats: points.length - firsts.length, unfair: Number(isFlat(hull, slackOf(points))) };
  },
};

export const SHAPES: InputForm<{ shapes: Shape[] }> = {
  keys: ['shapes'],
  stock: 'polygons',
  roles: [],
  check({ shapes }) {
    checkShapes(shapes as Shape[]);
    return { shapes: shapes as Shape[] };
  },
  toShapes: ({ shapes }) => shapes,
  fromShapes(pieces) {
    const shapes = pieces.map((piece) => ({ ...piece }));
    for (const shape of shapes) delete shape.whole;
    return { shapes };
  },
  oddities({ shapes }) {
    const polygons = shapes.filter(({ kind }) => kind === 'polygon').map(polygonOf);
    const repeats = ({ points }: Shape): number => points.length - new Set(points.map(String)).size;
    const invalid = polygons.filter(({ vertices, holes }) => !isSimple(vertices, holes)).length;
    return {
      touches: 0,
      repeats: shapes.reduce((sum, shape) => sum + repeats(shape), 0),
      unfair: invalid + Number(shapes.length === 0),
    };
  },
};
