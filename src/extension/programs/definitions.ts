// Finds top-level functions in JavaScript, TypeScript and Python by their first lines, so that it needs no language server.

const DEFINITIONS = [
  /^(?:async\s+)?def\s+(\w+)/,
  /^(?:export\s+)?(?:default\s+)?(?:async\s+)?function\b\s*\*?\s*([\w$]+)/,
  /^export\s+(default)\s+(?:async\s+)?(?:function\b|\(|[\w$]+\s*=>)/,
  /^(?:export\s+)?(?:const|let|var)\s+([\w$]+)[^=]*=\s*(?:async\b\s*)?(?:function\b|[(<]|[\w$]+\s*=>)/,
  /^(?:module\.)?exports\.([\w$]+)\s*=/,
];

const nameIn = (line: string): string | undefined =>
  DEFINITIONS.map((pattern) => pattern.exec(line)?.[1]).find(Boolean);

/** The function that a line is in. */
export function functionAt(text: string, line: number): string | undefined {
  const opening = text.split(/\r?\n/, line + 1).findLast((one) => /^[\w$]/.test(one));
  return opening && nameIn(opening);
}

/** The first line of a function's body, from 0. */
export function bodyOf(text: string, name: string): number | undefined {
  const lines = text.split(/\r?\n/);
  const first = lines.findIndex((line) => nameIn(line) === name);
  if (first < 0) return undefined;
  if (/;\s*$/.test(lines[first])) return first;
  const opens = lines.findIndex((line, i) => i >= first && /(\)[^()]*[{:]|=>\s*[{(]?)\s*(\/\/.*|#.*)?$/.test(line));
  return opens < 0 ? first : opens + 1;
}
