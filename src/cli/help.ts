// The help texts, made from the commands' own descriptions.

import type { Command } from './command';

const WIDTH = 100;

function table(rows: [string, string][]): string[] {
  const left = Math.max(...rows.map(([name]) => name.length)) + 2;
  const line = new RegExp(`\\S.{0,${WIDTH - left - 3}}(?=\\s|$)|\\S+`, 'g');
  return rows.flatMap(([name, help]) =>
    help.match(line)!.map((part, i) => `  ${(i === 0 ? name : '').padEnd(left)}${part}`),
  );
}

export function mainHelp(commands: readonly Command[]): string {
  return [
    'Exact geometry for debugging: judge, fuzz and shrink, and visibility.',
    '',
    'Usage: sightline COMMAND [options]',
    '',
    ...table(commands.map(({ name, summary }) => [name, summary])),
    '',
    '"sightline COMMAND --help" lists its options; "sightline --version" prints the version.',
    'A FILE is .poly.json, GeoJSON, TopoJSON, WKT, WKB, SVG, Ipe, DXF, OFF, OBJ, .poly, .pol, a table,',
    'or points as code or a debugger prints them; "-" is standard input.',
    'Exit status: 0 success, 1 a check failed or a bug was found, 2 bad usage or unusable input.',
  ].join('\n');
}

export function commandHelp({ name, summary, usage, options, notes }: Command): string {
  const rows = options.map(({ name, value, help }): [string, string] => [`--${name}${value ? ` ${value}` : ''}`, help]);
  const lines = table([...rows, ['--help', 'show this text']]);
  return [summary, '', `Usage: sightline ${name} ${usage}`, '', ...lines, ...(notes ? ['', notes] : [])].join('\n');
}
