// Random rings on small grids, where crossings, contacts and overlaps of every kind are the normal case.

import fc from 'fast-check';
import { createIndex, SightlineError } from '../../../src';

export const ring = (text) => text.split(',').map((pair) => pair.trim().split(' ').map(Number));
export const polygon = (outer, ...holes) => ({ vertices: ring(outer), holes: holes.map(ring) });

const gridRing = (size, minLength, maxLength) =>
  fc.array(fc.tuple(fc.noBias(fc.nat(size)), fc.noBias(fc.nat(size))), { minLength, maxLength });

export const tangles = fc.oneof(
  fc.record({ vertices: gridRing(4, 3, 7), holes: fc.constant([]) }),
  fc.record({ vertices: gridRing(12, 3, 30), holes: fc.constant([]) }),
  fc.record({ vertices: gridRing(6, 3, 5), holes: fc.array(gridRing(6, 3, 4), { maxLength: 2 }) }),
  fc.record({
    vertices: fc.constantFrom(ring('0 0, 6 0, 6 6, 0 6'), ring('0 0, 0 6, 3 3, 6 3, 3 0')),
    holes: fc.array(
      fc.tuple(gridRing(2, 3, 3), fc.nat(4), fc.nat(4)).map(([hole, x, y]) => hole.map((p) => [p[0] + x, p[1] + y])),
      { minLength: 1, maxLength: 3 },
    ),
  }),
);

const mapped = ({ vertices, holes }, move) => ({
  vertices: vertices.map(move),
  holes: holes.map((hole) => hole.map(move)),
});

/** Rounding turns their exact contacts into near misses and crossings of a few ulps. */
export const roundedTangles = fc
  .tuple(tangles, fc.constantFrom(0.1, 1e-30, 3e29), fc.constantFrom(0, 0.7), fc.constantFrom(0, 1e6, 1e14))
  .map(([shape, scale, angle, shift]) => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return mapped(shape, ([x, y]) => [(x * cos - y * sin + shift) * scale, (x * sin + y * cos + shift) * scale]);
  });

export function engineAccepts({ vertices, holes }) {
  try {
    createIndex(vertices, { holes, method: 'direct' });
    return true;
  } catch (error) {
    if (error instanceof SightlineError && error.code === 'invalid-polygon') return false;
    throw error;
  }
}

export const area = (points) =>
  Math.abs(points.reduce((sum, [x, y], i) => sum + x * points.at(i - 1)[1] - y * points.at(i - 1)[0], 0)) / 2;
