// The walk against each adapter's ways: the real Delve and lldb-dap, and mocks of the replies that the others document.

import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { runToStop } from '../../../bench/dap';
import { which } from '../../../scripts/lib/shell.mjs';
import { adapterFor } from '../../../src/debug/adapters';
import { describeFigure } from '../../../src/debug/figure';
import { readValue } from '../../../src/debug/reading/read';
import { recognise } from '../../../src/debug/recognise';
import { CPP } from '../../subjects/expected';
import { subject } from '../../support/subjects';

async function read(debuggee, adapter, expression = 'v', options = {}) {
  const { value, cut, rounded } = await readValue(debuggee, adapter, expression, options);
  const figure = recognise(value, expression, options);
  const xy = figure.parts.flatMap((part) => [...part.xy, ...(part.radius ? [part.radius] : [])]);
  return {
    summary: describeFigure(figure),
    xy,
    doubt: cut ?? rounded ?? figure.rounded,
    words: [...figure.how, ...figure.notes].join(),
  };
}

/** A variable is `{ name, value, type, indexed, children }`, with `children` as a function. */
function mock(
  type: string,
  root,
  page = (all, { start = 0, count }) => (count ? all.slice(start, start + count) : all),
) {
  const [known, asked] = [[undefined], []];
  const shown = ({ children, indexed, ...rest }) => ({
    ...rest,
    indexedVariables: indexed,
    variablesReference: children ? known.push({ children, indexed }) - 1 : 0,
  });
  const request = async (command, args) => {
    if (command === 'evaluate')
      return args.expression === 'v' ? { ...shown(root), result: root.value } : { result: '0.30000000000000004' };
    const parent = known[args.variablesReference];
    if (args.count) asked.push(args.start);
    return { variables: page(parent.children(), args, parent).map(shown) };
  };
  return { asked, read: (options) => read({ frameId: 1, request }, adapterFor(type), 'v', options) };
}

const range = (length, from = 0) => Array.from({ length }, (_, i) => from + i);
const coordinates = (length) => range(length).flatMap((i) => [i, 0.5]);
const fields =
  (i, names = ['x', 'y']) =>
  () => [
    { name: names[0], value: String(i), type: 'double' },
    { name: names[1], value: '0.5', type: 'double' },
  ];
const point = (i) => ({ name: `[${i}]`, value: '{...}', children: fields(i) });
const whole = (length) => ({ xy: coordinates(length), doubt: undefined });

describe('as the protocol has it', () => {
  const list = (length, more = {}, cap = Infinity) => ({
    value: `size=${length}`,
    indexed: length,
    children: () => range(Math.min(length, cap)).map(point),
    ...more,
  });

  test.each([0, 1, 500, 501, 1500])('%i points are read whole, with or without a length or paging', async (length) => {
    for (const more of [{}, { indexed: undefined }, ...(length ? [{ indexed: undefined, value: '{...}' }] : [])])
      for (const page of [undefined, (all) => all])
        expect(await mock('other', list(length, more), page).read()).toMatchObject(whole(length));
  });

  test('progress has a total, and cancelling ends the walk', async () => {
    const [{ read: walk, asked }, controller, totals] = [mock('other', list(5000)), new AbortController(), new Set()];
    const { xy, doubt } = await walk({
      signal: controller.signal,
      onProgress: (n, total) => totals.add(total) && n > 600 && controller.abort(),
    });
    expect([asked, doubt, [...totals], xy]).toEqual([
      [0, 500],
      'Cut off: reading was cancelled.',
      [5000],
      coordinates(628),
    ]);
  });

  test('a list that is cut off says so', async () => {
    expect((await mock('other', list(3000, {}, 1000)).read()).doubt).toContain('1000 of 3000');
    expect((await mock('other', list(3000, { indexed: undefined, value: '{...}' }, 1000)).read()).doubt).toContain(
      'May be cut off',
    );
    expect((await mock('other', list(3000)).read({ mostVariables: 900 })).doubt).toContain('first 900');
    expect(
      (await mock('other', { value: '{...}', children: () => [point(0), point(1), { name: '...', value: '' }] }).read())
        .doubt,
    ).toContain('only the first 2');
  });

  test('a debugger that prints too few digits is doubted', async () => {
    const request = async (_, { expression }) => ({ result: expression === 'v' ? '0.5 + 2i' : '0.3' });
    expect((await read({ frameId: 1, request }, adapterFor('other'))).doubt).toContain('May be rounded');
  });
});

/** Any count is taken as a range of an array. */
function strictly(all, { start = 0, count }, { indexed }) {
  if (count > 0 && (!indexed || start + count > all.length)) throw new Error('Invalid range');
  return count ? all.slice(start, start + count) : all;
}

test('java-debug throws for a range of an object, and past the end', async () => {
  const item = (i) => ({
    name: String(i),
    value: `Point2D$Double@${i + 100}`,
    type: 'Point2D$Double',
    children: fields(i),
  });
  expect(
    await mock(
      'java',
      { value: 'ArrayList@9 size=701', indexed: 701, children: () => range(701).map(item) },
      strictly,
    ).read(),
  ).toMatchObject(whole(701));
  const boxed = [3, 0.5].map((value, i) => ({ name: String(i), value: `Double@${i} "${value}"`, children: () => [] }));
  expect((await mock('java', { value: 'Double[2]@5', indexed: 2, children: () => boxed }, strictly).read()).xy).toEqual(
    [3, 0.5],
  );
  const node = (i) => ({
    name: 'next',
    value: `Node@${i + 7}`,
    type: 'Node',
    children: () => [...fields(i)(), node((i + 1) % 3)],
  });
  expect(await mock('java', node(0), strictly).read()).toMatchObject({ summary: 'ring of 3 points', ...whole(3) });
});

test("gdb's own adapter raises past the end", async () => {
  const derived = (i) => ({
    name: String(i),
    value: '',
    children: () => [{ name: '<Point>', value: '', children: fields(i) }],
  });
  expect(
    await mock(
      'gdb',
      { value: 'std::vector of length 3, capacity 4', indexed: 3, children: () => range(3).map(derived) },
      strictly,
    ).read(),
  ).toMatchObject(whole(3));
});

const inBatches =
  (item, length, size, name, from = 0) =>
  () => [
    ...range(Math.min(size, length - from), from).map(item),
    ...(from + size < length ? [{ name, value: '', children: inBatches(item, length, size, name, from + size) }] : []),
    ...(from === 0 ? [{ name: 'Raw View', value: '', children: () => [] }] : []),
  ];

test('vsdbg puts types in names, and gives 25 children and then [More]', async () => {
  const item = (i) => ({ name: `[${i}] [Point]`, value: '{Point}', children: fields(i, ['X [double]', 'Y [double]']) });
  expect(
    await mock('coreclr', { value: 'Count = 130', children: inBatches(item, 130, 25, '[More]') }).read(),
  ).toMatchObject(whole(130));
  // It shows no addresses.
  const node = (i) => ({
    name: 'Next [Node]',
    value: '{Node}',
    children: () => [...fields(i, ['X [double]', 'Y [double]'])(), node((i + 1) % 4)],
  });
  expect(await mock('coreclr', { ...node(0), type: 'Node' }).read()).toMatchObject({
    summary: 'ring of 4 points',
    ...whole(4),
  });
});

test.each([1000, 50])('cppdbg gives %i children and then [More...]', async (size) => {
  expect(
    await mock('cppdbg', { value: '{...}', children: inBatches(point, 2100, size, '[More...]') }).read(),
  ).toMatchObject(whole(2100));
});

test("CodeLLDB lists a struct's fields in its summary", async () => {
  for (const value of ['{length:0, x:0, y:0.5}', '{size:0, ...}'])
    expect(
      await mock('lldb', {
        value,
        children: () => [{ name: 'length', value: '0', type: 'int' }, ...fields(0)()],
      }).read(),
    ).toMatchObject(whole(1));
  expect(
    (await mock('lldb', { value: 'size=24', type: 'std::list<P>', children: () => range(24).map(point) }).read()).doubt,
  ).toContain('May be cut off');
});

test.each([
  ['Python Interactive Window Debug Adapter', 'debugpy'],
  ['Python Kernel Debug Adapter', 'debugpy'],
  ['pwa-editor-browser', 'node'],
])('a session of the type %s is read in one request, as for %s', (type, like) => {
  expect([adapterFor(type), typeof adapterFor(type).read]).toEqual([adapterFor(like), 'function']);
});

test('Delve', async () => {
  const { program, ...place } = subject('points.go');
  const debuggee = await runToStop({
    adapter: ['dlv', 'dap', '--listen=127.0.0.1:0'],
    listens: true,
    launch: { mode: 'exec', program },
    ...place,
  });
  try {
    const of = (expression) => read(debuggee, adapterFor('go'), expression);
    expect(await of('ring')).toMatchObject({ xy: [0.5, 0, 4, 0.25, 0, 3], doubt: undefined });
    expect((await of('cells')).xy).toEqual([1, 2, 3, 4]);
    expect([(await of('none')).summary, (await of('unset')).summary, (await of('head')).summary]).toEqual([
      'empty',
      'empty',
      'ring of 3 points',
    ]);
    expect((await of('many')).xy).toEqual(range(700).flatMap((i) => [i / 7, 1]));
  } finally {
    await debuggee.end();
  }
});

describe('lldb-dap', () => {
  const scripted = adapterFor('lldb-dap');
  const walked = { ...scripted, read: undefined };
  let debuggee;
  beforeAll(async () => {
    const { program, ...place } = subject('libraries.cpp');
    debuggee = await runToStop({
      adapter: [which('lldb-dap-19', 'lldb-dap')],
      launch: { program, disableASLR: false },
      ...place,
    });
  }, 180_000);
  afterAll(() => debuggee?.end());

  test('without its Python, the walk reads the same, or says why not', async () => {
    for (const [expression] of CPP) {
      const walking = read(debuggee, walked, expression);
      if (/middle|lazy/.test(expression)) await expect(walking).rejects.toThrow('Epeck needs');
      else if (expression === 'listed') expect((await walking).doubt).toContain('stops counting such a list at 256');
      else expect(await walking, expression).toEqual(await read(debuggee, scripted, expression));
    }
  });

  test.each([
    ['raw memory', scripted],
    ['the walk', walked],
  ])("the user's own types, by %s", async (_, adapter) => {
    const mappings = { Corner: { x: 'u', y: 'v', next: 'after' }, Outline: { list: 'store', count: 'used' } };
    expect(await read(debuggee, adapter, 'corner', { mappings })).toMatchObject({
      summary: 'ring of 3 points',
      xy: [0, 0, 2, 0, 0, 2],
    });
    expect((await read(debuggee, adapter, 'own', { mappings })).xy).toEqual([0, 0, 1, 0, 1, 2]);
    expect((await read(debuggee, adapter, 'ring, 5')).doubt).toContain('only 3 items, not 5');
    await expect(read(debuggee, adapter, 'a, 1.5')).rejects.toThrow('not a whole number');
    await expect(read(debuggee, adapter, 'nowhere')).rejects.toThrow('undeclared identifier');
  });

  test('100,000 points are exact, and memory that is no vector is refused', async () => {
    expect((await read(debuggee, scripted, 'many')).xy).toEqual(range(1e5).flatMap((i) => [i / 7, 1e6 / (i + 3)]));
    await expect(read(debuggee, scripted, '(Point*)8, 4')).rejects.toThrow('cannot be read');
  });
});
