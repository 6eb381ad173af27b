// The .poly.json format, and bare JSON arrays of points or of rings.

import type { Point, Ring, Viewpoint } from '../../geometry/types';
import { excerpt } from '../errors';
import { normalKey, type JsonPath } from '../json/node';
import { depthOfPoints, isObject, type JsonObject, type JsonSource } from '../json/source';
import { jsonPositions } from '../positions';
import { OVERLAY_KINDS, type Overlay, type PolygonDocument, type SavedQuery } from '../types';

const VERSION = 1;

export function readPolyJson(source: JsonSource, file: JsonObject): PolygonDocument {
  source.refuseRepeats([], ['version', 'vertices', 'holes', 'queries', 'overlays']);
  const field = (key: string): unknown => source.field(file, key, []);
  const list = (key: string): unknown[] => source.list(field(key), [key], `"${key}"`);
  checkVersion(source, field('version'));
  if (field('vertices') === undefined) {
    const keys = Object.keys(file).slice(0, 8);
    const found = keys.length > 0 ? ` Its keys are ${keys.map((key) => `"${excerpt(key)}"`).join(', ')}.` : '';
    source.fail([], `The file has no "vertices": an array of [x, y] points.${found}`);
  }
  if (depthOfPoints(field('vertices')) > 1 && depthOfPoints((field('vertices') as unknown[][])[0][0] ?? []) === 0) {
    source.fail(['vertices', 0], '"vertices" holds rings, not points. Put the outer ring there, the rest in "holes".');
  }
  const polygon = {
    vertices: source.points(field('vertices'), ['vertices'], '"vertices"'),
    holes: list('holes').map((hole, i) => source.points(hole, ['holes', i], 'A hole')),
  };
  return {
    format: 'poly-json',
    text: source.text,
    ...optionalText('name', field('name')),
    ...polygon,
    queries: list('queries').map((query, i) => readQuery(source, query, ['queries', i])),
    overlays: list('overlays').map((overlay, i) => readOverlay(source, overlay, ['overlays', i])),
    positions: jsonPositions(source.root, polygon, (ring) => (ring === 0 ? ['vertices'] : ['holes', ring - 1])),
  };
}

/** An array of points, or of rings with the outer one first. */
export function readBareArray(source: JsonSource, array: unknown[]): PolygonDocument {
  const nested = depthOfPoints(array) > 1;
  const rings = nested
    ? array.map((ring, i) => source.points(ring, [i], 'A ring'))
    : [source.points(array, [], 'The ring')];
  const polygon = { vertices: rings[0], holes: rings.slice(1) };
  return {
    format: nested ? 'ring-list' : 'point-list',
    text: source.text,
    ...polygon,
    queries: [],
    overlays: [],
    positions: jsonPositions(source.root, polygon, (ring) => (nested ? [ring] : [])),
  };
}

/** Undefined if the query has no `actual`, or names an overlay that the file lacks. */
export function actualOf({ overlays }: PolygonDocument, { actual }: SavedQuery): Ring | undefined {
  return typeof actual === 'string' ? overlays.find(({ name }) => name === actual)?.points : actual;
}

export function optionalText<Key extends string>(key: Key, value: unknown): { [K in Key]?: string } {
  if (typeof value !== 'string' && typeof value !== 'number') return {};
  return { [key]: String(value) } as { [K in Key]: string };
}

function checkVersion(source: JsonSource, value: unknown): void {
  if (value === undefined || value === null) return;
  const version = source.number(value, ['version'], '"version"');
  if (version > VERSION) {
    source.fail(['version'], `This file is version ${version}; this Sightline reads version ${VERSION}. Update it.`);
  }
  if (version !== VERSION) source.fail(['version'], `There is no version ${version}; the first is ${VERSION}.`);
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
  if (Array.isArray(actual)) saved.actual = source.points(actual, [...path, 'actual'], '"actual"', true);
  const expected = source.field(query, 'expected', path);
  if (expected === undefined) return saved;
  saved.expected = expected === null ? null : source.points(expected, [...path, 'expected'], '"expected"', true);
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
  if (key === 'point') return { point: source.point(field(key), at) };
  const id = source.number(field(key), at, `"${key}"`);
  if (!Number.isInteger(id) || id < 0) source.fail(at, `"${key}" must be a whole number from 0, not ${id}.`);
  if (key === 'vertex') return { vertex: id };
  if (field('t') === undefined) source.fail(path, 'A query with "edge" needs "t", from 0 to 1.');
  const t = source.number(field('t'), [...path, 't'], '"t"');
  if (t < 0 || t > 1) source.fail([...path, 't'], `"t" must be from 0 to 1, not ${t}.`);
  return { edge: id, t };
}

function readOverlay(source: JsonSource, overlay: unknown, path: JsonPath): Overlay {
  if (!isObject(overlay)) return source.fail(path, 'An overlay must be an object with "kind" and "points".');
  const field = (key: string): unknown => source.field(overlay, key, path);
  const written = field('kind') ?? 'points';
  const kind = OVERLAY_KINDS.find((known) => typeof written === 'string' && known === normalKey(written));
  if (!kind) {
    const at = [...path, 'kind'];
    source.fail(at, `An overlay's "kind" is one of ${OVERLAY_KINDS.join(', ')}; not ${source.written(at)}.`);
  }
  const at = [...path, 'points'];
  const raw = field('points');
  if (raw === undefined) source.fail(path, 'An overlay needs "points".');
  const segment = (pair: unknown, i: number): Point[] => {
    const ends = source.points(pair, [...at, i], 'A segment', true);
    return ends.length === 2 ? ends : source.fail([...at, i], `A segment has 2 points, not ${ends.length}.`);
  };
  const paired = kind === 'segments' && depthOfPoints(raw) === 2;
  const points = paired ? (raw as unknown[]).flatMap(segment) : source.points(raw, at, '"points"', true);
  if (kind === 'segments' && points.length % 2 === 1) {
    source.fail(at, `Segments take two points each, but there are ${points.length}.`);
  }
  return { ...optionalText('name', field('name')), kind, ...optionalText('color', field('color')), points };
}
