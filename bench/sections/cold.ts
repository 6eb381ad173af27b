// What `auto` costs before it has learnt anything.

import { sizeOf } from '../../src/format';
import { generated } from '../families';
import { measure } from '../measure';
import { against, figure, printTable } from '../report';
import type { Section } from '../section';
import { interior, workload } from '../workload';

const QUERIES = 1000;
const MAX_SLOWDOWN = 1.25;
/** A round can take only a few milliseconds, so there are more of them. */
const MORE_ROUNDS = 4;

export const coldSection: Section = {
  name: 'cold',
  title: 'Cold auto against direct',
  run({ files, filesOnly, rounds }) {
    const own = filesOnly
      ? []
      : (['coast', 'hourglass', 'hall', 'random'] as const).map((family) => generated(family, 5000));
    const rows = [...own, ...files].map((input) => {
      const work = workload(input, interior(input), QUERIES, 0);
      const contenders = (['direct', 'auto'] as const).map((name) => ({ name, cold: true, allocating: true }));
      const [direct, auto] = measure(work, contenders, MORE_ROUNDS * rounds);
      const ratio = against(`cold auto / direct on ${input.name}`, auto.micros() / direct.micros(), '≤', MAX_SLOWDOWN);
      return [input.name, sizeOf(input), figure(direct.micros()), figure(auto.micros()), ratio, auto.cells ?? '–'];
    });
    printTable(
      `µs a call of query() over the first ${figure(QUERIES)} of a fresh process, on uniform interior points.`,
      ['polygon', 'n', 'direct', 'auto', 'auto / direct', 'boxes stored'],
      rows,
    );
  },
};
