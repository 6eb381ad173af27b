// For tests that a program and its children have been ended.

import { spawnSync } from 'node:child_process';

/** A process that has ended, but that its parent has not collected yet, does not count. */
export function isRunning(pid: number): boolean {
  return /^\s*[^\sZ]/.test(spawnSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' }).stdout);
}

/** A program that starts a child, writes both ids to pids.txt, ignores polite signals, and never answers. */
export const STUBBORN = `
const child = require('node:child_process').spawn(process.execPath, ['-e', 'setTimeout(() => {}, 120000)']);
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {});
require('node:fs').appendFileSync('pids.txt', process.pid + ' ' + child.pid + ' ');
setTimeout(() => {}, 120000);
`;

export const pidsIn = (text: string) => text.trim().split(' ').map(Number);
