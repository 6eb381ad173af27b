// The programs in test/subjects, compiled once for as long as their source stays the same.

import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import path from 'node:path';
import { root } from '../../scripts/lib/shell.mjs';

export function subject(name: string) {
  const file = path.join(root, 'test/subjects', name);
  const source = readFileSync(file, 'utf8');
  const program = path.join(
    root,
    '.cache/subjects',
    `${name}-${createHash('sha1')
      .update(file + source)
      .digest('hex')
      .slice(0, 8)}`,
  );
  if (!existsSync(program)) {
    const draft = `${program}.${process.pid}`;
    mkdirSync(path.dirname(program), { recursive: true });
    const env = { ...process.env, GO111MODULE: 'off', GOCACHE: path.join(root, '.cache/go') };
    if (name.endsWith('.go')) execFileSync('go', ['build', '-gcflags=-N -l', '-o', draft, file], { env });
    else execFileSync('g++', ['-std=c++17', '-g', '-w', '-I/usr/include/eigen3', file, '-o', draft, '-lgmp', '-lmpfr']);
    renameSync(draft, program);
  }
  return { file, program, line: source.split('\n').findIndex((line) => line.endsWith('// stop')) + 1 };
}
