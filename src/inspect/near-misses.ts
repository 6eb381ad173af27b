// Measures and words the near misses among some shapes. Each one's side, and whether it is a contact, is exact.

import { incircle } from 'robust-predicates';
import { extentOf } from '../geometry/containment';
import { distinctPoints } from '../geometry/distinct';
import { orient } from '../geometry/predicates';
import { lastAtMost, samePoint, tamedRing } from '../geometry/rings';
import { flattenRings, ringsOfShape, type Shape } from '../geometry/shape';
import type { Point, Ring } from '../geometry/types';
import { circumcircle } from '../judge/circles';
import { distance, exactArea } from '../judge/slack';
import { findNeighbours } from '../overlay/near-vertices';
import type { NearMiss, NearMisses } from '../protocol/near';
import { capitalised, roughly } from '../repair/wording';

const ULPS = 8;
const MOST_LISTED = 300;
/** For the points of a test: a gap beyond this share of their distances is plain to see. */
const SMALL = 1e-6;

type Measure = Pick<NearMiss, 'at' | 'gap' | 'side' | 'against'> & { sense: number };

/** Undefined unless the foot of the point lies between the ends. */
function againstEdge(at: Point, a: Point, b: Point): Measure | undefined {
  const [dx, dy, length] = [b[0] - a[0], b[1] - a[1], distance(a, b)];
  if ((at[0] - a[0]) * dx + (at[1] - a[1]) * dy <= 0 || (at[0] - b[0]) * dx + (at[1] - b[1]) * dy >= 0)
    return undefined;
  const sense = orient(...a, ...b, ...at);
  const gap = sense === 0 ? 0 : Math.abs(2 * exactArea([[a, b, at]])) / length || Number.MIN_VALUE;
  return { at, gap, sense, side: [(-sense * dy) / length, (sense * dx) / length], against: [a, b] };
}

const wayOf = ({ gap, sense }: Measure): string =>
  gap === 0 ? 'exactly on' : `${roughly(gap)} to the ${sense > 0 ? 'left' : 'right'} of`;

/** The edges of shapes, between their points numbered through them all. A turn is a vertex between two others. */
function skeletonOf(shapes: readonly Shape[]): {
  points: Ring;
  starts: number[];
  edges: [number, number][];
  turns: number[][];
} {
  const [points, starts, edges, turns]: [Point[], number[], [number, number][], number[][]] = [[], [], [], []];
  for (const shape of shapes) {
    const { kind, faces = [] } = shape;
    starts.push(points.length);
    for (const ring of ringsOfShape(shape)) {
      const ids = tamedRing(ring).map((point) => points.push(point) - 1);
      if (kind === 'segments') ids.forEach((id, i) => i % 2 === 1 && edges.push([id - 1, id]));
      if (kind !== 'polygon' && kind !== 'path') continue;
      const corners = ids.filter(
        (id, i) => !(kind === 'polygon' || i > 0) || !samePoint(points[id], points[ids.at(i - 1)!]),
      );
      corners.forEach((id, i) => {
        const next = corners[kind === 'polygon' ? (i + 1) % corners.length : i + 1];
        if (next !== undefined) edges.push([id, next]);
        if (next !== undefined && (kind === 'polygon' || i > 0)) turns.push([corners.at(i - 1)!, id, next]);
      });
    }
    const sides = faces.flatMap((face) =>
      face.map((from, i) => [from, face[(i + 1) % face.length]].sort((a, b) => a - b)),
    );
    for (const [from, to] of new Map(sides.map((side) => [String(side), side])).values())
      edges.push([starts.at(-1)! + from, starts.at(-1)! + to]);
  }
  return { points, starts, edges, turns };
}

/** A shape's `name` is what the messages call it. */
export function findNearMisses(shapes: readonly Shape[], given?: number): NearMisses {
  const { points, starts, edges, turns } = skeletonOf(shapes);
  const largest = Math.max(0, ...extentOf(points).filter(Number.isFinite).map(Math.abs));
  const reach = given ?? (largest > 0 ? ULPS * 2 ** (Math.floor(Math.log2(largest)) - 52) : 0);
  const { xy } = flattenRings([points]);
  const { bySegment, byVertex, truncated } = findNeighbours(xy, edges, reach);
  const owner = (id: number): number => lastAtMost(starts, id);
  const own = (id: number): number => id - starts[owner(id)];
  const of = (id: number): string => (shapes.length > 1 ? ` of ${shapes[owner(id)].name}` : '');
  const vertex = (id: number): string => `vertex ${own(id)}${of(id)}`;
  const found: (Omit<NearMiss, 'message' | 'neighbours'> & { id: number; word(): string })[] = [];

  const straight = new Set<string>();
  for (const [before, id, after] of turns) {
    const [a, at, b] = [points[before], points[id], points[after]];
    // Most turns are nowhere near straight.
    if (
      Math.abs((at[0] - a[0]) * (b[1] - a[1]) - (at[1] - a[1]) * (b[0] - a[0])) >
      distance(a, b) * (2 * reach + 1e-14 * distance(a, at))
    )
      continue;
    const measure = againstEdge(at, a, b);
    if (!measure || measure.gap > reach) continue;
    straight.add(String([at, [a, b].sort()]));
    const how =
      measure.gap === 0
        ? 'is exactly straight'
        : `is almost straight: it turns ${measure.sense > 0 ? 'right' : 'left'}, ${roughly(measure.gap)} off the line through its neighbours`;
    found.push({ ...measure, kind: 'turn', id, word: () => `The turn at ${vertex(id)} ${how}.` });
  }
  const close = byVertex.filter(([a, b]) => distance(points[a], points[b]) <= reach);
  for (const [other, id] of close) {
    const [at, from, gap] = [points[id], points[other], distance(points[id], points[other])];
    found.push({
      kind: 'vertex',
      id,
      at,
      gap,
      side: [(at[0] - from[0]) / gap, (at[1] - from[1]) / gap],
      word: () => `${capitalised(vertex(id))} is ${roughly(gap)} from ${vertex(other)}.`,
    });
  }
  for (const [id, edge] of bySegment) {
    const [at, [a, b]] = [points[id], edges[edge].map((end) => points[end])];
    const measure =
      Math.min(distance(at, a), distance(at, b)) > reach && !straight.has(String([at, [a, b].sort()]))
        ? againstEdge(at, a, b)
        : undefined;
    if (measure && measure.gap <= reach)
      found.push({
        ...measure,
        kind: 'edge',
        id,
        word: () =>
          `${capitalised(vertex(id))} is ${wayOf(measure)} the edge from ${own(edges[edge][0])} to ${own(edges[edge][1])}${of(edges[edge][0])}.`,
      });
  }
  // Within a mesh or a list of segments, a shared end is how they are joined.
  const { firsts, rank } = distinctPoints(xy);
  rank.forEach((place, id) => {
    const first = firsts[place];
    const isJoint = owner(first) === owner(id) && ['mesh', 'segments'].includes(shapes[owner(id)].kind);
    if (first !== id && !isJoint)
      found.push({
        kind: 'vertex',
        id,
        at: points[id],
        gap: 0,
        side: [0, 0],
        word: () => `${capitalised(vertex(id))} is exactly at ${vertex(first)}.`,
      });
  });

  const [misses, contacts] = [
    found.filter(({ gap }) => gap > 0).sort((a, b) => a.gap - b.gap),
    found.filter(({ gap }) => gap === 0),
  ];
  const listed = [...misses.slice(0, MOST_LISTED), ...contacts.slice(0, MOST_LISTED)];
  const joined = new Map(listed.map(({ id }): [number, Point[]] => [id, []]));
  for (const [a, b] of edges)
    for (const [id, other] of [
      [a, b],
      [b, a],
    ])
      joined.get(id)?.push(points[other]);
  const worded = listed.map(({ kind, at, gap, side, against, id, word }) => ({
    kind,
    at,
    gap,
    side,
    against,
    neighbours: joined.get(id)!.slice(0, 8),
    message: word(),
  }));
  return { found: worded, misses: misses.length, contacts: contacts.length, reach, truncated };
}

/** For the points of one test: three that are nearly in line, or four that are nearly on a circle. */
export function nearMissAmong(given: Ring): NearMiss | undefined {
  const points = tamedRing(given);
  const size = Math.max(...points.map((point) => distance(point, points[0])));
  if (points.length === 3) {
    const measures = points.map((at, i) => againstEdge(at, points[(i + 1) % 3], points[(i + 2) % 3]));
    const measure = measures.find((one) => one && one.gap <= SMALL * size);
    const how = measure?.gap === 0 ? 'exactly on' : `${roughly(measure?.gap ?? 0)} off`;
    return (
      measure && {
        kind: 'edge',
        at: measure.at,
        gap: measure.gap,
        side: measure.side,
        against: measure.against,
        neighbours: measure.against!,
        message: `The middle point is ${how} the line through the other two.`,
      }
    );
  }
  const [a, b, c, at] = points;
  if (points.length !== 4 || orient(...a, ...b, ...c) === 0) return undefined;
  const depth =
    (orient(...a, ...b, ...c) * incircle(...a, ...b, ...c, ...at)) / (distance(a, b) * distance(b, c) * distance(c, a));
  const { centre, radius } = circumcircle(points);
  const side: Point = [
    (Math.sign(depth) * (centre[0] - at[0])) / radius,
    (Math.sign(depth) * (centre[1] - at[1])) / radius,
  ];
  const message = `The last point is ${depth === 0 ? 'exactly on' : `${roughly(Math.abs(depth))} ${depth > 0 ? 'inside' : 'outside'}`} the circle through the other three.`;
  return Math.abs(depth) <= SMALL * size
    ? { kind: 'circle', at, gap: Math.abs(depth), side, neighbours: [], message }
    : undefined;
}
