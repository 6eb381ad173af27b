// Drops parts, holes, faces and points from a case, in halves, so that the runs grow as the logarithm of its size.

import { ringsOfShape } from '../../geometry/shape';
import type { Point } from '../../geometry/types';
import type { Piece } from '../../judge';
import { pointsIn, withRings } from '../inputs';
import type { Search } from './search';
import { thinned } from './thinning';

/** Delta debugging. `keepOnly` says whether the case still fails with just those items. */
export async function inHalves<Item>(
  items: readonly Item[],
  keepOnly: (kept: Item[]) => Promise<boolean>,
): Promise<Item[]> {
  let kept = [...items];
  if (kept.length === 0 || (await keepOnly([]))) return [];
  for (let chunk = kept.length; chunk > 1;) {
    chunk = Math.ceil(Math.min(chunk, kept.length) / 2);
    for (let start = 0; start < kept.length && chunk < kept.length;) {
      const rest = kept.toSpliced(start, chunk);
      if (await keepOnly(rest)) kept = rest;
      else start += chunk;
    }
  }
  return kept;
}

/** Drops items of the shapes as they are now. */
async function drop<Item>(search: Search, items: readonly Item[], build: (kept: Set<Item>) => Piece[]): Promise<void> {
  await inHalves(items, async (kept) => (await search.offer(build(new Set(kept)))) === 'taken');
}

export async function dropShapes(search: Search): Promise<void> {
  const { shapes } = search;
  await drop(search, shapes, (kept) => shapes.filter((shape) => kept.has(shape)));
}

export async function dropHoles(search: Search): Promise<void> {
  const { shapes } = search;
  await drop(
    search,
    shapes.flatMap(({ holes = [] }) => holes),
    (kept) =>
      shapes.map((shape) =>
        withRings(
          shape,
          ringsOfShape(shape).filter((ring, i) => i === 0 || kept.has(ring)),
        ),
      ),
  );
}

/** A mesh keeps the points of the faces that it keeps. */
export async function dropFaces(search: Search): Promise<void> {
  const { shapes } = search;
  const reduced = (shape: Piece, faces: (readonly number[])[]): Piece => {
    const used = new Map([...new Set(faces.flat())].sort((a, b) => a - b).map((old, now) => [old, now]));
    return {
      ...shape,
      points: [...used.keys()].map((old) => shape.points[old]),
      faces: faces.map((face) => face.map((old) => used.get(old)!)),
    };
  };
  await drop(
    search,
    shapes.flatMap(({ faces = [] }) => faces),
    (kept) =>
      shapes.map((shape) =>
        shape.faces
          ? reduced(
              shape,
              shape.faces.filter((face) => kept.has(face)),
            )
          : shape,
      ),
  );
}

export const canLosePoints = ({ kind }: Piece): boolean => ['points', 'path', 'polygon', 'segments'].includes(kind);

/** Without the points that are not kept. A segment goes unless both its ends are. Points must be objects of their own. */
function without(shapes: readonly Piece[], kept: Set<Point>): Piece[] {
  return shapes.map((shape) => {
    const stays = (point: Point, i: number): boolean =>
      kept.has(shape.kind === 'segments' ? shape.points[i & ~1] : point);
    return canLosePoints(shape)
      ? withRings(
          shape,
          ringsOfShape(shape).map((ring) => ring.filter(stays)),
        )
      : shape;
  });
}

/** The same, but polygons keep whatever else they need to stay valid, and clear of the other parts of their whole. */
function thinnedTo(shapes: readonly Piece[], kept: Set<Point>): Piece[] {
  const result = without(shapes, kept);
  const wholes = new Map<unknown, number[]>();
  shapes.forEach(
    ({ kind, whole }, i) =>
      kind === 'polygon' && !wholes.get(whole ?? shapes[i])?.push(i) && wholes.set(whole ?? shapes[i], [i]),
  );
  for (const members of wholes.values()) {
    const rings = members.flatMap((i) => ringsOfShape(shapes[i]));
    const points = rings.flat();
    const thin = thinned(rings, (vertex) => !kept.has(points[vertex]));
    for (const i of members) result[i] = withRings(shapes[i], thin.splice(0, ringsOfShape(shapes[i]).length));
  }
  return result;
}

/** A polygon's points joined anew, by their angles round their middle. */
function rejoined(shape: Piece): Piece {
  if (shape.kind !== 'polygon') return shape;
  const points = ringsOfShape(shape).flat();
  const [x, y] = [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
  return withRings(shape, [points.sort((a, b) => Math.atan2(a[1] - y, a[0] - x) - Math.atan2(b[1] - y, b[0] - x))]);
}

/** Above this many points, halves of the plane are tried before halves of the lists. */
const MANY = 64;

/** Finds the points that the fault needs. The others go as far as validity lets them. */
export async function dropPoints(search: Search): Promise<void> {
  let current = search.shapes.map((shape) =>
    withRings(
      shape,
      ringsOfShape(shape).map((ring) => ring.map(([x, y]): Point => [x, y])),
    ),
  );
  const hasPolygons = current.some(({ kind }) => kind === 'polygon');

  const keepOnly = async (points: Point[]): Promise<boolean> => {
    const kept = new Set(points);
    let candidate = without(current, kept);
    let outcome = await search.offer(candidate);
    if (outcome === 'unfit' && hasPolygons) {
      const thin = thinnedTo(current, kept);
      // In a spiral, a few vertices can hold all the others in place.
      const isLocked = pointsIn(thin).length > 1.5 * kept.size + MANY;
      if (isLocked) outcome = await search.offer((candidate = candidate.map(rejoined)));
      if (outcome !== 'taken') outcome = await search.offer((candidate = thin));
    }
    if (outcome === 'taken') current = candidate;
    return outcome === 'taken';
  };

  let needed = current
    .filter(canLosePoints)
    .flatMap((shape) =>
      shape.kind === 'segments' ? shape.points.filter((_, i) => i % 2 === 0) : ringsOfShape(shape).flat(),
    );
  // Most faults are in one place.
  for (let axis = 0, misses = 0; needed.length > MANY && misses < 2; axis = 1 - axis) {
    const sorted = needed.toSorted((a, b) => a[axis] - b[axis]);
    misses++;
    for (const from of [0, 2, 1]) {
      const half = new Set(sorted.slice((from * sorted.length) >> 2, ((from + 2) * sorted.length) >> 2));
      const rest = needed.filter((point) => half.has(point));
      if (!(await keepOnly(rest))) continue;
      [needed, misses] = [rest, 0];
      break;
    }
  }
  await inHalves(needed, keepOnly);
}
