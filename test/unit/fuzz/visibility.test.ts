import { describe, expect, test } from 'vitest';
import { describeOutcome, failureFile, FUZZ_DEFAULTS, hunt } from '../../../src/fuzz';
import { FAMILIES, TRANSFORMS } from '../../../src/fuzz/generators';
import { actualOf, readPolygon, sizeOf } from '../../../src/format';
import { isValid } from '../../../src/geometry/validity';
import { runs } from '../../support/cases';
import { oracle } from '../../support/oracle';
import { correct, inProcess, PLANTED } from './planted';

const options = (changes = {}) => ({ ...FUZZ_DEFAULTS, seed: 1, ...changes });
const seeds = Array.from({ length: runs(3).numRuns }, (_, i) => runs(1).seed + i);
const placeOf = ({ vertices, holes, point }) => oracle(vertices, { point }, holes);

describe.each(Object.entries(PLANTED))('%s', (_, [kind, answer]) => {
  test.each(seeds)('is found within 300 cases of seed %i, and shrunk to a few small whole numbers', async (seed) => {
    const program = inProcess(answer);
    const { failure } = await hunt(program, options({ seed, cases: 300 }));
    expect(failure?.kind).toBe(kind);
    const { vertices, point } = failure.input;
    expect(vertices.length).toBeLessThanOrEqual(8);
    expect([...vertices, point].flat().filter((value) => !Number.isInteger(value) || Math.abs(value) > 20)).toEqual([]);
    expect(answer(failure.input)).not.toEqual(correct(failure.input));
    expect(program.sent.filter((input) => !isValid({ holes: [], ...input }) || !placeOf(input))).toEqual([]);
  });
});

test.each(seeds)('a correct program that rounds to doubles passes everything, with seed %i', async (seed) => {
  const program = inProcess(correct);
  const outcome = await hunt(program, options({ seed, families: FAMILIES, transforms: TRANSFORMS }));
  expect(outcome).toEqual({ passed: 1000 });
  const views = program.sent.map(placeOf);
  expect(views.filter((view) => view.onVertex).length).toBeGreaterThan(100);
  expect(views.filter((view) => view.onBoundary && !view.onVertex).length).toBeGreaterThan(50);
  expect(program.sent.filter(({ holes }) => holes).length).toBeGreaterThan(50);
});

test('a seed repeats a run, and another seed does not', async () => {
  const sent = async (seed) => {
    const program = inProcess(PLANTED['windows have no far end'][1]);
    await hunt(program, options({ seed }));
    return program.sent;
  };
  expect(await sent(7)).toEqual(await sent(7));
  expect(await sent(7)).not.toEqual(await sent(8));
});

test('without boundary viewpoints, none is sent, not even while shrinking', async () => {
  const program = inProcess(PLANTED['nothing ever blocks'][1]);
  expect((await hunt(program, options({ boundary: false }))).failure).toBeDefined();
  expect(program.sent.filter((input) => placeOf(input).onBoundary)).toEqual([]);
  const careless = inProcess(PLANTED['a viewpoint on a vertex is left out of the ring'][1]);
  expect(await hunt(careless, options({ boundary: false, cases: 300 }))).toEqual({ passed: 300 });
});

test('only the chosen families are sent, and a wider tolerance forgives single precision', async () => {
  const blind = inProcess(PLANTED['nothing ever blocks'][1]);
  expect(await hunt(blind, options({ families: ['convex'], transforms: ['plain'], cases: 99 }))).toEqual({
    passed: 99,
  });
  const rough = inProcess(PLANTED['window ends are single precision'][1]);
  expect(await hunt(rough, options({ transforms: ['plain'], tolerance: 1e-6, cases: 99 }))).toEqual({ passed: 99 });
});

test('holes shrink too', async () => {
  const { failure } = await hunt(
    inProcess(({ vertices, point }) => correct({ vertices, point })),
    options({ families: ['holes'] }),
  );
  expect(failure.input.holes).toHaveLength(1);
  expect(sizeOf(failure.input)).toBeLessThanOrEqual(7);
});

test('a failure that depends on earlier cases is reported as found, and one late answer is forgiven', async () => {
  const once = (reply) => {
    let count = 0;
    return inProcess((input) => (++count === 20 ? reply : correct(input)));
  };
  const outcome = await hunt(once({ kind: 'line', line: '[]' }), options());
  expect(outcome).toMatchObject({ passed: 19, erratic: true, failure: { kind: 'wrong answer' } });
  expect(describeOutcome(outcome, options()).join(' ')).toContain('state kept between cases');
  expect(await hunt(once({ kind: 'hang', stderr: '' }), options({ cases: 30 }))).toMatchObject({
    passed: 30,
    failure: undefined,
  });
});

test.each(['ready', '{"ring": []}', '[[0, 0], [1]]', '[[0, 0], [1, 1e999], [2, 0]]', '[0, 1]', '[["0", "1"]]'])(
  'the line %s is garbage',
  async (line) => {
    const { failure } = await hunt(
      inProcess(() => ({ kind: 'line', line })),
      options(),
    );
    expect(failure).toMatchObject({ kind: 'garbage', message: expect.stringContaining(line) });
    expect(failure.input.vertices).toHaveLength(3);
  },
);

test.each(['null', '[]', '[[0, 0], [1e300, 0], [0, 1e-300]]'])('the line %s is a wrong answer', async (line) => {
  const outcome = await hunt(
    inProcess(() => ({ kind: 'line', line })),
    options(),
  );
  expect(outcome).toMatchObject({ passed: 0, failure: { kind: 'wrong answer' } });
});

test('the saved file holds the case, the right answer and theirs', async () => {
  const { failure } = await hunt(inProcess(PLANTED['nothing ever blocks'][1]), options());
  const file = readPolygon(failureFile(failure, options()));
  const [query] = file.queries;
  expect([file.vertices, query.viewpoint]).toEqual([failure.input.vertices, { point: failure.input.point }]);
  expect(actualOf(file, query)).toEqual(failure.input.vertices);
  expect(query.expected.map(String).sort()).toEqual(
    placeOf(failure.input)
      .points.map(({ at }) => String(at))
      .sort(),
  );
});
