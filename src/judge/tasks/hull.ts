// A simple ring round the same region as the convex hull of some points.

import { extentOf, sideOfRing } from '../../geometry/containment';
import { SightlineError } from '../../geometry/errors';
import { areaSign, tamedRing } from '../../geometry/rings';
import type { Shape } from '../../geometry/shape';
import type { Ring } from '../../geometry/types';
import { isSimple } from '../../geometry/validity';
import { WeightedEdges } from '../../overlay/weighted-edges';
import { findDefects } from '../../repair/find-defects';
import { capitalised, roughly, showPoint } from '../../repair/wording';
import { named } from '../cover';
import { cornersOf, type Difference, findDifferences, placeIn, shapeOfDifference } from '../difference';
import { isFlat, POINTS, type PointsInput, surveyPoints } from '../forms/inputs';
import { ring } from '../forms/outputs';
import { distance, isNear, slackOf } from '../slack';
import { error, type Finding, findingsFor, remark, type Task } from '../task';

/** Of the points on a missing part's border, this many are held against the ring. */
const MAX_NAMED = 20;

export const hull: Task<PointsInput, Ring> = {
  name: 'hull',
  summary: 'The convex hull of some points, as a ring of points or of indices',
  input: POINTS,
  output: ring(({ points }) => points),
  question: (answer, points) => `Is ${answer} the convex hull of ${points === answer ? 'its own points' : points}?`,
  judge({ points }, given, tolerance) {
    const { corners } = surveyPoints(points);
    const exact = corners.map((id) => points[id]);
    const slack = tolerance === 0 && areAmong(given, points) ? 0 : slackOf(points, tolerance);
    const answer = withoutNearRepeats(tamedRing(given), slack);
    if (isFlat(exact, slack)) return judgeFlat(points, corners, answer, slack);

    const edgesWith = (hullWeight: number, ringWeight: number): WeightedEdges => {
      const edges = new WeightedEdges();
      edges.addPoints(points);
      return edges.addLoop(corners, hullWeight).addRing(answer, ringWeight * (areaSign(answer) || 1));
    };
    const findings = answer.length === 0 || isSimple(answer) ? [] : [notSimple(answer)];
    if (edgesWith(-1, 1).segments().segments.length === 0) return findings;
    try {
      const labelOf = (winding: number): string | undefined =>
        winding === 1 ? 'missing' : winding !== 0 && winding % 2 === 0 ? 'extra' : undefined;
      const { faults } = findDifferences(edgesWith(1, 2), labelOf, slack);
      return [...findingsFor(faults, (fault) => describe(points, answer, fault)), ...findings];
    } catch (cause) {
      if (cause instanceof SightlineError && findings.length > 0) return findings;
      throw cause;
    }
  },
  expect({ points }, tolerance) {
    const rings = [surveyPoints(points).corners.map((id) => points[id])];
    return { region: { rings, slack: slackOf(points, tolerance) }, taut: true };
  },
};

function areAmong(some: Ring, points: Ring): boolean {
  const known = new Set(points.map(String));
  return some.every((point) => known.has(String(point)));
}

/** Corners that are within the slack of each other may come in either order. Each keeps its place in the list. */
function withoutNearRepeats(points: Ring, slack: number): Ring {
  let last = points[0];
  const kept = points.map((point) => (last = distance(point, last) <= slack ? last : point));
  for (let i = kept.length - 1; i > 0 && distance(kept[i], kept[0]) <= slack; i--) kept[i] = kept[0];
  return kept;
}

function notSimple(answer: Ring): Finding {
  const [{ message, at }] = findDefects({ vertices: answer, holes: [] }, 1).defects;
  return error('not-simple', `The ring is not simple. Counting along the ring: ${message}`, [
    { kind: 'points', name: 'not simple', points: [at] },
  ]);
}

function describe(points: Ring, answer: Ring, fault: Difference<string>): Finding {
  const at = placeIn(fault.rings);
  const area = `an area of ${roughly(fault.area)} round ${showPoint(at)}`;
  const shapes: Shape[] = [shapeOfDifference(fault, fault.label)];
  if (fault.label === 'extra')
    return { ...error('extra', `The ring takes in ${area}, outside the hull.`, shapes), probe: { at, times: 0 } };
  const corners = cornersOf(fault, points.length).slice(0, MAX_NAMED);
  const outside = corners.filter((id) => sideOfRing(answer, points[id]) < 0);
  const finding =
    outside.length > 0
      ? error(
          'point-outside',
          `${capitalised(named(outside, 'point'))} ${outside.length > 1 ? 'are' : 'is'} left outside the ring, with ${area}.`,
          [...shapes, { kind: 'points', name: 'left outside', points: outside.map((id) => points[id]) }],
        )
      : error(
          'missing',
          `The ring has a dent: it leaves out ${area}${corners.length > 0 ? `, at ${named(corners, 'point')}` : ''}.`,
          shapes,
        );
  return { ...finding, probe: { at, times: 1 } };
}

/** Points in line have no ring round them. An answer may be empty, or run along their line from end to end. */
function judgeFlat(points: Ring, corners: number[], answer: Ring, slack: number): Finding[] {
  if (answer.length === 0)
    return points.length > 0 ? [remark('no-area', 'The points are in line, and the answer is empty.')] : [];
  const exact = corners.map((id) => points[id]);
  // A sliver is up to four times as wide as its mean half-width.
  const reach = 4 * Math.max(slack, slackOf(points, 0));
  const [left, bottom, right, top] = extentOf(exact);
  const axis = right - left >= top - bottom ? 0 : 1;
  const inOrder = corners.toSorted((a, b) => points[a][axis] - points[b][axis]);
  const ends = inOrder.filter((_, i) => i === 0 || i === inOrder.length - 1);
  const lost = ends.filter((id) => !isNear(points[id], answer, reach));
  const stray = answer.find(
    (point) =>
      !isNear(
        point,
        ends.map((id) => points[id]),
        2 * reach,
      ),
  );
  return [
    ...lost.map((id) =>
      error('point-outside', `Point ${id} is left outside the ring.`, [
        { kind: 'points', name: 'left outside', points: [points[id]] },
      ]),
    ),
    ...(stray
      ? [
          error('extra', `The ring goes to ${showPoint(stray)}, outside the hull.`, [
            { kind: 'points', name: 'extra', points: [stray] },
          ]),
        ]
      : []),
  ];
}
