// What Ψ alone, without any arrangement, costs to build beside the triangulation that it starts from.

import { generated } from '../families';
import { measure } from '../measure';
import { against, figure, printTable } from '../report';
import type { Section } from '../section';
import { interior, workload } from '../workload';

const TARGETS: Record<string, number | undefined> = { 'atlas-afroeurasia-repaired': 5 };

export const psiSection: Section = {
  name: 'psi',
  title: 'Building Ψ',
  run({ files, filesOnly, quick, rounds }) {
    const own = filesOnly
      ? []
      : (['coast', 'hall', 'spiral'] as const).map((family) => generated(family, quick ? 20_000 : 80_000));
    const rows = [...own, ...files.filter(({ holes }) => holes.length === 0)].map((input) => {
      const work = workload(input, interior(input), 0, 0);
      const [mesh, psi] = measure(work, [{ name: 'triangulation' }, { name: 'psi-tree' }], rounds);
      const ratio = against(`Ψ / triangulation on ${input.name}`, psi.buildMs / mesh.buildMs, '≤', TARGETS[input.name]);
      return [input.name, work.size, figure(mesh.buildMs), figure(psi.buildMs), ratio];
    });
    printTable('ms, in a fresh process.', ['polygon', 'n', 'triangulation', 'Ψ', 'Ψ / triangulation'], rows);
  },
};
