// Scans code in any language into lists, calls and assignments. It knows no grammar beyond that, and passes over what it
// does not know. Nothing is computed: arithmetic becomes an expression, which no shape may hold.

import type { Drawing } from '../../drawing';
import { counted, excerpt } from '../../errors';
import { LIMITS } from '../../limits';
import { NOT_FINITE } from '../../numbers';
import {
  holdsNumbers,
  isConstructor,
  isIndex,
  isLiteralList,
  isPrefix,
  isType,
  isWholeIndex,
  pathOf,
  stepsOf,
} from './forms';
import { literalValue, quotientOf, scalarOf, unescaped } from './literals';
import { type ListNode, type Node, type NumberNode, type OtherNode, SOME_INDEX, type Step, verbOf } from './nodes';
import { type Token, Tokens } from './tokens';

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const SIGNS = ['-', '+', '\u2212'];
const OPERATORS = [...SIGNS, '*', '/', '**', '^', '%', '?'];
const TEMPLATE = /<[\w\s:,*&<>.()[\]?]{0,200}>(?=[\s([{:.&*;,]|$)/y;
const UP_TO_EQUALS = /[^=\n]{1,200}(?==(?![=>]))/y;
/** Methods that leave the points as they are. */
const IDLE =
  /^(?:as_?type|to_?\w+|as_?\w+|into\w*|copy|clone|unwrap|expect|flat|flatten|ravel|iter|collect|build|cast|cpu|numpy|double|float|finished)$/i;
const KEYWORD =
  /^(?:new|return|const|let|var|val|mut|static|final|await|yield|print|assert|else|in|and|or|of|is|to|with|at|from|the|a)$/;

export function parseCode(drawing: Drawing): Node[] {
  return new Parser(drawing).list(undefined, 0).items;
}

class Parser {
  private readonly tokens: Tokens;
  private values = 0;

  constructor(private readonly drawing: Drawing) {
    this.tokens = new Tokens(drawing.text);
  }

  /** The items up to the bracket that closes `open`, or up to the end of the text. */
  list(open: Token | undefined, depth: number): ListNode {
    const { tokens, drawing } = this;
    if (depth > LIMITS.nesting)
      drawing.fail(open, `The brackets are nested more than ${LIMITS.nesting} levels deep, which is the limit.`);
    const list: ListNode = { is: 'list', bracket: open?.text ?? '', items: [], start: open?.start ?? 0, end: 0 };
    let row = 0;
    /** The item before a comma: a declaration's type, or a stream's target, goes on to the next. */
    let before: Node | undefined;
    while (tokens.next.type !== 'end' && !(open && tokens.is(')', ']', '}'))) {
      if (tokens.next.newLine && list.items.length > 0) row++;
      if (tokens.is(')', ']', '}')) {
        // A snippet may start inside a block or a call, but a list that lost its start has lost points.
        if (tokens.is(']') && list.items.some((item) => !item.key && holdsNumbers(item)))
          drawing.fail(tokens.next, 'This bracket closes nothing: the start of its list is missing.');
        tokens.take();
      } else if (tokens.is(',', ';')) {
        const isComma = tokens.take().text === ',';
        before = isComma ? list.items.at(-1) : undefined;
        if (!isComma) [list.hasSemicolons, row] = [true, row + 1];
      } else {
        const item = this.item(depth, before ?? (tokens.is('<<') ? list.items.at(-1) : undefined));
        before = undefined;
        if (!item) continue;
        if (++this.values > LIMITS.codeValues)
          drawing.fail(item, `The text has more than ${counted(LIMITS.codeValues, 'value')}, which is the limit.`);
        item.row = row;
        list.items.push(item);
        if (item.is === 'name' || (item.is === 'list' && item.hasNames)) list.hasNames = true;
      }
    }
    if (open && tokens.next.text !== CLOSERS[open.text]) {
      // A snippet may also end inside a block.
      const isBlock =
        list.items.some(({ key }) => key) &&
        (list.hasSemicolons || open.text === '(' || list.items.every((item) => item.is !== 'number'));
      const harmless = !holdsNumbers(list) || (open.text !== '[' && isBlock && tokens.next.type === 'end');
      if (!harmless)
        drawing.fail(
          open,
          `This "${open.text}" is never closed${tokens.next.text ? `: "${tokens.next.text}" comes first` : ', so its list may be cut short'}.`,
        );
    }
    list.end = open ? tokens.take().end : drawing.text.length;
    return list;
  }

  /** Words, then perhaps a key and a sign of assignment, then a value. */
  private item(depth: number, before: Node | undefined): Node | undefined {
    const { tokens } = this;
    const words: string[] = [];
    let key = before?.added ? before.key : undefined;
    let added = key !== undefined;
    if (tokens.is('<<')) tokens.take();
    for (;;) {
      let node = this.operand(depth);
      if (!node) return undefined;
      const { next } = tokens;
      const sameLine = !next.newLine;
      const startsValue =
        sameLine &&
        (next.type === 'word' || next.type === 'number' || next.type === 'string' || tokens.is('(', '[', '{'));
      const path = pathOf(node);
      if (path && !added && (sameLine || tokens.is('<<')) && tokens.is('=', ':=', ':', '=>', '<-', '+=', '<<')) {
        const sign = tokens.take().text;
        const annotation =
          sign === ':' &&
          (depth === 0 || words.length > 0) &&
          !/^[xy]$/i.test(String(path[0])) &&
          tokens.match(UP_TO_EQUALS, tokens.previousEnd);
        if (annotation && isType(annotation)) {
          words.push(annotation);
          tokens.skipTo(tokens.previousEnd + annotation.length + 1);
        }
        // `Ring 2:` is a name, and `Point 2:` an index.
        const numbered =
          node.is === 'number' && words.length > 0 && !/^(?:point|vertex|pt|p|v|node)$/i.test(words.at(-1)!);
        key = numbered ? [`${words.pop()} ${path[0]}`] : path;
        added = sign === '+=' || sign === '<<';
      } else if (node.is === 'name' && (startsValue || (sameLine && tokens.is('*', '&') && !key))) {
        if (words.length < 12) words.push(node.path.join('.').replaceAll(`.${SOME_INDEX}`, SOME_INDEX));
        if (!startsValue) tokens.take();
      } else if (node.is === 'list' && !node.head && startsValue && isPrefix(node, next)) {
        if (node.bracket === '[' && next.spaced && isWholeIndex(node)) key = path;
        else words.push(tokens.text.slice(node.start + 1, Math.min(node.end - 1, node.start + 200)));
      } else {
        node = this.arithmetic(node, depth);
        const type =
          words.filter((word) => !KEYWORD.test(word)).join(' ') ||
          (before?.type && before.is === 'list' && before.key && !key ? before.type : '');
        // `Point p(1, 2)` declares p.
        if (
          !key &&
          type &&
          node.is === 'list' &&
          node.head &&
          typeof node.head[1] !== 'string' &&
          !/\s/.test(tokens.text[node.start + String(node.head[0]).length]) &&
          !isConstructor(node, type)
        )
          [key, node.head] = [
            node.head.slice(0, 1),
            [
              type
                .replace(/<.*|\[.*/, '')
                .split(/[ .]/)
                .at(-1)!,
            ],
          ];
        // In a declaration, indices are sizes.
        if (
          key &&
          type &&
          typeof key[0] === 'string' &&
          key.slice(1).every((step) => typeof step === 'number' || step === SOME_INDEX)
        )
          key = key.slice(0, 1);
        if (key) node.key = key;
        if (type) node.type = type;
        if (added) node.added = true;
        return node;
      }
    }
  }

  /** Takes the operators and operands that follow a value, if any do. */
  private arithmetic(first: Node, depth: number): Node {
    const { tokens } = this;
    let node = first;
    while (tokens.is(...OPERATORS) && (!tokens.next.newLine || (depth > 0 && tokens.is('*', '/')))) {
      // In `[1 -2]` the minus is a sign.
      if (tokens.is(...SIGNS) && tokens.next.spaced && !/\s/.test(tokens.text[tokens.next.end] ?? ' ')) break;
      const operator = tokens.take().text;
      const right = tokens.is(',', ';', ')', ']', '}') ? undefined : this.operand(depth);
      if (!right) break;
      // A dash in prose.
      if (depth === 0 && node.is === 'name' && right.is === 'list' && !right.head) return right;
      const range = { start: node.start, end: right.end };
      if (operator === '/' && node.is === 'number' && right.is === 'number' && node.digits && right.digits) {
        const negative = node.value < 0 || Object.is(node.value, -0) ? right.value >= 0 : right.value < 0;
        const value = quotientOf(node.digits, right.digits, this.drawing);
        node = Number.isFinite(value)
          ? { is: 'number', value: negative ? -value : value, ...range }
          : { is: 'not-finite', ...range };
      } else
        node = {
          is: 'expression',
          holdsList: [node, right].some((side) => side.is !== 'number' && isLiteralList(side)),
          ...range,
        };
    }
    return node;
  }

  /** Undefined for a sign that starts no value, which is taken and passed over. */
  private operand(depth: number): Node | undefined {
    const { tokens } = this;
    if (tokens.next.type === 'end' || tokens.is(',', ';', ')', ']', '}')) return undefined;
    const token = tokens.take();
    const { start, end } = token;
    if (token.type === 'number') return this.number(token, start);
    if (token.type === 'string') return this.text(token);
    if (token.type === 'word') return this.chain({ is: 'name', path: [token.text], start, end }, depth);
    if (token.text in CLOSERS) return this.chain(this.list(token, depth + 1), depth);
    if (token.text === '...' || token.text === '…' || (token.text === '<' && tokens.next.text === 'repeats')) {
      const spreads = token.text === '...' && tokens.next.type === 'word' && !tokens.next.spaced;
      return { is: spreads ? 'expression' : 'cut', start, end: spreads ? this.operand(depth)!.end : end };
    }
    // A designator, a reference, and a dash that starts an item of a list.
    if (['.', '&'].includes(token.text) && tokens.next.type === 'word') return this.operand(depth);
    if (!SIGNS.includes(token.text) && token.text !== '--') return undefined;
    if (depth === 0 && tokens.next.spaced && (token.newLine || token.text === '--')) return undefined;
    if (tokens.next.type === 'number' && token.text !== '--')
      return this.number(tokens.take(), start, token.text !== '+');
    const inner = tokens.is(...SIGNS, '--') ? undefined : this.operand(depth);
    return {
      is: inner?.is === 'not-finite' ? inner.is : 'expression',
      holdsList: inner && isLiteralList(inner),
      start,
      end: inner?.end ?? end,
    };
  }

  private number({ text, end }: Token, start: number, negative = false): NumberNode | OtherNode {
    const value = literalValue(text, this.drawing);
    const cast = this.tokens.next.text === 'as' && this.tokens.match(/as +\w+/y);
    if (cast) this.tokens.skipTo(this.tokens.next.start + cast.length);
    return Number.isNaN(value)
      ? { is: 'expression', start, end }
      : { is: 'number', value: negative ? -value : value, digits: text, start, end };
  }

  private text({ text, start, end }: Token): Node {
    const quotes = text.length >= 6 && text.startsWith(text[0].repeat(3)) ? 3 : 1;
    const value = text.slice(quotes, -quotes);
    const [, sign, top, bottom] = (value.length < 4000 && /^([-+]?)(\.?\d[\w.+-]*)(?:\/(\d+))?$/.exec(value)) || [];
    const number =
      top === undefined ? NaN : bottom ? quotientOf(top, bottom, this.drawing) : literalValue(top, this.drawing);
    if (!Number.isNaN(number) && !/^0[01][\da-f]{16}[\da-f]*$/i.test(value))
      return { is: 'number', value: sign === '-' ? -number : number, digits: bottom ? undefined : top, start, end };
    return { is: 'text', value: value.includes('\\') ? unescaped(value) : value, start, end };
  }

  /** The fields, indices and calls that follow a name or a list. */
  private chain(first: Node, depth: number): Node {
    const { tokens } = this;
    const { start } = first;
    const calls: ListNode[] = [];
    let path = first.is === 'name' ? first.path : undefined;
    let last = first.is === 'list' ? first : undefined;
    for (;;) {
      const { next } = tokens;
      if (path && path.length > LIMITS.nesting)
        this.drawing.fail(first, `This name has more than ${LIMITS.nesting} fields and indices, which is the limit.`);
      const field =
        tokens.is('.', '::', '->') &&
        (!next.spaced || (next.text === '.' && next.newLine && last?.bracket === '(' && last.head !== undefined));
      const template =
        path && !last && !next.spaced && tokens.match(TEMPLATE, next.start + (next.text === '::' ? 2 : 0));
      if (template) tokens.skipTo(next.start + (next.text === '::' ? 2 : 0) + template.length);
      else if (field && tokens.match(/[\p{L}_]/uy, next.end)) {
        tokens.take();
        const { text } = tokens.take();
        if (last && text === 'T') last.transposed = !last.transposed;
        else {
          // `a.outer().add` and `a(3).x` name things; `a.moveTo(1, 2).lineTo` is two calls on a.
          if (last && path && (last.items.length === 0 || isWholeIndex(last))) path = [...path, ...stepsOf(last)];
          else if (last) path = (calls.push(last), path?.slice(0, -1) ?? []);
          [path, last] = [[...path!, text], undefined];
        }
      } else if (last && next.text === "'" && !next.spaced) last.transposed = Boolean(tokens.take());
      else if (path && !last && next.text === '!' && tokens.match(/! ?[([{]/y)) tokens.take();
      else if (path && tokens.is('(', '[', '{') && this.takesBracket(path, last)) {
        const list = this.list(tokens.take(), depth + 1);
        const indexes = !last && list.bracket === '[' && !next.spaced && (isIndex(list, path) || tokens.is('=', ':='));
        if (indexes || (list.bracket === '(' && !last && tokens.is('=') && list.items.length > 0))
          path = [...path, ...stepsOf(list)];
        else last = Object.assign(list, { head: path, start });
      } else break;
    }
    const end = tokens.previousEnd;
    if (calls.length > 0)
      return this.applied([...calls, last ?? { is: 'list', bracket: '(', head: path, items: [], start, end }]);
    if (last) return last.head ? scalarOf(last, this.drawing) : last;
    return NOT_FINITE.test(
      String(path!.at(-1)).replace(/^(?:positive|negative)_?|∞/i, (word) => (word === '∞' ? 'inf' : '')),
    )
      ? { is: 'not-finite', start, end }
      : { is: 'name', path: path!, start, end };
  }

  private takesBracket(path: Step[], last: ListNode | undefined): boolean {
    const { next } = this.tokens;
    // `new List<P>() { … }` and `Array(3) [ … ]`.
    if (last)
      return (
        last.bracket === '(' &&
        next.text !== '(' &&
        (last.items.length === 0 || isWholeIndex(last)) &&
        (!next.newLine || next.text === '{')
      );
    if (next.newLine) return next.text === '{' && path.at(-1) === SOME_INDEX;
    return !next.spaced || path.length > 1 || !KEYWORD.test(String(path[0]));
  }

  /** Calls in a chain. Those that only reshape a literal become marks on it. */
  private applied([first, ...rest]: ListNode[]): Node {
    const others = rest.filter((call) => {
      const verb = verbOf(call);
      const size = (call.items[0]?.is === 'list' ? call.items[0] : call).items;
      const [rows, columns] = [size[0], size.at(-1)].map((node) => (node?.is === 'number' ? node.value : NaN));
      if (verb === 'reshape' && (columns === 2 || columns === 3)) first.width = columns;
      else if (verb === 'reshape' && rows === 2) [first.width, first.transposed] = [2, true];
      else if (verb === 'transpose' || call.transposed) first.transposed = !first.transposed;
      else return !IDLE.test(verb);
      return false;
    });
    if (others.length === 0) return first;
    if (isLiteralList(first))
      this.drawing.passOver(`.${excerpt(verbOf(others[0]))}(…) after a list, since nothing is evaluated`);
    return {
      is: 'list',
      bracket: '.',
      items: [first, ...others],
      hasNames: true,
      start: first.start,
      end: others.at(-1)!.end,
    };
  }
}
