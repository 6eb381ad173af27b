// Where the values of a JSON text stand. A node finds its children on first use and keeps only their offsets, so
// that a million vertices cost nothing until a place is asked for. The text must have parsed already.

import { lastAtMost } from '../../geometry/rings';
import type { TextRange } from '../types';

export type JsonPath = readonly (string | number)[];

const QUOTE = 34;
const COMMA = 44;
const SLASH = 47;
export const opens = (code: number): boolean => code === 91 || code === 123;
export const closes = (code: number): boolean => code === 93 || code === 125;
const isSpace = (code: number): boolean => code <= 32 || code === 0xfeff || code === 0xa0;

/** The offset after the string or comment that starts at `at`. */
export function skipStringOrComment(text: string, at: number): number {
  let i = at + 1;
  if (text.charCodeAt(at) === QUOTE) {
    while (i < text.length && text.charCodeAt(i) !== QUOTE) i += text.charCodeAt(i) === 92 ? 2 : 1;
    return i + 1;
  }
  if (text[i] === '*') {
    const end = text.indexOf('*/', i + 1);
    return end < 0 ? text.length : end + 2;
  }
  if (text[i] === '/') while (i < text.length && text[i] !== '\n' && text[i] !== '\r') i++;
  return i;
}

/** The first offset from `at` that is neither space nor comment. */
export function skipTrivia(text: string, at: number): number {
  for (;;) {
    const code = text.charCodeAt(at);
    if (isSpace(code)) at++;
    else if (code === SLASH) at = skipStringOrComment(text, at);
    else return at;
  }
}

function skipValue(text: string, at: number): number {
  if (text.charCodeAt(at) === QUOTE) return skipStringOrComment(text, at);
  let depth = 0;
  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (depth === 0 && (code === COMMA || code === SLASH || closes(code) || isSpace(code))) break;
    if (code === QUOTE || code === SLASH) at = skipStringOrComment(text, at);
    else {
      at++;
      if (opens(code)) depth++;
      else if (closes(code) && --depth === 0) break;
    }
  }
  return at;
}

export interface Members {
  /** A property starts at its key. */
  starts: number[];
  valueStarts: number[];
  ends: number[];
  /** Empty for an array. */
  keys: string[];
}

export class JsonNode implements TextRange {
  private found?: Members;
  private knownEnd?: number;
  private readonly children = new Map<number, JsonNode>();

  constructor(
    readonly text: string,
    readonly start: number = skipTrivia(text, 0),
    end?: number,
  ) {
    this.knownEnd = end;
  }

  get end(): number {
    return (this.knownEnd ??= skipValue(this.text, this.start));
  }

  get range(): TextRange {
    return { start: this.start, end: this.end };
  }

  get source(): string {
    return this.text.slice(this.start, this.end);
  }

  get isObject(): boolean {
    return this.text[this.start] === '{';
  }

  get members(): Members {
    return (this.found ??= this.scan());
  }

  get length(): number {
    return this.members.starts.length;
  }

  /** A key matches in any case. -1 if there is no such member. */
  indexOf(step: string | number): number {
    if (typeof step === 'number') return step >= 0 && step < this.length ? step : -1;
    return this.members.keys.findIndex((key) => normalKey(key) === step);
  }

  child(step: string | number): JsonNode | undefined {
    const index = this.indexOf(step);
    if (index < 0) return undefined;
    let node = this.children.get(index);
    if (!node) {
      node = new JsonNode(this.text, this.members.valueStarts[index], this.members.ends[index]);
      // Small nodes are cheaper to scan again than to keep.
      if (node.end - node.start > 256) this.children.set(index, node);
    }
    return node;
  }

  /** The node at the path, or the deepest one on the way to it. */
  nearest(path: JsonPath): JsonNode {
    const child = path.length > 0 ? this.child(path[0]) : undefined;
    return child ? child.nearest(path.slice(1)) : this;
  }

  /** The member that holds or ends at an offset, or -1. */
  indexAt(offset: number): number {
    const index = lastAtMost(this.members.starts, offset);
    return index >= 0 && offset <= this.members.ends[index] ? index : -1;
  }

  private scan(): Members {
    const { text, isObject } = this;
    const starts: number[] = [];
    const members: Members = { starts, valueStarts: isObject ? [] : starts, ends: [], keys: [] };
    if (!opens(text.charCodeAt(this.start))) return members;
    let at = skipTrivia(text, this.start + 1);
    while (at < text.length && !closes(text.charCodeAt(at))) {
      starts.push(at);
      if (isObject) {
        const keyEnd = skipStringOrComment(text, at);
        members.keys.push(JSON.parse(text.slice(at, keyEnd)) as string);
        at = skipTrivia(text, skipTrivia(text, keyEnd) + 1);
        members.valueStarts.push(at);
      }
      at = skipValue(text, at);
      members.ends.push(at);
      at = skipTrivia(text, at);
      if (text.charCodeAt(at) === COMMA) at = skipTrivia(text, at + 1);
    }
    return members;
  }
}

export const normalKey = (key: string): string => key.trim().toLowerCase();
