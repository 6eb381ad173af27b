// Finds the geometry in a value. Structure decides where it can (GeoJSON, WKT, a closing point, a pair of points),
// then the name of the variable or field. A kind that the user chose overrides both.

import { looksLikeWkt, parseWkt } from '../format';
import type { WatchKind } from '../protocol/debug';
import type { Figure, Part } from './figure';
import { type Fields, isFields, preview, type Value } from './value';

/** A list of points as it was found, before it is closed or merged with others. */
interface Chain {
  xy: number[];
  kind: 'points' | 'segments' | 'path' | 'ring' | 'hole';
}

type Hint = Exclude<WatchKind, 'auto'> | undefined;

const HINTS: [RegExp, Hint][] = [
  [/^(points?|pts|sites)$/, 'points'],
  [/^(segments?|segs?|edges?|diagonals?|walls?|chords?)$/, 'segments'],
  [/^(paths?|polylines?|lines?|chains?|routes?|trails?|tracks?)$/, 'path'],
  [/^(polygon|poly)$/, 'polygon'],
  [/^(rings?|hulls?|polygons|polys|outlines?|boundary|contours?|triangles?|holes?|faces?|cells?)$/, 'ring'],
];
const X_AND_Y = ['x y', 'first second', 'lon lat', 'lng lat', 'longitude latitude', '0 1', 'item1 item2'].map((pair) =>
  pair.split(' '),
);
const OUTLINES = ['vertices', 'outer', 'exterior', 'shell', 'points', 'pts', 'coords', 'coordinates'];
const GEOJSON: Record<string, [depth: number, kind: Hint]> = {
  Point: [0, 'points'],
  MultiPoint: [0, 'points'],
  LineString: [0, 'path'],
  LinearRing: [0, 'ring'],
  MultiLineString: [1, 'path'],
  Polygon: [0, 'polygon'],
  MultiPolygon: [1, 'polygon'],
};

/** Throws an error that shows what was found, when the value is no geometry. */
export function recognise(value: Value, name: string, kind: WatchKind = 'auto'): Figure {
  const finder = new Finder();
  finder.find(value, kind === 'auto' ? hintIn(name) : kind, '');
  const chains = finder.chains.filter(({ xy }) => xy.length > 0);
  const parts = assemble(kind === 'auto' ? chains : overridden(chains, kind), finder.notes);
  return { parts, notes: [...finder.notes] };
}

/** The last word that says anything decides: `hullPoints` are points, and `path.hull` is a ring. */
function hintIn(name: string): Hint {
  const words = name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? [];
  return words.map((word) => HINTS.find(([names]) => names.test(word.toLowerCase()))?.[1]).findLast(Boolean);
}

/** A field by its name without case or the marks of a private member. */
function field(fields: Fields, wanted: string): Value | undefined {
  if (wanted in fields) return fields[wanted];
  const name = Object.keys(fields).find((key) => key.replace(/^m_|^_+|_+$/g, '').toLowerCase() === wanted);
  return name === undefined ? undefined : fields[name];
}

const isNumber = (value: Value | undefined): value is number => typeof value === 'number';
const isClosed = (xy: number[]): boolean => xy.length >= 8 && xy[0] === xy.at(-2) && xy[1] === xy.at(-1);

class Finder {
  readonly chains: Chain[] = [];
  readonly notes = new Set<string>();

  find(value: Value, hint: Hint, place: string): void {
    const point = this.point(value);
    if (point) this.chains.push({ xy: point, kind: 'points' });
    else if (Array.isArray(value)) this.findInList(value, hint, place);
    else if (isFields(value)) this.findInFields(value, hint, place);
    else if (typeof value === 'string' && looksLikeWkt(value)) this.findInWkt(value);
    else if (typeof value === 'string' && /^\s*[[{]/.test(value)) this.find(this.json(value, place), hint, place);
    else this.refuse(value, place);
  }

  private refuse(value: Value, place: string, wanted = 'Not recognised as geometry'): never {
    throw new Error(`${wanted}. Found${place && ` at ${place}`}: ${preview(value)}`);
  }

  private json(text: string, place: string): Value {
    try {
      return JSON.parse(text);
    } catch {
      return this.refuse(text, place);
    }
  }

  private point(value: Value): number[] | undefined {
    if (Array.isArray(value)) {
      if (value.length < 2 || value.length > 3 || !value.every(isNumber)) return undefined;
      if (value.length === 3) this.notes.add('Third coordinates are left out.');
      return [value[0], value[1]];
    }
    if (!isFields(value)) return undefined;
    for (const [first, second] of X_AND_Y) {
      const [x, y] = [field(value, first), field(value, second)];
      if (isNumber(x) && isNumber(y)) return [x, y];
    }
    // A wrapper such as std::array, or a base class.
    const inner = Object.values(value);
    return inner.length === 1 ? this.point(inner[0]) : undefined;
  }

  private add(xy: number[], hint: Hint, nested: boolean): void {
    const byShape = isClosed(xy) ? 'ring' : !nested ? 'points' : xy.length === 4 ? 'segments' : 'path';
    const misnamed = hint === 'segments' && nested && xy.length !== 4;
    const kind = misnamed ? byShape : (hint ?? byShape);
    this.chains.push({ xy, kind: kind === 'polygon' ? 'ring' : kind });
  }

  private findInList(list: Value[], hint: Hint, place: string): void {
    if (list.length === 0) return;
    const nested = place.endsWith(']');
    if (list.every(isNumber)) {
      if (list.length % 2 === 1) this.refuse(list, place, `An odd count of numbers (${list.length}) is not x, y pairs`);
      if (nested && list.length > 4) this.notes.add('Each row of numbers is read as x, y, x, y, …');
      return this.add(list, hint, nested);
    }
    if (this.point(list[0])) {
      const xy: number[] = [];
      for (let i = 0; i < list.length; i++) {
        const point = this.point(list[i]);
        if (point) xy.push(point[0], point[1]);
        else if (typeof list[i] === 'object' && list[i] && this.isMixed(list)) return this.findEach(list, hint, place);
        else this.refuse(list[i], `${place}[${i}]`, 'Expected a point, like the items before it');
      }
      return this.add(xy, hint, nested);
    }
    this.findEach(list, hint, place);
  }

  /** Such as `[origin, path]`, as against a list of points with a broken one in it. */
  private isMixed(list: Value[]): boolean {
    return list.every((item) => this.point(item) || (Array.isArray(item) ? item.length > 1 : isFields(item)));
  }

  private findEach(list: Value[], hint: Hint, place: string): void {
    const first = this.chains.length;
    for (const [i, item] of list.entries()) this.find(item, hint, `${place}[${i}]`);
    const found = this.chains.slice(first);
    if (hint !== 'polygon' || found.length !== list.length || !list.every(Array.isArray)) return;
    // A polygon that is given as its edges, one pair of points each.
    if (found.every(({ xy }) => xy.length === 4)) for (const chain of found) chain.kind = 'segments';
    else this.makeHoles(first + 1);
  }

  private makeHoles(from: number): void {
    for (const chain of this.chains.slice(from)) if (chain.kind === 'ring') chain.kind = 'hole';
  }

  private findInFields(fields: Fields, hint: Hint, place: string): void {
    if (this.findInGeoJson(fields, place)) return;
    const ends = ['x1', 'y1', 'x2', 'y2'].map((name) => field(fields, name));
    if (ends.every(isNumber)) return void this.chains.push({ xy: ends, kind: 'segments' });
    const [xs, ys] = ['x', 'y'].map((name) => field(fields, name) ?? field(fields, `${name}s`));
    if (Array.isArray(xs) && Array.isArray(ys)) {
      if (xs.length !== ys.length) this.refuse(fields, place, `There are ${xs.length} x values and ${ys.length} y`);
      const pairs = xs.map((x, i) => [x, ys[i]]);
      return this.findInList(pairs, hint, place);
    }
    const outline = OUTLINES.find((name) => typeof field(fields, name) === 'object');
    if (outline) {
      const holes = field(fields, 'holes') ?? field(fields, 'interiors');
      const closed = holes || (!hint && OUTLINES.indexOf(outline) < OUTLINES.indexOf('points'));
      this.find(field(fields, outline)!, closed ? 'ring' : hint, `${place}.${outline}`);
      const first = this.chains.length;
      if (holes) this.find(holes, 'ring', `${place}.holes`);
      return this.makeHoles(first);
    }
    const inner = Object.entries(fields).filter(([, item]) => Array.isArray(item) || isFields(item));
    if (inner.length === 0) this.refuse(fields, place);
    const points = inner.map(([, item]) => this.point(item));
    if (points.every((point) => point !== undefined)) {
      const isTriangle = points.length === 3 && place.endsWith(']');
      return this.add(points.flat(), points.length === 2 ? 'segments' : isTriangle ? (hint ?? 'ring') : hint, false);
    }
    for (const [name, item] of inner) this.find(item, hintIn(name) ?? hint, `${place}.${name}`);
  }

  private findInGeoJson(fields: Fields, place: string): boolean {
    const { type, coordinates } = fields;
    if (typeof type !== 'string') return false;
    const member = ['features', 'geometry', 'geometries'].find((name) => name in fields);
    if (member && /^Feature|^GeometryCollection$/.test(type)) {
      if (fields[member] !== null) this.find(fields[member], undefined, `${place}.${member}`);
      return true;
    }
    if (!Object.hasOwn(GEOJSON, type) || !Array.isArray(coordinates)) return false;
    const [depth, kind] = GEOJSON[type];
    for (const [i, one] of (depth > 0 ? coordinates : [coordinates]).entries())
      this.find(one, kind, `${place}.coordinates${depth > 0 ? `[${i}]` : ''}`);
    return true;
  }

  private findInWkt(text: string): void {
    for (const { type, parts } of parseWkt(text)) {
      for (const [i, { points }] of parts.entries()) {
        const kind = type === 'point' ? 'points' : type === 'line' ? 'path' : i > 0 ? 'hole' : 'ring';
        this.chains.push({ xy: points.flat(), kind });
      }
    }
  }
}

function overridden(chains: Chain[], kind: Exclude<WatchKind, 'auto'>): Chain[] {
  // Points that were found one at a time, as in a list of GeoJSON points, make up one line.
  const lists = chains.length > 1 && chains.every(({ xy }) => xy.length === 2) ? [merged(chains)] : chains;
  return lists.map(({ xy }, i) => ({ xy, kind: kind !== 'polygon' ? kind : i > 0 ? 'hole' : 'ring' }));
}

const merged = (chains: Chain[]): Chain => ({ kind: chains[0].kind, xy: chains.flatMap(({ xy }) => xy) });

/** Joins runs of points and of segments, and each ring with its holes. */
function assemble(chains: Chain[], notes: Set<string>): Part[] {
  const groups: Chain[][] = [];
  for (const { kind, xy: given } of chains) {
    const unpaired = kind === 'segments' && given.length % 4 !== 0;
    if (unpaired) notes.add('A last point has no partner to make a segment with, and is left out.');
    const xy = unpaired || ((kind === 'ring' || kind === 'hole') && isClosed(given)) ? given.slice(0, -2) : given;
    const before = groups.at(-1)?.[0].kind;
    const joins = kind === 'hole' ? before === 'ring' : kind === before && (kind === 'points' || kind === 'segments');
    if (joins) groups.at(-1)!.push({ kind, xy });
    else groups.push([{ kind: kind === 'hole' ? 'ring' : kind, xy }]);
  }
  return groups.map((group) => {
    const kind = group[0].kind === 'ring' || group[0].kind === 'hole' ? 'polygon' : group[0].kind;
    const ringStarts = [0];
    if (kind === 'polygon')
      for (const { xy } of group.slice(0, -1)) ringStarts.push(ringStarts.at(-1)! + xy.length / 2);
    return { kind, xy: Float64Array.from(group.length > 1 ? merged(group).xy : group[0].xy), ringStarts };
  });
}
