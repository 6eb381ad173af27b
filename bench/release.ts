// An earlier release's library, built from this repository's history.

import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as path from 'node:path';
import type { createIndex, createRayShooter } from '../src';

export const RELEASE = 'e4eba2b';

export const load = createRequire(`${process.cwd()}/`);

export function released(): { createIndex: typeof createIndex; createRayShooter: typeof createRayShooter } {
  const folder = path.resolve('.cache/release', RELEASE);
  const outfile = path.join(folder, 'index.cjs');
  if (!existsSync(outfile)) {
    mkdirSync(folder, { recursive: true });
    execFileSync('tar', ['-x', '-C', folder], {
      input: execFileSync('git', ['archive', RELEASE, 'src'], { maxBuffer: 2 ** 28 }),
    });
    const entryPoints = [path.join(folder, 'src/index.ts')];
    load('esbuild').buildSync({
      entryPoints,
      outfile,
      bundle: true,
      platform: 'node',
      target: 'node20',
      mainFields: ['module', 'main'],
    });
  }
  return load(outfile);
}
