// Changes the members of a JSON array or object in place. Only members and their commas are touched, so comments,
// layout and line endings stay, and new members follow the layout of their neighbours.

import { skipTrivia, type JsonNode } from '../json/node';
import type { TextEdit, TextRange } from '../types';

/** The index of a member that stays, or the text of a new one. Indexes must ascend. */
export type Item = number | string;

export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let copied = 0;
  const pieces = edits.map((edit) => {
    const before = text.slice(copied, edit.start);
    copied = edit.end;
    return before + edit.text;
  });
  return pieces.join('') + text.slice(copied);
}

/** Sorts edits and joins those that touch, because editors order two edits at one offset as they please. */
export function tidyEdits(edits: TextEdit[]): TextEdit[] {
  const tidy: TextEdit[] = [];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const last = tidy.at(-1);
    if (last && edit.start <= last.end) {
      last.end = Math.max(last.end, edit.end);
      last.text += edit.text;
    } else tidy.push({ ...edit });
  }
  return tidy;
}

const isBlank = (char: string | undefined): boolean => char === ' ' || char === '\t';
const isBreak = (char: string | undefined): boolean => char === '\n' || char === '\r';

function blanksBefore(text: string, at: number): number {
  while (isBlank(text[at - 1])) at--;
  return at;
}

function blanksAfter(text: string, at: number): number {
  while (isBlank(text[at])) at++;
  return at;
}

/** The line break and indentation before an offset, if only blanks stand between. */
export function breakBefore(text: string, at: number): string | undefined {
  const start = blanksBefore(text, at);
  if (!isBreak(text[start - 1])) return undefined;
  return text.slice(start - (text.startsWith('\r\n', start - 2) ? 2 : 1), at);
}

/** What goes between a comma and the next member, going by the member at `index` and the one after it. */
function gapNear(node: JsonNode, index: number): string {
  const { text } = node;
  const { starts } = node.members;
  const model = starts[Math.max(Math.min(index + 1, starts.length - 1), 0)];
  if (model === undefined) return ' ';
  const ownLine = breakBefore(text, starts[index]) && breakBefore(text, model);
  return ownLine || (text[model - 1] === ',' ? '' : ' ');
}

function commaAfter(node: JsonNode, index: number): number {
  const at = skipTrivia(node.text, node.members.ends[index]);
  return node.text[at] === ',' ? at : -1;
}

export const allMembers = (node: JsonNode): Item[] => Array.from({ length: node.length }, (_, i) => i);

export function spliceMembers(node: JsonNode, items: readonly Item[]): TextEdit[] {
  const { text } = node;
  const { starts, ends } = node.members;
  const insert = (at: number, added: string): TextEdit => ({ start: at, end: at, text: added });
  if (starts.length === 0) return items.length === 0 ? [] : [insert(node.start + 1, items.join(', '))];

  const edits: TextEdit[] = [];
  if (items.length > 0 && items.every((item) => typeof item === 'string')) {
    edits.push({ start: starts[0], end: ends[0], text: items.join(`,${gapNear(node, 0)}`) });
    items = [0];
  }
  const trailingComma = commaAfter(node, starts.length - 1) >= 0;
  const stays = new Uint8Array(starts.length);
  const first = items.findIndex((item) => typeof item === 'number');
  if (first > 0) {
    const index = items[first] as number;
    const separator = `,${gapNear(node, index)}`;
    edits.push(insert(starts[index], items.slice(0, first).join(separator) + separator));
  }
  for (let i = Math.max(first, 0); i < items.length;) {
    const index = items[i++] as number;
    stays[index] = 1;
    const added: string[] = [];
    while (typeof items[i] === 'string') added.push(items[i++] as string);
    const commaAtEnd = i < items.length || trailingComma;
    const comma = commaAfter(node, index);
    const needsComma = commaAtEnd || added.length > 0;
    if (needsComma && comma < 0) edits.push(insert(ends[index], ','));
    if (!needsComma && comma >= 0) edits.push({ start: comma, end: comma + 1, text: '' });
    if (added.length === 0) continue;
    const gap = gapNear(node, index);
    const after = comma < 0 ? ends[index] : comma + 1;
    // A comment at the end of a line belongs to that line, so a new line goes in after it.
    const rest = isBreak(gap[0])
      ? /^[ \t]*(?:\/\/.*|\/\*(?:(?!\*\/).)*\*\/)(?=[\r\n])/.exec(text.slice(after, after + 4096))
      : null;
    edits.push(insert(after + (rest?.[0].length ?? 0), gap + added.join(`,${gap}`) + (commaAtEnd ? ',' : '')));
  }
  return [...edits, ...removals(node, stays)];
}

function removals(node: JsonNode, stays: Uint8Array): TextEdit[] {
  const { text } = node;
  const runs: TextRange[] = [];
  const remove = (start: number, end: number): void => {
    const last = runs.at(-1);
    if (last && text.slice(last.end, start).trim() === '') last.end = end;
    else runs.push({ start, end });
  };
  stays.forEach((stay, index) => {
    if (stay) return;
    remove(node.members.starts[index], node.members.ends[index]);
    const comma = commaAfter(node, index);
    if (comma >= 0) remove(comma, comma + 1);
  });
  return runs.map(({ start, end }) => {
    const next = blanksAfter(text, end);
    if (!isBreak(text[next]) && next !== node.end - 1) return { start, end: next, text: '' };
    const lineBreak = isBreak(text[next]) ? breakBefore(text, start) : undefined;
    return {
      start: lineBreak ? start - lineBreak.length : blanksBefore(text, start),
      end: isBreak(text[next]) ? next : end,
      text: '',
    };
  });
}
