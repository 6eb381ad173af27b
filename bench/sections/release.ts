// This build against the first release, on the files given. Both are warmed alike, and then take turns on the same new points.

import { createIndex, type Viewpoint } from '../../src';
import { seeded } from '../../src/fuzz/generators';
import { times } from '../../src/fuzz/generators/random';
import { sizeOf } from '../../src/geometry/rings';
import { timed } from '../meters';
import { RELEASE, released } from '../release';
import { against, figure, printTable } from '../report';
import type { Section } from '../section';
import { type Input, interior } from '../workload';

const TURNS = 31;
/** About how long the release's turn takes. */
const TURN_MS = 25;

/** For `query`, `queryCompact` and `sees`. */
function targetsOf(name: string): (number | undefined)[] {
  if (name === 'office-1600') return [2, undefined, 4];
  if (name === 'earcut-water-huge3') return [2];
  return name.startsWith('atlas-') ? [1.2, 2.2, name === 'atlas-britain' ? 20 : undefined] : [];
}

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

function compare(input: Input, warmUp: number): (string | number)[] {
  const { name, vertices, holes } = input;
  const [random, sampler] = [seeded(3), interior(input)];
  const draw = (count: number): Viewpoint[] => times(count, () => ({ point: sampler.draw(random) }));
  // The compact view has an index of its own, which would otherwise have just seen the points.
  const [old, index, compact] = [released().createIndex, createIndex, createIndex].map((create) =>
    create(vertices, { holes }),
  );
  const calls = [
    (points: Viewpoint[], sum = 0): number => {
      for (const point of points) sum += old.query(point)!.area;
      return sum;
    },
    (points: Viewpoint[], sum = 0): number => {
      for (const point of points) sum += index.query(point)!.area;
      return sum;
    },
    (points: Viewpoint[], sum = 0): number => {
      for (const point of points) sum += compact.queryCompact(point)!.area;
      return sum;
    },
    (points: Viewpoint[], sum = 0): number => {
      for (let i = 0; i < points.length; i++) sum += Number(index.sees(points[i], points[i + 1] ?? points[0]));
      return sum;
    },
  ];
  const warming = draw(warmUp);
  for (const call of calls) for (let at = 0; at < warmUp; at += 500) call(warming.slice(at, at + 500));
  const count = Math.max(200, Math.round((TURN_MS * 200) / timed(() => calls[0](warming.slice(0, 200)))[1]));
  const micros = calls.map((): number[] => []);
  for (let turn = 0; turn < TURNS; turn++) {
    const points = draw(Math.min(count, 20_000));
    const sums = calls.map((call, i) => {
      const [sum, ms] = timed(() => call(points));
      micros[i].push((1000 * ms) / points.length);
      return sum;
    });
    if (sums.slice(1, 3).some((sum) => Math.abs(sum / sums[0] - 1) > 1e-9))
      throw new Error(`The areas on ${name} differ from the release's.`);
  }
  const ratios = ['query', 'queryCompact', 'sees'].map((call, i) =>
    against(
      `${call} on ${name}`,
      median(micros[0].map((time, turn) => time / micros[i + 1][turn])),
      '≥',
      targetsOf(name)[i],
    ),
  );
  return [name, sizeOf(input), ...micros.map((all) => figure(median(all))), ...ratios];
}

export const releaseSection: Section = {
  name: 'release',
  title: `Against release ${RELEASE}`,
  run({ files, warmUp }) {
    printTable(
      `Microseconds a call under auto after ${warmUp} others, on uniform interior points, and how many times as fast as the release's query; medians of ${TURNS} turns.`,
      ['polygon', 'n', 'release', 'query', 'compact', 'sees', 'query', 'compact', 'sees'],
      files.map((input) => compare(input, warmUp)),
    );
  },
};
