// Builds the programs that load a user's code in a process of its own, into FOLDER/runners.

import { build } from 'esbuild';
import { cpSync } from 'node:fs';
import path from 'node:path';
import { root } from './shell.mjs';

export function buildRunners(folder) {
  const outdir = path.join(folder, 'runners');
  for (const name of ['call.py', 'feed.py']) cpSync(path.join(root, 'src/runners', name), path.join(outdir, name));
  cpSync(path.join(root, 'src/blame/python'), path.join(outdir, 'blame'), {
    recursive: true,
    filter: (file) => !file.includes('__pycache__'),
  });
  return build({
    absWorkingDir: root,
    entryPoints: ['call', 'hooks', 'preload'].map((name) => `src/runners/javascript/${name}.ts`),
    outdir,
    outExtension: { '.js': '.cjs' },
    bundle: true,
    minify: true,
    metafile: true,
    platform: 'node',
    target: 'node20',
    mainFields: ['module', 'main'],
    logLevel: 'warning',
    legalComments: 'none',
  });
}
