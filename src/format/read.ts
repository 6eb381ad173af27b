// The one way in for every format. The content decides which it is, never the file's name.

import { FormatError, counted, excerpt } from './errors';
import { readGeoJson } from './readers/geojson';
import { normalKey, skipTrivia } from './json/node';
import { JsonSource, isObject } from './json/source';
import { checkSize } from './limits';
import { readBareArray, readPolyJson } from './readers/poly-json';
import { sizeOf } from '../geometry/rings';
import { readTable } from './readers/table';
import type { PolygonDocument, PolygonFile } from './types';
import { looksLikeWkt, readWkt } from './readers/wkt';

const MAX_LISTED = 10;
const GEOJSON_KEYS = ['type', 'geometry', 'features'];

/** Every polygon in the text, at least one. */
export function readPolygons(original: string): PolygonDocument[] {
  checkSize(original.length);
  // A Markdown fence round pasted text becomes blanks, which keeps every offset.
  const text = /^\s*```/.test(original) ? original.replace(/```\w*/g, (fence) => ' '.repeat(fence.length)) : original;
  const start = skipTrivia(text, 0);
  const opening = text.slice(start, start + 200);
  if (opening === '') throw new FormatError('The input is empty.', text, { start: 0, end: 0 });
  if (/^\[\s*\(/.test(opening)) {
    // A list of tuples, as Python prints it.
    const source = new JsonSource(text, text.replaceAll('(', '[').replaceAll(')', ']'));
    return readJson(source).map((document) => ({ ...document, format: 'table' }));
  }
  const isBracketedRow = /^\[[^[\]{}"]+,[^[\]{}",]+\],?\s*\[/.test(opening);
  if (/^[[{]/.test(opening) && !isBracketedRow) return readJson(new JsonSource(text));
  if (looksLikeWkt(text)) return readWkt(text);
  if (/^(?:\\x)?0[01][0-9a-f]{40}/i.test(opening)) {
    throw new FormatError('This is hexadecimal WKB. Export it as WKT (ST_AsText) or GeoJSON.');
  }
  if (opening.startsWith('<'))
    throw new FormatError('XML (KML, GML, SVG) is not supported. Convert it to GeoJSON or WKT.');
  return [readTable(text)];
}

/** The only polygon, or number `which`, from 0. */
export function readPolygon(text: string, which?: number): PolygonDocument {
  const polygons = readPolygons(text);
  const chosen = which === undefined && polygons.length > 1 ? undefined : polygons[which ?? 0];
  if (chosen) return chosen;
  const lines = polygons.slice(0, MAX_LISTED).map((polygon, i) => `\n  ${i}  ${describePolygon(polygon)}`);
  if (polygons.length > MAX_LISTED) lines.push(`\n  … up to ${polygons.length - 1}`);
  const problem = which === undefined ? 'Choose one (--polygon N)' : `There is no polygon ${which}`;
  throw new FormatError(`The input holds ${counted(polygons.length, 'polygon')}. ${problem}:${lines.join('')}`);
}

export function describePolygon(polygon: PolygonFile): string {
  const holes = polygon.holes.length > 0 ? `, ${counted(polygon.holes.length, 'hole')}` : '';
  return `${polygon.name ? `${excerpt(polygon.name)}: ` : ''}${counted(sizeOf(polygon), 'vertex', 'vertices')}${holes}`;
}

function readJson(source: JsonSource): PolygonDocument[] {
  const { value } = source;
  const first: unknown = Array.isArray(value) ? value[0] : value;
  const keys = isObject(first) ? Object.keys(first).map(normalKey) : [];
  if (keys.some((key) => GEOJSON_KEYS.includes(key)) && !keys.includes('vertices') && !keys.includes('x'))
    return readGeoJson(source);
  return [isObject(value) ? readPolyJson(source, value) : readBareArray(source, value as unknown[])];
}
