// What is done to a user's file as it loads. Nothing is written to disk.

import * as path from 'node:path';
import { transform } from 'sucrase';
import { isBlaming, rewritten } from '../../blame/javascript';

/** Where the called file leaves its function, which it need not export. */
export const HANDOVER = 'sightline.call';

export interface Loading {
  /** The file and the top-level name that are called. */
  entry?: { file: string; name: string };
}

export const needsCompiling = (file: string): boolean => /\.([cm]?ts|[jt]sx)$/i.test(file);

/** Whether TypeScript is an ES module. Its own syntax decides, since its package's type speaks of the compiled files. */
export const isModule = (file: string, source: string): boolean =>
  /\.mts$/i.test(file) ||
  (!/\.cts$/i.test(file) &&
    /^\s*(import\s*[\w{*'"]|export\s+[\w{*])/m.test(source) &&
    !/^\s*(export\s*=|import\s+\w+\s*=\s*require)/m.test(source));

export function prepare(source: string, file: string, format: 'module' | 'commonjs', loading: Loading): string {
  const code = compiled(source, file, format, loading);
  return isBlaming() && path.dirname(file) !== __dirname ? rewritten(code, file, format) : code;
}

function compiled(source: string, file: string, format: 'module' | 'commonjs', { entry }: Loading): string {
  const name = entry?.file === file && entry.name !== 'default' ? entry.name : undefined;
  const text = name ? `${source}\n;globalThis[Symbol.for('${HANDOVER}')] = () => eval('${name}');\n` : source;
  // A loader of the user's own, such as ts-node, may have compiled it already.
  if (!needsCompiling(file) || source.includes('\n//# sourceMappingURL=data:')) return text;
  const { code, sourceMap } = transform(text, {
    filePath: file,
    transforms: [
      'typescript',
      ...(/x$/i.test(file) ? ['jsx' as const] : []),
      ...(format === 'commonjs' ? ['imports' as const] : []),
    ],
    disableESTransforms: true,
    preserveDynamicImport: true,
    sourceMapOptions: { compiledFilename: file },
  });
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(sourceMap)).toString('base64')}`;
}
