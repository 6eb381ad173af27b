// Well-known text, with the SRID prefix and the M suffix of EWKT. Text round a geometry is passed over, so a
// database's listing or a CSV column reads too, but a stray parenthesis after one is an error: it may be a lost ring.

import { isClosed } from '../../geometry/rings';
import { EXTRA_COORDINATES } from '../assemble';
import { type Chain, type Drawing, Trail } from '../drawing';
import { FormatError, excerpt } from '../errors';
import { LIMITS, checkVertexCount } from '../limits';
import { coordinateFault, parseDecimal } from '../numbers';
import type { TextRange } from '../types';
import { addFeature, type Geometry } from './features';

/** A geometry that stands by itself in the text, taken apart. */
interface WktFeature extends TextRange {
  geometries: Geometry[];
}

const TYPES =
  '(?:MULTI)?(?:POINT|LINESTRING|POLYGON)|LINEARRING|TRIANGLE|GEOMETRYCOLLECTION|' +
  'CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON|MULTICURVE|MULTISURFACE|POLYHEDRALSURFACE|TIN';
// Asking for two numbers with a blank between keeps a title such as "Polygon (metres)", a label such as "Point (0)" and
// a call such as "Point(1, 2)" from passing for a geometry.
const FIRST_POINT = '(?:[-+.\\d\u2212]|nan|inf)[^\\s(),]{0,400}\\s+[^\\s(),]';
const OPENING = `\\b(?:${TYPES})\\s{0,99}(?:(?:ZM|Z|M)\\s{0,99})?(?:EMPTY\\b|\\([\\s(]{0,999}(?:${FIRST_POINT}|EMPTY|(?:${TYPES})\\s*(?:[ZM]+\\s*)?(?:EMPTY|\\((?![\\s(]*[-+.\\d]+\\s*,))))`;
const TYPE_NAME = new RegExp(`^(${TYPES})(?:ZM|Z|M)?$`);

export const looksLikeWkt = (text: string): boolean => new RegExp(OPENING, 'i').test(text);

/** Every geometry in the text, with collections and multi-geometries taken apart. */
export function parseWkt(text: string): Geometry[] {
  return new WktParser(text).all().flatMap(({ geometries }) => geometries);
}

/** Returns the ranges that it read. A geometry takes the name that it is assigned to, or its row's first field. */
export function readWkt(drawing: Drawing): TextRange[] {
  const parser = new WktParser(drawing.text);
  const features = parser.all();
  features.forEach(({ geometries, start }, i) => {
    const before = drawing.text
      .slice(Math.max(start - 120, features[i - 1]?.end ?? 0), start)
      .split(/[\r\n]/)
      .at(-1)!;
    const named =
      /([\p{L}_][\p{L}\p{N}_]*)["']?\s*(?::=|[=:](?!:))(?!\d+;)|^"?([^",;\t|(]*\p{L}[^",;\t|(=]*)"?[,;\t|]\s*"?$/u.exec(
        before,
      );
    addFeature(drawing, geometries, { name: (named?.[1] ?? named?.[2])?.trim() });
    for (const { parts } of geometries.filter(({ type }) => type === 'polygon')) warnOfOpenRings(drawing, parts);
  });
  if (parser.hasMoreCoordinates) drawing.note(EXTRA_COORDINATES);
  if (features.some(({ geometries }) => geometries.length === 0)) drawing.passOver('an empty geometry');
  drawing.format = 'wkt';
  return features;
}

function warnOfOpenRings(drawing: Drawing, rings: Chain[]): void {
  for (const ring of rings.filter(({ points }) => !isClosed(points))) {
    const message = `A ring does not end at its first point (${ring.points[0].join(', ')}), as WKT requires. It is closed here.`;
    drawing.warnings.push({ message, range: ring.place(ring.points.length - 1) });
  }
}

class WktParser {
  hasMoreCoordinates = false;
  private found: Geometry[] = [];
  /** Set inside a MULTIPOLYGON. */
  private whole: number | undefined;
  private readonly pattern = /[(),]|[^\s(),]+/g;
  /** The token to be read next; empty at the end of the text. */
  private token = '';
  private start = 0;
  private previousEnd = 0;
  private pointCount = 0;

  constructor(private readonly text: string) {}

  all(): WktFeature[] {
    const features: WktFeature[] = [];
    const opening = new RegExp(OPENING, 'gi');
    let match = opening.exec(this.text);
    if (!match) throw new FormatError('This is not WKT: it has no geometry such as POLYGON ((0 0, 4 0, 0 3, 0 0)).');
    while (match) {
      this.pattern.lastIndex = match.index;
      this.advance();
      this.found = [];
      this.geometry(0);
      features.push({ geometries: this.found, start: match.index, end: this.previousEnd });
      const end = (opening.lastIndex = this.previousEnd);
      match = opening.exec(this.text);
      const stray = /\([-+.\d]{1,40}\s[-+.\d\s]{1,99},|^[\s,]*[()]/.exec(
        this.text.slice(end, match?.index).replace(/\(\d+ rows?\)/, ''),
      );
      if (stray) {
        const range = { start: end + stray.index, end: end + stray.index + stray[0].length };
        throw new FormatError('The parentheses do not match: the geometry has ended before this.', this.text, range);
      }
    }
    return features;
  }

  private advance(): void {
    this.previousEnd = this.start + this.token.length;
    const match = this.pattern.exec(this.text);
    this.token = match ? match[0] : '';
    this.start = match ? match.index : this.text.length;
    if (!match) this.pattern.lastIndex = this.text.length;
  }

  private fail(reason: string): never {
    throw new FormatError(reason, this.text, { start: this.start, end: this.start + this.token.length });
  }

  private unexpected(wanted: string): never {
    return this.fail(`Expected ${wanted}, but ${this.token ? `found "${excerpt(this.token)}"` : 'the text ends'}.`);
  }

  private take(token: string): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  private takeWord(word: RegExp): boolean {
    return word.test(this.token) && this.take(this.token);
  }

  private list(item: () => void): void {
    if (this.takeWord(/^EMPTY\b/i)) return;
    if (!this.take('(')) this.unexpected('"("');
    do item();
    while (this.take(','));
    if (!this.take(')')) this.unexpected('"," or ")"');
  }

  private geometry(depth: number): void {
    if (depth >= LIMITS.nesting)
      this.fail(`The WKT is nested more than ${LIMITS.nesting} levels deep, which is the limit.`);
    const type = TYPE_NAME.exec(this.token.toUpperCase())?.[1] ?? this.unexpected('a geometry type');
    const line = (): void => this.add('line', [this.points()]);
    const point = (): void => this.add('point', [/^(\(|EMPTY)/i.test(this.token) ? this.points() : this.point()]);
    const polygon = (): void => {
      const rings: Chain[] = [];
      this.list(() => rings.push(this.points()));
      this.add('polygon', rings);
    };
    const readers: Record<string, () => void> = {
      POINT: point,
      LINESTRING: line,
      LINEARRING: line,
      POLYGON: polygon,
      TRIANGLE: polygon,
      MULTIPOINT: () => this.list(point),
      MULTILINESTRING: () => this.list(line),
      MULTIPOLYGON: () => this.list(polygon),
      GEOMETRYCOLLECTION: () => this.list(() => this.geometry(depth + 1)),
    };
    const read = readers[type] ?? this.fail(`${type} is not supported. Convert it to a POLYGON with straight edges.`);
    this.advance();
    this.takeWord(/^(ZM|Z|M)$/i);
    this.whole = type === 'MULTIPOLYGON' ? this.start : undefined;
    read();
  }

  private add(type: Geometry['type'], parts: Chain[]): void {
    if (parts[0]?.points.length > 0)
      this.found.push({ type, parts: parts.filter((part) => part.points.length > 0), whole: this.whole });
  }

  private points(): Chain {
    const part = new Trail();
    let size = 0;
    this.list(() => {
      const count = this.addPoint(part);
      // A lost comma would otherwise pass two points off as one with Z and M.
      if (count !== (size ||= count)) {
        const reason = `This point has ${count} numbers, but the first has ${size}. Is a comma missing or misplaced?`;
        throw new FormatError(reason, this.text, part.place(part.points.length - 1));
      }
    });
    return part;
  }

  private point(): Chain {
    const part = new Trail();
    this.addPoint(part);
    return part;
  }

  /** Returns how many numbers the point had. */
  private addPoint(part: Trail): number {
    checkVertexCount(++this.pointCount);
    const { start } = this;
    const point = [this.coordinate('an x coordinate'), this.coordinate('a space and a y coordinate')] as const;
    let count = 2;
    for (; count < 4 && this.token !== ',' && this.token !== ')'; count++) {
      if (Number.isNaN(parseDecimal(this.token)) && !/^nan$/i.test(this.token)) break;
      this.hasMoreCoordinates ||= Boolean(Number(this.token));
      this.advance();
    }
    part.add(point, { start, end: this.previousEnd });
    return count;
  }

  private coordinate(wanted: string): number {
    if (this.token.length <= 1 && '(),'.includes(this.token)) this.unexpected(wanted);
    const value = parseDecimal(this.token);
    const fault = coordinateFault(value);
    if (fault) this.fail(`"${excerpt(this.token)}" ${fault}.`);
    this.advance();
    return value;
  }
}
