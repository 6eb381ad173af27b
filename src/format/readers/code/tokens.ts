// The words, numbers, strings and signs of any language's source, or of a debugger's printout. Comments are dropped,
// and so are the sizes that debuggers print before a list.

import type { TextRange } from '../../types';

export interface Token extends TextRange {
  type: 'number' | 'word' | 'string' | 'sign' | 'end';
  text: string;
  /** Whether a blank, and whether a line break, stands before it. */
  spaced: boolean;
  newLine: boolean;
}

const SKIPPED = new RegExp(
  [
    /\s+/,
    /\/\/.*/,
    /\/\*[^]*?(?:\*\/|$)/,
    /#.*/,
    /(?<=^|[\s;,])%(?!\s*\d+\s*[,)\]]).*/,
    /(?<=^|\n[ \t]{0,40})-- .*/,
    // A continued line in MATLAB and in shells, and Python's prompts.
    /(?<=[^\s.][ \t]{0,40})\.\.\.[ \t]*\r?\n/,
    /\\\r?\n/,
    /(?<=^|\n)(?:>>>|\.\.\.(?= +[^\s\d]))/,
    // What lldb, gdb, Delve and Visual Studio say of a container.
    /(?:size|Count) ?= ?\d+(?=\s*[{}[])/,
    /(?<=std::\w+ )(?:of length \d+, capacity \d+|with \d+ elements?) =/,
    /len: \d+, cap: \d+,/,
    /<\w+\[\d+\]>|(?<=\w) @\d+\b/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'y',
);
/** The date and time at the start of a log's line. */
const TIME_STAMP = /\[?(?:\d{4}-\d\d-\d\d[T ])?\d\d?:\d\d:\d\d(?:[.,]\d+)?Z?\]?/y;
const NUMBER =
  /(?:0x[\da-f_']*(?:\.[\da-f]*)?(?:p[-+]?\d+)?|(?:\d+(?:[_']\d+){0,200}(?:\.(?!\.|[a-z_]{2}(?<!_f|e\d)(?!\d)))?|(?=\.\d)\.)(?:\d+(?:[_']\d+){0,200})?(?:e[-+]?\d+)?)\w*/iy;
const WORD = /[\p{L}_$@∞][\p{L}\p{N}_$]*/uy;
const SIGN = /\.\.\.|:=|::|=>|->|<-|<<|\+=|==|!=|<=|>=|--|\*\*|[^]/y;

export class Tokens {
  /** The next token, and the end of the one before it. */
  next: Token;
  previousEnd = 0;

  constructor(readonly text: string) {
    this.next = this.scan(0);
  }

  take(): Token {
    const token = this.next;
    this.skipTo(token.end);
    return token;
  }

  skipTo(offset: number): void {
    this.previousEnd = offset;
    this.next = this.scan(offset);
  }

  /** Whether the next token is one of these signs. */
  is(...signs: string[]): boolean {
    return this.next.type === 'sign' && signs.includes(this.next.text);
  }

  /** Matches a sticky pattern from the start of the next token, or from an offset. */
  match(pattern: RegExp, offset = this.next.start): string | undefined {
    pattern.lastIndex = offset;
    return pattern.exec(this.text)?.[0];
  }

  private scan(from: number): Token {
    const { text } = this;
    let start = from;
    let newLine = from === 0;
    for (;;) {
      const stamp = start === 0 || text[start - 1] === '\n' ? this.match(TIME_STAMP, start) : undefined;
      const skipped = stamp ?? ('[](){},;0123456789'.includes(text[start]) ? undefined : this.match(SKIPPED, start));
      if (!skipped) break;
      newLine ||= /^\s/.test(skipped) && /[\r\n]/.test(skipped);
      start += skipped.length;
    }
    const token = (type: Token['type'], content: string | undefined): Token | undefined =>
      content === undefined
        ? undefined
        : { type, text: content, start, end: start + content.length, spaced: start > from, newLine };
    if (start >= text.length) return token('end', '')!;
    return (
      token('number', this.match(NUMBER, start)) ??
      token('word', this.match(WORD, start)) ??
      token('string', this.stringAt(start)) ??
      token('sign', this.match(SIGN, start))!
    );
  }

  /** A quote that is not closed on its line is an apostrophe, a lifetime or a transposition. */
  private stringAt(start: number): string | undefined {
    const { text } = this;
    const quote = text[start];
    if (
      !'"\'`'.includes(quote) ||
      (quote === "'" &&
        /[\p{L}\p{N}\])]/u.test(text[start - 1] ?? '') &&
        !/\b[rbfu]$/.test(text.slice(Math.max(0, start - 2), start)))
    )
      return undefined;
    if (text.startsWith(quote.repeat(3), start) || quote === '`') {
      const mark = quote === '`' ? quote : quote.repeat(3);
      const end = text.indexOf(mark, start + mark.length);
      return end < 0 ? undefined : text.slice(start, end + mark.length);
    }
    for (let at = start + 1; at < text.length && text[at] !== '\n'; at += text[at] === '\\' ? 2 : 1)
      if (text[at] === quote) return text.slice(start, at + 1);
    return undefined;
  }
}
