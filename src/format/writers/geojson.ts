// GeoJSON: a Feature for one shape, and a FeatureCollection for several. Rings are wound as RFC 7946 asks: outer ones
// counter-clockwise, holes clockwise. A kind that GeoJSON lacks is named in the property `sightline`.

import { areaSign } from '../../geometry/rings';
import { ringsOfShape, type Shape } from '../../geometry/shape';
import type { Ring } from '../../geometry/types';
import { block, closed, fitted, inPairs, property, writePoint, writeRing, writeRings } from './layout';

const wound = (rings: Ring[]): Ring[] =>
  rings
    .filter(({ length }) => length > 0)
    .map((ring, i) => (areaSign(ring) === (i === 0 ? -1 : 1) ? closed(ring).toReversed() : closed(ring)));

function geometry(shape: Shape, indent: string): string {
  const { kind, points, faces = [] } = shape;
  const inner = `${indent}  `;
  const of = (type: string, coordinates: string, at = indent): string =>
    block('{', [...property('type', type), `"coordinates": ${coordinates}`], '}', at);
  if (kind === 'polygon') return of('Polygon', writeRings(points.length > 0 ? wound(ringsOfShape(shape)) : [], inner));
  if (kind === 'segments') return of('MultiLineString', writeRings(inPairs(points), inner));
  if (kind === 'points') return of('MultiPoint', writeRing(points, inner));
  if (kind === 'circle' || kind === 'label') return of('Point', writePoint(points[0]));
  if (kind !== 'mesh') return of('LineString', writeRing(points, inner));
  const deep = `${inner}    `;
  const polygons = faces
    .filter(({ length }) => length > 0)
    .map((face) => writeRings(wound([face.map((index) => points[index])]), `${deep}  `));
  const parts = [
    of('MultiPoint', writeRing(points, deep), `${inner}  `),
    of('MultiPolygon', fitted('[', polygons, ']', deep), `${inner}  `),
  ];
  return block(
    '{',
    [...property('type', 'GeometryCollection'), `"geometries": ${block('[', parts, ']', inner)}`],
    '}',
    indent,
  );
}

function feature(shape: Shape, indent: string): string {
  const { name, color, kind, faces, radius } = shape;
  const sightline = ['polygon', 'points', 'path'].includes(kind) ? undefined : { kind, faces, radius };
  const properties = property('properties', { name, stroke: color, sightline });
  return block(
    '{',
    [...property('type', 'Feature'), ...properties, `"geometry": ${geometry(shape, `${indent}  `)}`],
    '}',
    indent,
  );
}

export function writeGeoJson(shapes: readonly Shape[]): string {
  if (shapes.length === 1) return `${feature(shapes[0], '')}\n`;
  const features = `"features": ${fitted(
    '[',
    shapes.map((shape) => feature(shape, '    ')),
    ']',
    '  ',
  )}`;
  return `${block('{', [...property('type', 'FeatureCollection'), features], '}', '')}\n`;
}
