// Installs code-server, a real VS Code workbench from npm, in a cache folder outside the checkout. Its own install
// script downloads binaries from elsewhere, so the steps that matter are done here instead.

import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { run, which } from './shell.mjs';

const VERSION = '4.100.3';

export const cacheFolder =
  process.env.SIGHTLINE_CACHE ??
  path.join(process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), '.cache'), 'sightline');
const hostFolder = path.join(cacheFolder, `code-server-${VERSION}-node${process.versions.modules}`);

/** Returns code-server's entry script, after installing it if need be. */
export function installHost() {
  if (!existsSync(hostFolder)) install();
  addLinks();
  return path.join(hostFolder, 'node_modules/code-server/out/node/entry.js');
}

function install() {
  console.log(`Installing code-server ${VERSION} in ${hostFolder}. This takes about two minutes, once.`);
  mkdirSync(cacheFolder, { recursive: true });
  // Built aside and then renamed, so that an interrupted install is never taken for a whole one.
  const staging = mkdtempSync(`${hostFolder}-partial-`);
  try {
    const workbench = path.join(staging, 'node_modules/code-server/lib/vscode');
    const quiet = ['--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
    const env = { ...process.env, npm_config_build_from_source: 'true' };
    const npm = (cwd, ...args) => run('npm', [...args, '--prefix', cwd], { cwd, env });
    writeFileSync(path.join(staging, 'package.json'), '{ "private": true }\n');
    npm(staging, 'install', '--save-exact', ...quiet, `code-server@${VERSION}`);
    npm(staging, 'rebuild', 'argon2');
    npm(workbench, 'install', '--omit=dev', ...quiet);
    npm(workbench, 'rebuild', '@vscode/spdlog', 'native-watchdog');
    npm(path.join(workbench, 'extensions'), 'install', '--omit=dev', ...quiet);
    if (!existsSync(hostFolder)) renameSync(staging, hostFolder);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

/** The workbench looks for its modules under an archive's name, and searches files with a ripgrep of its own. */
function addLinks() {
  const modules = path.join(hostFolder, 'node_modules/code-server/lib/vscode/node_modules');
  if (!existsSync(`${modules}.asar`)) symlinkSync(modules, `${modules}.asar`, 'junction');
  const ripgrep = which('rg');
  if (!ripgrep) return;
  const link = path.join(modules, '@vscode/ripgrep/bin', path.basename(ripgrep));
  if (existsSync(link)) return;
  mkdirSync(path.dirname(link), { recursive: true });
  rmSync(link, { force: true });
  symlinkSync(ripgrep, link);
}
