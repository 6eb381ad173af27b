// Well-known text, with the SRID prefix and the M suffix of EWKT. Text round a geometry is passed over, so a
// database's listing or a CSV column reads too, but a stray parenthesis after one is an error: it may be a lost ring.

import type { Point } from '../../geometry/types';
import { FormatError, excerpt } from '../errors';
import { LIMITS, checkVertexCount } from '../limits';
import { coordinateFault, parseDecimal } from '../numbers';
import { listedPositions } from '../positions';
import { isClosed, openRing } from '../../geometry/rings';
import type { PolygonDocument } from '../types';

export interface WktPart {
  points: Point[];
  /** Each point's text range. */
  starts: number[];
  ends: number[];
}

/** One point, one line, or the rings of one polygon. */
export interface WktGeometry {
  type: 'point' | 'line' | 'polygon';
  parts: WktPart[];
}

const TYPES =
  '(?:MULTI)?(?:POINT|LINESTRING|POLYGON)|LINEARRING|TRIANGLE|GEOMETRYCOLLECTION|' +
  'CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON|MULTICURVE|MULTISURFACE|POLYHEDRALSURFACE|TIN';
// Asking for a number after the parentheses keeps a title such as "Polygon (metres)" from passing for a geometry.
const OPENING = `\\b(?:${TYPES})\\s*(?:(?:ZM|Z|M)\\s*)?(?:EMPTY\\b|\\([\\s(]*(?:[-+.\\d\u2212]|nan|inf|EMPTY|${TYPES}))`;
const TYPE_NAME = new RegExp(`^(${TYPES})(?:ZM|Z|M)?$`);

export const looksLikeWkt = (text: string): boolean => new RegExp(OPENING, 'i').test(text);

/** Every geometry in the text, with collections and multi-geometries taken apart. */
export function parseWkt(text: string): WktGeometry[] {
  return new WktParser(text).all();
}

export function readWkt(text: string): PolygonDocument[] {
  const geometries = parseWkt(text);
  let found = geometries.filter(({ type }) => type === 'polygon');
  if (found.length === 0) found = geometries.filter(({ type, parts }) => type === 'line' && isClosed(parts[0].points));
  if (found.length === 0) {
    const kinds = [...new Set(geometries.map(({ type }) => `${type}s`))].join(' and ');
    throw new FormatError(`The WKT holds no polygon or closed line${kinds ? `, only ${kinds}` : ': it is empty'}.`);
  }
  return found.map(({ parts }) => {
    const rings = parts.map((part) => openRing(part.points));
    const polygon = { vertices: rings[0], holes: rings.slice(1) };
    const offsets = (key: 'starts' | 'ends'): number[] =>
      parts.flatMap((part, i) => part[key].slice(0, rings[i].length));
    const positions = listedPositions(polygon, offsets('starts'), offsets('ends'));
    return { format: 'wkt', text, ...polygon, queries: [], overlays: [], positions };
  });
}

class WktParser {
  private readonly found: WktGeometry[] = [];
  private readonly pattern = /[(),]|[^\s(),]+/g;
  /** The token to be read next; empty at the end of the text. */
  private token = '';
  private start = 0;
  private previousEnd = 0;
  private pointCount = 0;

  constructor(private readonly text: string) {}

  all(): WktGeometry[] {
    const opening = new RegExp(OPENING, 'gi');
    let match = opening.exec(this.text);
    if (!match) throw new FormatError('This is not WKT: it has no geometry such as POLYGON ((0 0, 4 0, 0 3, 0 0)).');
    while (match) {
      this.pattern.lastIndex = match.index;
      this.advance();
      this.geometry(0);
      const end = (opening.lastIndex = this.previousEnd);
      match = opening.exec(this.text);
      const stray = /\([-+.\d\s]+,|^[\s,]*[()]/.exec(this.text.slice(end, match?.index).replace(/\(\d+ rows?\)/, ''));
      if (stray) {
        const range = { start: end + stray.index, end: end + stray.index + stray[0].length };
        throw new FormatError('The parentheses do not match: the geometry has ended before this.', this.text, range);
      }
    }
    return this.found;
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
      const rings: WktPart[] = [];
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
    read();
  }

  private add(type: WktGeometry['type'], parts: WktPart[]): void {
    if (parts[0]?.points.length > 0) this.found.push({ type, parts: parts.filter((part) => part.points.length > 0) });
  }

  private points(): WktPart {
    const part: WktPart = { points: [], starts: [], ends: [] };
    let size = 0;
    this.list(() => {
      const count = this.addPoint(part);
      // A lost comma would otherwise pass two points off as one with Z and M.
      if (count !== (size ||= count)) {
        const reason = `This point has ${count} numbers, but the first has ${size}. Is a comma missing or misplaced?`;
        throw new FormatError(reason, this.text, { start: part.starts.at(-1)!, end: this.previousEnd });
      }
    });
    return part;
  }

  private point(): WktPart {
    const part: WktPart = { points: [], starts: [], ends: [] };
    this.addPoint(part);
    return part;
  }

  /** Returns how many numbers the point had. */
  private addPoint(part: WktPart): number {
    checkVertexCount(++this.pointCount);
    part.starts.push(this.start);
    part.points.push([this.coordinate('an x coordinate'), this.coordinate('a space and a y coordinate')]);
    let count = 2;
    for (; count < 4 && this.token !== ',' && this.token !== ')'; count++) {
      if (Number.isNaN(parseDecimal(this.token)) && !/^nan$/i.test(this.token)) break;
      this.advance();
    }
    part.ends.push(this.previousEnd);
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
