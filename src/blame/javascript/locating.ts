// From an offset in the code that is loaded to a line and a column in the user's own source, through its source map.

import { readFileSync } from 'node:fs';
import { SourceMap, type SourceMapping } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { lastAtMost } from '../../geometry/rings';
import type { Place } from '../signs';

function mapOf(source: string, file: string): { map: SourceMap; base: URL } | undefined {
  const given = [...source.matchAll(/^\/\/[#@] sourceMappingURL=(\S+)/gm)].at(-1)?.[1];
  try {
    const inline = given?.startsWith('data:');
    const at = given === undefined || inline ? pathToFileURL(file) : new URL(given, pathToFileURL(file));
    const payload =
      given &&
      JSON.parse(
        inline ? Buffer.from(given.slice(given.indexOf(',') + 1), 'base64').toString() : readFileSync(at, 'utf8'),
      );
    return payload
      ? {
          map: new SourceMap(payload),
          base: new URL(payload.sourceRoot ? payload.sourceRoot.replace(/\/?$/, '/') : '', at),
        }
      : undefined;
  } catch {
    // A package often names a map that it does not ship.
    return undefined;
  }
}

export function locator(source: string, file: string): (offset: number) => Place {
  const starts = [0, ...[...source.matchAll(/\r\n?|[\n\u2028\u2029]/g)].map((match) => match.index + match[0].length)];
  const mapped = mapOf(source, file);
  return (offset) => {
    const line = lastAtMost(starts, offset);
    const column = offset - starts[line];
    const entry = mapped?.map.findEntry(line, column) as SourceMapping | undefined;
    if (!entry?.originalSource) return { file, line: line + 1, column: column + 1 };
    const url = /^([A-Za-z]:)?[\\/]/.test(entry.originalSource)
      ? pathToFileURL(entry.originalSource)
      : new URL(entry.originalSource, mapped!.base);
    return {
      file: url.protocol === 'file:' ? fileURLToPath(url) : entry.originalSource,
      line: entry.originalLine + 1,
      column: entry.originalColumn + 1,
    };
  };
}
