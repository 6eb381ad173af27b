// An ESLint rule against circles of imports. It counts imports of types too, which the published rules pass over.

import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const resolve = (from, name) =>
  name.startsWith('.')
    ? ['.ts', '/index.ts'].map((ending) => path.resolve(path.dirname(from), name + ending)).find(existsSync)
    : undefined;

const known = new Map();

function importsOf(file) {
  if (!known.has(file)) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    known.set(
      file,
      importedFiles.flatMap(({ fileName }) => resolve(file, fileName) ?? []),
    );
  }
  return known.get(file);
}

/** The shortest chain of imports from one file to another. */
function chain(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [file, before] of chains) {
    if (file === to) return before;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...before, next]);
  }
  return undefined;
}

export const noCircles = {
  create(context) {
    const check = ({ source }) => {
      const imported = typeof source?.value === 'string' && resolve(context.filename, source.value);
      const circle = imported && chain(imported, context.filename);
      if (!circle) return;
      const names = circle.map((file) => path.relative(context.cwd, file));
      context.report({ node: source, message: `This closes a circle of imports: ${names.join(' → ')}.` });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
