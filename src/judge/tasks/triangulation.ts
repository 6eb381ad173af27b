// Triangles between a polygon's vertices, which must cover it exactly once.

import { distinctPoints } from '../../geometry/distinct';
import { areaSign, ringsOf } from '../../geometry/rings';
import { flattenRings } from '../../geometry/shape';
import type { Ring } from '../../geometry/types';
import { capitalised, namedVertices } from '../../repair/wording';
import { judgeCover, unusedPoints } from '../cover';
import { POLYGON, type PolygonInput, withHoles } from '../forms/inputs';
import { type Triangle, triangles } from '../forms/outputs';
import { slackOf, slackOfTies } from '../slack';
import { remark, type Task } from '../task';

const pointsOf = (input: PolygonInput): Ring => ringsOf(withHoles(input)).flat();

/** The ids of each ring, with the interior on their left. */
function loopsOf(input: PolygonInput): number[][] {
  let next = 0;
  return ringsOf(withHoles(input)).map((ring, i) => {
    const ids = ring.map(() => next++);
    return areaSign(ring) > 0 === (i === 0) ? ids : ids.reverse();
  });
}

export const triangulation: Task<PolygonInput, Triangle[]> = {
  name: 'triangulation',
  summary: 'Triangles that cover a polygon, as vertex ids',
  input: POLYGON,
  output: triangles(pointsOf),
  question: (mesh, polygon) => `Is ${mesh} a triangulation of ${polygon}?`,
  judge(input, faces, tolerance) {
    const points = pointsOf(input);
    const { xy } = flattenRings([points]);
    const words = { region: 'the polygon', one: 'vertex', many: 'vertices' };
    const slack = slackOfTies(points, tolerance);
    const { findings, senses } = judgeCover({ points, xy, loops: loopsOf(input), triangles: faces, slack, words });
    if (findings.some(({ severity }) => severity === 'error')) return findings;
    // The polygon is covered, so a vertex that no triangle has can only be on a side of one.
    const left = unusedPoints(distinctPoints(xy), faces, senses);
    if (left.length === 0) return findings;
    const message = `${capitalised(namedVertices(left))}, on a straight side, ${left.length > 1 ? 'are' : 'is'} left out.`;
    return [
      ...findings,
      remark('vertex-left-out', message, [{ kind: 'points', name: 'left out', points: left.map((id) => points[id]) }]),
    ];
  },
  expect(input, tolerance) {
    const points = pointsOf(input);
    return {
      region: { rings: loopsOf(input).map((ids) => ids.map((id) => points[id])), slack: slackOf(points, tolerance) },
    };
  },
};
