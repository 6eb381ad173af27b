// For a case that is already small: simpler numbers, and then bolder ways to lose one more point.

import { samePoint } from '../../geometry/rings';
import { ringsOfShape } from '../../geometry/shape';
import type { Point, Ring } from '../../geometry/types';
import type { Piece } from '../../judge';
import { below, pick, type Random, times } from '../generators/random';
import { pointsIn, withRings } from '../inputs';
import { canLosePoints } from './dropping';
import { closings, gridMoves, lower, type Move, roundings, spacings, straightenings } from './numbers';
import { movedBy, type Search } from './search';

/** Work that is quadratic in the points waits until there are no more than this. */
export const FEW = 40;

const oneTo =
  (from: Point, to: Point): Move =>
  (point) =>
    samePoint(point, from) ? to : point;

function* wholeChanges(shapes: Piece[]): Generator<Piece[]> {
  const points = pointsIn(shapes);
  if (points.length === 0) return;
  yield shapes.map((shape) =>
    shape.radius === undefined ? shape : { ...shape, radius: Math.min(1, Math.ceil(shape.radius)) },
  );
  for (const [i, shape] of shapes.entries())
    if (shape.kind === 'polygon')
      yield shapes.with(
        i,
        withRings(
          shape,
          ringsOfShape(shape).map((ring) => ring.toReversed()),
        ),
      );
  if (points.length <= FEW) for (const move of straightenings(points)) yield movedBy(shapes, move);
  for (const { move } of gridMoves(points))
    if (points.flatMap(move).every(Number.isSafeInteger)) yield movedBy(shapes, move);
  for (const move of [...spacings(points), ...roundings(points)]) yield movedBy(shapes, move);
}

export async function tidyAll(search: Search): Promise<void> {
  while (await search.offerAll(wholeChanges(search.shapes)));
}

/** One pass over the rows and columns, and one over the coordinates. */
export async function tidyEach(search: Search): Promise<void> {
  if (search.size > FEW) return;
  if (pointsIn(search.shapes).flat().every(Number.isSafeInteger)) {
    for (let at = 0, move; (move = [...closings(pointsIn(search.shapes))][at]);)
      if ((await search.offer(movedBy(search.shapes, move))) !== 'taken') at++;
  }
  for (let at = 0; at < 2 * pointsIn(search.shapes).length; at++) {
    const lowered = (): Piece[][] => {
      const from = pointsIn(search.shapes)[at >> 1];
      return lower(from[at & 1]).map((value) =>
        movedBy(search.shapes, oneTo(from, at & 1 ? [from[0], value] : [value, from[1]])),
      );
    };
    while (await search.offerAll(lowered()));
  }
}

function* ringChanges(shapes: Piece[], change: (ring: Ring) => Iterable<Ring>): Generator<Piece[]> {
  for (const [i, shape] of shapes.entries()) {
    const rings = canLosePoints(shape) && shape.kind !== 'segments' ? ringsOfShape(shape) : [];
    for (const [r, ring] of rings.entries())
      for (const changed of change(ring)) yield shapes.with(i, withRings(shape, rings.with(r, changed)));
  }
}

/** Without a run of points, which may go round the end of the list; or without any two. */
function* fewer(ring: Ring): Generator<Ring> {
  const { length } = ring;
  for (let run = Math.min(length - 1, 4); run > 0; run--)
    for (let start = 0; start < length; start++) yield ring.filter((_, i) => (i - start + length) % length >= run);
  for (let second = 2; second < length && length <= 16; second++)
    for (let first = 0; first < second - 1; first++) yield ring.filter((_, i) => i !== first && i !== second);
}

/** Without one point, and begun at another: many faults hang on which vertex comes first. */
function* restarts(ring: Ring): Generator<Ring> {
  for (let start = 1; start < ring.length && ring.length <= 8; start++)
    for (const gone of ring.keys()) yield [...ring.slice(start), ...ring.slice(0, start)].toSpliced(gone, 1);
}

/** Two neighbours as one, at a corner of their box or beyond it. */
function* merges(ring: Ring): Generator<Ring> {
  for (const [i, [bx, by]] of ring.length > 3 ? ring.entries() : []) {
    const [[ax, ay], [cx, cy], [dx, dy]] = [-1, 1, 2].map((step) => ring.at((i + step) % ring.length)!);
    const corners: Point[] = [
      [bx, cy],
      [cx, by],
      [2 * bx - ax, 2 * by - ay],
      [2 * cx - dx, 2 * cy - dy],
    ];
    for (const corner of corners) yield ring.with(i, corner).toSpliced((i + 1) % ring.length, 1);
  }
}

/** A hole in place of its polygon, or an outer ring that is a large triangle. */
function* simplerPolygons(shapes: Piece[]): Generator<Piece[]> {
  for (const [i, shape] of shapes.entries()) {
    const { holes = [] } = shape;
    for (const hole of holes) yield shapes.with(i, withRings(shape, [hole]));
    if (holes.length === 0) continue;
    const [xs, ys] = [0, 1].map((axis) => shape.points.map((point) => point[axis]));
    for (const [x, farX] of [
      [Math.min(...xs), Math.max(...xs)],
      [Math.max(...xs), Math.min(...xs)],
    ])
      for (const [y, farY] of [
        [Math.min(...ys), Math.max(...ys)],
        [Math.max(...ys), Math.min(...ys)],
      ])
        yield shapes.with(
          i,
          withRings(shape, [
            [
              [x, y],
              [2 * farX - x, y],
              [x, 2 * farY - y],
            ],
            ...holes,
          ]),
        );
  }
}

export async function loseOneMore(search: Search): Promise<boolean> {
  const { shapes } = search;
  return (
    search.size <= FEW &&
    ((await search.offerAll(simplerPolygons(shapes))) ||
      (await search.offerAll(ringChanges(shapes, fewer))) ||
      (await search.offerAll(ringChanges(shapes, merges))) ||
      (await search.offerAll(ringChanges(shapes, restarts))))
  );
}

/**
 * Tries cases near this one that have fewer points, at random: some points dropped, and one moved to where the others'
 * steps lead. A fault of rounding or of order comes and goes by luck, which this gives more chances.
 */
export async function gamble(search: Search, random: Random, tries: number): Promise<boolean> {
  if (search.size > FEW) return false;
  const { shapes } = search;
  const points = pointsIn(shapes);
  for (let left = tries; left > 0 && points.length > 0; left--) {
    const doomed = new Set(
      times(1 + below(random, random() < 0.5 ? 3 : 2 * points.length), () => pick(random, points)),
    );
    const [from, a, b, c] = [0, 1, 2, 3].map(() => pick(random, points));
    const to: Point =
      random() < 0.5
        ? [a[0] + b[0] - c[0], a[1] + b[1] - c[1]]
        : [from[0] + below(random, 5) - 2, from[1] + below(random, 5) - 2];
    const rest = shapes.map((shape) => {
      if (!canLosePoints(shape) || shape.kind === 'segments') return shape;
      const rings = ringsOfShape(shape).map((ring) => ring.filter((point) => !doomed.has(point)));
      return withRings(
        shape,
        rings.filter((ring, i) => i === 0 || ring.length > 2),
      );
    });
    const candidate = random() < 0.8 ? movedBy(rest, oneTo(from, to)) : rest;
    if (pointsIn(candidate).length < points.length && (await search.offer(candidate)) === 'taken') return true;
  }
  return false;
}
