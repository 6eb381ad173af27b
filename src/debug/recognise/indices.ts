// Lists of whole numbers: whether they could be indices, and what they make over another list's points.

import type { WatchKind } from '../../protocol/debug';
import { inGroups } from '../types/library';
import { isNumber, numbersIn, type Value } from '../value';
import type { Chain } from './assemble';
import type { Hint } from './names';

/** Larger whole numbers are taken for coordinates, unless there are enough of them to be a mesh that large. */
const SMALL = 100_000;

const isIndex = (value: Value): value is number => isNumber(value) && Number.isInteger(value) && value >= 0;
const allDiffer = (numbers: readonly Value[]): boolean => new Set(numbers).size === numbers.length;

/** A flat list, or rows. They could be triangles, whose corners differ, or a ring, which has no index twice. */
export function couldBeIndices(list: Value[], hint: Hint | undefined): boolean {
  if (hint === 'points' || hint === 'rectangle') return false;
  const rows = list.every(Array.isArray) ? (list as Value[][]) : undefined;
  const flat = rows?.flat() ?? list;
  if (!flat.every((value) => isIndex(value) && value < Math.max(SMALL, flat.length))) return false;
  if (hint === 'indices') return true;
  if (rows)
    return (
      rows.every(allDiffer) &&
      (rows.every(({ length }) => length === 3) ||
        (hint === 'segments' && rows[0].length === 2) ||
        (hint === 'ring' && rows[0].length > 2))
    );
  if (hint === 'triangles' && list.length % 3 === 0) return true;
  if (hint === 'segments' && list.length % 2 === 0 && inGroups(list, 2).every(allDiffer)) return true;
  return (
    list.length > (hint ? 2 : 3) && (allDiffer(list) || (list.length % 3 === 0 && inGroups(list, 3).every(allDiffer)))
  );
}

/** Flat indices are triangles. Throws for an index that the points do not have. */
export function facesOf(given: Value | undefined, count: number, size = 3): number[][] {
  const list = Array.isArray(given) ? given : [];
  if (isNumber(list[0]) && list.length % size !== 0)
    throw new Error(`${list.length} indices are not ${size} for each ${size === 3 ? 'triangle' : 'segment'}.`);
  const faces = (isNumber(list[0]) ? inGroups(list, size) : list).map((face) => numbersIn(face));
  for (const [i, face] of faces.entries()) {
    const bad = face.find((index) => !isIndex(index) || index >= count);
    if (bad !== undefined) throw new Error(`The index ${bad}, in row ${i}, is not one of the ${count} points.`);
  }
  return faces;
}

/** The kind decides what the indices make, else their rows, else the name, else whether any comes twice. */
export function overPoints(list: Value[], xy: number[], kind: WatchKind, hint: Hint | undefined): Chain {
  const width = isNumber(list[0]) ? undefined : numbersIn(list[0]).length;
  const byForm = width
    ? width === 2
      ? 'segments'
      : 'triangles'
    : hint && hint !== 'indices'
      ? hint
      : allDiffer(list) && list.length !== 3
        ? 'path'
        : 'triangles';
  const as = kind === 'auto' ? byForm : kind;
  if (as === 'triangles') return { kind: 'mesh', xy, faces: facesOf(list, xy.length / 2) };
  const picked = facesOf([numbersIn(list)], xy.length / 2)[0].flatMap((index) => [xy[2 * index], xy[2 * index + 1]]);
  return { kind: as === 'polygon' || as === 'rectangle' ? 'ring' : as, xy: picked, guessed: kind === 'auto' };
}
