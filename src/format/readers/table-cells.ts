// The lines and cells of a text or CSV file, and the numbers in them.

import { excerpt } from '../errors';
import { NOT_FINITE, coordinateFault, parseDecimal } from '../numbers';
import type { TextRange } from '../types';

export interface Line extends TextRange {
  text: string;
  /** Whether an empty line stands before it. */
  afterGap: boolean;
}

export type Fail = (line: TextRange, reason: string) => never;

export const MAX_LINE_LENGTH = 100_000;
/** A field's opening quote, with no closing one before the end of the line. */
const OPEN_QUOTE = /(?:^|[,;\t|]) *"(?:[^"]|"")*$/;

const quotesIn = (text: string): number => (text.includes('"') ? text.split('"').length - 1 : 0);

/** A line break inside a quoted field does not end its line. */
export function* linesOf(text: string): Generator<Line> {
  // Ctrl-Z ends some old DOS files.
  const pattern = /[^\r\n\cZ]+/g;
  for (let match, last = 0; (match = pattern.exec(text)); last = pattern.lastIndex) {
    const start = match.index;
    let [line] = match;
    if (line.length <= MAX_LINE_LENGTH && quotesIn(line) % 2 === 1 && OPEN_QUOTE.test(line.slice(-2000))) {
      const rest = /^(?:[^"]|"")*"(?=[,;\t|\r\n]|$)(?:[^"\r\n]|"[^"]*")*/.exec(
        text.slice(pattern.lastIndex, pattern.lastIndex + 2000),
      );
      line += rest?.[0] ?? '';
      pattern.lastIndex = start + line.length;
    }
    const afterGap = start - last > 2 || (start - last === 2 && !text.startsWith('\r\n', last));
    yield { text: line, start, end: start + line.length, afterGap };
  }
}

/** A blank line, a spreadsheet's empty row, a rule under a header, or a comment. */
export const isFiller = (line: string): boolean => /^[\s,;|"=+:-]*$|^\s*\/\//.test(line);

/** A spreadsheet's error values start with # too, and stand where a coordinate should. */
export const isComment = ({ text }: Line): boolean => /^\s*#(?![A-Z/0]+[!?]|N\/A|#+[,;\t]|[,;\t])/.test(text);

export const isNumeric = (cell: string): boolean =>
  !Number.isNaN(parseDecimal(cell.replace(',', '.'))) || NOT_FINITE.test(cell);

/** Digits with marks between them, which may or may not make a number. */
export const isNumberLike = (cell: string): boolean =>
  /^[-+\u2212]?[.,]?\d[\d.,'’\u00a0\u202f]*$/.test(cell) || isNumeric(cell);

export function split(line: string, separator: string): string[] {
  const bare = /^\s*[([][^()[\]]*[)\]][\s,;]*$/.test(line) ? line.replace(/[()[\]]/g, '') : line;
  let cells: string[];
  if (!bare.includes('"')) cells = separator === ' ' ? bare.trim().split(/\s+/) : bare.split(separator);
  else {
    cells = [''];
    let quoted = false;
    for (const char of separator === ' ' ? bare.trim().replace(/\s+/g, ' ') : bare) {
      if (char === '"') quoted = !quoted;
      else if (char === separator && !quoted) cells.push('');
      else cells[cells.length - 1] += char;
    }
  }
  cells = cells.map((cell) => cell.trim());
  while (cells.at(-1) === '') cells.pop();
  return cells;
}

/** Reads numbers with a decimal point or a decimal comma, and refuses a file in which a mark may group thousands. */
export class DecimalMarks {
  private point?: { cell: string; line: Line };
  private comma?: { cell: string; line: Line };
  private commaIsDecimal = false;

  constructor(private readonly fail: Fail) {}

  read(cell: string, line: Line): number {
    const hasComma = cell.includes(',');
    const value = parseDecimal(hasComma ? cell.replace(',', '.') : cell);
    if (Number.isNaN(value) && isNumberLike(cell) && !NOT_FINITE.test(cell)) {
      this.fail(line, `"${excerpt(cell)}" is not a plain number. Write it without thousands separators.`);
    }
    const fault = coordinateFault(value);
    if (fault) this.fail(line, cell === '' ? 'A coordinate is missing.' : `"${excerpt(cell)}" ${fault}.`);
    if (hasComma) {
      this.comma ??= { cell, line };
      this.commaIsDecimal ||= !/^[-+]?[1-9]\d{0,2},\d{3}$/.test(cell);
    } else if (cell.includes('.')) this.point ??= { cell, line };
    return value;
  }

  check(separator: string): void {
    if (!this.comma) return;
    const cell = excerpt(this.comma.cell);
    if (this.point) {
      const reason = `"${cell}" has a comma, but "${excerpt(this.point.cell)}" has a point.`;
      this.fail(this.comma.line, `${reason} Use one decimal mark, and no thousands separators.`);
    }
    if (!this.commaIsDecimal && separator !== ';') {
      this.fail(this.comma.line, `The comma in "${cell}" could mark decimals or thousands. Write a point, or nothing.`);
    }
  }
}
