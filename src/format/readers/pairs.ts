// Several points a line, without brackets: `0,0 4,0 0,3`, `0 0, 4 0, 0 3`, or one line of bare numbers.

import { type Drawing, Trail } from '../drawing';
import { excerpt } from '../errors';
import { addBlocks, type Block } from './blocks';
import { linesOf } from './table-cells';

const NUMBER = /[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?/gi;
const LABEL = /^\s*([a-z_][\w ]{0,40}?)\s*[:=]/i;
const MAX_OTHER_LINES = 100;

/** The marks inside the line's pairs and those between them, if each is always the same. */
function gapsOf(text: string): { inside: string; between: string; count: number } | undefined {
  if (/[^-+.,;\de\s]/i.test(text)) return undefined;
  const gaps = text
    .trim()
    .replace(/[,;]$/, '')
    .split(NUMBER)
    .slice(1, -1)
    .map((gap) => gap.replace(/\s+/g, ' '));
  const [inside, between = ''] = gaps;
  const regular = gaps.every((gap, i) => /^[ ,;]+$/.test(gap) && gap === (i % 2 === 0 ? inside : between));
  return regular && gaps.length % 2 === 1 ? { inside, between, count: (gaps.length + 1) / 2 } : undefined;
}

export function readPairs(drawing: Drawing): boolean {
  const blocks: Block[] = [];
  const others: string[] = [];
  let name: string | undefined;
  let marked: boolean | undefined;
  for (const line of linesOf(drawing.text)) {
    const label = LABEL.exec(line.text);
    const from = label?.[0].length ?? 0;
    const body = line.text.slice(from);
    const gaps = gapsOf(body);
    if (!gaps) {
      if (/\d[\s,;]+[-+]?\.?\d/.test(body) || others.push(line.text) > MAX_OTHER_LINES + 10 * blocks.length)
        return false;
      if (/^\s*[a-z][\w ]*:?\s*$/i.test(line.text)) name = line.text.replace(':', '').trim();
      continue;
    }
    // With the same mark everywhere, several lines are the columns of a table.
    if (marked === false || (marked === undefined && gaps.count < 3)) return false;
    marked ??= gaps.inside !== gaps.between || label !== null;
    const numbers = [...body.matchAll(NUMBER)];
    const chain = new Trail();
    for (let i = 0; i < numbers.length; i += 2) {
      const [x, y] = [numbers[i], numbers[i + 1]];
      const range = { start: line.start + from + x.index, end: line.start + from + y.index + y[0].length };
      chain.add(drawing.point(Number(x[0]), Number(y[0]), range), range);
    }
    name = label?.[1] ?? name;
    blocks.push({ chain, apart: name !== undefined, name });
  }
  if (blocks.length === 0) return false;
  drawing.format = 'pairs';
  if (!marked) drawing.note('The numbers are read as x, y pairs.');
  for (const line of others) if (/\d/.test(line)) drawing.passOver(`the line "${excerpt(line.trim())}"`);
  addBlocks(drawing, blocks);
  return true;
}
