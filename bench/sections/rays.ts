// The ray-shooting structure as n grows, beside the first release's.

import { createRayShooter, type Point, type RayShooter } from '../../src';
import { seeded } from '../../src/fuzz/generators';
import { times } from '../../src/fuzz/generators/random';
import type { Shooter } from '../../src/library/ray-shooter';
import { generated, inTube } from '../families';
import { timed } from '../meters';
import { released } from '../release';
import { against, figure, printTable } from '../report';
import type { Section } from '../section';
import { interior } from '../workload';

const SHOTS = 4000;
/** The release's index for more vertices than this is over the default budget. */
const LARGEST_OLD = 100_000;

export const raysSection: Section = {
  name: 'rays',
  title: 'Ray shooting',
  run({ quick, rounds }) {
    const rows = (['hall', 'spiral', 'coast'] as const).flatMap((family) =>
      (quick ? [1000, 10_000, 100_000] : [1000, 10_000, 100_000, 1_000_000]).map((size) => {
        const input = generated(family, size);
        const [random, sampler] = [seeded(2), family === 'hall' ? inTube(input, 'point') : interior(input)];
        // In the hall they go down the tube.
        const shots = times(SHOTS, (): [{ point: Point }, Point] => {
          const [point, other] = [sampler.draw(random), sampler.draw(random)];
          return [{ point }, family === 'hall' ? [0, other[1]] : other];
        });
        const [shooter, buildMs] = timed(() => createRayShooter(input.vertices) as Shooter);
        const old = size <= LARGEST_OLD ? released().createRayShooter(input.vertices) : undefined;
        const shoot = (one: RayShooter): unknown[] => shots.map(([from, through]) => one.shoot(from, through)?.edge);
        const { stance, index } = shooter;
        const edges = shoot(shooter);
        const steps = stance.eye.steps / SHOTS;
        if (old && String(shoot(old)) !== String(edges))
          throw new Error(`The hits in the ${family} differ from the release's.`);
        const turns = times(2 * rounds + 1, () =>
          [shooter, old].map((one) => (one ? (1000 * timed(() => shoot(one))[1]) / SHOTS : NaN)),
        );
        const [micros, oldMicros] = [0, 1].map((which) => Math.min(...turns.map((turn) => turn[which])));
        const bytes = stance.bytes + index!.bytes;
        const memory = against(`rays in the ${family}`, bytes / 2 ** 20, '≤', size === 100_000 ? 90 : undefined, ' MB');
        return [
          family,
          size,
          figure(buildMs),
          memory,
          figure(bytes / input.vertices.length),
          figure(steps),
          figure(micros),
          against(`a shot in the ${family}, n = ${size}`, oldMicros / micros, '≥', old && 1),
        ];
      }),
    );
    printTable(
      'Memory includes the triangulation and its point location. Steps do not.',
      ['polygon', 'n', 'build ms', 'memory', 'bytes a vertex', 'steps a shot', 'µs', 'times as fast as the release'],
      rows,
    );
  },
};
