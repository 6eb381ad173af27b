// Generated polygons for property tests.

import fc from 'fast-check';
import { generate, transform, TRANSFORMS, type Family } from '../../src/check/generators';

/** SIGHTLINE_EFFORT multiplies the runs, and SIGHTLINE_SEED changes them, for a longer hunt than CI makes. */
export const runs = (count: number) => ({
  seed: Number(process.env.SIGHTLINE_SEED ?? 1),
  numRuns: count * Number(process.env.SIGHTLINE_EFFORT ?? 1),
});

/** A polygon of the family in up to two disguises, and a seed for whatever else the test draws. */
export const polygons = (family: Family, largest: number) =>
  fc
    .tuple(
      fc.integer({ min: 3, max: largest }),
      fc.noBias(fc.nat()),
      fc.constantFrom(...TRANSFORMS),
      fc.constantFrom(...TRANSFORMS),
    )
    .map(([size, seed, first, second]) => ({
      polygon: transform(transform(generate(family, size, seed), first, seed), second, seed + 1),
      seed,
    }));
