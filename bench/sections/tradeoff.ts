// Space against query time as the `r` of the trade-off grows: for the structure by itself, on wedges that cross as
// much as they can, and for the whole method on polygons.

import { Cutting } from '../../src/structures/cutting';
import { behindWindow, generated, inTube, slits } from '../families';
import { measure } from '../measure';
import { writePlot, type Chart } from '../plot';
import { figure, megabytes, printTable } from '../report';
import type { Section, Setup } from '../section';
import { WedgeField } from '../wedges';
import { type Input, interior, type Sampler, workload } from '../workload';

interface Run {
  refusal?: string;
  buildMs: number;
  bytes?: number;
  steps?: number;
  micros: number;
}

type Study = [title: string, runs: Run[]];

function onWedges(size: number, values: number[]): Study {
  const field = new WedgeField(size, (random) => {
    const [slope, offset] = [2 * random() - 1, 2 * random() - 1];
    return [
      [slope, offset],
      [slope, offset - 0.02],
    ];
  });
  const viewpoints = field.viewpoints(false);
  const runs = values.map((r) => {
    const start = performance.now();
    const cutting = new Cutting(field.lines, field.wedges, field.keys, field.slab, size / r);
    return { buildMs: performance.now() - start, bytes: cutting.bytes, ...field.measure(cutting, viewpoints, true) };
  });
  return [`${figure(size)} random wedges`, runs];
}

function onPolygon(input: Input, sampler: Sampler, values: number[], { rounds }: Setup): Study {
  const work = workload(input, sampler, 1024, 1024);
  const contenders = values.map((r) => ({ name: 'tradeoff' as const, options: { r }, repeat: true }));
  const results = measure(work, [{ name: 'direct' }, ...contenders], rounds).slice(1);
  return [`${input.name}, n = ${figure(work.size)}`, results.map((run) => ({ ...run, micros: run.micros() }))];
}

export const tradeoffSection: Section = {
  name: 'tradeoff',
  title: 'The trade-off as r grows',
  run(setup) {
    const [size, values] = setup.quick ? [2000, [1, 4, 16]] : [4000, [1, 4, 16, 64]];
    const [hourglass, hall] = [generated('hourglass', size), generated('hall', size)];
    const studies = [
      onWedges(2 * size, values),
      onPolygon(slits(2 * size), behindWindow, values, setup),
      onPolygon(hourglass, interior(hourglass), values, setup),
      onPolygon(hall, inTube(hall, 'point'), values, setup),
    ];
    for (const [title, runs] of studies) {
      printTable(
        `${title}.`,
        ['r', 'build ms', 'MB', 'steps', 'µs'],
        runs.map((run, i) => [
          values[i],
          run.refusal ?? figure(run.buildMs),
          megabytes(run.bytes),
          figure(run.steps),
          figure(run.micros),
        ]),
      );
    }
    // The hall's cones hardly cross, so its points all fall in one place.
    const plotted = studies.slice(0, 3);
    const charts = (yLabel: string, value: (run: Run) => number): Chart[] =>
      plotted.map(([title, runs]) => {
        const built = runs.filter(({ refusal }) => !refusal);
        const labels = built.map((run) => `r = ${values[runs.indexOf(run)]}`);
        const points = built.map((run): [number, number] => [run.bytes! / 2 ** 20, value(run)]);
        return { title, xLabel: 'MB', yLabel, series: [{ name: 'tradeoff', labels, points }] };
      });
    const rows = [charts('µs a query', (run) => run.micros), charts('search steps', (run) => run.steps!)];
    if (setup.plots) writePlot('tradeoff', rows.flat(), plotted.length);
  },
};
