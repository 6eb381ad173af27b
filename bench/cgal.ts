// Compiles the CGAL driver, once for each version of its source.

import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, ROOT } from './paths';

export function cgalDriver(): string {
  const source = join(ROOT, 'bench', 'cgal.cpp');
  const compiler = process.env.CXX ?? 'c++';
  const flags = ['-std=c++17', '-O3', '-DNDEBUG', '-frounding-math', ...(process.env.CXXFLAGS?.match(/\S+/g) ?? [])];
  const key = createHash('sha256')
    .update(readFileSync(source))
    .update([compiler, ...flags].join(' '));
  const driver = join(CACHE, `cgal-${key.digest('hex').slice(0, 12)}`);
  if (existsSync(driver)) return driver;
  console.log('Compiling the CGAL driver, which takes about a minute the first time…');
  const partial = `${driver}.${process.pid}`;
  const result = spawnSync(compiler, [...flags, source, '-o', partial, '-lmpfr', '-lgmp'], { encoding: 'utf8' });
  if (result.status !== 0) {
    const cause = result.error?.message ?? result.stderr.split('\n').slice(0, 5).join('\n');
    throw new Error(
      `The comparison needs a C++ compiler and CGAL (Debian: apt-get install g++ libcgal-dev).\n${cause}`,
    );
  }
  renameSync(partial, driver);
  return driver;
}
