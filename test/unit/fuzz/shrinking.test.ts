import Delaunator from 'delaunator';
import { expect, test } from 'vitest';
import { judge } from '../../../src';
import { FUZZ_DEFAULTS, planFor, SHRINK_POLISH, shrinkInput, sizeOfInput } from '../../../src/fuzz';
import { generate, seeded } from '../../../src/fuzz/generators';
import { thinned } from '../../../src/fuzz/shrinking/thinning';
import { isValid } from '../../../src/geometry/validity';
import { taskNamed, TASKS } from '../../../src/judge';
import { triangulate } from '../../../examples/adapters/earcut.cjs';
import { inProcess } from './planted';

async function shrunk(name: string, input, solve) {
  const task = taskNamed(name);
  const program = inProcess((given) => {
    try {
      return { kind: 'line', line: JSON.stringify(solve(given)) };
    } catch (error) {
      return { kind: 'thrown', stack: String(error), stderr: '' };
    }
  });
  const outcome = await shrinkInput(program, input, { task, polish: SHRINK_POLISH });
  // Invalid input would throw.
  for (const sent of program.sent.slice(1)) judge(name, sent, undefined);
  return {
    ...outcome,
    input: outcome.failure?.input,
    size: outcome.failure && sizeOfInput(task, outcome.failure.input),
    runs: program.sent.length,
  };
}

const random = seeded(1);
const POINTS = Array.from({ length: 20_000 }, () => [100 * random(), 100 * random()]);
const hull = ({ points }) => Array.from(Delaunator.from(points).hull);
const has = (points, wanted) => wanted.every((one) => points.some((point) => String(point) === String(one)));
const numbersOf = (input) =>
  JSON.stringify(input)
    .match(/[-\d.e]*\d/g)
    .map(Number);
const expectSmall = (input) =>
  expect(numbersOf(input).filter((value) => !Number.isInteger(value) || value < 0 || value > 12)).toEqual([]);

test('20,000 points go down to a few small whole numbers in a few hundred runs', async () => {
  const { size, runs, input } = await shrunk('hull', { points: POINTS }, (given) => hull(given).slice(0, 5));
  expect([size, runs < 500]).toEqual([6, true]);
  expectSmall(input);
});

test('a fault that needs three points far apart keeps just those, and keys of the user', async () => {
  const wanted = [77, 9000, 17_000].map((i) => POINTS[i]);
  const { input, runs } = await shrunk('hull', { points: POINTS, mode: 'quick' }, (given) =>
    given.mode && has(given.points, wanted) ? [] : hull(given),
  );
  expect([input, runs < 500]).toEqual([{ points: wanted, mode: 'quick' }, true]);
});

test.each(['coast', 'spiral', 'holes'])(
  'a large polygon of the family %s stays valid all the way down',
  async (family) => {
    const polygon = generate(family, family === 'coast' ? 20_000 : 3000, 1);
    const { size, runs, input } = await shrunk('triangulation', polygon, (given) => triangulate(given).slice(0, 9));
    expect([size, runs < 500]).toEqual([6, true]);
    expectSmall(input);
  },
);

test('parts and holes go before points, and neither operand goes altogether', async () => {
  const { vertices, holes } = generate('holes', 400, 2);
  const b = Array.from({ length: 300 }, (_, i) => [
    [
      [i, 0],
      [i + 0.5, 0],
      [i, 0.5],
      [i, 0],
    ],
  ]);
  const { input } = await shrunk('difference', { a: [[vertices, ...holes]], b }, () => []);
  expect([input.a, input.b].map((parts) => parts.flat(2).length)).toEqual([4, 4]);
  expectSmall(input);
});

test('it stays with the first error, though smaller cases end in another', async () => {
  const { size, failure } = await shrunk('hull', { points: POINTS.slice(0, 200) }, ({ points }) => {
    throw points.length >= 7 ? new RangeError(`full at ${points.length}`) : new TypeError('too few');
  });
  expect([size, failure.message]).toEqual([7, 'It threw RangeError: full at 7.']);
});

test('any shapes shrink for a program that only says true or false', async () => {
  const points = POINTS.slice(0, 500);
  const faces = Array.from({ length: 400 }, (_, i) => [i, i + 1, i + 2]);
  const shapes = [
    { kind: 'circle', points: [[3.3, 4]], radius: 7.5 },
    { kind: 'mesh', points, faces },
    { kind: 'segments', name: 'cuts', points },
    { kind: 'path', points },
  ];
  const isBad = ({ shapes: all }) =>
    all.some(({ faces: some }) => some?.length) &&
    all.some(({ name, points: ends }) => name === 'cuts' && ends.length > 2);
  const { input } = await shrunk('any', { shapes }, (given) => !isBad(given));
  expect(input.shapes.map(({ kind, points: own }) => [kind, own.length])).toEqual([
    ['mesh', 3],
    ['segments', 4],
  ]);
  expectSmall(input);
});

test('a large case of visibility shrinks too, and a case that passes is left alone', async () => {
  const { size } = await shrunk(
    'visibility',
    { vertices: generate('coast', 5000, 1).vertices, point: [0.6, 0] },
    ({ vertices }) => vertices,
  );
  expect(size).toBe(4);
  expect(await shrunk('hull', { points: POINTS.slice(0, 50) }, hull)).toMatchObject({ input: undefined, runs: 1 });
});

test.each(['random', 'spiral', 'comb', 'lattice', 'holes', 'coast'])(
  'thinning keeps a polygon of the family %s valid',
  (family) => {
    for (let seed = 0; seed < 30; seed++) {
      const { vertices, holes } = generate(family, 80, seed);
      const [outer, ...inner] = thinned([vertices, ...holes], (vertex) => vertex % 7 !== 0);
      expect([isValid({ vertices: outer, holes: inner }), outer.length < vertices.length]).toEqual([true, true]);
    }
  },
);

test.each(TASKS.slice(1).map(({ name }) => name))(
  'every family of %s gives valid, fair inputs, the same for a seed',
  (name) => {
    const task = taskNamed(name);
    for (const family of planFor(task).families) {
      const draw = (seed, cases) => [...planFor(task).inputs({ ...FUZZ_DEFAULTS, families: [family], seed, cases })];
      expect(draw(1, 12).map((input) => task.input.oddities(task.input.check(input)).unfair)).toEqual(
        Array(12).fill(0),
      );
      expect(draw(1, 12).slice(0, 4)).toEqual(draw(1, 4));
    }
  },
);
