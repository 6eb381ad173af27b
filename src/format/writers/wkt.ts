// Well-known text: one geometry, or a collection of several. It has no names or colours.

import { SightlineError } from '../../geometry/errors';
import { ringsOfShape, type Shape } from '../../geometry/shape';
import type { Ring } from '../../geometry/types';
import { closed, inPairs, writePair } from './layout';

const list = (items: string[]): string => (items.length === 0 ? 'EMPTY' : `(${items.join(', ')})`);
const line = (points: Ring): string => list(points.map((point) => writePair(point)));
const polygon = (rings: Ring[]): string => list(rings[0].length === 0 ? [] : rings.map((ring) => line(closed(ring))));

function geometry(shape: Shape): string {
  const { kind, points, faces = [] } = shape;
  if (kind === 'polygon') return `POLYGON ${polygon(ringsOfShape(shape))}`;
  if (kind === 'path') return `LINESTRING ${line(points)}`;
  if (kind === 'segments') return `MULTILINESTRING ${list(inPairs(points).map(line))}`;
  if (kind === 'points') return `MULTIPOINT ${list(points.map((point) => line([point])))}`;
  if (kind === 'label') return `POINT ${line(points)}`;
  if (kind === 'mesh')
    return `GEOMETRYCOLLECTION ${list(faces.map((face) => `POLYGON ${polygon([face.map((index) => points[index])])}`))}`;
  throw new SightlineError(
    'invalid-input',
    `WKT has no ${kind}. Write GeoJSON or .poly.json, which keep every kind of shape.`,
  );
}

export const writeWkt = (shapes: readonly Shape[]): string =>
  shapes.length === 1 ? geometry(shapes[0]) : `GEOMETRYCOLLECTION ${list(shapes.map(geometry))}`;
