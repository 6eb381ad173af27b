// Union, intersection, difference and xor. The two inputs and the answer go into one overlay, and no result is computed.

import { type Polygon, ringsOf, tamedPolygon } from '../../geometry/rings';
import { shapeOf } from '../../geometry/shape';
import type { Ring } from '../../geometry/types';
import { isValid } from '../../geometry/validity';
import { findPatches, ringsOfPatch } from '../../overlay/patches';
import { WeightedEdges } from '../../overlay/weighted-edges';
import { sideOfRing } from '../../geometry/containment';
import { capitalised, listed, roughly, showPoint } from '../../repair/wording';
import { named } from '../cover';
import { type Difference, findDifferences, placeIn, shapeOfDifference } from '../difference';
import { MULTIPOLYGON, PAIR, type PairInput, polygonsOf } from '../forms/multipolygons';
import { slackOf } from '../slack';
import { error, type Finding, findingsFor, remark, type Task } from '../task';

const WEIGHTS = { a: 1, b: 2, answer: 4 };

/** By the sum of the weights of the inputs that a place is in. */
const WHERE = ['in neither a nor b', 'in a but not in b', 'in b but not in a', 'in both a and b'];

function overlayOf(input: PairInput): WeightedEdges {
  const edges = new WeightedEdges();
  for (const name of ['a', 'b'] as const)
    for (const polygon of polygonsOf(input[name])) edges.addPolygon(polygon, WEIGHTS[name]);
  return edges;
}

const slackFor = ({ a, b }: PairInput, tolerance?: number): number => slackOf([a, b].flat(3), tolerance);

/** The borders of what an invalid polygon stands for: inside its outer ring by the even-odd rule, and in no hole. */
function untangled({ vertices, holes }: Polygon): Ring[] {
  const evenOdd = (ring: Ring): Ring[] =>
    findPatches(new WeightedEdges().addRing(ring, 1), (winding) => winding % 2 !== 0 || undefined).flatMap(
      ringsOfPatch,
    );
  const edges = new WeightedEdges();
  [vertices, ...holes].forEach((ring, i) => evenOdd(ring).forEach((border) => edges.addRing(border, i === 0 ? 1 : 2)));
  return findPatches(edges, (winding) => winding === 1 || undefined).flatMap(ringsOfPatch);
}

function holds(polygon: Polygon, at: Ring[number]): boolean {
  return ringsOf(polygon).every((ring, i) => sideOfRing(ring, at) > 0 === (i === 0));
}

function describe(name: string, input: PairInput, answer: Polygon[], fault: Difference<string>): Finding {
  const { label } = fault;
  const at = placeIn(fault.rings);
  const area = `an area of ${roughly(fault.area)} round ${showPoint(at)}`;
  const holding = (polygons: Polygon[]): number[] => [...polygons.keys()].filter((i) => holds(polygons[i], at));
  const [inA, inB] = [input.a, input.b].map((parts) => holding(polygonsOf(parts)));
  const parts = [inA, inB].flatMap((ids, i) =>
    ids.length > 0 && input[i ? 'b' : 'a'].length > 1 ? `polygon ${ids[0]} of ${'ab'[i]}` : [],
  );
  const where = `${WHERE[Math.sign(inA.length) + 2 * Math.sign(inB.length)]}${parts.length > 0 ? ` (${listed(parts)})` : ''}`;
  const theirs = holding(answer);
  const who =
    theirs.length > 0 && answer.length > 1 ? `${capitalised(named(theirs, 'polygon'))} of the ${name}` : `The ${name}`;
  const message = {
    missing: `The ${name} misses ${area}, which is ${where}.`,
    extra: `${who} ${theirs.length > 1 ? 'take' : 'takes'} in ${area}, which is ${where}.`,
    overlap: `${theirs.length > 1 ? who : `Polygons of the ${name}`} overlap, in ${area}.`,
  }[label]!;
  return {
    ...error(label, message, [shapeOfDifference(fault, label)]),
    probe: { at, times: label === 'extra' ? 0 : 1 },
  };
}

/** `belongs` lists the sums of weights that are in the result. */
function booleanTask(name: string, summary: string, belongs: number[]): Task<PairInput, Polygon[]> {
  return {
    name,
    summary,
    input: PAIR,
    output: MULTIPOLYGON,
    question: (answer, a, b) => `Is ${answer} the ${name} of ${a} and ${b}?`,
    judge(input, answer, tolerance) {
      const edges = overlayOf(input);
      const invalid = answer.flatMap((given, part) => {
        const polygon = tamedPolygon(given);
        if (isValid(polygon)) return (edges.addPolygon(polygon, WEIGHTS.answer), []);
        for (const ring of untangled(polygon)) edges.addRing(ring, WEIGHTS.answer);
        return polygon.vertices.length > 0 ? part : [];
      });
      const labelOf = (winding: number): string | undefined => {
        const times = winding >> 2;
        if (!belongs.includes(winding & 3)) return times === 0 ? undefined : 'extra';
        return times === 1 ? undefined : times < 1 ? 'missing' : 'overlap';
      };
      const { faults } = findDifferences(edges, labelOf, slackFor(input, tolerance));
      const findings = findingsFor(faults, (fault) => describe(name, input, answer, fault));
      if (invalid.length === 0) return findings;
      const message = `${capitalised(named(invalid, 'polygon'))} of the answer ${invalid.length > 1 ? 'are' : 'is'} not valid. Each ring is filled by the even-odd rule, and the holes are taken away.`;
      return [
        ...findings,
        remark(
          'not-valid',
          message,
          invalid.map((part) => shapeOf(answer[part])),
        ),
      ];
    },
    expect(input, tolerance) {
      const rings = findPatches(overlayOf(input), (winding) => belongs.includes(winding) || undefined).flatMap(
        ringsOfPatch,
      );
      return { region: { rings, slack: slackFor(input, tolerance) } };
    },
  };
}

export const union = booleanTask('union', 'What is in either of two multipolygons', [1, 2, 3]);
export const intersection = booleanTask('intersection', 'What is in both of two multipolygons', [3]);
export const difference = booleanTask('difference', 'What is in multipolygon a but not in b', [1]);
export const xor = booleanTask('xor', 'What is in just one of two multipolygons', [1, 2]);
