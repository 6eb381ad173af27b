// Values of real libraries' types, for a debugger to stop at.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import Delaunator from 'delaunator';
import earcut from 'earcut';
import { Box2, Path, PlaneGeometry, Ray, Shape, Vector2, Vector3 } from 'three';

const corners = (...xy) => xy.flatMap((x, i) => (i % 2 ? [] : new Vector2(x, xy[i + 1])));
// earcut keeps its linked list to itself.
const source = readFileSync(createRequire(import.meta.url).resolve('earcut'), 'utf8');
const linkedList = new Function('module', `${source}; return linkedList`)({ exports: {} });

const coords = [0, 0, 4, 0, 5, 4, 0, 3];
export const values = {
  coords,
  count: 2,
  triangles: earcut(coords),
  node: linkedList(coords, 0, coords.length, 2, true),
  delaunator: new Delaunator(coords),
  plane: new PlaneGeometry(4, 2, 2, 1),
  shape: Object.assign(new Shape(corners(0, 0, 9, 0, 9, 9, 0, 9)), { holes: [new Path(corners(1, 1, 2, 1, 1, 2))] }),
  box: new Box2(...corners(1, 2, 3, 5)),
  ray: new Ray(new Vector3(1, 2, 0), new Vector3(0, 1, 0)),
};
