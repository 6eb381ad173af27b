// Space against query time as the `r` of the trade-off grows.

import { generated, inTube } from '../families';
import { measure, type Measured } from '../measure';
import { writePlot, type Chart } from '../plot';
import { figure, megabytes, printTable } from '../report';
import type { Section } from '../section';
import { interior, workload } from '../workload';

export const tradeoffSection: Section = {
  name: 'tradeoff',
  title: 'The trade-off as r grows',
  run({ quick, rounds, plots }) {
    const values = quick ? [1, 4, 16] : [1, 4, 16, 64, 256];
    const charts = (['hall', 'hourglass'] as const).map((family): Chart[] => {
      const input = generated(family, quick ? 2000 : 8000);
      const work = workload(input, family === 'hall' ? inTube(input, 'point') : interior(input), 1024, 1024);
      const contenders = values.map((r) => ({ name: 'tradeoff' as const, options: { r } }));
      const results = measure(work, [{ name: 'direct' }, ...contenders], rounds).slice(1);
      const title = `${family}, n = ${work.size.toLocaleString('en-US')}`;
      printTable(
        `${title}.`,
        ['r', 'build ms', 'MB', 'steps', 'µs'],
        results.map((run, i) => [
          values[i],
          run.refusal ?? figure(run.buildMs),
          megabytes(run.bytes),
          figure(run.steps),
          figure(run.micros()),
        ]),
      );
      const built = results.filter(({ refusal }) => !refusal);
      const labels = built.map((run) => `r = ${values[results.indexOf(run)]}`);
      const chart = (yLabel: string, value: (run: Measured) => number): Chart => ({
        title,
        xLabel: 'MB',
        yLabel,
        series: [{ name: 'tradeoff', labels, points: built.map((run) => [run.bytes! / 2 ** 20, value(run)]) }],
      });
      return [chart('µs a query', (run) => run.micros()), chart('search steps', (run) => run.steps!)];
    });
    if (plots) writePlot('tradeoff', charts.flat(), 2);
  },
};
