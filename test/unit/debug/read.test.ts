import { execFileSync } from 'node:child_process';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { adapterFor } from '../../../src/debug/adapters';
import { readValue } from '../../../src/debug/reading/read';
import { aboutOf, Opaque } from '../../../src/debug/value';
import { testPython } from '../../support/python';

const evaluating = (evaluate) => ({
  frameId: 1,
  request: async (_, { expression }) => ({ result: evaluate(expression) }),
});
const javascript = (expression, globals = {}, shorten = (text) => text) =>
  readValue(
    evaluating((code) => shorten(JSON.stringify(runInNewContext(code, globals)))),
    adapterFor('node'),
    expression,
  );

describe('JavaScript', () => {
  test('every double and every string arrives as it is', () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.oneof(fc.double(), fc.string({ unit: 'binary' }), fc.string())), async (v) => {
        expect((await javascript('v // a comment', { v })).value).toEqual(v);
      }),
      { seed: 1 },
    ));

  test('typed arrays, sets, maps and getters', async () => {
    const expression = `[new Float32Array([0.1, -0]), new Set([[1, 2]]), new Map([['a', [3, 4]]]),
      new (class { get x() { return 5 } get y() { return NaN } })]`;
    expect((await javascript(expression)).value).toEqual([
      [Math.fround(0.1), -0],
      [[1, 2]],
      [[3, 4]],
      { x: 5, y: NaN },
    ]);
  });

  test('cycles end, and iterators are left alone', async () => {
    const v = { items: [1, 2].values() };
    v.self = v;
    expect((await javascript('v', { v })).value).toEqual({ items: expect.any(Opaque), self: new Opaque('cycle') });
    expect([...v.items]).toEqual([1, 2]);
  });

  test('a linked list of any length is followed once, and a cycle ends it', async () => {
    const nodes = Array.from({ length: 5000 }, (_, x) => ({ x, y: 0 }));
    nodes.forEach((node, i) => Object.assign(node, { prev: nodes[i - 1] ?? null, next: nodes[i + 1] ?? nodes[7] }));
    const { value } = await javascript('({ head: v[0], tail: v.at(-1) })', { v: nodes });
    expect([value.head.length, aboutOf(value.head).link, value.tail]).toEqual([
      5000,
      { name: 'next', back: 7 },
      expect.any(Opaque),
    ]);
    expect((await javascript('v', { v: nodes })).value[9]).toEqual({
      x: 9,
      y: 0,
      prev: expect.any(Opaque),
      next: expect.any(Opaque),
    });
  });

  test('an endless value is cut off, and says so', async () => {
    const endless = '({ *[Symbol.iterator]() { for (;;) yield 1 } })';
    expect((await javascript(endless)).cut).toContain('Cut off');
  }, 60_000);

  test('a reply that was shortened is refused', async () => {
    for (const shorten of [(text) => text.slice(0, 50), (text) => `${text.slice(0, 30)}...${text.slice(-50)}`])
      await expect(javascript('Array(99).fill(12345)', {}, shorten)).rejects.toThrow('cut its reply short');
  });
});

describe('Python', () => {
  const program = 'import sys, collections, fractions, numpy\nprint(repr(eval(sys.stdin.read())))';
  const run = (input) => execFileSync(testPython(), ['-c', program], { input, encoding: 'utf8' });
  const python = (expression) => readValue(evaluating(run), adapterFor('debugpy'), expression);

  test('values arrive as they are', async () => {
    const { value, rounded } = await python(`[(0.1 + 0.2, -0.0), [5e-324, float('nan')], 1 + 2j, "'\\"\\\\%^é",
      collections.namedtuple('P', 'x y')(1, 2), numpy.array([[0.1, 2]], 'float32'), collections.deque([numpy.int64(3)]), iter([])]`);
    const expected = [[0.1 + 0.2, -0], [5e-324, NaN], [1, 2], `'"\\%^é`, { x: 1, y: 2 }, [[Math.fround(0.1), 2]], [3]];
    expect([value, rounded]).toEqual([[...expected, expect.any(Opaque)], undefined]);
  }, 60_000);

  test('numbers that no double holds are counted', async () => {
    const { rounded } = await python('[(fractions.Fraction(1, 3), fractions.Fraction(1, 2)), (2 ** 53 + 1, 2 ** 60)]');
    expect(rounded).toContain('2 numbers');
  }, 60_000);
});
