// Runs the extension API suite: in code-server, or with `--desktop` in a VS Code that test-electron downloads.
// Any other argument keeps only the tests whose names contain it.

import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { startCodeServer, workbenchUrl } from './lib/code-server.mjs';
import { cacheFolder } from './lib/install-host.mjs';
import { installPackages } from './lib/prerequisites.mjs';
import { main, root, runScript } from './lib/shell.mjs';

const TIME_LIMIT_MS = 15 * 60_000;
const suite = { extensionDevelopmentPath: root, extensionTestsPath: path.join(root, 'test/api/index.js') };
const env = { SIGHTLINE_TEST_FILTER: process.argv.slice(2).find((word) => !word.startsWith('--')) ?? '' };

async function inDesktop(home, folder) {
  const { runTests } = await import('@vscode/test-electron');
  const launchArgs = [folder, '--disable-workspace-trust', `--user-data-dir=${home}`];
  return runTests({ ...suite, launchArgs, extensionTestsEnv: env, cachePath: path.join(cacheFolder, 'desktop') });
}

async function inCodeServer(home, folder) {
  const { openPage } = await import('./lib/browser.mjs');
  const { browser, page } = await openPage();
  let server;
  try {
    server = await startCodeServer({ home, extensions: path.join(home, 'extensions'), env: { ...env, HOME: home } });
    let finish;
    const finished = new Promise((resolve) => (finish = resolve));
    setTimeout(() => finish('none in time'), TIME_LIMIT_MS).unref();
    await page.exposeFunction('codeAutomationExit', finish);
    // The workbench's own log arrives the same way as the suite's.
    await page.exposeFunction('codeAutomationLog', (_level, words) => {
      const line = words.join(' ');
      if (/^(ok|FAILED) |API tests passed|^Error/.test(line)) console.log(line);
    });
    await page.goto(workbenchUrl(server.url, folder, suite));
    return await finished;
  } finally {
    await browser.close();
    await server?.stop();
  }
}

await main(async () => {
  installPackages();
  runScript('scripts/build.mjs', ['--no-types']);
  const scratch = mkdtempSync(path.join(os.tmpdir(), 'sightline-api-'));
  try {
    const folder = path.join(scratch, 'workspace');
    mkdirSync(folder);
    const status = await (process.argv.includes('--desktop') ? inDesktop : inCodeServer)(
      path.join(scratch, 'home'),
      folder,
    );
    if (status !== 0) throw new Error(`The API suite failed (exit status: ${status}).`);
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
});
