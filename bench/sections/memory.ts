// What has to fit in 1 GB: a million vertices, and full builds of the public coastlines.

import type { MethodName } from '../../src';
import { generated } from '../families';
import { measure } from '../measure';
import { against, figure, megabytes, printTable } from '../report';
import type { Section } from '../section';
import { interior, onBoundary, workload, type Input } from '../workload';

const LIMIT_MB = 1024;

const FULL_BUILDS: Record<string, MethodName[] | undefined> = {
  'atlas-britain': ['balanced', 'psi', 'optimal', 'quadratic'],
  'atlas-afroeurasia-repaired': ['near-linear', 'boundary'],
};

function build(input: Input, method: MethodName): (string | number)[] {
  const work = workload(input, method === 'boundary' ? onBoundary(input, 'edge') : interior(input), 64, 0);
  const result = measure(work, method === 'direct' ? [{ name: method }] : [{ name: 'direct' }, { name: method }], 1).at(
    -1,
  )!;
  const peak = against(`peak memory of ${method} on ${input.name}`, result.peakMb ?? NaN, '≤', LIMIT_MB, ' MB');
  return [
    input.name,
    work.size,
    method,
    figure(result.loadMs),
    result.refusal ?? figure(result.buildMs),
    megabytes(result.bytes),
    peak,
  ];
}

export const memorySection: Section = {
  name: 'memory',
  title: 'Peak memory',
  run({ files, filesOnly }) {
    const rows = [
      ...(filesOnly ? [] : [build(generated('coast', 1_000_000), 'direct')]),
      ...files.flatMap((input) => (FULL_BUILDS[input.name] ?? []).map((method) => build(input, method))),
    ];
    printTable(
      'The whole process: reading the file, building in full, and answering.',
      ['polygon', 'n', 'method', 'read ms', 'build ms', 'index MB', 'peak'],
      rows,
    );
    const absent = Object.keys(FULL_BUILDS).filter((name) => !files.some((input) => input.name === name));
    if (absent.length > 0) console.log(`\nNot measured, since no such file was named: ${absent.join(', ')}.`);
  },
};
