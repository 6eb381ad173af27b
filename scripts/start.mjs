// Opens an example with the extension: in desktop VS Code if `code` is on PATH, else in code-server on loopback.

import { randomBytes } from 'node:crypto';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { installExtension, startCodeServer, workbenchUrl } from './lib/code-server.mjs';
import { installPackages } from './lib/prerequisites.mjs';
import { main, root, run, runScript, which } from './lib/shell.mjs';
import { packageExtension } from './lib/vsix.mjs';

const home = path.join(root, '.cache/start');
const folder = path.join(home, 'examples');

async function startInBrowser() {
  const vsix = path.join(home, 'sightline.vsix');
  const extensions = path.join(home, 'extensions');
  const password = randomBytes(12).toString('base64url');
  packageExtension(vsix, { stdio: 'pipe' });
  rmSync(extensions, { recursive: true, force: true });
  installExtension(vsix, home, extensions);
  const server = await startCodeServer({ home, extensions, password });
  console.log(`\nSightline is running. Press Ctrl+C to stop it.\n`);
  console.log(`  Open      ${workbenchUrl(server.url, folder)}`);
  console.log(`  Password  ${password}\n`);
  await server.exited;
  throw new Error(`code-server stopped:\n${server.log()}`);
}

await main(async () => {
  installPackages();
  // A copy, so that trying things out leaves the checkout clean. Earlier edits to the copy are kept.
  cpSync(path.join(root, 'examples'), folder, { recursive: true, force: false });
  // A file named on the command line would open before the extension is known, and so as text.
  mkdirSync(path.join(folder, '.vscode'), { recursive: true });
  writeFileSync(path.join(folder, '.vscode/settings.json'), '{ "sightline.openOnStartup": "gallery.poly.json" }\n');
  if (!which('code') || process.argv.includes('--browser')) return startInBrowser();
  runScript('scripts/build.mjs', ['--no-types']);
  run('code', ['--new-window', `--extensionDevelopmentPath=${root}`, folder]);
});
