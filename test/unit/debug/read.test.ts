import { execFileSync } from 'node:child_process';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readValue } from '../../../src/debug/read';
import { Opaque } from '../../../src/debug/value';
import { testPython } from '../../support/python';

const evaluating = (evaluate) => ({
  frameId: 1,
  request: async (_, { expression }) => ({ result: evaluate(expression) }),
});
const javascript = (expression, globals = {}, shorten = (text) => text) =>
  readValue(
    evaluating((code) => shorten(JSON.stringify(runInNewContext(code, globals)))),
    'javascript',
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
  const python = (expression) => readValue(evaluating(run), 'python', expression);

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

describe('the walk', () => {
  /** An adapter with one vector of points (i, 0.5). */
  function adapter({ length, claims = true, pages = true, cap = Infinity, sum = '0.30000000000000004' }) {
    const asked = [];
    const number = (name, value) => ({ name, value: String(value), type: 'double', variablesReference: 0 });
    const request = async (command, { expression, variablesReference: id, start, count }) => {
      if (command === 'evaluate')
        return expression === 'v'
          ? { result: claims ? `size=${length}` : '{...}', variablesReference: 1 }
          : { result: sum };
      if (id > 1) return { variables: [number('x', id - 2), number('y', 0.5)] };
      asked.push(start);
      const point = (_, i) => ({ name: `[${i}]`, value: '{...}', variablesReference: i + 2 });
      const all = Array.from({ length: Math.min(length, cap) }, point);
      return { variables: pages ? all.slice(start, start + count) : all };
    };
    return { asked, read: (options) => readValue({ frameId: 1, request }, undefined, 'v', options) };
  }
  const points = (length) => Array.from({ length }, (_, x) => ({ x, y: 0.5 }));

  test.each([0, 1, 500, 501, 1500])('reads %i points whole, with or without a length or paging', async (length) => {
    for (const claims of length ? [true, false] : [true])
      for (const pages of [true, false])
        expect(await adapter({ length, claims, pages }).read()).toEqual({ value: points(length) });
  });

  test('asks a page at a time, and stops when cancelled', async () => {
    const { read, asked } = adapter({ length: 5000 });
    const controller = new AbortController();
    const { value, cut } = await read({ signal: controller.signal, onProgress: (n) => n > 600 && controller.abort() });
    expect([asked, cut]).toEqual([[0, 500], 'Cut off: reading was cancelled.']);
    expect(value).toEqual(points(628));
  });

  test('says when a list is cut off', async () => {
    expect((await adapter({ length: 3000, cap: 1000, pages: false }).read()).cut).toContain('1000 of 3000');
    expect((await adapter({ length: 3000, cap: 1000, claims: false }).read()).cut).toContain('May be cut off');
    expect((await adapter({ length: 3000 }).read({ mostVariables: 900 })).cut).toContain('first 900');
  });

  test('says when the debugger prints too few digits', async () => {
    expect((await adapter({ length: 2, sum: '0.3' }).read()).rounded).toContain('May be rounded');
  });
});
