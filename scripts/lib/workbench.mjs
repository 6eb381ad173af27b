// A workbench with the packaged extension in it, open on an empty folder, and a browser to drive it.

import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { openPage } from './browser.mjs';
import { installExtension, startCodeServer, workbenchUrl } from './code-server.mjs';
import { root, runTool } from './shell.mjs';
import { packageExtension } from './vsix.mjs';

const prepared = path.join(root, '.cache/workbench');
const extensions = path.join(prepared, 'extensions');

/** Packages the extension and the tests' debuggers, and installs them for every workbench started afterwards. */
export function prepareExtension() {
  const vsix = path.join(prepared, 'sightline.vsix');
  rmSync(prepared, { recursive: true, force: true });
  mkdirSync(prepared, { recursive: true });
  packageExtension(vsix, { stdio: 'pipe' });
  const debuggers = path.join(prepared, 'debuggers.vsix');
  const flags = ['--no-dependencies', '--allow-missing-repository', '--skip-license', '--out', debuggers];
  runTool('@vscode/vsce/vsce', ['package', ...flags], {
    cwd: path.join(root, 'test/workbench/debuggers'),
    stdio: 'pipe',
  });
  for (const file of [vsix, debuggers]) installExtension(file, path.join(prepared, 'home'), extensions);
}

/** `fill` is called with the folder before the workbench opens it. With `restricted`, the folder is not trusted. */
export async function launchWorkbench({ settings, keybindings, restricted, deviceScaleFactor, fill } = {}) {
  const scratch = realpathSync(mkdtempSync(path.join(os.tmpdir(), 'sightline-')));
  const [home, folder] = [path.join(scratch, 'home'), path.join(scratch, 'polygons')];
  let server, browser, page;
  const stop = async () => {
    await browser?.close();
    await server?.stop();
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  };
  try {
    mkdirSync(folder);
    fill?.(folder);
    server = await startCodeServer({ home, extensions, settings, keybindings, trust: restricted, env: { HOME: home } });
    ({ browser, page } = await openPage({ deviceScaleFactor }));
    await page.goto(workbenchUrl(server.url, folder), { timeout: 120_000 });
    await extensionKnown(page);
    return { page, folder, server, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** A polygon file that is opened sooner than this gets the plain JSON editor. */
export function extensionKnown(page) {
  return page.locator('.activitybar [aria-label^="Sightline"]').first().waitFor({ timeout: 120_000 });
}
