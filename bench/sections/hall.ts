// The hall, where little is seen through many triangles and an index should win outright.

import { METHODS, type MethodName } from '../../src';
import { generated, inTube } from '../families';
import { measure } from '../measure';
import { against, figure, megabytes, printTable } from '../report';
import type { Section } from '../section';
import { workload } from '../workload';

/** How many times as fast as `direct`, by n. */
const TARGETS: [size: number, targets: Partial<Record<MethodName, number>>][] = [
  [4000, { optimal: 3, quadratic: 2, psi: 1.5, balanced: 1.5 }],
  [100_000, { auto: 50, 'ray-shooting': 50, 'near-linear': 5, 'boundary-optimal': 25, boundary: 15 }],
];

export const hallSection: Section = {
  name: 'hall',
  title: 'The hall',
  run({ quick, rounds, warmUp }) {
    const rows = TARGETS.flatMap(([size, targets]) => {
      const hall = generated('hall', size);
      return (['point', 'edge'] as const).flatMap((kind) => {
        const methods = METHODS.filter(
          ({ name, viewpoints }) => name in targets && (viewpoints === 'any') === (kind === 'point'),
        );
        if (methods.length === 0) return [];
        const work = workload(hall, inTube(hall, kind), quick ? 512 : 8192, warmUp);
        const [direct, ...results] = measure(
          work,
          [{ name: 'direct' }, ...methods.map(({ name }) => ({ name }))],
          rounds,
        );
        return results.map((result, i) => [
          result.name,
          size,
          kind === 'point' ? 'interior' : 'boundary',
          result.refusal ?? figure(result.buildMs),
          megabytes(result.bytes),
          figure(direct.micros()),
          figure(result.micros()),
          against(
            `${result.name} in the hall, n = ${size}`,
            direct.micros() / result.micros(),
            '≥',
            targets[methods[i].name],
          ),
        ]);
      });
    });
    printTable(
      'Viewpoints at the far end of the tube.',
      ['method', 'n', 'viewpoints', 'build ms', 'MB', 'direct µs', 'method µs', 'direct / method'],
      rows,
    );
  },
};
