// The .poly.json format, and bare JSON arrays of points or of rings.

import { type Shape, SHAPE_KINDS, shapeFault, shapeOf } from '../../geometry/shape';
import type { Limits, Point, Ring, Viewpoint } from '../../geometry/types';
import { SightlineError } from '../../geometry/errors';
import { checkLimits } from '../../visibility/limits/field';
import { addList, addRings } from '../assemble';
import { type Drawing, joined, picked, placesOf } from '../drawing';
import { excerpt, FormatError } from '../errors';
import { normalKey, type JsonPath } from '../json/node';
import { depthOfPoints, isObject, type JsonObject, type JsonSource } from '../json/source';
import { jsonPositions } from '../positions';
import { drawInput, readCase } from './case';
import type { PolygonDocument, SavedQuery } from '../types';
import { parseDecimal } from '../numbers';

export const VERSION = 2;
/** In version 1 these keys were the user's own. */
const FURNITURE = ['walls', 'obstacles'] as const;
const LIMITS = ['range', 'facing', 'fov'] as const;

export function readPolyJson(drawing: Drawing, source: JsonSource, file: JsonObject): void {
  source.refuseRepeats([], ['version', 'vertices', 'holes', 'queries', 'overlays', 'case']);
  const field = (key: string): unknown => source.field(file, key, []);
  const list = (key: string): unknown[] => source.list(field(key), [key], `"${key}"`);
  const version = versionOf(source, field('version'));
  const hasPolygon = field('vertices') !== undefined;
  if (!hasPolygon && list('holes').length > 0)
    source.fail(['holes'], 'The file has "holes" but no "vertices": an array of [x, y] points.');
  if (depthOfPoints(field('vertices')) > 1 && depthOfPoints((field('vertices') as unknown[][])[0][0] ?? []) === 0) {
    source.fail(['vertices', 0], '"vertices" holds rings, not points. Put the outer ring there, the rest in "holes".');
  }
  const polygon = {
    vertices: hasPolygon ? source.points(field('vertices'), ['vertices'], '"vertices"') : [],
    holes: list('holes').map((hole, i) => source.points(hole, ['holes', i], 'A hole')),
  };
  const own: PolygonDocument = {
    format: 'poly-json',
    text: source.text,
    ...optionalText('name', field('name')),
    ...polygon,
    queries: list('queries').map((query, i) => ({
      ...readQuery(source, query, ['queries', i]),
      ...readLimits(drawing, source, query as JsonObject, ['queries', i], version),
    })),
    overlays: list('overlays').map((overlay, i) => readOverlay(source, overlay, ['overlays', i], version)),
    ...(version > 1 && field('ydown') === true && { yDown: true }),
    positions: jsonPositions(source.root, polygon, (ring) => (ring === 0 ? ['vertices'] : ['holes', ring - 1])),
  };
  // In version 1 the key was the user's own.
  if (field('case') !== undefined && (version > 1 || (!hasPolygon && field('version') === undefined))) {
    own.case = readCase(source, field('case'));
    own.positions.case = () => source.root.nearest(['case']).range;
  }
  Object.assign(drawing, { format: own.format, own, hasOwnPolygon: hasPolygon, yDown: own.yDown ?? false });
  if (hasPolygon)
    drawing.keep({ shape: { ...shapeOf(own), ...optionalText('name', own.name) }, place: own.positions.vertex });
  own.overlays.forEach((shape, i) => {
    const rings = [shape.points, ...(shape.holes ?? [])].map((points, ring) => ({
      points,
      place: (index: number) =>
        source.root.nearest(['overlays', i, ...(ring === 0 ? ['points'] : ['holes', ring - 1]), index]).range,
    }));
    drawing.keep({ shape, place: placesOf(rings) });
  });
  for (const key of FURNITURE) {
    if (version > 1)
      tolerantly(drawing, `"${key}" is passed over.`, () => readFurniture(drawing, source, key, list(key)));
    else if (depthOfPoints(field(key)) === 2) drawing.passOver(`"${key}", which needs "version": 2`);
  }
  if (own.case)
    drawInput(drawing, source, own.case.input as JsonObject, (shape, path) =>
      readOverlay(source, shape, path, VERSION),
    );
  // A misspelt "vertices" must not pass for a file that has none.
  for (const [key, value] of hasPolygon ? [] : Object.entries(file))
    if (Array.isArray(value) && value.length > 0 && !['overlays', ...FURNITURE].includes(normalKey(key)))
      drawing.passOver(`"${excerpt(key)}", in a file without "vertices"`);
}

/** A file that was raised to version 2 can have a key of the user's own under one of its names, and must still open. */
function tolerantly(drawing: Drawing, outcome: string, read: () => void): void {
  try {
    read();
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    drawing.warnings.push({ message: `${error.reason} ${outcome}`, range: error.range ?? { start: 0, end: 0 } });
  }
}

function readFurniture(drawing: Drawing, source: JsonSource, key: 'walls' | 'obstacles', items: unknown[]): void {
  const [title, least] = key === 'walls' ? ['A wall', 2] : ['An obstacle', 3];
  const chains = items.map((item, i) => {
    const chain = source.chain(item, [key, i], title);
    return chain.points.length >= least
      ? chain
      : source.fail([key, i], `${title} needs ${least} or more points, not ${chain.points.length}.`);
  });
  if (chains.length === 0) return;
  drawing.own![key] = chains.map(({ points }) => points);
  if (key === 'obstacles')
    return chains.forEach((chain, i) => drawing.add([chain], { kind: 'polygon', name: `obstacle ${i}`, solid: true }));
  const pairs = chains.map((chain) =>
    picked(
      chain,
      chain.points.slice(1).flatMap((_, i) => [i, i + 1]),
    ),
  );
  drawing.add([joined(pairs)], { kind: 'segments', name: key, solid: true });
}

/** A query's keys were once all the user's own, so what is no limit is passed over, not refused. */
function readLimits(
  drawing: Drawing,
  source: JsonSource,
  query: JsonObject,
  path: JsonPath,
  version: number,
): { limits?: Limits } {
  const limits: Limits = {};
  for (const key of LIMITS) {
    const value = source.field(query, key, path) ?? undefined;
    if (version === 1 && typeof value === 'number') drawing.passOver(`a query's "${key}", which needs "version": 2`);
    if (version === 1 || value === undefined) continue;
    try {
      const number = typeof value === 'string' && !Number.isNaN(parseDecimal(value)) ? parseDecimal(value) : value;
      checkLimits({ [key]: number });
      limits[key] = number as number;
    } catch (error) {
      if (!(error instanceof SightlineError)) throw error;
      drawing.warnings.push({
        message: `${excerpt(error.message, 200)} It is passed over.`,
        range: source.root.nearest([...path, key]).range,
      });
    }
  }
  return Object.keys(limits).length > 0 ? { limits } : {};
}

/** An array of points, which the editor can change in place, or of rings. */
export function readBareArray(drawing: Drawing, source: JsonSource, array: unknown[]): void {
  if (depthOfPoints(array) > 1) {
    drawing.format = 'ring-list';
    return void addRings(
      drawing,
      array.map((ring, i) => source.chain(ring, [i], 'A ring')),
      {},
      true,
    );
  }
  const chain = source.chain(array, [], 'The ring');
  const polygon = { vertices: chain.points, holes: [] };
  const positions = jsonPositions(source.root, polygon, () => []);
  drawing.format = 'point-list';
  drawing.own = { format: 'point-list', text: source.text, ...polygon, queries: [], overlays: [], positions };
  drawing.hasOwnPolygon = true;
  addList(drawing, chain, {}, true);
}

/** Undefined if the query has no `actual`, or names an overlay that the file lacks. */
export function actualOf({ overlays }: PolygonDocument, { actual }: SavedQuery): Ring | undefined {
  return typeof actual === 'string' ? overlays.find(({ name }) => name === actual)?.points : actual;
}

function optionalText<Key extends string>(key: Key, value: unknown): { [K in Key]?: string } {
  if (typeof value !== 'string' && typeof value !== 'number') return {};
  return { [key]: String(value) } as { [K in Key]: string };
}

function versionOf(source: JsonSource, value: unknown): number {
  if (value === undefined || value === null) return 1;
  const version = source.number(value, ['version'], '"version"');
  if (version > VERSION) {
    source.fail(
      ['version'],
      `This file is version ${version}; this Sightline reads up to version ${VERSION}. Update it.`,
    );
  }
  return version === 1 || version === VERSION
    ? version
    : source.fail(['version'], `There is no version ${version}; the first is 1.`);
}

function readQuery(source: JsonSource, query: unknown, path: JsonPath): SavedQuery {
  if (!isObject(query)) return source.fail(path, `A query must be an object such as {"point": [x, y]}.`);
  source.refuseRepeats(path, ['point', 'vertex', 'edge', 't', 'expected']);
  const saved: SavedQuery = {
    ...optionalText('name', source.field(query, 'name', path)),
    viewpoint: readViewpoint(source, query, path),
  };
  const actual = source.field(query, 'actual', path);
  if (typeof actual === 'string') saved.actual = actual;
  if (Array.isArray(actual)) saved.actual = source.points(actual, [...path, 'actual'], '"actual"');
  const expected = source.field(query, 'expected', path);
  if (expected === undefined) return saved;
  saved.expected = expected === null ? null : source.points(expected, [...path, 'expected'], '"expected"');
  return saved;
}

function readViewpoint(source: JsonSource, query: JsonObject, path: JsonPath): Viewpoint {
  const field = (key: string): unknown => source.field(query, key, path) ?? undefined;
  const given = ['point', 'vertex', 'edge'].filter((key) => field(key) !== undefined);
  if (given.length !== 1) {
    const found = given.length === 0 ? 'none' : given.map((key) => `"${key}"`).join(' and ');
    source.fail(path, `A query needs one of "point", "vertex", or "edge" with "t"; this one has ${found}.`);
  }
  const [key] = given;
  const at = [...path, key];
  if (key === 'point') return { point: source.point(field(key), at, true) };
  const id = source.number(field(key), at, `"${key}"`);
  if (!Number.isInteger(id) || id < 0) source.fail(at, `"${key}" must be a whole number from 0, not ${id}.`);
  if (key === 'vertex') return { vertex: id };
  if (field('t') === undefined) source.fail(path, 'A query with "edge" needs "t", from 0 to 1.');
  const t = source.number(field('t'), [...path, 't'], '"t"');
  if (t < 0 || t > 1) source.fail([...path, 't'], `"t" must be from 0 to 1, not ${t}.`);
  return { edge: id, t };
}

function readOverlay(source: JsonSource, overlay: unknown, path: JsonPath, version: number): Shape {
  if (!isObject(overlay)) return source.fail(path, 'An overlay must be an object with "kind" and "points".');
  const field = (key: string): unknown => source.field(overlay, key, path);
  const written = field('kind') ?? 'points';
  const kind = SHAPE_KINDS.find((known) => typeof written === 'string' && known === normalKey(written));
  if (!kind) {
    const at = [...path, 'kind'];
    source.fail(at, `An overlay's "kind" is one of ${SHAPE_KINDS.join(', ')}; not ${source.written(at)}.`);
  }
  const at = [...path, 'points'];
  const raw = field('points');
  if (raw === undefined) source.fail(path, 'An overlay needs "points".');
  const segment = (pair: unknown, i: number): Point[] => {
    const ends = source.points(pair, [...at, i], 'A segment');
    return ends.length === 2 ? ends : source.fail([...at, i], `A segment has 2 points, not ${ends.length}.`);
  };
  const paired = kind === 'segments' && depthOfPoints(raw) === 2;
  const points = paired ? (raw as unknown[]).flatMap(segment) : source.points(raw, at, '"points"');
  const shape: Shape = {
    ...optionalText('name', field('name')),
    kind,
    ...optionalText('color', field('color')),
    points,
  };
  // In version 1 an overlay's other keys were the user's own, whatever they held.
  if (kind === 'polygon' && ((version > 1 && Array.isArray(field('holes'))) || depthOfPoints(field('holes')) === 2)) {
    const holes = source.list(field('holes'), [...path, 'holes'], '"holes"');
    if (holes.length > 0) shape.holes = holes.map((hole, i) => source.points(hole, [...path, 'holes', i], 'A hole'));
  }
  if (kind === 'mesh') shape.faces = field('faces') as number[][];
  if (kind === 'circle' && field('radius') !== undefined)
    shape.radius = source.number(field('radius'), [...path, 'radius'], '"radius"');
  const fault = shapeFault(shape);
  return fault ? source.fail(kind === 'segments' ? at : path, fault) : shape;
}
