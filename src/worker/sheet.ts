// From a drawing and the user's choices to the shapes that the canvas lists, and the polygon that queries look inside.

import { type Drawing, type Part, partsOf, roomIn } from '../format';
import { pack } from '../geometry/shape';
import type { Sheet, SheetShape } from '../protocol/sheet';
import { isValid } from '../geometry/validity';
import { type Defect, type Diagnosis, review, type Review } from '../repair';

export interface Surveyed {
  sheet: Sheet;
  /** The shapes that are polygons, and what is wrong with each. */
  parts: Part[];
  review: Review;
}

/** `known` gives the diagnosis of a polygon that has not changed. */
export function survey(drawing: Drawing, known: (part: Part) => Diagnosis | undefined): Surveyed {
  const { found, yDown, hasOwnPolygon } = drawing;
  const parts = found.flatMap(({ shape }, index) => (shape.kind === 'polygon' ? partsOf(drawing, index) : []));
  // Overlays and the operands in a piece of code are meant to overlap.
  const outcome = review(parts, known, !drawing.own && parts.some(({ whole }) => whole !== undefined));
  const shapes = found.map(({ shape, loose, solid }): SheetShape => ({
    ...pack(shape),
    loose,
    ...(solid && { solid }),
  }));
  const offer = (part: number, defect: Defect | undefined): void => {
    const shape = shapes[parts[part].shape];
    const worse =
      defect &&
      defect.severity !== 'info' &&
      (!shape.defect || (defect.severity === 'error' && shape.defect.severity !== 'error'));
    shape.defect = worse ? { severity: defect.severity, message: defect.message } : (shape.defect ?? null);
  };
  outcome.diagnoses.forEach(({ defects }, part) => offer(part, defects[0]));
  for (const overlap of outcome.overlaps) offer(overlap.part, overlap);
  return {
    sheet: { shapes, notes: drawing.allNotes, yDown, hasOwnPolygon, ...(drawing.own?.case && { hasCase: true }) },
    parts,
    review: outcome,
  };
}

/** The one chosen, else the file's own or only polygon, else the box round its walls. Of a mesh with several outlines, the first. */
export function partInside(drawing: Drawing, parts: readonly Part[], chosen: number | undefined): Part | undefined {
  const { found, hasOwnPolygon, own } = drawing;
  const isPlan = !hasOwnPolygon && found.some(({ solid }) => solid);
  const usual = (): Part | undefined =>
    hasOwnPolygon || (parts.length === 1 && !own?.case && !isPlan)
      ? parts[0]
      : isPlan || (parts.length === 0 && !own?.case)
        ? roomIn(drawing)
        : undefined;
  if (chosen === undefined || !found[chosen] || found[chosen].solid) return usual();
  const outlines = partsOf(drawing, chosen);
  const isWalls = found[chosen].shape.kind === 'segments' && !(outlines.length === 1 && isValid(outlines[0]));
  return parts.find(({ shape }) => shape === chosen) ?? (isWalls ? roomIn(drawing, chosen) : outlines[0]) ?? usual();
}
