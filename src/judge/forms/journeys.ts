// The input that is a polygon and two points in it.

import { sideOfRing } from '../../geometry/containment';
import { ringsOf } from '../../geometry/rings';
import type { Point } from '../../geometry/types';
import type { InputForm } from '../task';
import { checkPoint, foundInstead, POLYGON, type PolygonInput, refuse, withHoles } from './inputs';

export type JourneyInput = PolygonInput & { from: Point; to: Point };

const ENDS = ['from', 'to'] as const;

export const POLYGON_AND_ENDS: InputForm<JourneyInput> = {
  keys: [...POLYGON.keys, ...ENDS],
  stock: 'journeys',
  roles: [...POLYGON.roles, ...ENDS.map((name) => ({ name, kinds: ['points', 'label'] as const }))],
  check(value) {
    POLYGON.check(value);
    for (const key of ENDS) checkPoint(value[key], () => `"${key}"`);
    return value as unknown as JourneyInput;
  },
  toShapes: (input) => [
    ...POLYGON.toShapes(input),
    ...ENDS.map((name) => ({ kind: 'label' as const, name, points: [input[name]] })),
  ],
  fromShapes(shapes, note) {
    const short = shapes.filter(({ kind, points }) => points.length <= 2 && kind !== 'circle' && kind !== 'polygon');
    const ends = (short[0]?.name === 'to' ? short.toReversed() : short).flatMap(({ points }) => points);
    if (ends.length !== 2) refuse(`The task takes a polygon and two points${foundInstead(shapes)}.`);
    return {
      ...POLYGON.fromShapes(
        shapes.filter((shape) => !short.includes(shape)),
        note,
      ),
      from: ends[0],
      to: ends[1],
    };
  },
  oddities(input) {
    const { unfair, ...rest } = POLYGON.oddities(input);
    const isOutside = (point: Point): boolean =>
      ringsOf(withHoles(input)).some((ring, i) => sideOfRing(ring, point) === (i === 0 ? -1 : 1));
    return {
      ...rest,
      unfair:
        unfair + [input.from, input.to].filter(isOutside).length + Number(String(input.from) === String(input.to)),
    };
  },
};
