// Node's hooks for ES modules: TypeScript is compiled, and imports are found as a bundler would find them.

import { readFile } from 'node:fs/promises';
import { createRequire, type InitializeHook, type LoadHook, type ResolveHook } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isModule, type Loading, needsCompiling, prepare } from './source';

let loading: Loading = {};

export const initialize: InitializeHook<Loading> = (given) => void (loading = given);

/** `require` also finds a folder by its package.json. */
function asRequired(specifier: string, parent = ''): string[] {
  try {
    return [pathToFileURL(createRequire(parent).resolve(specifier)).href];
  } catch {
    return [];
  }
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  try {
    return await next(specifier, context);
  } catch (error) {
    const endings = ['.ts', '.tsx', '.js', '/index.ts', '/index.js'].map((ending) => specifier + ending);
    for (const guess of [
      specifier.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'),
      ...endings,
      ...asRequired(specifier, context.parentURL),
    ]) {
      const found = await Promise.resolve(next(guess, context)).catch(() => undefined);
      if (found) return found;
    }
    throw error;
  }
};

export const load: LoadHook = async (url, context, next) => {
  if (!url.startsWith('file:')) return next(url, context);
  const file = fileURLToPath(url);
  if (needsCompiling(file)) {
    const source = await readFile(file, 'utf8');
    // Without a source, Node hands the file to `require`.
    return isModule(file, source)
      ? { format: 'module', source: prepare(source, file, 'module', loading), shortCircuit: true }
      : { format: 'commonjs', shortCircuit: true };
  }
  const loaded = await next(url, context);
  return loaded.format === 'module'
    ? { ...loaded, source: prepare(Buffer.from(loaded.source as Uint8Array).toString(), file, 'module', loading) }
    : loaded;
};
