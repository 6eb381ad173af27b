// The coordinates of GeoJSON's MultiPolygon, as the inputs and the output of the booleans.

import { depthOfPoints, isObject } from '../../format/json/source';
import { called } from '../../format/assemble';
import { closed } from '../../format/writers/layout';
import { SightlineError } from '../../geometry/errors';
import { openRing, type Polygon } from '../../geometry/rings';
import { ringsOfShape, shapeOf } from '../../geometry/shape';
import type { Ring } from '../../geometry/types';
import { findContacts } from '../../repair/overlaps';
import { showPoint } from '../../repair/wording';
import { type InputForm, Malformed, type OutputForm, type Piece } from '../task';
import { asRing, checkPolygon, foundInstead, isList, noteUnused, odditiesOf, refuse } from './inputs';
import { listOf, readRing, shown } from './outputs';

export type MultiPolygon = readonly (readonly Ring[])[];
export interface PairInput {
  a: MultiPolygon;
  b: MultiPolygon;
}

const OPERANDS = ['a', 'b'] as const;

export const polygonsOf = (parts: MultiPolygon): Polygon[] =>
  parts.map(([vertices = [], ...holes]) => ({ vertices: openRing(vertices), holes: holes.map(openRing) }));

const coordinatesOf = (shapes: readonly Piece[]): MultiPolygon =>
  shapes.map((shape) => ringsOfShape(shape).map(closed));

/** A Polygon's coordinates become a MultiPolygon's. Its first ring that has points tells which it is. */
function asParts(list: unknown[]): unknown[] {
  const first = list.find((item) => listOf(item)?.length);
  const point = listOf(listOf(first)?.[0]);
  return point?.length && !listOf(point[0]) ? [list] : list;
}

function checkOperand(value: unknown, name: string): MultiPolygon {
  if (!Array.isArray(value) || (value.length > 0 && depthOfPoints(value) < 2))
    refuse(`"${name}" must be a MultiPolygon's coordinates, [[[[x, y], …], …], …], not ${shown(value)}.`);
  const parts = asParts(value) as MultiPolygon;
  parts.forEach((rings, part) => {
    try {
      if (!Array.isArray(rings)) refuse('It is not a list of rings.');
      checkPolygon(rings[0], rings.slice(1));
    } catch (error) {
      if (!(error instanceof SightlineError)) throw error;
      throw new SightlineError(error.code, `Polygon ${part} of "${name}": ${error.message}`, error.details);
    }
  });
  const [overlap] = parts.length > 1 ? findContacts(polygonsOf(parts), () => true, 1).contacts : [];
  if (!overlap) return parts;
  throw new SightlineError(
    'invalid-polygon',
    `Polygons ${overlap.parts.join(' and ')} of "${name}" overlap at ${showPoint(overlap.at)}.`,
  );
}

export const PAIR: InputForm<PairInput> = {
  keys: OPERANDS,
  stock: 'pairs',
  roles: OPERANDS.map((name) => ({ name: `polygon ${name}`, kinds: ['polygon'] })),
  check: ({ a, b }) => ({ a: checkOperand(a, 'a'), b: checkOperand(b, 'b') }),
  toShapes: (input) =>
    OPERANDS.flatMap((name) => polygonsOf(input[name]).map((polygon) => ({ ...shapeOf(polygon), name, whole: name }))),
  fromShapes(shapes, note) {
    const isArea = (shape: Piece): boolean => shape.kind === 'polygon' || isList(shape);
    const groups = new Map<unknown, Piece[]>();
    for (const shape of shapes.filter(isArea)) {
      const key =
        OPERANDS.find((name) => name === (shape.whole ?? shape.name) || name === shape.name) ??
        shape.whole ??
        shape.name ??
        shape;
      if (!groups.get(key)?.push(asRing(shape))) groups.set(key, [asRing(shape)]);
    }
    const named = shapes.every(({ whole }) => typeof whole === 'string') || (groups.has('a') && groups.has('b'));
    const [a = [], b = []] = named ? OPERANDS.map((name) => groups.get(name)) : groups.values();
    if (!named && groups.size !== 2)
      refuse(`The task takes two polygons or multipolygons${foundInstead(shapes)}. Name two of them a and b.`);
    if (!named) note(`${called(a[0].name, 'The first polygon')} is a, and ${called(b[0].name, 'the second')} is b.`);
    const others = named ? [...groups].flatMap(([key, group]) => (key === 'a' || key === 'b' ? [] : group)) : [];
    noteUnused([...others, ...shapes.filter((shape) => !isArea(shape))], note);
    return { a: coordinatesOf(a), b: coordinatesOf(b) };
  },
  oddities(input) {
    const operands = OPERANDS.map((name) => polygonsOf(input[name]));
    const sharedEdges = operands.flatMap((polygons) =>
      polygons.length > 1 ? findContacts(polygons, () => false, 100).contacts : [],
    );
    const { unfair, ...rest } = odditiesOf(operands.flat());
    return { ...rest, unfair: unfair + sharedEdges.length + operands.filter(({ length }) => length === 0).length };
  },
};

/** The polygons of a GeoJSON geometry or feature. Its points and lines have no area. */
function partsOfGeoJson(value: Record<string, unknown>): unknown[] {
  const { type, coordinates, geometry, geometries } = value;
  if (type === 'Polygon' || type === 'MultiPolygon') return asParts(listOf(coordinates) ?? [coordinates]);
  if (/^(Multi)?(Point|LineString)$/.test(String(type))) return [];
  const members = type === 'Feature' ? [geometry] : listOf(geometries);
  if (members?.every(isObject)) return members.flatMap(partsOfGeoJson);
  throw new Malformed(`The answer is not a MultiPolygon's coordinates, but ${shown(value)}.`);
}

export const MULTIPOLYGON: OutputForm<unknown, Polygon[]> = {
  name: 'multipolygon',
  read(value) {
    const list = value === null ? [] : isObject(value) ? partsOfGeoJson(value) : listOf(value);
    if (!list) throw new Malformed(`The answer is not a MultiPolygon's coordinates, but ${shown(value)}.`);
    const parts = asParts(list).map((part, i) => {
      const rings = listOf(part);
      if (!rings) throw new Malformed(`Polygon ${i} of the answer is not a list of rings, but ${shown(part)}.`);
      return rings.map((ring, r) => readRing(ring, `Ring ${r} of the answer's polygon ${i}`));
    });
    return polygonsOf(parts);
  },
  toShapes: (polygons) => polygons.filter(({ vertices }) => vertices.length > 0).map(shapeOf),
  drawn: { name: 'result', kinds: ['polygon'], read: coordinatesOf },
};
