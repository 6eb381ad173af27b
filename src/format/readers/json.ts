// Tells JSON's formats apart. JSON that is none of them is left to the reader of code.

import { isSimple } from '../../geometry/validity';
import { EXTRA_COORDINATES } from '../assemble';
import type { Drawing } from '../drawing';
import { normalKey } from '../json/node';
import { depthOfPoints, isObject, type JsonObject, JsonSource } from '../json/source';
import { GEOJSON_TYPE, propertyOf, readGeoJson } from './geojson';
import { readBareArray, readPolyJson, VERSION } from './poly-json';
import { readTopoJson } from './topojson';

/** Beside "vertices", these say that the points may be a mesh's and no ring. */
const INDEX_KEY = /^(?:faces|triangles|indices|cells|simplices|edges|segments)$/;

/** With `own`, an object with "vertices" is a `.poly.json` whatever else it has. */
export function readJson(drawing: Drawing, own: boolean): boolean {
  const source = new JsonSource(drawing.text);
  const { value } = source;
  const first: unknown = Array.isArray(value) ? value[0] : value;
  const type = normalKey(propertyOf(first, 'type') ?? '');
  const keys = isObject(first) ? Object.keys(first).map(normalKey) : [];
  const hasContent = ['coordinates', 'geometry', 'geometries', 'features'].some((key) => keys.includes(key));
  if (isObject(value) && isPolyJson(drawing, source, value, own)) readPolyJson(drawing, source, value);
  else if (isObject(value) && (type === 'topology' || (keys.includes('arcs') && keys.includes('objects'))))
    readTopoJson(drawing, source, value);
  else if (GEOJSON_TYPE.test(type) && hasContent) readGeoJson(drawing, source);
  else if (Array.isArray(value) && isBareArray(value, own)) readBareArray(drawing, source, value);
  else return false;
  if (source.hasMoreCoordinates) drawing.note(EXTRA_COORDINATES);
  return true;
}

function isPolyJson(drawing: Drawing, source: JsonSource, file: JsonObject, own: boolean): boolean {
  const keys = Object.keys(file).map(normalKey);
  if (keys.includes('overlays') || (own && Number(file.version) > VERSION)) return true;
  if (isObject(file.case) && 'task' in file.case) return true;
  if (!keys.includes('vertices'))
    return (
      keys.includes('version') &&
      keys.every((key) => /^(version|name|queries|holes|ydown|walls|obstacles|case)$/.test(key))
    );
  const vertices = file[Object.keys(file)[keys.indexOf('vertices')]];
  if (Array.isArray(vertices) && vertices.length >= 6 && typeof vertices[0] === 'number') return false;
  const indexKey = keys.find((key) => INDEX_KEY.test(key));
  if (own || indexKey === undefined || keys.includes('version') || keys.includes('queries')) return true;
  if (depthOfPoints(vertices) !== 1 || !isSimple(source.points(vertices, ['vertices'], '"vertices"'))) return false;
  drawing.passOver(`"${indexKey}", since the "vertices" make a polygon as they stand`);
  return true;
}

function isBareArray(array: unknown[], own: boolean): boolean {
  const depth = depthOfPoints(array);
  const point: unknown = depth === 2 ? (array[0] as unknown[])[0] : array[0];
  if (array.length === 0) return true;
  if (depth === 0 || depth > 2 || (depth === 2 && array.every((ring) => Array.isArray(ring) && ring.length <= 2)))
    return false;
  if (Array.isArray(point))
    return point.length === 2 || (point.length === 3 && array.length > 2) || (point.length === 4 && own);
  const keys = isObject(point) ? Object.keys(point).map(normalKey) : [];
  return keys.includes('x') && keys.includes('y') && (own || !keys.some((key) => /^(r|radius|width|w)$/.test(key)));
}
