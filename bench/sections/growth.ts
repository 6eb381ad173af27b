// How each method's build time, space, search steps and query time grow as n doubles.

import { METHODS, type MethodInfo } from '../../src';
import type { Family } from '../../src/fuzz/generators';
import { generated, inTube } from '../families';
import { measure, type Measured } from '../measure';
import { writePlot, type Chart } from '../plot';
import { against, exponent, figure, megabytes, printTable, slope } from '../report';
import type { Section, Setup } from '../section';
import { interior, onBoundary, workload } from '../workload';

const FAMILIES: Family[] = ['hall', 'random', 'hourglass'];
const STUDIED = METHODS.filter(({ name }) => name !== 'auto');
/** log n itself fits an exponent of 0.14 over these sizes, and log² n one of 0.28. */
const LOGARITHMIC = 0.2;

type Run = Measured & { size: number };

function study(family: Family, { quick }: Setup): Map<MethodInfo, Run[]> {
  const runs = new Map(STUDIED.map((method): [MethodInfo, Run[]] => [method, []]));
  for (const size of quick ? [250, 500, 1000] : [250, 500, 1000, 2000, 4000, 8000]) {
    const input = generated(family, size);
    for (const [viewpoints, kind] of [
      ['any', 'point'],
      ['boundary', 'edge'],
      ['vertex', 'vertex'],
    ] as const) {
      const sampler =
        family === 'hall' && kind !== 'vertex'
          ? inTube(input, kind)
          : kind === 'point'
            ? interior(input)
            : onBoundary(input, kind);
      const work = workload(input, sampler, 512, 512);
      const methods = STUDIED.filter(
        (method) => method.viewpoints === viewpoints && !runs.get(method)!.at(-1)?.refusal,
      );
      const contenders = methods.map(({ name }) => ({ name, repeat: true }));
      const results = measure(work, kind === 'point' ? contenders : [{ name: 'direct' }, ...contenders], 1);
      methods.forEach((method, i) => runs.get(method)!.push({ ...results.at(i - methods.length)!, size: work.size }));
    }
  }
  return runs;
}

const curve = (runs: Run[], value: (run: Run) => number | undefined): [number, number][] =>
  runs.filter(({ refusal }) => !refusal).map((run) => [run.size, value(run)!]);

function print(family: Family, runs: Map<MethodInfo, Run[]>): void {
  const all = [...runs.values()].flat();
  printTable(
    `${family}: each size. The boundary methods are asked on edges and vertex on random vertices, so their k can differ.`,
    ['method', 'n', 'build ms', 'MB', 'cells', 'edges seen', 'steps', 'µs'],
    all.map((run) => [
      run.name,
      run.size,
      run.refusal ?? figure(run.buildMs),
      megabytes(run.bytes),
      ...[run.cells, run.edgesSeen, run.steps, run.micros()].map(figure),
    ]),
  );
  const rows = [...runs].map(([{ name, space, query }, own]) => {
    const fit = (value: (run: Run) => number | undefined): number =>
      Math.round(100 * exponent(curve(own, value))) / 100;
    const stepsPerDoubling = slope(curve(own, (run) => run.steps).map(([size, steps]) => [Math.log2(size), steps]));
    return [
      name,
      space,
      ...[fit((run) => run.buildMs), fit((run) => run.bytes), fit((run) => run.cells)].map(figure),
      query,
      against(
        `exponent of the steps of ${name} on ${family}`,
        fit((run) => run.steps),
        '≤',
        name === 'optimal' ? LOGARITHMIC : undefined,
        '',
      ),
      figure(stepsPerDoubling),
      ...[fit((run) => run.micros()), fit((run) => run.edgesSeen)].map(figure),
    ];
  });
  printTable(
    `${family}: the e of the best fit c·n^e, beside the paper's bounds.`,
    ['method', 'space bound', 'build', 'bytes', 'cells', 'query bound', 'steps', 'steps a doubling', 'time', 'k'],
    rows,
  );
}

export const growthSection: Section = {
  name: 'growth',
  title: 'Growth as n doubles',
  run(setup) {
    const studies = FAMILIES.map((family) => {
      const runs = study(family, setup);
      print(family, runs);
      return runs;
    });
    if (!setup.plots) return;
    const charts = (yLabel: string, value: (run: Run) => number | undefined): Chart[] =>
      studies.map((runs, i) => ({
        title: FAMILIES[i],
        xLabel: 'vertices',
        yLabel,
        series: [...runs].map(([{ name }, own]) => ({ name, points: curve(own, value) })),
      }));
    const rows = [
      charts('µs a query', (run) => run.micros()),
      charts('search steps', (run) => run.steps),
      charts('MB', (run) => run.bytes! / 2 ** 20),
    ];
    writePlot('growth', rows.flat(), FAMILIES.length);
  },
};
