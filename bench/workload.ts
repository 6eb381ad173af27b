// A polygon with the viewpoints to ask of it, written to files so that every contender gets exactly the same.

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Point } from '../src';
import { seeded, type Random } from '../src/fuzz/generators';
import type { Polygon } from '../src/format';
import { lastAtMost, ringsOf, sizeOf } from '../src/geometry/rings';
import { triangulate } from '../src/geometry/mesh';
import { createPolygon, pointOf } from '../src/geometry/polygon';
import type { Job, ViewpointKind } from './job';

export interface Input extends Polygon {
  name: string;
  /** The user's file, if it came from one. */
  file?: string;
}

export interface Sampler {
  kind: ViewpointKind;
  draw(random: Random): Point;
}

export interface Workload extends Omit<Job, 'contender'> {
  name: string;
  size: number;
  ringsFile(): string;
}

let folder: string | undefined;
let fileCount = 0;

function scratchFile(content: string | Float64Array): string {
  if (!folder) {
    const made = (folder = mkdtempSync(join(tmpdir(), 'sightline-bench-')));
    process.on('exit', () => rmSync(made, { recursive: true, force: true }));
  }
  const path = join(folder, String(fileCount++));
  writeFileSync(path, content);
  return path;
}

export function workload(input: Input, sampler: Sampler, timed: number, warmUp: number): Workload {
  const random = seeded(2);
  const sample = (count: number): string =>
    scratchFile(Float64Array.from(Array.from({ length: count }, () => sampler.draw(random)).flat()));
  let rings: string | undefined;
  return {
    name: input.name,
    size: sizeOf(input),
    kind: sampler.kind,
    polygonFile: input.file ?? scratchFile(JSON.stringify({ vertices: input.vertices, holes: input.holes })),
    timedFile: sample(timed),
    warmUpFile: sample(warmUp),
    ringsFile: () =>
      (rings ??= scratchFile(Float64Array.from(ringsOf(input).flatMap((ring) => [ring.length, ...ring.flat()])))),
  };
}

/** Uniform over the area. */
export function interior({ vertices, holes }: Polygon): Sampler {
  const { corner, polygon } = triangulate(createPolygon(vertices, holes));
  const triangle = (t: number): Point[] => [0, 1, 2].map((i) => pointOf(polygon, corner[3 * t + i]));
  let total = 0;
  const areaBefore = Float64Array.from({ length: corner.length / 3 }, (_, t) => {
    const [a, b, c] = triangle(t);
    const before = total;
    total += Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]));
    return before;
  });
  return {
    kind: 'point',
    draw(random) {
      const [a, b, c] = triangle(lastAtMost(areaBefore, random() * total));
      const [low, high] = [random(), random()].sort((s, t) => s - t);
      const mix = (axis: number): number => a[axis] + low * (b[axis] - a[axis]) + (high - low) * (c[axis] - a[axis]);
      return [mix(0), mix(1)];
    },
  };
}

/** Uniform over the edges or the vertices. */
export function onBoundary(polygon: Polygon, kind: 'edge' | 'vertex'): Sampler {
  const size = sizeOf(polygon);
  return { kind, draw: (random) => [Math.floor(random() * size), random()] };
}
