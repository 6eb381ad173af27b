// Each judge against brute force: on right answers in every allowed form, and on those with one change planted.

import Delaunator from 'delaunator';
import { describe, expect, test } from 'vitest';
import { judge } from '../../../src';
import { planFor } from '../../../src/fuzz';
import { TRANSFORMS } from '../../../src/fuzz/generators';
import { below, pick, seeded, shuffled } from '../../../src/fuzz/generators/random';
import { triangulate } from '../../../src/geometry/mesh';
import { createPolygon } from '../../../src/geometry/polygon';
import { areaOf } from '../../../src/geometry/rings';
import { taskNamed } from '../../../src/judge';
import { areasBy, exactly, hullOf, inCircle, inPolygon, inside, onRing, turn } from '../../support/brute';
import { runs } from '../../support/cases';
import { trapezoids } from './solvers';

const WHOLE = ['plain', 'slanted', 'reversed', 'restarted', 'repeated'];
const random = seeded(runs(1).seed);

/** Past the tiny ones that a run begins with. */
function inputs(name: string, count: number, transforms = TRANSFORMS, size = 14) {
  const plan = planFor(taskNamed(name));
  const options = {
    seed: runs(1).seed,
    cases: 160 + runs(count).numRuns,
    families: plan.families,
    transforms,
    boundary: true,
    size,
  };
  return [...plan.inputs(options)].slice(160);
}

const errorsOf = ({ findings }) => findings.filter(({ severity }) => severity === 'error');

/** The judge's patches must have the same kinds and areas as brute force's cells. */
function expectAreas(judgement, areas, context, scale = 0) {
  const drawn = {};
  for (const { shapes } of errorsOf(judgement)) {
    const { name, points, holes = [] } = shapes[0] ?? {};
    if (/^(gap|overlap|outside|missing|extra)$/.test(name))
      drawn[name] = (drawn[name] ?? 0) + areaOf({ vertices: points, holes });
  }
  expect(Object.keys(drawn).sort(), JSON.stringify(context)).toEqual(Object.keys(areas).sort());
  for (const kind of Object.keys(areas))
    expect(Math.abs(drawn[kind] - areas[kind]), JSON.stringify(context)).toBeLessThanOrEqual(
      1e-9 * areas[kind] + scale,
    );
}

const roundingOf = (points) => 1e-12 * Math.max(...points.flat().map(Math.abs)) ** 2;

function coverFaults(rings, points, faces) {
  const triangles = faces.map((face) => exactly(face.map((id) => points[id])));
  return areasBy([...rings, ...triangles], (spot) => {
    const times = triangles.filter((triangle) => inside(triangle, spot)).length;
    return inPolygon(rings, spot)
      ? times === 0
        ? 'gap'
        : times > 1
          ? 'overlap'
          : undefined
      : times > 0
        ? 'outside'
        : undefined;
  });
}

function formsOf(faces) {
  const turned = shuffled(random, faces).map(([a, b, c]) =>
    pick(random, [
      [b, c, a],
      [a, c, b],
    ]),
  );
  return [faces, faces.flat(), Uint32Array.from(faces.flat()), faces.map((face) => face.toReversed()), turned];
}

function planted(faces, count) {
  const at = below(random, faces.length);
  const any = () => below(random, count);
  const [a, b, c] = faces[at];
  const other = faces.findIndex((face, i) => i !== at && face.includes(a) && face.includes(b));
  const d = faces[other]?.find((id) => id !== a && id !== b);
  return pick(random, [
    faces.toSpliced(at, 1),
    [...faces, faces[at]],
    [...faces, [any(), any(), any()]],
    faces.with(at, [a, b, any()]),
    faces.with(at, pick(random, faces)),
    other < 0 ? faces : faces.with(at, [a, d, c]).with(other, [b, c, d]),
  ]);
}

test('triangulation', () => {
  const outcomes = inputs('triangulation', 200).map((input) => {
    const { corner, polygon } = triangulate(createPolygon(input.vertices, input.holes));
    const faces = Array.from({ length: corner.length / 3 }, (_, t) =>
      [0, 1, 2].map((i) => polygon.vertexIds[corner[3 * t + i]]),
    );
    const rings = [input.vertices, ...(input.holes ?? [])];
    for (const form of [...formsOf(faces), [...faces, [0, 0, 1]]])
      expect(errorsOf(judge('triangulation', input, form, { tolerance: 0 }))).toEqual([]);
    const changed = planted(faces, rings.flat().length);
    const judgement = judge('triangulation', input, changed, { tolerance: 0 });
    expectAreas(
      judgement,
      coverFaults(rings.map(exactly), rings.flat(), changed),
      [input, changed],
      roundingOf(rings.flat()),
    );
    return judgement.ok;
  });
  expect(new Set(outcomes).size).toBe(2);
});

test('delaunay', () => {
  const kinds = new Set();
  for (const input of inputs('delaunay', 300, [...WHOLE, 'rotated'])) {
    const { points } = input;
    const spots = exactly(points);
    const flat = Array.from(Delaunator.from(points).triangles);
    const faces = flat.flatMap((_, i) => (i % 3 === 0 ? [flat.slice(i, i + 3)] : []));
    for (const form of formsOf(faces)) expect(errorsOf(judge('delaunay', input, form))).toEqual([]);
    const changed = planted(faces, points.length);
    const solid = changed.map((face) => face.map((id) => spots[id])).filter((face) => turn(...face) !== 0);
    const areas = coverFaults([hullOf(spots).map((id) => spots[id])], points, changed);
    const unused = spots.some((spot) => !solid.flat().some((corner) => onRing([corner], spot)));
    const crowded = solid.some((face) => spots.some((spot) => inCircle(face, spot)));
    const judgement = judge('delaunay', input, changed, { tolerance: 0 });
    expectAreas(judgement, areas, [input, changed], roundingOf(points));
    expect(judgement.ok, JSON.stringify([input, changed])).toBe(Object.keys(areas).length === 0 && !unused && !crowded);
    expect(judgement.findings.some(({ kind }) => kind === 'point-left-out')).toBe(unused);
    for (const { kind } of errorsOf(judgement)) kinds.add(kind);
  }
  expect([...kinds].sort()).toEqual(['circle-not-empty', 'gap', 'overlap', 'point-left-out']);
});

test('hull', () => {
  const kinds = new Set();
  for (const input of inputs('hull', 300)) {
    const spots = exactly(input.points);
    const ring = hullOf(spots);
    const exact = ring.map((id) => spots[id]);
    const asPoints = (ids) => ids.map((id) => input.points[id]);
    const twelveDigits = asPoints(ring).map((point) =>
      point.map((value, k) => input.points[0][k] + Number((value - input.points[0][k]).toPrecision(12))),
    );
    for (const ids of [ring, ring.toReversed(), [...ring, ring[0]], [...ring.slice(1), ring[0]]])
      for (const form of [ids, asPoints(ids)])
        expect(judge('hull', input, form, { tolerance: 0 })).toEqual({ ok: true, findings: [] });
    expect(judge('hull', input, twelveDigits).findings.filter(({ kind }) => kind !== 'not-simple')).toEqual([]);

    const [at, any] = [below(random, ring.length), below(random, spots.length)];
    const changed = pick(random, [
      ring.toSpliced(at, 1),
      ring.toSpliced(at, 0, any),
      ring.with(at, any),
      ring.with(at, ring[0]).with(0, ring[at]),
    ]);
    const theirs = changed.map((id) => spots[id]).filter((spot, i, all) => !onRing([all.at(i - 1)], spot));
    const sides = theirs.map((spot, i) => [spot, theirs[(i + 1) % theirs.length]]);
    const meet = ([a, b], [c, d]) =>
      onRing([a, b], c) || (turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0);
    const simple =
      theirs.length > 2 &&
      sides.every((side, i) =>
        sides.every((other, j) => j === i || j === (i + 1) % sides.length || !meet(side, other)),
      );
    const judgement = judge('hull', input, changed, { tolerance: 0 });
    expect(
      judgement.findings.some(({ kind }) => kind === 'not-simple'),
      JSON.stringify([input, changed]),
    ).toBe(!simple);
    if (simple)
      expectAreas(
        judgement,
        areasBy([exact, theirs], (spot) => (inside(exact, spot) && !inside(theirs, spot) ? 'missing' : undefined)),
        [input, changed],
        roundingOf(input.points),
      );
    for (const { kind } of errorsOf(judgement)) kinds.add(kind);
  }
  expect([...kinds].sort()).toEqual(['missing', 'not-simple', 'point-outside']);
});

describe.each([
  ['union', (a, b) => a || b],
  ['intersection', (a, b) => a && b],
  ['difference', (a, b) => a && !b],
  ['xor', (a, b) => a !== b],
])('%s', (name, belongs) => {
  test('a right answer, rounded to doubles, passes even with no tolerance', () => {
    for (const input of inputs(name, 60)) {
      const answer = trapezoids(input, belongs);
      const forms = [
        answer,
        answer.map((rings) => rings.map((ring) => [...ring, ring[0]].reverse())),
        { type: 'MultiPolygon', coordinates: answer },
      ];
      for (const form of [...forms, ...(answer.length === 0 ? [null] : answer.length === 1 ? answer : [])])
        expect(errorsOf(judge(name, input, form, { tolerance: 0 })), JSON.stringify(input)).toEqual([]);
    }
  });

  test('any other rings are faulted just where brute force finds them wrong', () => {
    const outcomes = inputs(name, 80, WHOLE, 10).flatMap((input) => {
      const { a, b } = input;
      if ([a, b].flat(3).some((point) => !point.every(Number.isInteger))) return [];
      const scrambled = [[shuffled(random, [...a[0][0], ...b[0][0]]).slice(0, 6)]];
      const answer = pick(random, [
        a,
        b,
        [...a, ...b],
        [[...a[0], b[0][0]]],
        [],
        a.flat().map((ring) => [ring]),
        scrambled,
      ]);
      const [exactA, exactB, theirs] = [a, b, answer].map((parts) => parts.map((rings) => rings.map(exactly)));
      const areas = areasBy([exactA, exactB, theirs].flat(2), (spot) => {
        const [inA, inB, times] = [exactA, exactB, theirs].map(
          (parts) => parts.filter((rings) => inPolygon(rings, spot)).length,
        );
        return belongs(inA > 0, inB > 0)
          ? times === 0
            ? 'missing'
            : times > 1
              ? 'overlap'
              : undefined
          : times > 0
            ? 'extra'
            : undefined;
      });
      const judgement = judge(name, input, answer);
      expectAreas(judgement, areas, [input, answer], 1e-9);
      return judgement.ok;
    });
    expect(outcomes.length).toBeGreaterThan(50);
  });

  test('one vertex moved by a millionth is found, and forgiven by a wider tolerance', () => {
    for (const input of inputs(name, 30, WHOLE)) {
      const answer = trapezoids(input, belongs).sort(
        (p, q) => areaOf({ vertices: q[0], holes: [] }) - areaOf({ vertices: p[0], holes: [] }),
      );
      if (answer.length === 0) continue;
      const size = Math.max(...[input.a, input.b].flat(4).map(Math.abs));
      const changed = answer.with(0, [answer[0][0].with(0, [answer[0][0][0][0], answer[0][0][0][1] - 1e-6 * size])]);
      expect(
        [judge(name, input, changed).ok, judge(name, input, changed, { tolerance: 1e-4 }).ok],
        JSON.stringify(input),
      ).toEqual([false, true]);
    }
  });
});

test('contains', () => {
  const places = inputs('contains', 600).map((input) => {
    const [rings, [spot]] = [[input.vertices, ...(input.holes ?? [])].map(exactly), exactly([input.point])];
    const right = rings.some((ring) => onRing(ring, spot)) ? [true, false] : [inPolygon(rings, spot)];
    expect([true, false].filter((answer) => judge('contains', input, answer).ok)).toEqual(right);
    return String(right);
  });
  expect(new Set(places).size).toBe(3);
});
