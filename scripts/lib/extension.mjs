// Builds dist/extension.js, and beside it the parts that it loads when they are used. esbuild splits only ES modules,
// so each part is then turned into CommonJS, which every extension host loads.

import { build, transform } from 'esbuild';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { root } from './shell.mjs';

export async function buildExtension(options, folder = path.join(root, 'dist')) {
  const result = await build({
    ...options,
    entryPoints: { extension: 'src/extension/main.ts' },
    external: ['vscode'],
    outdir: folder,
    chunkNames: 'features/[name]-[hash]',
    format: 'esm',
    splitting: true,
    write: false,
  });
  rmSync(path.join(folder, 'features'), { recursive: true, force: true });
  mkdirSync(path.join(folder, 'features'), { recursive: true });
  for (const file of result.outputFiles) {
    const { code } = await transform(file.text, {
      format: 'cjs',
      target: options.target,
      supported: { 'dynamic-import': false },
    });
    writeFileSync(file.path, code);
  }
  return result;
}
