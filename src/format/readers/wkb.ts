// Well-known binary, in the ISO and the PostGIS dialect, as bytes or in hexadecimal.

import type { Point } from '../../geometry/types';
import { EXTRA_COORDINATES } from '../assemble';
import { type Chain, chainAt, type Drawing } from '../drawing';
import { checkVertexCount, LIMITS } from '../limits';
import type { TextRange } from '../types';
import { addFeature, type Geometry } from './features';

const [POINT, LINE, POLYGON, MULTIPOLYGON, COLLECTION, SURFACE, TIN, TRIANGLE] = [1, 2, 3, 6, 7, 15, 16, 17];
const [HAS_Z, HAS_M, HAS_SRID] = [0x80000000, 0x40000000, 0x20000000];
const HEX = /(?<![\w.])(?:0x|x)?(0[01][\da-f]{16}[\da-f]*)(?![\w.])/gi;

const typeOf = (code: number): number => (code & 0x0fffffff) % 1000;

export function looksLikeWkb(bytes: Uint8Array): boolean {
  if (bytes.length < 9 || bytes[0] > 1) return false;
  const code = new DataView(bytes.buffer, bytes.byteOffset).getUint32(1, bytes[0] === 1);
  return (code & 0x0fffffff) < 4000 && typeOf(code) >= POINT && typeOf(code) <= TRIANGLE;
}

const fromHex = (hex: string): Uint8Array =>
  new Uint8Array(hex.length >> 1).map((_, i) => parseInt(hex.slice(2 * i, 2 * i + 2), 16));

/** Every geometry in hexadecimal in the text, as a database lists them. */
export function readHexWkb(drawing: Drawing): boolean {
  let any = false;
  for (const { 0: whole, 1: hex, index } of drawing.text.matchAll(HEX)) {
    if (!looksLikeWkb(fromHex(hex.slice(0, 18)))) continue;
    const range = { start: index, end: index + whole.length };
    if (hex.length % 2 === 1) drawing.fail(range, 'This hexadecimal WKB has an odd number of digits.');
    readWkb(drawing, fromHex(hex), range);
    any = true;
  }
  return any;
}

export function readWkb(drawing: Drawing, bytes: Uint8Array, range?: TextRange): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const geometries: Geometry[] = [];
  let at = 0;
  let total = 0;
  const fail = (reason: string): never => drawing.fail(range, `Byte ${at} of the WKB: ${reason}`);
  const take = (size: number): number => (at + size > bytes.length ? fail('it ends too soon.') : (at += size) - size);

  function geometry(depth: number, whole?: number): void {
    if (depth >= LIMITS.nesting) fail(`it is nested more than ${LIMITS.nesting} levels deep, which is the limit.`);
    const order = bytes[take(1)];
    if (order > 1) fail(`${order} is no byte order.`);
    const whole32 = (): number => view.getUint32(take(4), order === 1);
    const code = whole32();
    const type = typeOf(code);
    const extra =
      [0, 1, 1, 2][Math.floor((code & 0x0fffffff) / 1000)] + (code & HAS_Z ? 1 : 0) + (code & HAS_M ? 1 : 0);
    if (code & HAS_SRID) take(4);
    const chain = (count: number): Chain => {
      checkVertexCount((total += count));
      const points: Point[] = [];
      for (let i = 0; i < count; i++) {
        const [x, y, ...more] = Array.from({ length: 2 + extra }, () => view.getFloat64(take(8), order === 1));
        if (more.some(Boolean)) drawing.note(EXTRA_COORDINATES);
        // An empty point is written as two NaNs.
        if (type !== POINT || !Number.isNaN(x) || !Number.isNaN(y)) points.push(drawing.point(x, y, range));
      }
      return chainAt(points, range);
    };
    const parts: Chain[] = [];
    if (Number.isNaN(extra) || type < POINT || type > TRIANGLE) fail(`there is no geometry type ${code}.`);
    else if (type > COLLECTION && type < SURFACE)
      fail('curves are not supported. Convert them to straight edges (ST_CurveToLine).');
    else if (type === POINT || type === LINE) parts.push(chain(type === POINT ? 1 : whole32()));
    else if (type === POLYGON || type === TRIANGLE)
      for (let left = whole32(); left > 0; left--) parts.push(chain(whole32()));
    else if (type <= TIN)
      for (let left = whole32(), start = at; left > 0; left--)
        geometry(depth + 1, type === MULTIPOLYGON ? start : undefined);
    if (!parts[0]?.points.length) return;
    const kept = parts.filter(({ points }) => points.length > 0);
    geometries.push({ type: type === POINT ? 'point' : type === LINE ? 'line' : 'polygon', parts: kept, whole });
  }

  geometry(0);
  if (at < bytes.length) fail(`the geometry has ended, but ${bytes.length - at} more bytes follow.`);
  if (geometries.length === 0) drawing.passOver('an empty geometry');
  addFeature(drawing, geometries);
  drawing.format = 'wkb';
}
