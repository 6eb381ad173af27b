// Clipper 1 and 2. Their paths are closed, and a hole is told by lying inside another path.

import { nest } from '../../geometry/containment';
import type { Point } from '../../geometry/types';
import { numbersIn, type Value } from '../value';
import { type Library, shape, typeLike } from './library';

const isPoint = (value: Value | undefined): boolean =>
  typeLike(value, /^(ClipperLib::IntPoint|Clipper2Lib::Point)/) !== undefined;

const ringOf = (path: Value): Point[] =>
  (path as Value[]).map((point) => numbersIn(point).slice(0, 2) as unknown as Point);

export const clipper: Library = {
  translate(value, tell) {
    if (!Array.isArray(value)) return undefined;
    const paths = isPoint(value[0])
      ? [value]
      : value.some((path) => Array.isArray(path) && isPoint(path[0]))
        ? value
        : [];
    if (paths.length === 0) return undefined;
    tell.how(
      paths.length > 1
        ? "Clipper's Paths, as closed rings; one inside another is its hole"
        : "Clipper's Path, as a closed ring",
    );
    const rings = paths.map(ringOf);
    const parents = nest(rings);
    const isHole = (ring: number): boolean => parents[ring] >= 0 && !isHole(parents[ring]);
    const holes = rings.map((): Value[] => []);
    rings.forEach((ring, i) => isHole(i) && holes[parents[i]].push(ring as unknown as Value));
    return rings.flatMap((ring, i) =>
      isHole(i) ? [] : shape('polygon', ring as unknown as Value, { holes: holes[i] }),
    );
  },
};
