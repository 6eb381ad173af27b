// Whether triangles cover a region exactly once. Edges that two triangles share cancel, so a right answer leaves
// nothing to sweep but the region's own border.

import { counted } from '../format/errors';
import { sideOfRing } from '../geometry/containment';
import { SightlineError } from '../geometry/errors';
import { turn } from '../geometry/predicates';
import type { Shape } from '../geometry/shape';
import type { Point, Ring } from '../geometry/types';
import { WeightedEdges } from '../overlay/weighted-edges';
import { capitalised, listed, roughly, showPoint } from '../repair/wording';
import { cornersOf, type Difference, findDifferences, placeIn, shapeOfDifference } from './difference';
import type { Triangle } from './forms/outputs';
import { error, type Finding, findingsFor, remark } from './task';

export interface Cover {
  points: Ring;
  xy: Float64Array;
  /** The region's rings as ids, each with the region on its left. */
  loops: readonly (readonly number[])[];
  triangles: readonly Triangle[];
  slack: number;
  /** The region, and one and many of its points. */
  words: { region: string; one: string; many: string };
}

type Fault = 'gap' | 'overlap' | 'outside';

/** The region has the weight 1, and a triangle 2. */
function faultOf(winding: number): Fault | undefined {
  const times = winding >> 1;
  if (winding & 1) return times === 0 ? 'gap' : times > 1 ? 'overlap' : undefined;
  return times > 0 ? 'outside' : undefined;
}

export const named = (ids: readonly number[], one: string, many = `${one}s`): string =>
  `${ids.length === 1 ? one : many} ${listed(ids)}`;

export const shapeOfTriangle = (points: Ring, corners: Triangle, t: number): Shape => ({
  kind: 'polygon',
  name: `triangle ${t}`,
  points: corners.map((id) => points[id]),
});

/** `senses` has 1 for each triangle that runs counter-clockwise, -1 for clockwise and 0 for flat. */
export function judgeCover(cover: Cover): { findings: Finding[]; senses: number[] } {
  const { points, xy, loops, triangles } = cover;
  const senses = triangles.map(([a, b, c]) => turn(xy, a, b, c));
  const edgesWith = (regionWeight: number, triangleWeight: number): WeightedEdges => {
    const edges = new WeightedEdges();
    edges.addPoints(points);
    for (const loop of loops) edges.addLoop(loop, regionWeight);
    triangles.forEach((corners, t) => senses[t] !== 0 && edges.addLoop(corners, triangleWeight * senses[t]));
    return edges;
  };
  const agree = edgesWith(-1, 1).segments().segments.length === 0;
  const flat = [...senses.keys()].filter((t) => senses[t] === 0);
  const findings = agree ? [] : differences(cover, edgesWith(1, 2));
  if (flat.length > 0) {
    const ends = flat.flatMap((t) => [0, 1, 1, 2].map((corner) => points[triangles[t][corner]]));
    const message = `${capitalised(named(flat, 'triangle'))} ${flat.length > 1 ? 'are' : 'is'} flat.`;
    findings.push(remark('flat-triangle', message, [{ kind: 'segments', name: 'flat', points: ends }]));
  }
  return { findings, senses };
}

function differences(cover: Cover, edges: WeightedEdges): Finding[] {
  try {
    const { faults, slivers } = findDifferences(edges, faultOf, cover.slack);
    const findings = findingsFor(faults, (fault) => describe(cover, fault));
    if (slivers.length === 0) return findings;
    const message = `Forgiven as within the tolerance: ${counted(slivers.length, 'sliver')} not covered exactly once, the largest with an area of ${roughly(slivers[0].area)}.`;
    return [
      ...findings,
      remark(
        'sliver',
        message,
        slivers.slice(0, 50).map((one) => shapeOfDifference(one, 'sliver')),
      ),
    ];
  } catch (cause) {
    if (!(cause instanceof SightlineError)) throw cause;
    return [error('overlap', `The triangles overlap. ${cause.message}`)];
  }
}

function describe({ points, triangles, words }: Cover, fault: Difference<Fault>): Finding {
  const { label, rings } = fault;
  const at = placeIn(rings);
  const area = `an area of ${roughly(fault.area)} round ${showPoint(at)}`;
  const shape = shapeOfDifference(fault, label);
  const probe = { at, times: label === 'outside' ? 0 : 1 };
  if (label === 'gap') {
    const corners = cornersOf(fault, points.length);
    const where = corners.length > 0 ? `, at ${named(corners, words.one, words.many)}` : '';
    return { ...error(label, `There is a gap: no triangle covers ${area}${where}.`, [shape]), probe };
  }
  const there = [...triangles.keys()].filter((t) => holds(points, triangles[t], at));
  const names = there.map((t) => `${t} [${triangles[t].join(', ')}]`);
  const who = there.length === 0 ? 'Triangles' : `${there.length > 1 ? 'Triangles' : 'Triangle'} ${listed(names)}`;
  const message =
    label === 'overlap'
      ? `${who} overlap, in ${area}.`
      : `${who} ${there.length === 1 ? 'reaches' : 'reach'} outside ${words.region}, by ${area}.`;
  const outlines = there.slice(0, 8).map((t): Shape => ({
    kind: 'path',
    name: `triangle ${t}`,
    points: [0, 1, 2, 0].map((i) => points[triangles[t][i]]),
  }));
  return { ...error(label, message, [shape, ...outlines]), probe };
}

function holds(points: Ring, [a, b, c]: Triangle, at: Point): boolean {
  const side = (axis: number): number =>
    Math.sign(points[a][axis] - at[axis]) +
    Math.sign(points[b][axis] - at[axis]) +
    Math.sign(points[c][axis] - at[axis]);
  return Math.abs(side(0)) < 3 && Math.abs(side(1)) < 3 && sideOfRing([points[a], points[b], points[c]], at) >= 0;
}

/** The first ids of the different points that are no corner of a triangle with an area. */
export function unusedPoints(
  { firsts, rank }: { firsts: readonly number[]; rank: Int32Array },
  triangles: readonly Triangle[],
  senses: readonly number[],
): number[] {
  const used = new Uint8Array(firsts.length);
  triangles.forEach((corners, t) => senses[t] !== 0 && corners.forEach((id) => (used[rank[id]] = 1)));
  return firsts.filter((_, place) => !used[place]).sort((a, b) => a - b);
}
