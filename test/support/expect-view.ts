// Holds a view against the oracle's, to the letter of the library's promises.

import type { View } from '../../src';
import { oracle, type OracleView, type OracleViewpoint } from './oracle';

type Pair = readonly [number, number];

export interface Rings {
  vertices: readonly Pair[];
  holes?: readonly (readonly Pair[])[];
}

export function sameCycle(a: ArrayLike<number>, b: ArrayLike<number>) {
  const doubled = `,${Array.from(a).join()},${Array.from(a).join()},`;
  return a.length === b.length && doubled.includes(`,${Array.from(b).join()},`);
}

/** Whether two rings can be walked in step. Either may pause, since points that round together are listed once. */
function inStep(expected: Pair[], actual: Pair[], close: (a: Pair, b: Pair) => boolean) {
  return actual.some((_, offset) => {
    const at = (i: number, j: number) =>
      i <= expected.length &&
      j <= actual.length &&
      close(expected[i % expected.length], actual[(j + offset) % actual.length]);
    let [i, j] = [0, 0];
    while (at(i, j) && (i < expected.length || j < actual.length)) {
      if (at(i + 1, j + 1)) [i, j] = [i + 1, j + 1];
      else if (at(i + 1, j)) i++;
      else j++;
    }
    return at(i, j);
  });
}

/** What is wrong with the view, or undefined. */
export function faultOf({ vertices }: Rings, view: View | null, expected: OracleView | null) {
  if (!view || !expected) return view === expected ? undefined : `expected ${expected ? 'a view' : 'null'}`;
  if (!sameCycle(view.edges, expected.edges))
    return `edges are ${view.edges.join()}, expected ${expected.edges.join()}`;
  const spread = (axis: number) =>
    vertices.reduce((most, p) => Math.max(most, Math.abs(p[axis] - vertices[0][axis])), 0);
  const diameter = Math.max(spread(0), spread(1));
  const rounding = 4 * Number.EPSILON * (diameter + Math.max(...vertices[0].map(Math.abs)));
  const points = Array.from({ length: view.points.length / 2 }, (_, i): Pair => [
    view.points[2 * i],
    view.points[2 * i + 1],
  ]);
  const keys = points.map(String);
  if (keys.length > 1 && keys.some((key, i) => key === keys.at(i - 1))) return 'a point is listed twice in a row';
  const listed = new Set(keys);
  const missing = expected.points.find(({ at, exact }) => exact && !listed.has(String(at)));
  if (missing) return `vertex ${missing.at} is not listed bit for bit`;
  const close = (a: Pair, b: Pair) => Math.hypot(a[0] - b[0], a[1] - b[1]) <= 1e-9 * diameter + rounding;
  if (
    !inStep(
      expected.points.map(({ at }) => at),
      points,
      close,
    )
  ) {
    return `points are ${JSON.stringify(points)}, expected ${JSON.stringify(expected.points.map(({ at }) => at))}`;
  }
  if (!(Math.abs(view.area - expected.area) <= 1e-9 * expected.area + 1e-14 * diameter ** 2))
    return `area is ${view.area}, expected ${expected.area}`;
  return undefined;
}

/** Throws, with a file that replays the case, unless the view is the oracle's. */
export function expectView(
  rings: Rings,
  viewpoint: OracleViewpoint,
  view: View | null,
  expected = oracle(rings.vertices, viewpoint, rings.holes),
  label = '',
) {
  const fault = faultOf(rings, view, expected);
  if (fault) throw new Error(`${label} ${fault}\n${JSON.stringify({ ...rings, queries: [viewpoint] })}`);
}
