// One step of a log: `@sightline NAME[:RULE,RULE…] GEOMETRY`, anywhere in a line.

import { excerpt, FormatError, readDrawing, settle } from '../../format';
import type { ListKind } from '../../format/settle';
import type { Shape } from '../../geometry/shape';
import { type Rule, RULES } from '../../protocol/debug';
import { hintIn } from '../recognise/names';
import { isRingRule } from '../rules';

export const MARKER = '@sightline';

const STEP = /@sightline[ \t]+((?:[^\s:]|::)+)(?::([^\s,]*(?:,[ \t]?[a-z]+\b|,)*))?(?=\s|$)/;
// eslint-disable-next-line no-control-regex
const COLOUR = /\x1b\[[\d;]*m/g;
const SOURCE = /((?:[A-Za-z]:)?[^\s:"'([\]]+\.[A-Za-z+]{1,5})(?::|", line |\()(\d+)/g;

export interface Head {
  name: string;
  /** As written: some may be unknown. */
  rules: string[];
  /** Of the marker and of the geometry, from 0. */
  column: number;
  rest: number;
}

/** Colours become blanks, so that columns stay. */
export const uncoloured = (line: string): string => line.replace(COLOUR, (code) => ' '.repeat(code.length));

export function headOf(line: string): Head | undefined {
  const match = STEP.exec(line);
  return match
    ? {
        name: match[1],
        rules: match[2]?.split(/, ?/).filter(Boolean) ?? [],
        column: match.index,
        rest: match.index + match[0].length,
      }
    : undefined;
}

/** The last `file:line` before the marker, as most loggers write it. */
export function sourceOf(line: string, { column }: Head): { file: string; line: number } | undefined {
  const whole =
    /^\[(.+):(\d+)\] $/.exec(line.slice(0, column)) ??
    [...line.slice(Math.max(0, column - 500), column).matchAll(SOURCE)].at(-1);
  return whole && /[A-Za-z]$/.test(whole[1]) ? { file: whole[1], line: Number(whole[2]) } : undefined;
}

export interface Content {
  shapes: Shape[];
  rules: Rule[];
  notes: string[];
  /** Why the line cannot be read, and where, from 0. */
  problem?: { message: string; column: number };
}

/** No geometry, or an empty list, clears the name. A bare list is a ring under a rule about rings, and else goes by its name. */
export function contentOf(line: string, { name, rules: written, column, rest }: Head): Content {
  const rules = RULES.filter((rule) => written.includes(rule));
  const unknown = written.find((rule) => !rules.includes(rule as Rule));
  const failed = (message: string, at: number): Content => ({
    shapes: [],
    rules: [],
    notes: [],
    problem: { message, column: at },
  });
  if (unknown !== undefined)
    return failed(`There is no rule "${excerpt(unknown)}". Choose from ${RULES.join(', ')}.`, column);
  const text = line.slice(rest);
  if (/^\s*(\[\s*\]|\{\s*\}|\(\s*\)|null|None)?\s*$/.test(text)) return { shapes: [], rules, notes: [] };
  try {
    const hint = hintIn(name);
    const byName =
      hint === 'ring' ? 'polygon' : hint === 'path' || hint === 'segments' || hint === 'polygon' ? hint : undefined;
    const read = readDrawing(text);
    // A bare JSON list is a step's points here, and not a file's polygon.
    read.hasOwnPolygon &&= read.format !== 'point-list';
    const ringed = rules.some(isRingRule);
    const kindOf = (index: number): ListKind | undefined => {
      const { kind, points } = read.found[index].shape;
      return ringed
        ? 'polygon'
        : kind !== 'points'
          ? undefined
          : points.length < 2
            ? 'points'
            : (byName ?? (rules.includes('planar') ? 'path' : 'points'));
    };
    const drawing = settle(read, kindOf);
    const guess = !ringed && drawing.found.some(({ shape }, i) => shape.kind !== read.found[i].shape.kind);
    return {
      shapes: drawing.found.map(({ shape }) => shape),
      rules,
      notes: [
        ...drawing.allNotes,
        ...(guess ? [`The list is read as ${byName ?? 'path'}, going by its ${byName ? 'name' : 'rule'}.`] : []),
      ],
    };
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    return failed(error.reason, rest + (error.range?.start ?? 1));
  }
}
