// Finds the lists of points in a value. Types and structure decide where they can, and then the name of the variable or field.

import { looksLikeWkt, parseWkt } from '../../format';
import { SHAPE_KINDS } from '../../geometry/shape';
import { isShape } from '../types/library';
import { namesIn, tellUse } from '../types/records';
import { aboutOf, type Fields, isFields, isNumber, Opaque, type Value } from '../value';
import { type Chain, isClosed } from './assemble';
import { couldBeIndices, facesOf } from './indices';
import { type Hint, hintIn } from './names';
import { type PointReader, refuse } from './points';

const OUTLINES = ['vertices', 'outer', 'exterior', 'shell', 'points', 'pts', 'coords', 'coordinates'];

const isWrapped = (point: Value): boolean => Array.isArray(point) && point.length === 1;

export class Finder {
  readonly chains: Chain[] = [];

  constructor(private readonly reader: PointReader) {}

  find(given: Value, hint: Hint | undefined, place: string): void {
    const { reader } = this;
    const value = reader.resolve(given);
    const point = reader.point(value);
    if (point) this.chains.push({ xy: point, kind: 'points' });
    else if (Array.isArray(value)) this.findInList(value, hint, place);
    else if (isFields(value)) this.findInFields(value, hint, place);
    else if (typeof value === 'string' && looksLikeWkt(value)) this.findInWkt(value);
    else if (typeof value === 'string' && /^\s*[[{]/.test(value)) this.find(parsed(value, place), hint, place);
    else refuse(value, place);
  }

  /** What is known to be a list of points. */
  private pointsOf(given: Value | undefined, place: string): number[] {
    const list = this.reader.resolve(given ?? null);
    if (!Array.isArray(list)) refuse(list, place, 'Expected a list of points');
    if (list.length > 0 && list.every(isNumber)) return this.reader.flat(list, place, true);
    const xy: number[] = [];
    list.forEach((item, i) =>
      xy.push(...(this.reader.point(item) ?? refuse(item, `${place}[${i}]`, 'Expected a point'))),
    );
    return xy;
  }

  private add(xy: number[], hint: Hint | undefined, nested: boolean): void {
    // The unused end of an array is often all zeros, as its first point may be.
    const closes = isClosed(xy) && (xy.at(-4) !== xy[0] || xy.at(-3) !== xy[1]);
    const byShape = closes ? 'ring' : !nested ? 'points' : xy.length === 4 ? 'segments' : 'path';
    const misnamed = (hint === 'segments' && nested && xy.length !== 4) || hint === 'indices' || hint === 'rectangle';
    const kind = misnamed ? byShape : hint === 'polygon' || hint === 'triangles' ? 'ring' : (hint ?? byShape);
    if (kind !== byShape)
      this.reader.how.add(`as ${kind === 'ring' || kind === 'path' ? `a ${kind}` : kind}, going by its name`);
    else if (kind === 'ring') this.reader.how.add('as a ring, since its last point repeats its first');
    this.chains.push({ xy, kind, guessed: kind !== byShape });
  }

  private findInList(list: Value[], hint: Hint | undefined, place: string): void {
    const { reader } = this;
    if (list.length === 0) return;
    const nested = place.endsWith(']');
    if (list.every(isNumber)) return this.findInNumbers(list, hint, place);
    if (!reader.point(list[0])) return this.findEach(list, hint, place);
    const xy: number[] = [];
    for (let i = 0; i < list.length; i++) {
      const point = reader.point(list[i]);
      if (point) xy.push(point[0], point[1]);
      else if (typeof list[i] === 'object' && list[i] && this.isMixed(list)) return this.findEach(list, hint, place);
      else refuse(list[i], `${place}[${i}]`, 'Expected a point, like the items before it');
    }
    const link = aboutOf(list)?.link;
    if (link) {
      reader.how.add(`along ${link.name}, ${link.back === 0 ? 'which comes round to the start' : 'to its end'}`);
      if (link.back > 0) reader.notes.add(`The last node leads back to node ${link.back}, not to the first.`);
      this.chains.push({ xy, kind: link.back === 0 ? 'ring' : 'path' });
    } else if (hint !== 'path' && list.every(isWrapped)) {
      reader.how.add("an n × 1 × 2 array, as OpenCV's contours are: a ring");
      this.chains.push({ xy, kind: 'ring', guessed: true });
    } else this.add(xy, hint, nested);
  }

  private findInNumbers(numbers: number[], hint: Hint | undefined, place: string): void {
    const { reader } = this;
    const nested = place.endsWith(']');
    if (numbers.length === 4 && hint === 'rectangle') {
      reader.how.add('a rectangle from left, bottom, right, top, going by its name');
      return void this.chains.push({ kind: 'ring', xy: [0, 1, 2, 1, 2, 3, 0, 3].map((at) => numbers[at]) });
    }
    if (nested && numbers.length > 4) reader.notes.add('Each row of numbers is read as x, y, x, y, …');
    this.add(reader.flat(numbers, place, !nested), hint, nested);
  }

  /** Such as `[origin, path]`, as against a list of points with a broken one in it. */
  private isMixed(list: Value[]): boolean {
    return list.every((item) => this.reader.point(item) || (Array.isArray(item) ? item.length > 1 : isFields(item)));
  }

  private findEach(list: Value[], hint: Hint | undefined, place: string): void {
    const first = this.chains.length;
    const isTriple = (item: Value): boolean =>
      Array.isArray(item) &&
      item.length === 3 &&
      item.every((corner) => !isWrapped(corner) && this.reader.point(corner));
    if (hint !== 'path' && hint !== 'polygon' && hint !== 'ring' && list.every(isTriple)) {
      this.reader.how.add('rows of three points, as triangles');
      return list.forEach((item, i) =>
        this.chains.push({ kind: 'triangle', xy: this.pointsOf(item, `${place}[${i}]`) }),
      );
    }
    for (const [i, item] of list.entries()) this.find(item, hint, `${place}[${i}]`);
    const found = this.chains.slice(first);
    if (hint !== 'polygon' || found.length !== list.length || !list.every(Array.isArray)) return;
    // A polygon that is given as its edges, one pair of points each.
    if (found.every(({ xy }) => xy.length === 4)) for (const chain of found) chain.kind = 'segments';
    else for (const chain of found.slice(1)) if (chain.kind === 'ring') chain.kind = 'hole';
  }

  /** A record in the form of a `Shape`, as a library gives it or as a program has it. */
  private findInShape({ kind: given, points, holes, faces, radius, name }: Fields, place: string): void {
    const kind = SHAPE_KINDS.find((known) => known === given)!;
    const xy = this.pointsOf(points, place);
    const more = {
      ...(kind === 'mesh' && { faces: facesOf(faces, xy.length / 2) }),
      ...(isNumber(radius) && { radius }),
      ...(kind === 'label' && { name: String(name) }),
    };
    this.chains.push({ kind: kind === 'polygon' ? 'ring' : kind, xy, ...more });
    if (Array.isArray(holes))
      holes.forEach((hole, i) => this.chains.push({ kind: 'hole', xy: this.pointsOf(hole, `${place}.holes[${i}]`) }));
  }

  private findInFields(fields: Fields, hint: Hint | undefined, place: string): void {
    const { reader } = this;
    if (isShape(fields)) return this.findInShape(fields, place);
    const find = namesIn(fields);
    const columns = find('x|xs', 'y|ys');
    const [xs, ys] = columns?.map((name) => fields[name]) ?? [];
    if (Array.isArray(xs) && Array.isArray(ys)) {
      if (xs.length !== ys.length) refuse(fields, place, `There are ${xs.length} x values and ${ys.length} y`);
      tellUse(fields, columns!, 'points', reader.tell);
      return this.findInList(
        xs.map((x, i) => [x, ys[i]]),
        hint,
        place,
      );
    }
    const outline = OUTLINES.flatMap((name) => find(name) ?? []).find((name) => typeof fields[name] === 'object');
    if (outline) {
      const holes = find('holes|interiors|inners')?.filter((name) => Array.isArray(fields[name])) ?? [];
      tellUse(fields, [outline, ...holes], holes.length > 0 ? 'a polygon' : 'a list', reader.tell);
      this.notePointer(fields, outline);
      if (holes.length > 0)
        return this.findInShape({ kind: 'polygon', points: fields[outline], holes: fields[holes[0]] }, place);
      const isOutline = /vertices|outer|exterior|shell/i.test(outline);
      return this.find(fields[outline], hint ?? (isOutline ? 'ring' : undefined), `${place}.${outline}`);
    }
    const isIndices = (name: string, item: Value): boolean =>
      Array.isArray(item) && !reader.stride && couldBeIndices(item, hintIn(name));
    const inner = Object.entries(fields).filter(
      ([name, item]) => (Array.isArray(item) || isFields(item)) && !isIndices(name, item),
    );
    if (inner.length === 0)
      refuse(
        fields,
        place,
        Object.values(fields).some((item) => item instanceof Opaque && aboutOf(item)?.pointer)
          ? 'It has a pointer with no known length'
          : undefined,
      );
    const points = inner.map(([, item]) => reader.point(item));
    const arePoints = points.every((point) => point !== undefined);
    if (Object.keys(fields).length > 1)
      tellUse(
        fields,
        inner.map(([name]) => name),
        !arePoints ? 'shapes' : points.length === 2 ? 'a segment' : 'points',
        reader.tell,
      );
    for (const [name] of inner) this.notePointer(fields, name);
    if (!arePoints) return inner.forEach(([name, item]) => this.find(item, hintIn(name) ?? hint, `${place}.${name}`));
    if (points.length === 2) this.chains.push({ kind: 'segments', xy: points.flat() });
    else if (points.length === 3 && place.endsWith(']') && !hint)
      this.chains.push({ kind: 'ring', xy: points.flat(), guessed: true });
    else this.add(points.flat(), hint, false);
  }

  private notePointer(fields: Fields, name: string): void {
    const { pointer, link, fixed } = aboutOf(fields[name]) ?? {};
    if (!Object.values(fields).some(Number.isInteger) || link || !(pointer || fixed)) return;
    this.reader.notes.add(
      `${name} is ${fixed ? 'an array, and is read whole' : 'a pointer, and only its first item is read'}. Choose the field that counts its items.`,
    );
  }

  private findInWkt(text: string): void {
    this.reader.how.add('WKT');
    for (const { type, parts } of parseWkt(text)) {
      for (const [i, { points }] of parts.entries()) {
        const kind = type === 'point' ? 'points' : type === 'line' ? 'path' : i > 0 ? 'hole' : 'ring';
        this.chains.push({ xy: points.flat(), kind });
      }
    }
  }
}

function parsed(text: string, place: string): Value {
  try {
    return JSON.parse(text);
  } catch {
    return refuse(text, place);
  }
}
