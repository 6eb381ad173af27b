// A text as rows of words between blanks, without # comments: what OFF, OBJ, Triangle's files and counted lists share.

import type { Point } from '../../geometry/types';
import { EXTRA_COORDINATES } from '../assemble';
import type { Drawing } from '../drawing';
import { excerpt } from '../errors';
import { FRACTIONS_ROUNDED, parseRational } from '../numbers';
import type { TextRange } from '../types';

export interface Row extends TextRange {
  words: string[];
}

export const isWhole = (word: string): boolean => /^\d{1,15}$/.test(word);

export class RowReader {
  private readonly pattern = /([^\r\n#]*)[^\r\n]*[\r\n]*/y;

  constructor(private readonly drawing: Drawing) {}

  next(): Row | undefined {
    const { text } = this.drawing;
    while (this.pattern.lastIndex < text.length) {
      const { 1: content, index: start } = this.pattern.exec(text)!;
      const trimmed = content.trim();
      if (trimmed) return { words: trimmed.split(/\s+/), start, end: start + content.length };
    }
    return undefined;
  }

  /** `what` names the row, for the error if the text has ended. */
  need(what: string): Row {
    const end = this.drawing.text.length;
    return this.next() ?? this.drawing.fail({ start: end, end }, `The text ends before ${what}.`);
  }

  number(row: Row, column: number): number {
    const word = row.words[column] ?? this.drawing.fail(row, 'This line ends too soon.');
    const value = parseRational(word, () => this.drawing.note(FRACTIONS_ROUNDED));
    return Number.isNaN(value) ? this.drawing.fail(row, `"${excerpt(word)}" is not a number.`) : value;
  }

  /** The x and y from a column on. With `hasZ`, a third coordinate that is not 0 is noted. */
  point(row: Row, column: number, hasZ = false): Point {
    if (hasZ && Number(row.words[column + 2])) this.drawing.note(EXTRA_COORDINATES);
    return this.drawing.point(this.number(row, column), this.number(row, column + 1), row);
  }

  /** An index into `count` points, which the file counts from `base`. */
  index(row: Row, column: number, count: number, base = 0): number {
    const index = this.number(row, column) - base;
    if (Number.isInteger(index) && index >= 0 && index < count) return index;
    return this.drawing.fail(row, `There is no vertex ${index + base}: they run from ${base} to ${count + base - 1}.`);
  }
}
