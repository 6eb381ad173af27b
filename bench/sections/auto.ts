// Whether `auto`, once warm, ever loses much to `direct`.

import { FAMILIES } from '../../src/fuzz/generators';
import { sizeOf } from '../../src/format';
import { generated } from '../families';
import { measure } from '../measure';
import { against, figure, megabytes, printTable } from '../report';
import { viewpointCount, type Section } from '../section';
import { interior, workload } from '../workload';

const MAX_SLOWDOWN = 1.2;

export const autoSection: Section = {
  name: 'auto',
  title: 'auto against direct',
  run(setup) {
    const sizes = setup.filesOnly ? [] : setup.quick ? [2000] : [50, 5000];
    const own = sizes.flatMap((size) => FAMILIES.map((family) => generated(family, size)));
    const rows = [...own, ...setup.files].map((input) => {
      const size = sizeOf(input);
      const work = workload(input, interior(input), 2 * viewpointCount(setup, size), setup.warmUp);
      const [direct, auto] = measure(work, [{ name: 'direct' }, { name: 'auto' }], setup.rounds);
      const ratio = against(
        `auto / direct on ${input.name}, n = ${size}`,
        auto.micros() / direct.micros(),
        '≤',
        MAX_SLOWDOWN,
      );
      return [
        input.name,
        size,
        figure(direct.micros()),
        figure(auto.micros()),
        ratio,
        megabytes(auto.bytes),
        auto.used ?? '–',
      ];
    });
    printTable(
      `µs a query on uniform interior points not seen before, after ${figure(setup.warmUp)} others.`,
      ['polygon', 'n', 'direct', 'auto', 'auto / direct', "auto's MB", 'last used'],
      rows,
    );
  },
};
