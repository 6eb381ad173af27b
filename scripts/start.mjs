// Opens an example with the extension: in desktop VS Code if `code` is on PATH, else in code-server on loopback.

import { randomBytes } from 'node:crypto';
import { cpSync, rmSync } from 'node:fs';
import path from 'node:path';
import { installExtension, startCodeServer, workbenchUrl } from './lib/code-server.mjs';
import { installPackages } from './lib/prerequisites.mjs';
import { main, root, run, runScript, which } from './lib/shell.mjs';
import { packageExtension } from './lib/vsix.mjs';

const home = path.join(root, '.cache/start');
const folder = path.join(home, 'examples');
const example = path.join(folder, 'gallery.poly.json');

async function startInBrowser() {
  const vsix = path.join(home, 'sightline.vsix');
  const extensions = path.join(home, 'extensions');
  const password = randomBytes(12).toString('base64url');
  packageExtension(vsix, { stdio: 'pipe' });
  rmSync(extensions, { recursive: true, force: true });
  installExtension(vsix, home, extensions);
  // With the association in the settings, the example waits for the extension instead of opening as text.
  const settings = { 'workbench.editorAssociations': { '*.poly.json': 'sightline.polygon' } };
  const server = await startCodeServer({ home, extensions, password, settings });
  console.log(`\nSightline is running. Press Ctrl+C to stop it.\n`);
  console.log(`  Open      ${workbenchUrl(server.url, folder, { openFile: example })}`);
  console.log(`  Password  ${password}\n`);
  await server.exited;
  throw new Error(`code-server stopped:\n${server.log()}`);
}

await main(async () => {
  installPackages();
  // A copy, so that trying things out leaves the checkout clean. Earlier edits to the copy are kept.
  cpSync(path.join(root, 'examples'), folder, { recursive: true, force: false });
  if (!which('code') || process.argv.includes('--browser')) return startInBrowser();
  runScript('scripts/build.mjs', ['--no-types']);
  run('code', ['--new-window', `--extensionDevelopmentPath=${root}`, folder, example]);
});
