// Tells apart the things that look alike to a scanner without a grammar: an index from a point, a type from a value.

import { type ListNode, type Node, SOME_INDEX, type Step } from './nodes';
import type { Token } from './tokens';

const BRACKETED = /<[^<>]*>|\[[^[\]]*\]|\([^()]*\)|\{[^{}]*\}/g;

export const isWholeIndex = ({ items }: ListNode): boolean =>
  items.length === 1 && items[0].is === 'number' && /^\d+$/.test(items[0].digits ?? '') && !items[0].key;
export const holdsNumbers = (node: Node): boolean =>
  node.is === 'list'
    ? node.items.some((item) => item.is === 'number' || holdsNumbers(item))
    : node.is === 'expression' && node.holdsList === true;

/** Whether the text between the colon and the sign in `name: … = value` is a type, and no value followed by a field. */
export function isType(text: string): boolean {
  let bare = text;
  for (let before = ''; bare !== before; bare = bare.replace(BRACKETED, '')) before = bare;
  return /^[\w.:&|?' \t]*$/.test(bare) && /[a-z]/i.test(text) && !/\d\s*,/.test(text) && !/^\s*x\s*$/i.test(text);
}

export function pathOf(node: Node): Step[] | undefined {
  if (node.is === 'name') return node.path;
  if (node.is === 'text' || node.is === 'number') return [node.value];
  return node.is === 'list' && node.bracket === '[' && !node.head && node.items.length === 1
    ? stepsOf(node)
    : undefined;
}

export function stepsOf({ items }: ListNode): Step[] {
  // In MATLAB's `a(2, :)` the colon has been passed over.
  const steps = items.map((item) => (item.is === 'number' || item.is === 'text' ? item.value : SOME_INDEX));
  return steps.length > 0 ? steps : [SOME_INDEX];
}

/** `a[2]`, `a[i]`, `a[]` and `a[0, 1]`, but not `Point[0, 1]` or `vec![…]`. */
export function isIndex({ items }: ListNode, path: Step[]): boolean {
  if (items.some((item) => item.is === 'list' || item.key)) return false;
  const whole = items.every((item) => item.is !== 'number' || /^\d+$/.test(item.digits ?? ''));
  return items.length < 2 || (items.length === 2 && whole && !/^[A-Z]\w\w|^vec/.test(String(path.at(-1))));
}

/** A cast, a printed type or size, an index, or the start of a type in Go. */
export function isPrefix(list: ListNode, next: Token): boolean {
  if (list.bracket === '[')
    return (
      list.items.length === 0 ||
      (isWholeIndex(list) && (!next.spaced || next.text !== '[')) ||
      (list.items.length === 1 && list.items[0].is === 'cut')
    );
  return (
    list.bracket === '(' &&
    (isWholeIndex(list)
      ? next.text === '['
      : list.items.length > 0 &&
        !list.items.some((item) => item.is === 'number' || (item.is === 'list' && item.items.length > 1)))
  );
}

/** Whether the head in `words Head(…)` is a type after some prose, and no variable that is being declared. */
export const isConstructor = (call: ListNode, words: string): boolean =>
  /^[A-Z][a-z]{2}/.test(String(call.head![0])) && !/[A-Z_:<]/.test(words.slice(1));

export const isLiteralList = (node: Node): boolean =>
  node.is === 'list'
    ? (node.items.length > 3 || node.items.some((item) => item.is === 'list' && item.items.length > 1)) &&
      holdsNumbers(node)
    : holdsNumbers(node);
