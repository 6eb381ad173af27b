// GeoJSON geometries, features and collections. A feature's properties give its name and colour, and the kinds that
// GeoJSON lacks, as Sightline writes them.

import { SHAPE_KINDS } from '../../geometry/shape';
import { type Chain, type Details, type Drawing, joined } from '../drawing';
import { excerpt } from '../errors';
import { normalKey, type JsonPath } from '../json/node';
import { depthOfPoints, isObject, type JsonObject, type JsonSource } from '../json/source';
import { addFeature, type Geometry } from './features';

export const GEOJSON_TYPE = /^(?:feature(?:collection)?|geometrycollection|(?:multi)?(?:point|linestring|polygon))$/;

/** The first of some properties, in any case, that is a text or a number. */
export function propertyOf(properties: unknown, ...keys: string[]): string | undefined {
  const entries = isObject(properties) ? Object.entries(properties) : [];
  const values = keys.map((wanted) => entries.find(([key]) => normalKey(key) === wanted)?.[1]);
  return values.filter((value) => typeof value === 'string' || typeof value === 'number').map(String)[0];
}

export function readGeoJson(drawing: Drawing, source: JsonSource): void {
  let wholes = 0;

  function geometriesOf(value: unknown, path: JsonPath): Geometry[] {
    if (value === null || value === undefined) return [];
    const [object, type] = typed(value, path);
    if (type === 'geometrycollection') {
      const at = [...path, 'geometries'];
      return source
        .list(source.field(object, 'geometries', path), at, '"geometries"')
        .flatMap((item, i) => geometriesOf(item, [...at, i]));
    }
    if (!GEOJSON_TYPE.test(type) || type.startsWith('feature'))
      source.fail(
        [...path, 'type'],
        `GeoJSON has no geometry "${excerpt(String(source.field(object, 'type', path)))}".`,
      );
    const at = [...path, 'coordinates'];
    const coordinates = source.list(source.field(object, 'coordinates', path), at, '"coordinates"');
    const whole = type === 'multipolygon' ? wholes++ : undefined;
    const one = (part: unknown, where: JsonPath): Geometry[] => {
      if (Array.isArray(part) && part.length === 0) return [];
      if (type === 'point')
        return [
          { type, parts: [{ points: [source.point(part, where)], place: () => source.root.nearest(where).range }] },
        ];
      if (!type.endsWith('polygon'))
        return [
          { type: type === 'multipoint' ? 'point' : 'line', parts: [source.chain(part, where, '"coordinates"')] },
        ];
      if (depthOfPoints(part) !== 2)
        source.fail(where, 'A polygon must be an array of rings, [[[x, y], …]]; the nesting here is different.');
      return [
        {
          type: 'polygon',
          parts: (part as unknown[]).map((ring, i): Chain => source.chain(ring, [...where, i], 'A ring')),
          whole,
        },
      ];
    };
    return type === 'multilinestring' || type === 'multipolygon'
      ? coordinates.flatMap((part, i) => one(part, [...at, i]))
      : one(coordinates, at);
  }

  function typed(value: unknown, path: JsonPath): [JsonObject, string] {
    if (!isObject(value)) return source.fail(path, `Expected a GeoJSON object, not ${source.written(path)}.`);
    const type = source.field(value, 'type', path);
    return typeof type === 'string' ? [value, normalKey(type)] : source.fail(path, 'A GeoJSON object needs a "type".');
  }

  function visit(value: unknown, path: JsonPath): void {
    if (value === null || value === undefined) return;
    if (Array.isArray(value)) return value.forEach((item, i) => visit(item, [...path, i]));
    const [object, type] = typed(value, path);
    const field = (key: string): unknown => source.field(object, key, path);
    if (type === 'featurecollection') return visit(field('features'), [...path, 'features']);
    const isFeature = type === 'feature';
    const geometries = isFeature ? geometriesOf(field('geometry'), [...path, 'geometry']) : geometriesOf(value, path);
    const properties = isFeature ? field('properties') : undefined;
    const about = {
      name: propertyOf(properties, 'name') ?? (isFeature ? propertyOf(object, 'id') : undefined),
      color: propertyOf(properties, 'stroke'),
    };
    const own =
      isObject(properties) && isObject(properties.sightline) ? (properties.sightline as Partial<Details>) : {};
    const kind = SHAPE_KINDS.find((known) => known === own.kind && known !== 'polygon');
    if (geometries.length === 0) drawing.passOver('an empty geometry');
    else if (!kind) addFeature(drawing, geometries, about);
    else {
      const chains = geometries.filter((geometry) => geometry.type !== 'polygon').map(({ parts }) => parts[0]);
      drawing.add([joined(chains)], {
        ...about,
        kind,
        faces: kind === 'mesh' ? own.faces : undefined,
        radius: kind === 'circle' ? own.radius : undefined,
      });
    }
  }

  visit(source.value, []);
  drawing.format = 'geojson';
}
