// From a drawing and the user's choices to the shapes that the canvas lists, and the polygon that queries look inside.

import { type Drawing, type Part, partsOf } from '../format';
import { pack } from '../geometry/shape';
import type { Sheet, SheetShape } from '../protocol/sheet';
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
  const shapes = found.map(({ shape, loose }): SheetShape => ({ ...pack(shape), loose }));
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

/** The one chosen, else the file's own or only polygon. Of a mesh or segments with several outlines, the first. */
export function partInside(drawing: Drawing, parts: readonly Part[], chosen: number | undefined): Part | undefined {
  const usual = drawing.hasOwnPolygon || (parts.length === 1 && !drawing.own?.case) ? parts[0] : undefined;
  if (chosen === undefined || !drawing.found[chosen]) return usual;
  return parts.find(({ shape }) => shape === chosen) ?? partsOf(drawing, chosen)[0] ?? usual;
}
