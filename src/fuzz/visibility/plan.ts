// Fuzzing visibility code. A failure is saved as a polygon with a query, and the program's answer as an overlay.

import { sizeOf, toPoints, writePolyJson } from '../../format';
import { areaSign } from '../../geometry/rings';
import type { Shape } from '../../geometry/shape';
import type { Ring } from '../../geometry/types';
import { DEFAULT_TOLERANCE } from '../../judge/slack';
import { exactView, visibility } from '../../judge/tasks/visibility';
import { capitalised } from '../../repair/wording';
import { FAMILIES, SIMPLE_FAMILIES } from '../generators';
import { shrinkShapes } from '../shrinking';
import type { Failure } from '../trial';
import type { Plan } from '../plan';
import { caseOf, casesOf, isClearOfWalls, placeOf } from './case';
import { shrinkView } from './shrink';

const THEIRS = 'your answer';
/** A larger case is first cut down in halves, which takes fewer runs. */
const LARGE = 200;

export const VISIBILITY_PLAN: Plan = {
  families: FAMILIES,
  usualFamilies: SIMPLE_FAMILIES,
  hasViewpoints: true,
  unit: 'vertices',
  smallEnough: Infinity,
  inputs: casesOf,
  async shrink(failure, attempt, { boundary, onBetter, signal }) {
    let best = failure;
    const keep = (better: Failure): void => onBetter((best = better));
    const isAllowed = (input: object): boolean =>
      placeOf(caseOf(input)) !== undefined && (boundary || isClearOfWalls(caseOf(input)));
    if (sizeOf(caseOf(failure.input)) > LARGE)
      await shrinkShapes(visibility, failure, attempt, { polish: 0, onBetter: keep, isAllowed, signal });
    for await (const better of shrinkView(best, attempt, boundary)) keep(better);
    return true;
  },
  hints: (input) => [
    ...(placeOf(caseOf(input)) === 'boundary' ? ['The viewpoint is on the boundary.'] : []),
    ...(areaSign(caseOf(input).vertices) < 0 ? ['The polygon runs clockwise.'] : []),
  ],
  file({ kind, input, message, output, stderr }, { title, fuzz, tolerance = DEFAULT_TOLERANCE }) {
    const { vertices, holes, point } = caseOf(input);
    const view = exactView({ vertices, holes, point });
    const overlays: Shape[] = output ? [{ name: THEIRS, kind: 'polygon', points: output as Ring }] : [];
    const query = {
      name: kind,
      viewpoint: { point },
      actual: output ? THEIRS : undefined,
      expected: view && toPoints(view.points),
    };
    return writePolyJson(
      { name: `${capitalised(kind)}, ${title}`, vertices, holes, queries: [query], overlays },
      { failure: message, stderr: stderr || undefined, fuzz: fuzz && { ...fuzz, tolerance } },
    );
  },
};
