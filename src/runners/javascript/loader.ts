// Has this process pass the files that it loads through `prepare`, whether by `require` or by `import`.

import { readFileSync } from 'node:fs';
import Module, { register } from 'node:module';
import * as path from 'node:path';
import { pathToFileURL } from 'node:url';
import { installRuntime, isBlaming } from '../../blame/javascript';
import { type Loading, needsCompiling, prepare } from './source';

/** `require` has no public hook before Node 22, so this uses the ones that ts-node and nyc use. */
interface Compiling {
  _compile(source: string, file: string, format?: string): unknown;
}

export function installLoader(loading: Loading): void {
  // Rewriting moves columns, so a map would mislead.
  if (isBlaming()) installRuntime();
  else process.setSourceMapsEnabled(true);
  const prototype = Module.prototype as unknown as Compiling;
  const compile = prototype._compile;
  prototype._compile = function (source, file, format) {
    return compile.call(
      this,
      prepare(source, file, 'commonjs', loading),
      file,
      needsCompiling(file) ? 'commonjs' : format,
    );
  };
  const extensions = (
    Module as unknown as { _extensions: Record<string, (module: Compiling, file: string) => unknown> }
  )._extensions;
  for (const ending of ['.ts', '.cts', '.tsx', '.jsx'])
    extensions[ending] = (module, file) => module._compile(readFileSync(file, 'utf8'), file);
  register(pathToFileURL(path.join(__dirname, 'hooks.cjs')), { data: loading });
}
