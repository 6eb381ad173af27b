// Triangles that cover the hull of some points once, use them all, and have empty circumcircles.

import { counted } from '../../format/errors';
import { turn } from '../../geometry/predicates';
import type { Ring } from '../../geometry/types';
import { capitalised, showPoint } from '../../repair/wording';
import { circumcircle, findIntrusions, type Intrusions, type Mesh } from '../circles';
import { judgeCover, named, shapeOfTriangle, unusedPoints } from '../cover';
import { isFlat, POINTS, type PointsInput, surveyPoints } from '../forms/inputs';
import { type Triangle, triangles } from '../forms/outputs';
import { slackOf, slackOfTies } from '../slack';
import { error, type Finding, findingsFor, remark, type Task } from '../task';

const WORDS = { region: 'the hull', one: 'point', many: 'points' };

export const delaunay: Task<PointsInput, Triangle[]> = {
  name: 'delaunay',
  summary: 'The Delaunay triangles of some points, as indices',
  input: POINTS,
  output: triangles(({ points }) => points),
  question: (mesh, points) => `Is ${mesh} the Delaunay triangulation of ${points === mesh ? 'its points' : points}?`,
  judge({ points }, faces, tolerance) {
    const survey = surveyPoints(points);
    const { xy, corners, rank } = survey;
    const slack = slackOfTies(points, tolerance);
    const { findings, senses } = judgeCover({ points, xy, loops: [corners], triangles: faces, slack, words: WORDS });
    if (
      isFlat(
        corners.map((id) => points[id]),
        slack,
      )
    )
      return findings;
    const unused = unusedPoints(survey, faces, senses);
    const mesh = { points, rank, triangles: faces, senses, slack };
    const all = [...findings, ...leftOut(points, unused, rank, slack)];
    const failed = all.some(({ severity }) => severity === 'error');
    return [...all, ...circles(mesh, findIntrusions(mesh, failed ? 'errors' : all.length > 0 ? 'remarks' : 'clean'))];
  },
  expect({ points }, tolerance) {
    const rings = [surveyPoints(points).corners.map((id) => points[id])];
    return { region: { rings, slack: slackOf(points, tolerance) }, emptyCircles: true };
  },
};

/** The one condition of circles, among the points that the triangles use. */
export function circlesNotEmpty(points: Ring, faces: readonly Triangle[]): Finding[] {
  const used = new Set(faces.flat());
  // A point that is not in use stands in for one that is, and so changes nothing.
  const [some] = used;
  const inUse = points.map((point, id) => (used.has(id) ? point : (points[some] ?? point)));
  const { xy, rank } = surveyPoints(inUse);
  const mesh = {
    points: inUse,
    rank,
    triangles: faces,
    senses: faces.map(([a, b, c]) => turn(xy, a, b, c)),
    slack: slackOf(inUse),
  };
  return circles(mesh, findIntrusions(mesh, 'remarks')).filter(({ severity }) => severity === 'error');
}

/** A point that shares a cell of the slack's size, or a neighbouring one, with a point in use is as good as a duplicate. */
function leftOut(points: Ring, unused: number[], rank: Int32Array, slack: number): Finding[] {
  if (unused.length === 0) return [];
  const missing = new Set(unused.map((id) => rank[id]));
  const cell = (id: number, dx = 0, dy = 0): string =>
    `${Math.floor(points[id][0] / slack) + dx} ${Math.floor(points[id][1] / slack) + dy}`;
  const taken = new Set(slack > 0 ? [...points.keys()].flatMap((id) => (missing.has(rank[id]) ? [] : cell(id))) : []);
  const isTwin = (id: number): boolean => [-1, 0, 1].some((dx) => [-1, 0, 1].some((dy) => taken.has(cell(id, dx, dy))));
  const twins = unused.filter(isTwin);
  const lost = findingsFor(
    unused.filter((id) => !isTwin(id)),
    (id) =>
      error('point-left-out', `Point ${id}, ${showPoint(points[id])}, is no triangle's corner.`, [
        { kind: 'points', name: `point ${id}`, points: [points[id]] },
      ]),
  );
  if (twins.length === 0) return lost;
  const message = `${capitalised(named(twins, 'point'))}, within the tolerance of another, ${twins.length > 1 ? 'are' : 'is'} left out.`;
  return [
    ...lost,
    remark('near-duplicate', message, [{ kind: 'points', name: 'left out', points: twins.map((id) => points[id]) }]),
  ];
}

function circles({ points, triangles: faces }: Mesh, { found, ties, partial }: Intrusions): Finding[] {
  const findings = findingsFor(found, ({ triangle, point }) => {
    const shape = shapeOfTriangle(points, faces[triangle], triangle);
    const { centre, radius } = circumcircle(shape.points);
    return error(
      'circle-not-empty',
      `The circle round triangle ${triangle} [${faces[triangle].join(', ')}] holds point ${point}, ${showPoint(points[point])}.`,
      [
        { kind: 'circle', points: [centre], radius },
        shape,
        { kind: 'points', name: `point ${point}`, points: [points[point]] },
      ],
    );
  });
  if (ties > 0)
    findings.push(
      remark('near-tie', `Forgiven as within the tolerance: ${counted(ties, 'point')} just inside a circle.`),
    );
  if (partial)
    findings.push(
      remark(
        'near-tie',
        'So many points are nearly on one circle that some triangles were held only against their neighbours.',
      ),
    );
  return findings;
}
