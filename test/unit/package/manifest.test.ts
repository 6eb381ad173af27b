// The package as a whole: its Node range, its links, and what activation loads.

import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { ESLint } from 'eslint';
import semver from 'semver';
import { expect, test } from 'vitest';
import lock from '../../../package-lock.json';
import manifest from '../../../package.json';
import { buildExtension } from '../../../scripts/lib/extension.mjs';
import { isInRange } from '../../../scripts/lib/prerequisites.mjs';

test('the Node range that is stated is the one that the locked tools allow', () => {
  const stated = manifest.devEngines.runtime.version;
  const ranges = Object.values(lock.packages).flatMap(({ engines, optional }) => (!optional && engines?.node) || []);
  for (let major = 18; major < 28; major++)
    for (let minor = 0; minor < 25; minor++) {
      const version = `${major}.${minor}.9`;
      expect(isInRange(version, stated), version).toBe(ranges.every((range) => semver.satisfies(version, range)));
    }
});

test('every link and picture of the manual leads somewhere in it', () => {
  const anchorsIn = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-'),
    );
  const links = [
    'README.md',
    ...readdirSync('docs')
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ].flatMap((page) =>
    [
      ...readFileSync(page, 'utf8')
        .replace(/```[^]*?```|`[^`]*`/g, '')
        .matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g),
    ].map(([, file, anchor]) => ({
      page,
      file: file ? path.posix.join(path.posix.dirname(page), file) : page,
      anchor,
    })),
  );
  expect(links.length).toBeGreaterThan(50);
  expect(
    links.filter(
      ({ file, anchor }) =>
        !/^(README|LICENSE|docs|examples)/.test(file) ||
        !existsSync(file) ||
        (anchor && !anchorsIn(file).includes(anchor)),
    ),
  ).toEqual([]);
  expect(readdirSync('docs/images').filter((name) => !links.some(({ file }) => file.endsWith(`/${name}`)))).toEqual([]);
  const pictures = manifest.contributes.walkthroughs[0].steps.flatMap(({ media }) => Object.values(media.image));
  expect(pictures.filter((file) => !existsSync(file))).toEqual([]);
});

test('activation loads no index, reader, judge, fuzzer or reader of watches', async () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'sightline-bundle-'));
  const options = { bundle: true, metafile: true, platform: 'node', mainFields: ['module', 'main'] };
  const { outputs } = (await buildExtension(options, folder)).metafile;
  rmSync(folder, { recursive: true });
  const loaded = new Set(Object.keys(outputs).filter((file) => file.endsWith('/extension.js')));
  for (const file of loaded)
    for (const { path, kind, external } of outputs[file].imports)
      if (kind === 'import-statement' && !external) loaded.add(path);
  const sources = [...loaded].flatMap((file) => Object.keys(outputs[file].inputs));
  expect(sources).toContain('src/extension/canvases.ts');
  expect(
    sources.filter((file) =>
      /^src\/(structures|decomposition|format\/readers|judge|fuzz|blame|debug\/(types|recognise))\//.test(file),
    ),
  ).toEqual([]);
});

test('the linter refuses an import that closes a circle, even of types', async () => {
  const [{ messages }] = await new ESLint().lintText("export type { Canvases } from './canvases';\n", {
    filePath: 'src/extension/page.ts',
  });
  expect(messages.map(({ message }) => message)).toEqual([expect.stringMatching(/circle.*canvases\.ts.*page\.ts/)]);
});
