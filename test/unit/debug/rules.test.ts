import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkRules, describeBreach } from '../../../src/debug/rules';
import { areasBy, exactly, inCircle, inside, onRing, turn } from '../../support/brute';
import { runs } from '../../support/cases';

const ring = (text: string) => text.split(', ').map((point) => point.split(' ').map(Number));
const said = (rule, kind, points, more = {}) =>
  checkRules([{ kind, points, ...more }], [rule])
    .map(describeBreach)
    .join();
const spot = fc.tuple(fc.nat(4), fc.nat(4));
const distinct = (minLength, maxLength) => fc.uniqueArray(spot, { selector: String, minLength, maxLength });
const crosses = ([a, b], [c, d]) => turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;

test('simple and convex agree with brute force', () =>
  fc.assert(
    fc.property(distinct(3, 6), (points) => {
      const spots = exactly(points);
      const sides = spots.map((one, i) => [one, spots[(i + 1) % spots.length]]);
      const isSimpleAs = (some) =>
        some.every(
          (side) =>
            some.every((other) => !crosses(side, other)) &&
            spots.every((one) => side.includes(one) || !onRing(side, one)),
        );
      const senses = new Set(sides.flatMap((side) => spots.map((one) => turn(...side, one))).filter(Boolean));
      expect(said('simple', 'points', points) === '').toBe(isSimpleAs(sides));
      expect(said('simple', 'path', points) === '').toBe(isSimpleAs(sides.slice(0, -1)));
      expect(said('convex', 'points', points) === '').toBe(
        senses.size === 0 || (senses.size === 1 && isSimpleAs(sides)),
      );
    }),
    runs(600),
  ));

test('planar and delaunay agree with brute force', () =>
  fc.assert(
    fc.property(
      distinct(6, 6),
      fc.array(fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 3, maxLength: 3 }), { minLength: 1, maxLength: 3 }),
      (points, faces) => {
        const spots = exactly(points);
        const segments = [0, 2, 4].map((i) => spots.slice(i, i + 2));
        expect(said('planar', 'segments', points) === '').toBe(
          segments.every((one) => segments.every((other) => !crosses(one, other))),
        );
        const triangles = faces.map((face) => face.map((id) => spots[id]));
        fc.pre(triangles.every((triangle) => turn(...triangle) !== 0));
        const { twice } = areasBy(triangles, (at) =>
          triangles.filter((triangle) => inside(triangle, at)).length > 1 ? 'twice' : undefined,
        );
        expect(said('planar', 'mesh', points, { faces }) === '').toBe(!twice);
        expect(said('delaunay', 'mesh', points, { faces }) === '').toBe(
          !triangles.some((triangle) => triangles.flat().some((corner) => inCircle(triangle, corner))),
        );
      },
    ),
    runs(500),
  ));

test.each([
  ['convex', 'points', '0 0, 4 0, 1 1, 0 4', 'Not convex. It turns the wrong way at vertex 2, (1, 1).'],
  ['convex', 'points', '0 3, 2 -3, -3 1, 3 1, -2 -3', /Not convex.*cross/],
  ['convex', 'points', '0 0, 4 0, 4 4, 0 0', ''],
  ['ccw', 'points', '0 0, 0 4, 4 0', 'Not ccw. It runs clockwise, with y up.'],
  ['cw', 'polygon', '0 0, 0 4, 4 0', ''],
  ['ccw', 'points', '0 0, 1 1, 2 2', /no area/],
  ['simple', 'points', '0 0, 1 1, 0 0', ''],
  ['planar', 'path', '0 0, 2 2, 2 0, 0 2', 'Not planar. Segments 0 and 2 cross at (1, 1).'],
  ['delaunay', 'polygon', '0 0, 4 0, 4 4, 0 4', /cannot be checked/],
  ['ccw', 'segments', '0 0, 1 1', /cannot be checked/],
  ['planar', 'points', '0 0, 1 1', /cannot be checked/],
])('%s on the %s %s', (rule, kind, points, message) => {
  expect(said(rule, kind, ring(points))).toEqual(
    typeof message === 'string' ? message : expect.stringMatching(message),
  );
});

test('a mesh names its face', () => {
  expect(
    said('ccw', 'mesh', ring('0 0, 4 0, 4 4, 0 4'), {
      faces: [
        [0, 1, 2],
        [0, 3, 2],
      ],
    }),
  ).toMatch(/In face 1: It runs clockwise/);
});
