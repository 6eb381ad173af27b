// Bundles the benchmark, as the product is bundled, and runs it with the arguments given.

import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));
const outdir = join(root, '.cache', 'bench');
await build({
  absWorkingDir: root,
  entryPoints: ['bench/main.ts', 'bench/trial.ts'],
  outdir,
  bundle: true,
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  outExtension: { '.js': '.cjs' },
  logLevel: 'warning',
});
await import(pathToFileURL(join(outdir, 'main.cjs')).href);
