// Runs code-server on loopback, with all its state in one folder, and nothing that reaches for the network.

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { installHost } from './install-host.mjs';
import { run } from './shell.mjs';

const QUIET_SETTINGS = {
  'json.schemaDownload.enable': false,
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'workbench.enableExperiments': false,
  'workbench.startupEditor': 'none',
  'npm.fetchOnlinePackageInfo': false,
  'remote.autoForwardPorts': false,
  'typescript.disableAutomaticTypeAcquisition': true,
  'files.autoSave': 'off',
  'git.openRepositoryInParentFolders': 'never',
  'chat.commandCenter.enabled': false,
};

function invocation(home, extensions, password) {
  const config = path.join(home, 'config.yaml');
  mkdirSync(home, { recursive: true });
  writeFileSync(config, password ? `auth: password\npassword: "${password}"\n` : 'auth: none\n', { mode: 0o600 });
  const env = { ...process.env, EXTENSIONS_GALLERY: '{}', XDG_DATA_HOME: home, XDG_CONFIG_HOME: home };
  // These would override the password and the port, or hand the command to a workbench that is already running.
  for (const name of ['PASSWORD', 'HASHED_PASSWORD', 'PORT', 'CODE_SERVER_HOST', 'VSCODE_IPC_HOOK_CLI'])
    delete env[name];
  const folders = ['--config', config, '--user-data-dir', path.join(home, 'data'), '--extensions-dir', extensions];
  return { args: [installHost(), ...folders, '--disable-telemetry', '--disable-update-check'], env };
}

export function installExtension(vsix, home, extensions) {
  const { args, env } = invocation(home, extensions);
  run(process.execPath, [...args, '--install-extension', vsix, '--force'], { env, stdio: 'pipe' });
}

/** Without a password anyone on this machine can use the server, so leave it out only for a short test. */
export async function startCodeServer({
  home,
  extensions,
  password,
  settings,
  keybindings,
  trust = false,
  env: extraEnv,
}) {
  const { args, env } = invocation(home, extensions, password);
  const settingsFile = path.join(home, 'data/User/settings.json');
  mkdirSync(path.dirname(settingsFile), { recursive: true });
  writeFileSync(settingsFile, JSON.stringify({ ...QUIET_SETTINGS, ...settings }, null, 2));
  if (keybindings) writeFileSync(path.join(home, 'data/User/keybindings.json'), JSON.stringify(keybindings));
  args.push(
    '--bind-addr',
    '127.0.0.1:0',
    '--disable-getting-started-override',
    '--disable-proxy',
    '--ignore-last-opened',
  );
  if (!trust) args.push('--disable-workspace-trust');

  const windows = process.platform === 'win32';
  const server = spawn(process.execPath, args, {
    env: { ...env, ...extraEnv },
    detached: !windows,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const exited = once(server, 'exit');
  // The server starts extension hosts and watchers of its own, so it is ended as a group.
  const kill = () => {
    process.off('exit', kill);
    try {
      if (windows) spawnSync('taskkill', ['/pid', String(server.pid), '/t', '/f']);
      else process.kill(-server.pid, 'SIGKILL');
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
  };
  process.on('exit', kill);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    if (process.listenerCount(signal) === 0) process.once(signal, () => process.exit(130));
  }

  let log = '';
  const url = await new Promise((resolve, reject) => {
    const listen = (chunk) => {
      log = (log + chunk).slice(-20_000);
      const address = /listening on (http:\S+)/.exec(log);
      if (address) resolve(address[1]);
    };
    server.stdout.on('data', listen);
    server.stderr.on('data', listen);
    exited.then(() => reject(new Error(`code-server ended before it was ready:\n${log}`)), reject);
  });
  return { url, exited, log: () => log, stop: () => (kill(), exited) };
}

/** A path as code-server's addresses write it. */
export const remotePath = (file) =>
  path
    .resolve(file)
    .replaceAll('\\', '/')
    .replace(/^(?!\/)/, '/');

/** The address that opens a folder. `payload` holds the workbench's own start-up options. */
export function workbenchUrl(url, folder, payload = {}) {
  const remote = (file) => `vscode-remote://${new URL(url).host}${remotePath(file)}`;
  const entries = Object.entries(payload).map(([option, file]) => [option, remote(file)]);
  const query = new URLSearchParams({ folder: remotePath(folder) });
  if (entries.length > 0) query.set('payload', JSON.stringify(entries));
  return `${url}?${query}`;
}
