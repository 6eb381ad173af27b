// This build against the first release, on the files given.

import type { Contender } from '../job';
import { measure } from '../measure';
import { RELEASE } from '../release';
import { against, figure, printTable } from '../report';
import { type Section, viewpointCount } from '../section';
import { sizeOf } from '../../src/geometry/rings';
import { interior, workload } from '../workload';

const CALLS = ['query', 'queryCompact', 'sees'] as const;

/** For each call. */
function targetsOf(name: string): (number | undefined)[] {
  if (name === 'office-1600') return [2, undefined, 4];
  if (name === 'earcut-water-huge3') return [2];
  return name.startsWith('atlas-') ? [1.2, 2.2, name === 'atlas-britain' ? 20 : undefined] : [];
}

export const releaseSection: Section = {
  name: 'release',
  title: `Against release ${RELEASE}`,
  run(setup) {
    const rows = setup.files.map((input) => {
      const work = workload(input, interior(input), 4 * viewpointCount(setup, sizeOf(input)), setup.warmUp);
      const contenders = [{ released: true }, ...CALLS.map((call) => ({ call }))].map((how): Contender => ({
        name: 'auto',
        allocating: true,
        ...how,
      }));
      const [old, ...ours] = measure(work, contenders, setup.rounds).map((result) => result.micros());
      const ratios = CALLS.map((call, i) =>
        against(`${call} on ${input.name}`, old / ours[i], '≥', targetsOf(input.name)[i]),
      );
      return [input.name, work.size, ...[old, ...ours].map(figure), ...ratios];
    });
    printTable(
      `Microseconds a call under auto after ${setup.warmUp} others, on uniform interior points, and how many times as fast as the release's query.`,
      ['polygon', 'n', 'release', ...CALLS, ...CALLS],
      rows,
    );
  },
};
