// What the fuzzer can send, as shapes, for each form of input. A draw may be invalid; the caller checks.

import { areaSign, type Polygon, ringsOf } from '../../geometry/rings';
import { shapeOf } from '../../geometry/shape';
import type { Point } from '../../geometry/types';
import { extentOf, sideOfRing } from '../../geometry/containment';
import type { InputForm, Piece } from '../../judge/task';
import { FAMILIES, type Family, generate } from './families';
import { gridRing, gridTriangle, gridWithHoles } from './grids';
import { POINT_SETS } from './point-sets';
import { below, pick, type Random, shuffled, times } from './random';

export type Maker = (size: number, random: Random) => Piece[];
type PolygonMaker = (size: number, random: Random) => Polygon;

const solid = (vertices: Point[]): Polygon => ({ vertices, holes: [] });
const sideFor = (size: number, random: Random): number => 3 + below(random, 3) + Math.floor(Math.sqrt(size));
const family =
  (name: Family): PolygonMaker =>
  (size, random) =>
    generate(name, size, below(random, 2 ** 32));
const mapped = <A, B>(makers: Record<string, A>, change: (maker: A) => B): Record<string, B> =>
  Object.fromEntries(Object.entries(makers).map(([name, maker]) => [name, change(maker)]));

/** The outer ring counter-clockwise and the holes clockwise, as GeoJSON has them. */
function piece(polygon: Polygon, whole?: string): Piece {
  const [vertices, ...holes] = ringsOf(polygon).map((ring, i) =>
    areaSign(ring) > 0 === (i === 0) ? ring : ring.toReversed(),
  );
  return { ...shapeOf({ vertices, holes }), whole };
}

const POLYGONS: Record<string, PolygonMaker> = {
  grid: (size, random) => solid(gridRing(size, sideFor(size, random), random)),
  ...Object.fromEntries(FAMILIES.map((name) => [name, family(name)])),
  'grid-holes': gridWithHoles,
};

function moved({ vertices, holes }: Polygon, dx: number, dy: number): Polygon {
  const [outer, ...inner] = [vertices, ...holes].map((ring) => ring.map(([x, y]): Point => [x + dx, y + dy]));
  return { vertices: outer, holes: inner };
}

/** Two of a kind, the second moved by a few whole steps. */
const twice =
  (make: PolygonMaker, step = 1): Maker =>
  (size, random) => [
    piece(make(size >> 1, random), 'a'),
    piece(moved(make(size >> 1, random), step * (below(random, 5) - 2), step * (below(random, 5) - 2)), 'b'),
  ];

/** b is a itself, a moved along a grid, or a ring through some of a's vertices. */
function shared(size: number, random: Random): Piece[] {
  const a = pick(random, [POLYGONS.grid, POLYGONS.lattice, POLYGONS.orthogonal, gridWithHoles])(size >> 1, random);
  const start = below(random, a.vertices.length);
  const stretch = [...a.vertices, ...a.vertices].slice(start, start + 2 + below(random, a.vertices.length - 1));
  const b = pick(random, [
    a,
    moved(a, below(random, 3), below(random, 3)),
    solid(a.holes.length > 0 ? [...a.holes[0]] : a.vertices.filter(() => random() < 0.7)),
    solid([...stretch, [stretch[0][0] + below(random, 7) - 3, stretch[0][1] + below(random, 7) - 3]]),
  ]);
  return [piece(a, 'a'), piece(b, 'b')];
}

/** Small rings in the dark cells of a chessboard, which touch at its corners. */
function parts(size: number, random: Random): Piece[] {
  // prettier-ignore
  const cell: Point[] = [[0, 0], [3, 0], [3, 3], [0, 3]];
  const side = 2 + Math.floor(Math.sqrt(size / 8));
  const dark = times(side * side, (i): Point => [i % side, Math.floor(i / side)]).filter(([x, y]) => (x + y) % 2 === 0);
  return ['a', 'b'].flatMap((name, i) => {
    const [dx, dy] = [i * below(random, 4), i * below(random, 3)];
    const chosen = shuffled(random, dark).slice(0, 2 + (size >> 3));
    return chosen.map(([x, y]) =>
      piece(moved(solid(random() < 0.4 ? cell : gridTriangle(4, random)), 3 * x + dx, 3 * y + dy), name),
    );
  });
}

/** On a vertex or an edge, level with a vertex, or anywhere in and round the box. */
function pointNear(polygon: Polygon, random: Random): Point {
  const ring = pick(random, ringsOf(polygon));
  const at = below(random, ring.length);
  const [[x, y], [nextX, nextY], other] = [ring[at], ring.at(at - 1)!, pick(random, ring)];
  const [left, bottom, right, top] = extentOf(polygon.vertices);
  const within = (low: number, high: number): number => low + ((below(random, 21) - 2) / 16) * (high - low);
  const share = pick(random, [0.5, 0.25, -0.5, 2]);
  return pick<Point>(random, [
    [x, y],
    [x + share * (nextX - x), y + share * (nextY - y)],
    [(x + other[0]) / 2, (y + other[1]) / 2],
    [other[0], y],
    [within(left, right), y],
    [x, within(bottom, top)],
    [within(left, right), within(bottom, top)],
  ]);
}

export const STOCKS: Record<InputForm['stock'], Record<string, Maker>> = {
  polygons: mapped(POLYGONS, (make) => (size, random) => [piece(make(size, random))]),
  probes: mapped(POLYGONS, (make) => (size, random) => {
    const polygon = make(size, random);
    return [piece(polygon), { kind: 'points', points: [pointNear(polygon, random)] }];
  }),
  journeys: mapped(POLYGONS, (make) => (size, random) => {
    const polygon = make(size, random);
    const isIn = (point: Point): boolean =>
      ringsOf(polygon).every((ring, i) => sideOfRing(ring, point) !== (i === 0 ? -1 : 1));
    const end = (): Piece => ({
      kind: 'points',
      points: [times(8, () => pointNear(polygon, random)).find(isIn) ?? polygon.vertices[0]],
    });
    return [piece(polygon), end(), end()];
  }),
  points: mapped(POINT_SETS, (make) => (size, random) => [{ kind: 'points', points: make(size, random) }]),
  pairs: {
    triangles: (_, random) => ['a', 'b'].map((name) => piece(solid(gridTriangle(6, random)), name)),
    grid: twice(POLYGONS.grid),
    shared,
    orthogonal: twice(family('orthogonal'), 4),
    lattice: twice(family('lattice')),
    holes: twice(family('holes'), 2),
    touching: twice(gridWithHoles),
    parts,
    random: twice(family('random')),
    coast: twice(family('coast'), 0.25),
  },
};
