// The shortest path between two points of a polygon. A leg may stray outside by the slack, and the whole be as much too long.

import { counted } from '../../format/errors';
import { ringsOf, tamedRing } from '../../geometry/rings';
import type { Shape } from '../../geometry/shape';
import type { Point, Ring, Viewpoint } from '../../geometry/types';
import { createIndex } from '../../library/create-index';
import { lengthOf } from '../../paths/shortest';
import { roughly, showPoint } from '../../repair/wording';
import type { VisibilityIndex } from '../../visibility/options/types';
import { type JourneyInput, POLYGON_AND_ENDS } from '../forms/journeys';
import { withHoles } from '../forms/inputs';
import { readRing } from '../forms/outputs';
import { distance, distanceToSegment, shareAlong, slackOf } from '../slack';
import { error, type Finding, findingsFor, type Task } from '../task';

const indexOf = ({ vertices, holes }: JourneyInput): VisibilityIndex =>
  createIndex(vertices, { method: 'direct', holes });

const drawn = (name: string, points: Ring): Shape => ({ kind: points.length > 1 ? 'path' : 'points', name, points });

/** A point that rounding has put just outside stands for the nearest place on the boundary. */
function placeOf(index: VisibilityIndex, input: JourneyInput, point: Point, slack: number): Viewpoint | undefined {
  if (index.sees({ point }, { point })) return { point };
  const edges = ringsOf(withHoles(input)).flatMap((ring) =>
    ring.map((from, i) => [from, ring[(i + 1) % ring.length]] as const),
  );
  const edge = edges.findIndex((ends) => distanceToSegment(point, ...ends) <= slack);
  return edge < 0 || slack === 0 ? undefined : { edge, t: shareAlong(point, ...edges[edge]) };
}

function strayLegs(index: VisibilityIndex, input: JourneyInput, points: Ring, slack: number): Finding[] {
  const places = points.map((point) => placeOf(index, input, point, slack));
  const outside = [...places.keys()].filter((i) => !places[i]);
  const isClear = (i: number): boolean =>
    index.sees(places[i]!, places[i + 1]!) ||
    (slack > 0 &&
      index
        .shortestPath(places[i]!, places[i + 1]!)
        ?.points.every((bend) => distanceToSegment(bend, points[i], points[i + 1]) <= slack) === true);
  const blocked = [...places.keys()].filter((i) => places[i] && places[i + 1] && !isClear(i));
  return [
    ...findingsFor(outside, (i) =>
      error('leaves', `Point ${i} of the path, ${showPoint(points[i])}, is outside the polygon.`, [
        drawn('outside', [points[i]]),
      ]),
    ),
    ...findingsFor(blocked, (i) =>
      error(
        'leaves',
        `Leg ${i}, from ${showPoint(points[i])} to ${showPoint(points[i + 1])}, does not stay in the polygon.`,
        [drawn(`leg ${i}`, points.slice(i, i + 2))],
      ),
    ),
  ];
}

export const path: Task<JourneyInput, Ring> = {
  name: 'path',
  summary: 'The shortest path between two points',
  input: POLYGON_AND_ENDS,
  output: {
    name: 'path',
    read: (value) => readRing(value === null ? [] : value, 'The answer'),
    toShapes: (points) => (points.length > 0 ? [drawn('output', points)] : []),
  },
  judge(input, answer, tolerance) {
    const [index, points, slack] = [indexOf(input), tamedRing(answer), slackOf(input.vertices, tolerance)];
    const best = index.shortestPath({ point: input.from }, { point: input.to });
    const shortest = best ? [drawn('shortest', best.points)] : [];
    if (points.length === 0)
      return best
        ? [
            error(
              'no-path',
              `The answer is that there is no path, but one of length ${roughly(best.length)} leads there.`,
              shortest,
            ),
          ]
        : [];
    const ends = (
      [
        ['starts', 'from', points[0]],
        ['ends', 'to', points.at(-1)!],
      ] as const
    ).flatMap(([verb, key, end]) =>
      distance(end, input[key]) <= slack
        ? []
        : error('wrong-end', `The path ${verb} at ${showPoint(end)}, not at "${key}", ${showPoint(input[key])}.`, [
            drawn(verb, [end, input[key]]),
          ]),
    );
    const faults = [...ends, ...strayLegs(index, input, points, tolerance === 0 ? 0 : slack)];
    if (faults.length > 0) return faults;
    const [length, allowed] = [lengthOf(points), 2 * slack * Math.max(points.length, best?.points.length ?? 0)];
    if (!best || length < best.length - allowed) {
      const isOutside = [input.from, input.to].some((point) => !index.sees({ point }, { point }));
      // An end that is outside by less than the slack may be taken either way.
      return isOutside
        ? []
        : [error('through-contact', 'The path passes through a point where rings touch, which no path may.', shortest)];
    }
    if (length <= best.length + allowed) return [];
    const message = `The path is ${roughly(length - best.length)} longer than the shortest, which has a length of ${roughly(best.length)} and ${counted(best.points.length - 2, 'bend')}.`;
    return [error('too-long', message, shortest)];
  },
  expect(input, tolerance) {
    const best = indexOf(input).shortestPath({ point: input.from }, { point: input.to });
    return {
      journey: best
        ? {
            length: best.length,
            slack: Number((4 * best.points.length * slackOf(input.vertices, tolerance)).toPrecision(2)),
          }
        : null,
    };
  },
};
