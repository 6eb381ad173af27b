// How many failures on rotated grids blame explains, what rewriting costs, and how the search for near misses grows.

import * as path from 'node:path';
import { blame, type Subject } from '../../src/blame';
import { withRewriting } from '../../src/blame/replay';
import { type Program, programFor } from '../../src/fuzz';
import { generate, seeded } from '../../src/fuzz/generators';
import { times } from '../../src/fuzz/generators/random';
import { inputsOf } from '../../src/fuzz/inputs';
import { tryInput } from '../../src/fuzz/trial';
import { findNearMisses } from '../../src/inspect/near-misses';
import { taskNamed } from '../../src/judge';
import { against, figure, printTable } from '../report';
import type { Section } from '../section';

const PROGRAMS = [
  { name: 'delaunator 2.0.5', task: 'delaunay', call: 'examples/adapters/delaunator.mjs#older' },
  { name: "Graham's scan, TypeScript", task: 'hull', call: 'examples/blame/graham.ts#hull' },
  { name: 'gift wrapping, Python', task: 'hull', call: 'examples/blame/wrapping.py#hull' },
];
const EARCUT = { name: 'earcut 2.2.4', task: 'triangulation', call: 'examples/adapters/earcut.cjs#triangulate' };

const launch = { runners: path.join(__dirname, 'runners'), timeoutMs: 1000 };

async function explained({ name, task: taskName, call }: typeof EARCUT, wanted: number): Promise<(string | number)[]> {
  const [task, source] = [taskNamed(taskName), { call }];
  const program = programFor(source, launch);
  const failing: Subject[] = [];
  let tried = 0;
  for (const input of inputsOf(task, {
    seed: 1,
    cases: 100_000,
    families: ['grid'],
    transforms: ['rotated'],
    boundary: true,
    size: 30,
  })) {
    tried++;
    if ((await tryInput(task, program, input)).failure && failing.push({ task, input, source, launch }) === wanted)
      break;
  }
  program.stop();
  const sizes: number[] = [];
  for (const subject of failing) sizes.push((await blame(subject)).signs.length);
  return [
    name,
    tried,
    failing.length,
    sizes.filter((size) => size > 0).length,
    sizes.filter((size) => size === 1).length,
  ];
}

async function slowdown(
  { name, task, call }: typeof EARCUT,
  size: number,
  rounds: number,
): Promise<(string | number)[]> {
  const random = seeded(1);
  const line = JSON.stringify(
    task === 'triangulation'
      ? { vertices: generate('coast', size, 1).vertices }
      : { points: times(size, () => [random(), random()]) },
  );
  const best = async (program: Program): Promise<number> => {
    let least = Infinity;
    for (let round = 0; round <= rounds; round++) {
      const started = performance.now();
      if ((await program.ask(line)).kind !== 'line') throw new Error(`${name} gave no answer.`);
      least = Math.min(least, performance.now() - started);
    }
    program.stop();
    return least;
  };
  const patient = { ...launch, timeoutMs: 120_000 };
  const plain = await best(programFor({ call }, patient));
  const rewritten = await withRewriting({ call }, patient, 'all', best);
  return [name, size, figure(plain), figure(rewritten), against(`rewritten ${name}`, rewritten / plain, '≤', 10)];
}

export const blameSection: Section = {
  name: 'blame',
  title: 'Blame and near misses',
  async run({ quick, rounds }) {
    const [shares, costs]: (string | number)[][][] = [[], []];
    for (const program of [...PROGRAMS, EARCUT]) costs.push(await slowdown(program, 20_000, rounds));
    printTable(
      'One answer, with reading its input; the best of the rounds.',
      ['program', 'n', 'ms', 'rewritten', 'slower by'],
      costs,
    );
    const near = [10_000, 100_000].map((size) => {
      const points = generate('coast', size, 1).vertices;
      return Math.min(
        ...times(rounds + 1, () => {
          const started = performance.now();
          findNearMisses([{ kind: 'polygon', points }]);
          return performance.now() - started;
        }),
      );
    });
    printTable(
      'Near misses on a generated coast.',
      ['n', 'ms', 'time, against n / 10'],
      [[100_000, figure(near[1]), `${figure(near[1] / near[0])}×`]],
    );
    for (const program of PROGRAMS) shares.push(await explained(program, quick ? 3 : 20));
    printTable(
      "The fuzzer's rotated grids of up to 30 points, not shrunk.",
      ['program', 'tried', 'failed', 'blamed on rounding', 'on one sign'],
      shares,
    );
  },
};
