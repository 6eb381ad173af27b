// Compares an answer with a query's `expected`, as regions.

import { toPoints, type Polygon } from '../format';
import type { Ring } from '../geometry/types';
import { piecesOnlyIn } from '../repair/difference';
import { roughly, showPoint } from '../repair/wording';
import type { View } from '../visibility/types';

/** How far the end of a window may be from the true point, as a share of the polygon's diameter. */
const WINDOW_TOLERANCE = 1e-9;

/** Undefined when they agree. */
export function describeMismatch(view: View | null, expected: Ring | null, { vertices }: Polygon): string | undefined {
  if (!view) return expected ? 'The viewpoint is outside the polygon, but "expected" is a ring.' : undefined;
  if (!expected) return 'The viewpoint is inside the polygon, but "expected" is null.';
  const [left, right, bottom, top] = [0, 1].flatMap((axis) =>
    [Math.min, Math.max].map((pick) => vertices.reduce((bound, point) => pick(bound, point[axis]), vertices[0][axis])),
  );
  const rounding = 2 * Number.EPSILON * Math.max(-left, right, -bottom, top);
  const slack = WINDOW_TOLERANCE * Math.hypot(right - left, top - bottom) + rounding;
  const seen = toPoints(view.points);
  const describe = (ring: Ring, other: Ring, what: string): string[] => {
    const pieces = piecesOnlyIn(ring, other, slack);
    const area = pieces.reduce((sum, piece) => sum + piece.area, 0);
    return pieces.length === 0 ? [] : [`an area of ${roughly(area)} at ${showPoint(pieces[0].at)} is ${what}`];
  };
  const parts = [
    ...describe(seen, expected, 'seen but not expected'),
    ...describe(expected, seen, 'expected but not seen'),
  ];
  return parts.length === 0 ? undefined : `The answer differs from "expected": ${parts.join(', and ')}.`;
}
