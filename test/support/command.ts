// The command as a process of its own, built once for a test file, and run in a new folder for each test.

import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, beforeEach } from 'vitest';
import { buildRunners } from '../../scripts/lib/runners.mjs';

/** `extras` are more entry points, which are built into the folder above each test's. */
export function useCommand(extras = {}) {
  const top = mkdtempSync(join(tmpdir(), 'sightline-command-'));
  let folder: string;
  beforeAll(async () => {
    const entryPoints = { cli: 'src/cli/main.ts', ...extras };
    buildSync({ entryPoints, outdir: top, bundle: true, platform: 'node', mainFields: ['module', 'main'] });
    await buildRunners(top);
  });
  beforeEach(() => void (folder = mkdtempSync(join(top, 'run '))));
  afterAll(() => rmSync(top, { recursive: true }));

  function start(...words: string[]) {
    const child = spawn(process.execPath, [join(top, 'cli.js'), ...words], { cwd: folder });
    let text = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (text += chunk));
    const ended = new Promise<{ status: number; text: string }>((done) =>
      child.on('close', (status) => done({ status, text })),
    );
    return { child, ended, text: () => text };
  }
  const read = (name: string) => readFileSync(join(folder, name), 'utf8');
  return {
    start,
    run: (...words: string[]) => start(...words).ended,
    read,
    caseIn: (name: string) => JSON.parse(read(name)).case,
    write(name: string, content: unknown) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
    },
    list: () => readdirSync(folder, { recursive: true }).sort(),
    folder: () => folder,
  };
}
