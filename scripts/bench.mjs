// Bundles bench/main.ts as the library is bundled, and runs it with the arguments given.

import path from 'node:path';
import { installPackages } from './lib/prerequisites.mjs';
import { main, root, run } from './lib/shell.mjs';

await main(async () => {
  installPackages();
  const { build } = await import('esbuild');
  const outfile = path.join(root, '.cache/bench/main.cjs');
  const entryPoints = [path.join(root, 'bench/main.ts')];
  await build({
    entryPoints,
    outfile,
    bundle: true,
    platform: 'node',
    target: 'node20',
    mainFields: ['module', 'main'],
  });
  const { buildRunners } = await import('./lib/runners.mjs');
  await buildRunners(path.dirname(outfile));
  run(process.execPath, ['--expose-gc', outfile, ...process.argv.slice(2)]);
});
