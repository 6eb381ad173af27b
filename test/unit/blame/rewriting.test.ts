// With nothing corrected, a rewritten program does just what the original does. Random programs run both ways on awkward
// values, and everything that they touch, return or throw is compared.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { rewrite } from '../../../src/blame/javascript/rewrite';
import { Runtime, RUNTIME } from '../../../src/blame/javascript/runtime';
import { below, pick, seeded, TRANSFORMS } from '../../../src/fuzz/generators';
import { times } from '../../../src/fuzz/generators/random';
import { inputsOf } from '../../../src/fuzz/inputs';
import { STOCKS } from '../../../src/fuzz/generators/stocks';
import { taskNamed } from '../../../src/judge';
import { testPython } from '../../support/python';

const folder = mkdtempSync(join(tmpdir(), 'sightline-rewriting-'));
afterAll(() => rmSync(folder, { recursive: true }));
const wrongSignsIn = (report: string) => readFileSync(report, 'utf8').split('"key"').length - 1;

/** In a pattern, E is an expression, V a variable and S a statement. */
function programs(grammar: Record<string, string[]>, start: string, count: number) {
  const random = seeded(14);
  const grow = (text: string, depth: number) =>
    text.replace(/\b[EVS]\b/g, (kind) =>
      grow(pick(random, grammar[kind === 'E' && below(random, 6) < depth ? 'leaf' : kind]), depth + 1),
    );
  return times(count, () => grow(start, 0));
}
const listed = (text: string) => text.trim().split(/\s*¦\s*/);

const JAVASCRIPT = {
  V: ['a', 'b', 'c', 'u', 'v'],
  leaf: listed('V ¦ V ¦ V ¦ o.x ¦ o.y ¦ 0 ¦ 0.1 ¦ 3 ¦ (a * b - b * a) ¦ (0.1 * 3 - 0.3) ¦ arguments.length ¦ this?.k'),
  E: listed(`(E + E) ¦ (E - E) ¦ (E * E) ¦ E * E - E * E ¦ (E / 2) ¦ (E / E) ¦ ((E) ** 2) ¦ ((E) ** 0.5) ¦ (- E) ¦ (E < E) ¦ (E >= E) ¦
    (E == E) ¦ (E !== E) ¦ (E > 0) ¦ (E === 0) ¦ (E ? E : E) ¦ (E && E) ¦ (E || E) ¦ (E ?? E) ¦ (!E) ¦ (V = E) ¦ (V += E) ¦ (V *= E) ¦
    (V ||= E) ¦ (V++) ¦ (E, E) ¦ see(E) ¦ o.method(E, E) ¦ o.none?.(E) ¦ helper(E, E) ¦ ((p, q = E) => p * q - E)(E) ¦ Math.sqrt(E) ¦
    Math.hypot(E, E) ¦ Math.pow(E, 2) ¦ Math.sign(E) ¦ Math.abs(E) ¦ typeof (E) ¦ \`\${E}\` ¦ ({ u, w: E }).w ¦ (o.x -= E) ¦
    [E, E, E].sort((p, q) => p * 0.1 - q * 0.1)[0] ¦ (V = () => 1).name ¦ (E /* ) */\n + // (\n E) ¦ see(...[E], E)`),
  S: listed(`see(E); ¦ V = E; ¦ V -= E; ¦ if (E) { see(E); } else see(E) ¦ { const w = E; see(w * w - E > 0); } ¦ [u, v] = [E, E]; ¦
    for (let i = 0; i < 2 && E; i++) { let w = E; later.push(() => w * i < E); } ¦ try { see(E); } catch (u) { see(u.name); } ¦
    switch (E) { case E: see(1); } ¦ { let a = 1 - b; see(a > E); } ¦ if (E) return E; ¦ for (u of [E, E]) see(u < E); ¦
    for (const w of (function* () { yield 1 - a; yield b * (yield c); })()) see(w > 0); ¦ see(new (class { f = a * b; g() { return this.f - c < 0; } })().g());`),
};

test('random JavaScript does the same, in the same order', () => {
  const report = join(folder, 'javascript.jsonl');
  const runtime = new Runtime({ report, correct: [] });
  const random = seeded(1);
  const start = `function helper(p, q) { const d = p - q; return d * p; }
    return function (a, b, c) { let u = a * b, v = 1; const later = []; S\nS\nS\nlater.forEach((f) => see(f())); return [E, u, v]; }`;
  let [finished, changed] = [0, 0];
  for (const [number, body] of programs(JAVASCRIPT, start, 1500).entries()) {
    const source = `${number % 2 ? '"use strict";' : ''}${body}`;
    const rewritten = rewrite(source, `/program-${number}.js`, 'commonjs');
    changed += Number(rewritten.includes(RUNTIME));
    expect(rewritten.split('\n').length).toBe(source.split('\n').length);
    for (let round = 0; round < 6; round++) {
      const picks = times(5, () => below(random, round < 3 ? 6 : 18));
      const run = (code: string) => {
        const log = [];
        const see = (value) => (log.push(typeof value === 'function' ? 'function' : value), value);
        const noisy = { valueOf: () => see(0.7), toString: () => see('noisy') };
        const values = [
          0.1,
          0.3,
          0.1 * 3,
          1 / 3,
          3,
          1e16,
          -0,
          NaN,
          Infinity,
          5e-324,
          1e308,
          7n,
          '2',
          'x',
          null,
          undefined,
          true,
          noisy,
        ];
        const [a, b, c, x, y] = picks.map((i) => values[i]);
        const o = {
          get x() {
            return (see('get x'), x);
          },
          set x(value) {
            see(value);
          },
          y,
          method(p, q) {
            return (see(this === o), see(p), q);
          },
        };
        try {
          see(new Function(RUNTIME, 'see', 'o', code)(runtime, see, o).call({ k: 0.7 }, a, b, c));
          finished++;
        } catch (error) {
          see(`${error.name}: ${error.message}`);
        }
        return log.flat().map((one) => (one === noisy ? 'noisy' : typeof one === 'function' ? 'function' : one));
      };
      expect(run(rewritten), source).toEqual(run(source));
    }
  }
  expect(changed).toBe(1500);
  expect(finished).toBeGreaterThan(12_000);
  expect(wrongSignsIn(report)).toBeGreaterThan(20);
});

test.each([
  [
    'earcut/src/earcut.js',
    'triangulation',
    (earcut, { vertices, holes = [] }) => {
      const flat = earcut.flatten([vertices, ...holes]);
      return earcut(flat.vertices, flat.holes);
    },
  ],
  ['delaunator-2/delaunator.js', 'delaunay', (Delaunator, { points }) => Delaunator.from(points).triangles],
  ['delaunator/delaunator.js', 'delaunay', (Delaunator, { points }) => Delaunator.from(points).halfedges],
])('%s gives the same output, wrong signs and all', (file, name, call) => {
  const report = join(folder, `${file.split('/')[0]}.jsonl`);
  const source = readFileSync(join('node_modules', file), 'utf8');
  const [original, rewritten] = [source, rewrite(source, file, 'commonjs')].map((code) => {
    const module = { exports: {} };
    new Function('module', 'exports', RUNTIME, code)(module, module.exports, new Runtime({ report, correct: [] }));
    return (input) => {
      try {
        return call(module.exports, input);
      } catch (error) {
        return error.message;
      }
    };
  });
  const task = taskNamed(name);
  const families = Object.keys(STOCKS[task.input.stock]);
  for (const input of inputsOf(task, {
    seed: 1,
    cases: 600,
    families,
    transforms: TRANSFORMS,
    boundary: true,
    size: 60,
  }))
    expect(rewritten(input)).toEqual(original(input));
  expect(wrongSignsIn(report)).toBeGreaterThan(10);
});

const PYTHON = {
  V: JAVASCRIPT.V,
  leaf: listed('V ¦ V ¦ V ¦ o.x ¦ o.y ¦ 0 ¦ 0.1 ¦ 3 ¦ (a * b - b * a) ¦ (0.1 * 3 - 0.3)'),
  E: listed(`(E + E) ¦ (E - E) ¦ (E * E) ¦ E * E - E * E ¦ (E / 2) ¦ (E / E) ¦ ((E) ** 2) ¦ (- E) ¦ (E < E) ¦ (E >= E) ¦ (E == E) ¦
    (E < E <= E) ¦ (E > 0) ¦ (E != 0) ¦ (E if E else E) ¦ (E and E) ¦ (E or E) ¦ (not E) ¦ see(E) ¦ helper(E, q=E) ¦ math.sqrt(E) ¦
    math.hypot(E, E) ¦ math.dist((E, 0), (E, 1)) ¦ math.copysign(1, E) ¦ np.sign(E) ¦ abs(E) ¦ (lambda p, q=V: p * q - E)(E) ¦
    len([w * E for w in (a, b) if w - E > 0]) ¦ sum(w * w - V for w in (a, c)) ¦ sorted([E, E], key=cmp_to_key(lambda p, q: p * 0.1 - q * 0.1))[0]`),
  S: listed(`see(E) ¦ V = E ¦ V += E ¦ V *= E ¦ V -= V * E ¦ if E: see(E) ¦ u, v = E, E ¦ for u in (E, E): see(u < E) ¦ if E: return E ¦
    see(u := E) ¦ o.x -= E ¦ assert E, "no" ¦ w: float = E ¦ while E: break ¦ see(f"{a * b - c!r}")`),
};

const DRIVER = `
import builtins, json, math, random, sys, warnings
from fractions import Fraction
from functools import cmp_to_key
import numpy as np
import sightline_rewrite, sightline_runtime

warnings.simplefilter("ignore")
sightline_runtime.start(sys.argv[1], vars(builtins))

def run(code, picks):
    log = []
    def see(value):
        log.append(repr(value))
        return value
    class Noisy(float):
        def __mul__(self, other): return see(float(self)) * other
        def __lt__(self, other): return see(float(self) < other)
        def __bool__(self): return see(True)
    class Holder:
        x = property(lambda _: see(x), lambda _, value: see(value))
    values = [0.1, 0.3, 0.1 * 3, 1 / 3, 3, 1e16, -0.0, math.nan, math.inf, 5e-324, 1e308, 10 ** 400, None, True, Fraction(1, 3), 1j,
              np.float64(0.1), np.float32(0.3), np.int64(7), np.array([0.1, 0.3]), Noisy(0.7)]
    a, b, c, x, Holder.y = (values[i] for i in picks)
    names = dict(see=see, o=Holder(), math=math, np=np, cmp_to_key=cmp_to_key)
    exec(code, names)
    try:
        see(names["main"](a, b, c))
    except Exception as error:
        log.append(f"raised {error!r}")
    return log + [repr(values[-2])]

random.seed(1)
different, finished = [], 0
for source in json.load(sys.stdin):
    both = compile(source, "program.py", "exec"), sightline_rewrite.compiled(source, "program.py", sightline_runtime)
    for most in (6, 6, 6, 21, 21, 21):
        picks = [random.randrange(most) for _ in range(5)]
        original, rewritten = (run(code, picks) for code in both)
        finished += not original[-2].startswith("raised")
        if original != rewritten:
            different.append([source, picks, original, rewritten])
print(json.dumps([different[:2], finished]))
`;

test('random Python does the same, in the same order', () => {
  const [orders, report] = ['orders.json', 'python.jsonl'].map((name) => join(folder, name));
  writeFileSync(orders, JSON.stringify({ report, correct: [] }));
  const start = [
    'def helper(p, q):',
    ' d = p - q',
    ' return d * p',
    'def main(a, b, c):',
    ' u, v = a * b, 1',
    ' S',
    ' S',
    ' S',
    ' return E, u, v',
  ];
  const printed = execFileSync(testPython(), ['-B', '-c', DRIVER, orders], {
    cwd: 'src/blame/python',
    input: JSON.stringify(programs(PYTHON, start.join('\n'), 700)),
    encoding: 'utf8',
  });
  const [different, finished] = JSON.parse(printed);
  expect(different).toEqual([]);
  expect(finished).toBeGreaterThan(1500);
  expect(wrongSignsIn(report)).toBeGreaterThan(10);
});
