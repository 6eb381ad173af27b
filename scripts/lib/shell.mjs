// Finding and running other programs, the same way on every platform. Uses nothing but Node, so that it works
// before any package is installed.

import { spawnSync } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = path.resolve(path.dirname(fileURLToPath(import.meta.url)), '../..');
const windows = process.platform === 'win32';

/** The full path of the first of these programs that is on PATH. */
export function which(...names) {
  const suffixes = windows ? (process.env.PATHEXT ?? '.EXE;.CMD').split(';') : [''];
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  return names
    .flatMap((name) => folders.flatMap((folder) => suffixes.map((suffix) => path.join(folder, name + suffix))))
    .find(isProgram);
}

function isProgram(file) {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** Runs a program to its end, and throws if it fails. */
export function run(program, args, options = {}) {
  // Windows starts npm and code, which are batch files, only through its shell.
  const shell = windows && !/\.exe$/i.test(program);
  const quote = (word) => (shell ? `"${word}"` : word);
  const file = shell ? (which(program) ?? program) : program;
  const result = spawnSync(quote(file), args.map(quote), { cwd: root, stdio: 'inherit', shell, ...options });
  if (result.status === 0) return result;
  const cause = result.error?.message ?? `exit status ${result.status ?? result.signal}`;
  throw new Error(`${[program, ...args].join(' ')} failed: ${cause}\n${result.stderr ?? ''}`.trim());
}

/** Runs a script's body, and turns a failure into one message and exit status 1. */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    console.error(`\n${error.message}`);
    process.exitCode = 1;
  }
}

/** Runs a script of the project's with this Node. */
export function runScript(script, args = [], options = {}) {
  return run(process.execPath, [path.join(root, script), ...args], options);
}

/** Runs a script from an installed package. */
export function runTool(script, args, options) {
  return runScript(path.join('node_modules', script), args, options);
}
