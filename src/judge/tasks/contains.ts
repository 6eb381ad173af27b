// Whether a point is in a polygon. It is exact unless a tolerance is given; on the boundary either answer will do.

import { sideOfRing } from '../../geometry/containment';
import { ringName } from '../../geometry/polygon';
import { ringsOf } from '../../geometry/rings';
import { showPoint } from '../../repair/wording';
import { POLYGON_AND_POINT, type ProbeInput, withHoles } from '../forms/inputs';
import { BOOLEAN } from '../forms/outputs';
import { DEFAULT_TOLERANCE, isNear, slackOf } from '../slack';
import { error, type Task } from '../task';

/** The right answers, and where the point is if there is just one. */
function truthOf(input: ProbeInput, tolerance = 0): { values: boolean[]; where: string } {
  const rings = ringsOf(withHoles(input));
  const sides = rings.map((ring) => sideOfRing(ring, input.point));
  const within = (share: number): boolean =>
    rings.some((ring) => isNear(input.point, ring, slackOf(input.vertices, share)));
  if (sides.includes(0) || (tolerance > 0 && within(tolerance))) return { values: [true, false], where: '' };
  const innermost = sides.lastIndexOf(1);
  const place =
    innermost < 0 ? 'outside the polygon' : innermost === 0 ? 'inside the polygon' : `in ${ringName(innermost)}`;
  const close = within(DEFAULT_TOLERANCE) ? ', by very little. A tolerance forgives that' : '';
  return { values: [innermost === 0], where: place + close };
}

export const contains: Task<ProbeInput, boolean> = {
  name: 'contains',
  summary: 'Whether a point is in a polygon',
  input: POLYGON_AND_POINT,
  output: BOOLEAN,
  judge(input, answer, tolerance) {
    const { values, where } = truthOf(input, tolerance);
    if (values.includes(answer)) return [];
    const message = `The answer is ${answer}, but ${showPoint(input.point)} is ${where}.`;
    return [
      error(answer ? 'not-inside' : 'not-outside', message, [
        { kind: 'points', name: answer ? 'outside' : 'inside', points: [input.point] },
      ]),
    ];
  },
  expect: (input, tolerance) => ({ values: truthOf(input, tolerance).values }),
};
