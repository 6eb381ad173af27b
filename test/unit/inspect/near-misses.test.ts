// Near misses against every pair, measured in fractions.

import { expect, test } from 'vitest';
import { below, pick, seeded } from '../../../src/fuzz/generators';
import { times } from '../../../src/fuzz/generators/random';
import { findNearMisses, nearMissAmong } from '../../../src/inspect/near-misses';
import { add, compare, div, mul, rational, sub, toNumber } from '../../support/rationals';

const ZERO = rational(0);
const from = (a, b) => [0, 1].map((axis) => sub(rational(b[axis]), rational(a[axis])));
const dot = (u, v) => add(mul(u[0], v[0]), mul(u[1], v[1]));
const cross = (u, v) => sub(mul(u[0], v[1]), mul(u[1], v[0]));

test.each([undefined, 0, 1e-9, 0.37])(
  'every vertex within %s of an edge or a vertex is found, on its true side',
  (given) => {
    const random = seeded(5);
    const seen = { misses: 0, contacts: 0 };
    for (let round = 0; round < 250; round++) {
      const angle = pick(random, [0, 0, 0.3, Math.PI / 2, 1e-9, 2]);
      const place = () => {
        const [x, y] = [below(random, 5) + pick(random, [0, 0, 0, 1e-15, 1e-10]), below(random, 5)];
        return [x * Math.cos(angle) - y * Math.sin(angle) + 0, x * Math.sin(angle) + y * Math.cos(angle) + 0];
      };
      const [ends, lone] = [times(12, place), times(4, place)];
      const { found, reach, truncated } = findNearMisses(
        [
          { kind: 'segments', name: 'a', points: ends },
          { kind: 'points', name: 'b', points: lone },
        ],
        given,
      );
      const limit = mul(rational(reach), rational(reach));
      const isClose = (a, b) => compare(dot(from(a, b), from(a, b)), limit) <= 0;
      const places = [...new Map([...ends, ...lone].map((point) => [String(point), point])).values()];
      const expected = places.flatMap((at) =>
        times(6, (i) => ends.slice(2 * i, 2 * i + 2)).flatMap(([a, b]) => {
          const [along, area] = [from(a, b), cross(from(a, b), from(a, at))];
          const isBeside = compare(dot(along, from(a, at)), ZERO) > 0 && compare(dot(along, from(b, at)), ZERO) < 0;
          if (!isBeside || isClose(a, at) || isClose(b, at)) return [];
          const square = div(mul(area, area), dot(along, along));
          return compare(square, limit) > 0
            ? []
            : [
                `${[at, a, b]} ${compare(area, ZERO)} ${(square[0] === 0n ? 0 : Math.sqrt(toNumber(square))).toPrecision(5)}`,
              ];
        }),
      );
      const edges = found
        .filter(({ kind }) => kind === 'edge')
        .map(
          ({ at, against: [a, b], side, gap }) =>
            `${[at, a, b]} ${Math.sign((b[0] - a[0]) * side[1] - (b[1] - a[1]) * side[0])} ${gap.toPrecision(5)}`,
        );
      expect(edges.sort()).toEqual(expected.sort());
      const pairs = places.flatMap((a, i) => places.slice(0, i).filter((b) => isClose(a, b)));
      expect([found.filter(({ kind, gap }) => kind === 'vertex' && gap > 0).length, truncated]).toEqual([
        pairs.length,
        false,
      ]);
      for (const { gap } of found) seen[gap > 0 ? 'misses' : 'contacts']++;
    }
    expect(seen.contacts).toBeGreaterThan(100);
    expect(seen.misses > 100).toBe(given !== 0);
  },
);

test('a turn is straight, almost straight, or not listed', () => {
  const points = [
    [0, 0],
    [1, 0],
    [2, 0],
    [2 + 2 ** -51, 1],
    [2, 2],
    [1, 2.001],
    [0, 2],
  ];
  expect(
    findNearMisses([{ kind: 'polygon', points }]).found.map(({ message, side }) => [
      message,
      side.map((part) => part + 0),
    ]),
  ).toEqual([
    ['The turn at vertex 3 is almost straight: it turns left, 4.44e-16 off the line through its neighbours.', [1, 0]],
    ['The turn at vertex 1 is exactly straight.', [0, 0]],
  ]);
});

test("a test's points are shown against their line or their circle", () => {
  expect(
    nearMissAmong([
      [0, 0],
      [4, 0],
      [1, -1e-17],
    ]),
  ).toMatchObject({ at: [1, -1e-17], gap: 1e-17 });
  expect(
    nearMissAmong([
      [0, 0],
      [4, 0],
      [1, -1e-17],
    ]).side[1],
  ).toBe(-1);
  expect(
    nearMissAmong([
      [0, 0],
      [4, 0],
      [1, 1],
    ]),
  ).toBeUndefined();
  for (const three of [
    [
      [5, 0],
      [0, 5],
      [-5, 0],
    ],
    [
      [-5, 0],
      [0, 5],
      [5, 0],
    ],
  ]) {
    expect(nearMissAmong([...three, [0, -5 + 2 ** -50]]).message).toContain('8.88e-16 inside');
    expect(nearMissAmong([...three, [0, -5 - 2 ** -50]]).side[1]).toBeCloseTo(-1);
    expect(nearMissAmong([...three, [3, -4]]).gap).toBe(0);
  }
});
