// The generated polygons of the benchmark, and the hall's own viewpoints.

import { generate, type Family } from '../src/fuzz/generators';
import type { Input, Sampler } from './workload';

export const generated = (family: Family, size: number): Input => ({ name: family, ...generate(family, size, 1) });

/** The last tenth of the hall's tube, or of one of its two sides. */
export function inTube({ vertices }: Input, kind: 'point' | 'edge'): Sampler {
  const end = vertices.reduce((least, [x]) => Math.min(least, x), 0);
  const edge = vertices.findIndex(([x], i) => x === end && vertices[(i + 1) % vertices.length][0] > end);
  const halfWidth = Math.abs(vertices[edge][1]);
  return {
    kind,
    draw: (random) =>
      kind === 'edge' ? [edge, random() / 10] : [end * (1 - random() / 10), (2 * random() - 1) * halfWidth],
  };
}
