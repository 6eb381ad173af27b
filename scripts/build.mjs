// Builds dist/: the library, the command, the runners of users' functions, the extension, its worker, webview and manual.
// `--no-types` leaves out the library's declarations, which take longer than all the rest.

import { build } from 'esbuild';
import { chmodSync, rmSync } from 'node:fs';
import path from 'node:path';
import { buildExtension } from './lib/extension.mjs';
import { copyManual } from './lib/manual.mjs';
import { writeNotices } from './lib/notices.mjs';
import { buildRunners } from './lib/runners.mjs';
import { main, root, runTool } from './lib/shell.mjs';

const common = { absWorkingDir: root, bundle: true, metafile: true, logLevel: 'warning', legalComments: 'none' };
// Some packages' CommonJS builds load their parts in ways that a bundler cannot follow.
const node = { ...common, platform: 'node', target: 'node20', mainFields: ['module', 'main'] };

const bundles = [
  { ...node, entryPoints: ['src/index.ts'], outfile: 'dist/index.js' },
  { ...node, entryPoints: ['src/index.ts'], outfile: 'dist/index.mjs', format: 'esm' },
  { ...node, entryPoints: ['src/cli/main.ts'], outfile: 'dist/cli.js' },
  { ...node, entryPoints: ['src/worker/main.ts'], outfile: 'dist/worker.js' },
  {
    ...common,
    entryPoints: ['webview/main.ts'],
    outdir: 'dist/webview',
    target: 'chrome120',
    minify: true,
    loader: { '.ttf': 'file' },
    assetNames: '[name]',
  },
];

await main(async () => {
  const results = await Promise.all([
    ...bundles.map((bundle) => build(bundle)),
    buildRunners(path.join(root, 'dist')),
    buildExtension(node),
  ]);
  copyManual();
  chmodSync(path.join(root, 'dist/cli.js'), 0o755);
  writeNotices(results.map((result) => result.metafile));
  if (process.argv.includes('--no-types')) return;
  rmSync(path.join(root, 'dist/types'), { recursive: true, force: true });
  runTool('typescript/bin/tsc', ['-p', 'tsconfig.types.json']);
});
