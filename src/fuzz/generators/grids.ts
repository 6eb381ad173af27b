// Polygons on a small grid, where nearly any three vertices are a special case, and holes touch by chance.

import type { Polygon } from '../../geometry/rings';
import type { Point } from '../../geometry/types';
import { isValid } from '../../geometry/validity';
import { findDefects } from '../../repair/find-defects';
import { below, type Random, times } from './random';

/** Vertices are added one by one, each with a check of the whole. */
const MOST = 60;

/** Valid, with no point repeated and the interior in one piece. */
const isSound = (polygon: Polygon): boolean =>
  isValid(polygon) && findDefects(polygon).defects.every(({ severity }) => severity === 'info');

export function gridTriangle(side: number, random: Random): Point[] {
  for (;;) {
    const vertices = times(3, (): Point => [below(random, side), below(random, side)]);
    if (isValid({ vertices, holes: [] })) return vertices;
  }
}

export function gridRing(size: number, side: number, random: Random): Point[] {
  let vertices = gridTriangle(side, random);
  for (let tries = 8 * Math.min(size, MOST); tries > 0 && vertices.length < size; tries--) {
    const longer = vertices.toSpliced(below(random, vertices.length), 0, [below(random, side), below(random, side)]);
    if (isValid({ vertices: longer, holes: [] }) && new Set(longer.map(String)).size === longer.length)
      vertices = longer;
  }
  return vertices;
}

/** A square or a triangle with as many small holes as fit. Most begin at a vertex of an earlier ring. */
export function gridWithHoles(size: number, random: Random): Polygon {
  const side = 4 + below(random, 3) + Math.floor(Math.sqrt(Math.min(size, MOST)));
  // prettier-ignore
  const vertices: Point[] = random() < 0.7 ? [[0, 0], [side, 0], [side, side], [0, side]] : [[0, 0], [2 * side, 0], [0, 2 * side]];
  let holes: Point[][] = [];
  for (let tries = 8 * Math.min(size, MOST); tries > 0 && 3 * holes.length < Math.max(6, size - 4); tries--) {
    const known = holes.flat();
    const [x, y] =
      known.length > 0 && random() < 0.6
        ? known[below(random, known.length)]
        : [below(random, side), below(random, side)];
    const hole = times(random() < 0.7 ? 3 : 4, (i): Point =>
      i === 0 ? [x, y] : [x + below(random, 7) - 3, y + below(random, 7) - 3],
    );
    if (isSound({ vertices, holes: [...holes, hole] })) holes = [...holes, hole];
  }
  return { vertices, holes };
}
