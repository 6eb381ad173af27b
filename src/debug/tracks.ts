// What watches and logs share in showing their shapes: what has changed since the step before, and the marks of a slider.

import { type PackedShape, type Shape, unpack } from '../geometry/shape';
import type { Track } from '../protocol/debug';

/** Above this many points, or this many new ones, new points are not looked for. */
const MOST = { points: 20_000, fresh: 200 };
const MOST_MARKS = 500;

const sameNumbers = (a: ArrayLike<number>, b: ArrayLike<number>): boolean =>
  a.length === b.length && Array.prototype.every.call(a, (value, i) => Object.is(value, b[i]));

export function areSame(now: readonly PackedShape[], before: readonly PackedShape[]): boolean {
  const isSame = ({ kind, xy, radius, faces = [] }: PackedShape, old: PackedShape): boolean =>
    kind === old.kind &&
    radius === old.radius &&
    sameNumbers(xy, old.xy) &&
    sameNumbers(faces.flat(), old.faces?.flat() ?? []);
  return now.length === before.length && now.every((shape, i) => isSame(shape, before[i]));
}

/** The points that were not there before, as x, y, x, y, …; none if all are new. */
export function freshPoints(now: readonly PackedShape[], before: readonly PackedShape[]): number[] {
  const sizeOf = (shapes: readonly PackedShape[]): number => shapes.reduce((sum, { xy }) => sum + xy.length / 2, 0);
  if (Math.max(sizeOf(now), sizeOf(before)) > MOST.points) return [];
  const pairs = (shapes: readonly PackedShape[]): number[][] =>
    shapes.flatMap(({ xy }) => Array.from({ length: xy.length / 2 }, (_, i) => [xy[2 * i], xy[2 * i + 1]]));
  const old = new Set(pairs(before).map(String));
  const fresh = pairs(now).filter((point) => !old.has(String(point)));
  return fresh.length > MOST.fresh || fresh.length === sizeOf(now) ? [] : fresh.flat();
}

/** Of ascending indices, the first in each stretch of a slider that is about a pixel long. */
export function marksAmong(broken: readonly number[], count: number): number[] {
  const stretch = (index: number): number => Math.floor((index * MOST_MARKS) / count);
  return broken.filter((index, i) => i === 0 || stretch(index) !== stretch(broken[i - 1]));
}

/** Named by their tracks. A name says so if the shapes are not all of the value, or not exactly it. */
export function shapesOfTracks(tracks: readonly Track[]): Shape[] {
  return tracks.flatMap(({ name, shapes, doubt }) =>
    shapes.map(({ kind, xy, ringStarts, faces, radius, name: own }) =>
      unpack({
        kind,
        xy,
        ringStarts,
        ...(faces && { faces }),
        ...(radius !== undefined && { radius }),
        name:
          kind === 'label'
            ? own
            : doubt
              ? `${name} (${/^Rounded|^May be rounded/.test(doubt) ? 'rounded' : 'in doubt'})`
              : name,
      }),
    ),
  );
}
