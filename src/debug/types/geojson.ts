// GeoJSON, which is also how Shapely and other Python libraries show their shapes.

import type { ShapeKind } from '../../geometry/shape';
import { isFields, type Value } from '../value';
import { type Library, shape, typeLike } from './library';

const polygon = (rings: Value): Value =>
  Array.isArray(rings) && rings.length > 0 ? shape('polygon', rings[0], { holes: rings.slice(1) }) : [];
const as =
  (kind: ShapeKind) =>
  (points: Value): Value =>
    shape(kind, points);

const GEOMETRIES: Record<string, (coordinates: Value[]) => Value> = {
  Point: (point) => point,
  MultiPoint: as('points'),
  LineString: as('path'),
  LinearRing: as('polygon'),
  MultiLineString: (lines) => lines.map(as('path')),
  Polygon: polygon,
  MultiPolygon: (parts) => parts.map(polygon),
};

export const geoJson: Library = {
  translate(value, tell) {
    if (!isFields(value) || typeof value.type !== 'string') return undefined;
    const { type, coordinates } = value;
    const member = ['features', 'geometry', 'geometries'].find((name) => name in value);
    if (member && /^Feature|^GeometryCollection$/.test(type)) return value[member] ?? [];
    if (!Object.hasOwn(GEOMETRIES, type) || !Array.isArray(coordinates)) return undefined;
    tell.how(`${typeLike(value, /^shapely\./) ? "Shapely's" : "GeoJSON's"} ${type}`);
    return GEOMETRIES[type](coordinates);
  },
};
