// The region that is visible from a point, against the engine's exact answer.

import { counted } from '../../format/errors';
import { SightlineError } from '../../geometry/errors';
import { sizeOf, toPoints } from '../../geometry/rings';
import type { Ring } from '../../geometry/types';
import { createIndex } from '../../library/create-index';
import type { ExplainedView } from '../../visibility/options/types';
import { placeIn, shapeOfDifference } from '../difference';
import { POLYGON_AND_POINT, type ProbeInput, withHoles } from '../forms/inputs';
import { readRing, shown } from '../forms/outputs';
import { slackOf } from '../slack';
import { error, Malformed, type Task } from '../task';
import { compareAnswer } from '../visibility/compare';

/** Null when the point is outside. */
export function exactView({ vertices, holes, point }: ProbeInput): ExplainedView | null {
  return createIndex(vertices, { method: 'direct', holes: holes ?? [] }).explain({ point });
}

export const visibility: Task<ProbeInput, Ring | null> = {
  name: 'visibility',
  summary: 'The region of a polygon that a point sees, as a ring',
  input: POLYGON_AND_POINT,
  output: {
    name: 'ring',
    read(value, input) {
      if (value === null) return null;
      if (!Array.isArray(value))
        throw new Malformed(`The answer is not a JSON array of [x, y] pairs, but ${shown(value)}.`);
      const size = sizeOf(withHoles(input));
      if (value.length > 100 + 20 * size)
        throw new Malformed(`Its ring has ${counted(value.length, 'point')}, for ${size} vertices.`);
      return readRing(value, 'The answer');
    },
    toShapes: (points) => (points?.length ? [{ kind: 'polygon', points }] : []),
  },
  judge(input, answer, tolerance) {
    try {
      const mismatch = compareAnswer(exactView(input), answer, input.vertices, tolerance);
      if (!mismatch) return [];
      const patches = [...mismatch.missing, ...mismatch.extra];
      const finding = error(
        'differs',
        `Its answer ${mismatch.finding}`,
        patches.map((patch) => shapeOfDifference(patch, patch.label)),
      );
      const [first] = patches;
      return [
        first ? { ...finding, probe: { at: placeIn(first.rings), times: Number(first.label === 'missing') } } : finding,
      ];
    } catch (cause) {
      if (cause instanceof SightlineError)
        return [error('differs', 'Its answer crosses itself too often to be compared.')];
      throw cause;
    }
  },
  expect(input, tolerance) {
    const view = exactView(input);
    return { region: { rings: view ? [toPoints(view.points)] : [], slack: slackOf(input.vertices, tolerance) } };
  },
};
