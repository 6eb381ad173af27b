// Copies the manual into dist/manual, with everything that it links to, so that it can be read from the package.

import { cpSync, rmSync } from 'node:fs';
import path from 'node:path';
import { root } from './shell.mjs';

export function copyManual() {
  const folder = path.join(root, 'dist/manual');
  rmSync(folder, { recursive: true, force: true });
  for (const name of ['README.md', 'LICENSE', 'docs', 'examples'])
    cpSync(path.join(root, name), path.join(folder, name), { recursive: true });
}
