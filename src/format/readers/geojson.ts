// The polygons of a GeoJSON geometry, feature or collection.

import { excerpt } from '../errors';
import { normalKey, type JsonPath } from '../json/node';
import { depthOfPoints, isObject, type JsonSource } from '../json/source';
import { optionalText } from './poly-json';
import { jsonPositions } from '../positions';
import { isClosed, openRing } from '../../geometry/rings';
import type { PolygonDocument } from '../types';
import type { Ring } from '../../geometry/types';

export function readGeoJson(source: JsonSource): PolygonDocument[] {
  const polygons: PolygonDocument[] = [];
  const closedLines: PolygonDocument[] = [];
  const otherTypes = new Set<string>();

  function document(rings: Ring[], pathOfRing: (ring: number) => JsonPath, name: unknown): PolygonDocument {
    const polygon = { vertices: openRing(rings[0]), holes: rings.slice(1).map(openRing) };
    const positions = jsonPositions(source.root, polygon, pathOfRing);
    const { text } = source;
    return { format: 'geojson', text, ...optionalText('name', name), ...polygon, queries: [], overlays: [], positions };
  }

  function addPolygon(coordinates: unknown, path: JsonPath, name: unknown): void {
    const list = source.list(coordinates, path, "A polygon's coordinates");
    if (list.length === 0) return;
    if (depthOfPoints(list) !== 2) {
      source.fail(path, 'A polygon must be an array of rings, [[[x, y], …]]; the nesting here is different.');
    }
    const rings = list.map((ring, i) => source.points(ring, [...path, i], 'A ring'));
    polygons.push(document(rings, (ring) => [...path, ring], name));
  }

  function visit(value: unknown, path: JsonPath, name?: unknown): void {
    if (value === null || value === undefined) return;
    if (Array.isArray(value)) return value.forEach((item, i) => visit(item, [...path, i], name));
    if (!isObject(value)) return source.fail(path, `Expected a GeoJSON object, not ${source.written(path)}.`);
    const field = (key: string): unknown => source.field(value, key, path);
    const type = field('type');
    if (typeof type !== 'string') return source.fail(path, 'A GeoJSON object needs a "type".');
    const at = [...path, 'coordinates'];
    switch (normalKey(type)) {
      case 'featurecollection':
        return visit(field('features'), [...path, 'features']);
      case 'geometrycollection':
        return visit(field('geometries'), [...path, 'geometries'], name);
      case 'feature': {
        const properties = field('properties');
        const named = isObject(properties) && Object.entries(properties).find(([key]) => normalKey(key) === 'name');
        return visit(field('geometry'), [...path, 'geometry'], named ? named[1] : field('id'));
      }
      case 'polygon':
        return addPolygon(field('coordinates'), at, name);
      case 'multipolygon':
        return source
          .list(field('coordinates'), at, '"coordinates"')
          .forEach((part, i) => addPolygon(part, [...at, i], name));
      case 'topology':
        return source.fail([...path, 'type'], 'This is TopoJSON. Convert it to GeoJSON first.');
      case 'linestring': {
        const line = source.points(field('coordinates'), at, '"coordinates"');
        if (isClosed(line)) closedLines.push(document([line], () => at, name));
      }
    }
    if (otherTypes.size < 8) otherTypes.add(`"${excerpt(type)}"`);
  }

  visit(source.value, []);
  if (polygons.length + closedLines.length === 0) {
    const found = otherTypes.size > 0 ? `, only ${[...otherTypes].join(', ')}` : '';
    source.fail([], `The GeoJSON holds no polygon or closed line${found}.`);
  }
  return polygons.length > 0 ? polygons : closedLines;
}
