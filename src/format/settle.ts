// Gives a kind to the lists of points whose text states none, for drawing and for writing: the user's choice, else a
// guess that is recorded as one.

import { isClosed } from '../geometry/rings';
import type { ShapeKind } from '../geometry/shape';
import { called, isRing } from './assemble';
import { chainAt, Drawing, type Found, opened } from './drawing';

export const LIST_KINDS = ['points', 'path', 'polygon', 'segments'] as const satisfies ShapeKind[];
export type ListKind = (typeof LIST_KINDS)[number];

function readAs(found: Found, kind: ListKind, guess?: string): Found {
  const given = found.written?.[0] ?? { points: found.shape.points, place: found.place };
  const { points, place } = kind === 'polygon' ? opened(given) : given;
  if (kind === 'segments' && points.length % 2 === 1) return found;
  const written = isClosed(given.points) ? [given] : undefined;
  return { ...found, shape: { ...found.shape, kind, points }, place, written, guess };
}

/** A copy with those kinds. `added` are drawings from elsewhere, whose shapes then have no place in the text. */
export function settle(
  drawing: Drawing,
  chosen: (index: number) => ListKind | undefined = () => undefined,
  added: readonly Drawing[] = [],
): Drawing {
  const { format, own, hasOwnPolygon, yDown, warnings } = drawing;
  const settled = Object.assign(new Drawing(drawing.text), { format, own, hasOwnPolygon, yDown, warnings });
  for (const part of [drawing, ...added]) {
    const lists = part.found.filter(
      ({ shape, loose }) => shape.kind === 'polygon' || (loose && shape.points.length > 2),
    );
    part.found.forEach((given, index) => {
      const found =
        part === drawing ? given : { ...given, place: chainAt([]).place, written: undefined, whole: undefined };
      const kind = found.loose ? chosen(settled.found.length) : undefined;
      if (index === 0 && part.hasOwnPolygon)
        settled.keep({ ...(found.loose ? readAs(found, 'polygon') : found), loose: false });
      else if (kind) settled.keep(readAs(found, kind));
      else
        settled.keep(lists.length === 1 && lists[0] === given && found.shape.kind === 'points' ? alone(found) : found);
    });
    for (const note of part.notes) settled.note(note);
    if (part.yDown !== yDown) settled.note(`Added shapes are drawn with y ${yDown ? 'down' : 'up'}, like the first.`);
  }
  return settled;
}

function alone(found: Found): Found {
  const what = called(found.shape.name, 'The list');
  return isRing(chainAt(found.shape.points))
    ? readAs(found, 'polygon', `${what} is read as a polygon, since its points make a simple ring.`)
    : { ...found, guess: `${what} is read as separate points, since they make no simple ring.` };
}
