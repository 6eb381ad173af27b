// What the scanner makes of code: numbers, texts, names and bracketed lists. A call is a list with a head.

import type { TextRange } from '../../types';

/** A part of `a.b[2]`: a field, an index, or `SOME_INDEX` for one that is computed. */
export type Step = string | number;
export const SOME_INDEX = '[]';

interface Base extends TextRange {
  /** What it is assigned to, or its field's name. */
  key?: Step[];
  /** The words before it: a declaration's type, or prose. */
  type?: string;
  /** Whether `<<` or `+=` adds it to its key. */
  added?: boolean;
  /** The line breaks and semicolons before it in its list. */
  row?: number;
}

export interface NumberNode extends Base {
  is: 'number';
  value: number;
  /** As written, without its sign. */
  digits?: string;
}

export interface TextNode extends Base {
  is: 'text';
  value: string;
}

export interface NameNode extends Base {
  is: 'name';
  path: Step[];
}

export interface ListNode extends Base {
  is: 'list';
  /** `(`, `[` or `{`; or `.` for calls in a chain. */
  bracket: string;
  head?: Step[];
  items: Node[];
  hasSemicolons?: boolean;
  /** Whether a name stands anywhere inside. */
  hasNames?: boolean;
  /** From `.reshape` and `.T`. */
  width?: number;
  transposed?: boolean;
}

/** What is no literal: something to compute, the mark of a list that was cut short, or a number that is not finite. */
export interface OtherNode extends Base {
  is: 'expression' | 'cut' | 'not-finite';
  /** Whether a list of numbers is among its operands. */
  holdsList?: boolean;
}

export type Node = NumberNode | TextNode | NameNode | ListNode | OtherNode;

export const nameOf = (path: readonly Step[]): string =>
  path
    .map((step, i) => (typeof step === 'number' ? `[${step}]` : step === SOME_INDEX || i === 0 ? step : `.${step}`))
    .join('');

/** The last word of a list's head, passing over those that only say "make one". */
export function verbOf({ head = [] }: ListNode): string {
  const words = head.filter((step) => typeof step === 'string' && step !== SOME_INDEX) as string[];
  return (
    words.findLast((word) => !/^(?:new|of|from|create|make|Double|Float|Create|ofAll)$/.test(word)) ??
    words.at(-1) ??
    ''
  );
}

export const isCall = (node: ListNode): boolean => node.bracket === '(' && node.head !== undefined;

/** Indices, holes and the y values beside x values are looked for among this many neighbours. */
export const NEARBY = 50;
