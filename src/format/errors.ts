// The error for text that cannot be read, with its place.

import { SightlineError } from '../geometry/errors';
import type { TextRange } from './types';

export class FormatError extends SightlineError {
  readonly range?: TextRange;
  /** From 1. */
  readonly line?: number;
  readonly column?: number;

  /** `reason` is the message without its place. */
  constructor(
    readonly reason: string,
    text = '',
    range?: TextRange,
  ) {
    const place = range && lineCounter(text)(range.start);
    super('invalid-input', place ? `Line ${place.line}, column ${place.column}: ${reason}` : reason);
    this.range = range && { start: range.start, end: range.end };
    this.line = place?.line;
    this.column = place?.column;
  }
}

/** Finds lines and columns, from 1. It goes on from the last offset, so ascending offsets cost one pass in all. */
export function lineCounter(text: string): (offset: number) => { line: number; column: number } {
  let [at, line, lineStart] = [0, 1, 0];
  return (offset) => {
    if (offset < at) [at, line, lineStart] = [0, 1, 0];
    for (; at < offset; at++) {
      const code = text.charCodeAt(at);
      if (code !== 10 && (code !== 13 || text.charCodeAt(at + 1) === 10)) continue;
      line++;
      lineStart = at + 1;
    }
    return { line, column: offset - lineStart + 1 };
  };
}

/** A user's text made safe and short enough to stand in a one-line message. */
export function excerpt(text: string, length = 40): string {
  const shown = text.slice(0, length).replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]+/gu, ' ');
  return text.length > length ? `${shown}…` : shown;
}

/** `1 hole`, `1,443 holes`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`;
}
