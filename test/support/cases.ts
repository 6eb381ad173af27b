// Generated polygons for property tests.

import fc from 'fast-check';
import { below, generate, seeded, transform, TRANSFORMS, type Family } from '../../src/fuzz/generators';
import { isValid } from '../../src/geometry/validity';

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

/** As many points of a tiny grid as will go into one simple ring: nearly every three of them are a special case. */
export const crowdedPolygons = fc.tuple(fc.integer({ min: 3, max: 9 }), fc.noBias(fc.nat())).map(([side, seed]) => {
  const random = seeded(seed);
  // prettier-ignore
  let vertices: [number, number][] = [[0, 0], [side - 1, 1], [1, side - 1]];
  for (let tries = below(random, 8 * side * side); tries > 0; tries--) {
    const longer = vertices.toSpliced(below(random, vertices.length), 0, [below(random, side), below(random, side)]);
    if (isValid({ vertices: longer, holes: [] })) vertices = longer;
  }
  return { polygon: { vertices, holes: [] }, seed };
});
