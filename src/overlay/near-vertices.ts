// The vertices that lie on or near a segment, or near each other. Two sweeps at right angles find them in
// O((n + k) log n): whatever is within d of a segment is within √2 d of it along one axis, or of one of its ends.

import { distinctPoints } from '../geometry/distinct';
import { compareVertices } from '../geometry/predicates';
import { SegmentSweep } from './segment-sweep';

const WIDER = 1.5;
/** Crossings, and segments or vertices crowded together, are work beyond one pass. */
const ALLOWANCE = 300_000;

/** Candidates only: the caller measures them. */
export interface Neighbours {
  /** A vertex and a segment that does not end at its place. */
  bySegment: [vertex: number, segment: number][];
  /** Two vertices at different places. Of equal ones, the first stands for all. */
  byVertex: [number, number][];
  truncated: boolean;
}

export function findNeighbours(
  xy: Float64Array,
  ends: readonly (readonly [number, number])[],
  reach: number,
): Neighbours {
  const { firsts, rank } = distinctPoints(xy);
  const found = new Map<number, [number, number]>();
  const budget = { left: ALLOWANCE + 8 * firsts.length };
  const add = (vertex: number, segment: number): void => {
    if (ends[segment].every((end) => rank[end] !== rank[vertex]))
      found.set(rank[vertex] * ends.length + segment, [firsts[rank[vertex]], segment]);
  };
  for (const points of [xy, xy.map((_, i) => xy[i ^ 1])]) sweepFor(points, ends, firsts, WIDER * reach, budget, add);

  const byVertex = closePairs(xy, firsts, WIDER * reach, budget);
  const meeting = new Map<number, number[]>();
  if (byVertex.length > 0)
    ends.forEach((pair, segment) =>
      pair.forEach((end) => meeting.get(rank[end])?.push(segment) ?? meeting.set(rank[end], [segment])),
    );
  for (const [a, b] of byVertex)
    for (const [vertex, other] of [
      [a, b],
      [b, a],
    ])
      for (const segment of meeting.get(rank[other]) ?? []) if (budget.left-- > 0) add(vertex, segment);
  return { bySegment: [...found.values()], byVertex, truncated: budget.left <= 0 };
}

function sweepFor(
  given: Float64Array,
  ends: readonly (readonly [number, number])[],
  vertices: number[],
  reach: number,
  budget: { left: number },
  add: (vertex: number, segment: number) => void,
): void {
  const real = [...ends.keys()].filter((segment) => compareVertices(given, ...ends[segment]) !== 0);
  const used = new Set(real.flatMap((segment) => ends[segment]));
  // The sweep stops only at the ends of segments, so a lone point gets a stub, straight up to the next double.
  const lone = vertices.filter((vertex) => !used.has(vertex));
  const xy = new Float64Array(given.length + 2 * lone.length);
  xy.set(given);
  lone.forEach((vertex, i) =>
    xy.set(
      [given[2 * vertex], given[2 * vertex + 1] + (Math.abs(given[2 * vertex + 1]) * Number.EPSILON || 1e-50)],
      given.length + 2 * i,
    ),
  );
  const from = [...real.map((segment) => ends[segment][0]), ...lone];
  const sweep = new SegmentSweep(xy, from, [
    ...real.map((segment) => ends[segment][1]),
    ...lone.map((_, i) => given.length / 2 + i),
  ]);
  sweep.run({
    cross: () => void (sweep.halted = budget.left-- <= 0),
    stop({ vertex: any, below, arriving, leaving, through }) {
      // A stub's top may be at the place of a true vertex, and stand for it.
      const here = [any, ...[...arriving, ...leaving].flatMap((s) => [sweep.left[s], sweep.right[s]])];
      const vertex = here.find((one) => 2 * one < given.length && compareVertices(xy, one, any) === 0);
      if (vertex === undefined) return;
      const [x, y] = [xy[2 * vertex], xy[2 * vertex + 1]];
      const isNear = (s: number): boolean => {
        const [ax, ay, bx, by] = [sweep.left[s], sweep.right[s]].flatMap((end) => [xy[2 * end], xy[2 * end + 1]]);
        const rise = ax === bx ? 0 : ((x - ax) / (bx - ax)) * (by - ay);
        return Math.abs(ay - y + rise) <= reach + 8 * Number.EPSILON * (Math.abs(ay - y) + Math.abs(rise));
      };
      const near = [...through];
      for (let s = below; s >= 0 && isNear(s) && budget.left-- > 0; s = sweep.below(s)) near.push(s);
      for (let s = sweep.above(leaving.at(-1) ?? below); s >= 0 && isNear(s) && budget.left-- > 0; s = sweep.above(s))
        near.push(s);
      for (const s of near) if (s < real.length) add(vertex, real[s]);
      sweep.halted = budget.left <= 0;
    },
  });
}

/** `sorted` is by x. Columns are made no wider than the reach, so each vertex meets only those level with it in the next. */
function closePairs(xy: Float64Array, sorted: number[], reach: number, budget: { left: number }): [number, number][] {
  const columns: number[][] = [];
  for (const vertex of sorted) {
    const column = columns.at(-1);
    if (column && xy[2 * vertex] - xy[2 * column[0]] <= reach) column.push(vertex);
    else columns.push([vertex]);
  }
  const pairs: [number, number][] = [];
  columns.forEach((column, at) => {
    const next = columns[at + 1] ?? [];
    const own = new Set(column);
    const both = [...column, ...(xy[2 * next[0]] - xy[2 * column.at(-1)!] <= reach ? next : [])].sort(
      (a, b) => xy[2 * a + 1] - xy[2 * b + 1],
    );
    both.forEach((a, i) => {
      for (let j = i + 1; j < both.length && xy[2 * both[j] + 1] - xy[2 * a + 1] <= reach && budget.left-- > 0; j++)
        if (own.has(a) || own.has(both[j])) pairs.push([a, both[j]]);
    });
  });
  return pairs;
}
