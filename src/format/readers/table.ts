// Two-column text and CSV: one point a line, under any title and header. The first line of numbers fixes the
// separator and the columns, and every later line must fit them, so that nothing is dropped or misread silently.

import type { Point } from '../../geometry/types';
import { FormatError, excerpt } from '../errors';
import { checkVertexCount } from '../limits';
import { NOT_FINITE, coordinateFault, parseDecimal } from '../numbers';
import { listedPositions } from '../positions';
import type { PolygonDocument, TextRange } from '../types';

interface Line extends TextRange {
  text: string;
}

interface Layout {
  separator: string;
  cellCount: number;
  x: number;
  y: number;
  /** Three columns of numbers without names: taken as x, y, z unless the first turns out to count the rows. */
  mayBeNumbered: boolean;
}

/** In the order tried; a space stands for any run of white space. */
const SEPARATORS = [';', '\t', '|', ',', ' '];
const X_NAME = /^(?:(?:point|pos|coord)[_ .]?)?(?:x|lon|lng|long|longitude|easting)(?![a-z])/i;
const Y_NAME = /^(?:(?:point|pos|coord)[_ .]?)?(?:y|lat|latitude|northing)(?![a-z])/i;
const SUMMARY = /^(?:(?:sub|grand )?totals?|sum|mean|average):?$/i;
const MAX_TITLE_LINES = 100;
const MAX_LINE_LENGTH = 100_000;
const FORMATS = 'Expected .poly.json, GeoJSON, WKT, or two columns of numbers with one point a line.';

export function readTable(text: string): PolygonDocument {
  const fail = (line: Line, reason: string): never => {
    throw new FormatError(reason, text, line);
  };
  const above: Line[] = [];
  const marks = new DecimalMarks(fail);
  const vertices: Point[] = [];
  const starts: number[] = [];
  const ends: number[] = [];
  let layout: Layout | undefined;
  for (const line of linesOf(text)) {
    if (line.text.length > MAX_LINE_LENGTH) fail(line, `This line is too long to be a point. ${FORMATS}`);
    if (isFiller(line.text) || (!layout && above.length === MAX_TITLE_LINES)) continue;
    layout ??= findLayout(line, above, fail);
    if (!layout) {
      above.push(line);
      continue;
    }
    if (isComment(line)) continue;
    const cells = split(line.text, layout.separator);
    if (cells.length !== layout.cellCount) {
      if (line.text === above.at(-1)?.text) fail(line, 'The header is repeated here. Keep one polygon in a file.');
      if (
        layout.separator === ',' &&
        cells.length > layout.cellCount &&
        cells.slice(layout.cellCount).some(isNumeric)
      ) {
        fail(
          line,
          `This line has ${cells.length} values, the first ${layout.cellCount}. With decimal commas, separate by ";".`,
        );
      }
      if (cells.length <= Math.max(layout.x, layout.y)) {
        fail(line, `Expected x and y, written as on the lines above, but found "${excerpt(line.text.trim())}".`);
      }
      if (layout.separator === ' ' && cells.slice(layout.cellCount).some(isNumeric)) {
        fail(line, `This line has ${cells.length} values, but the first has ${layout.cellCount}.`);
      }
    }
    if (SUMMARY.test(cells[0])) fail(line, 'This row sums up the others, and is not a point. Remove it.');
    checkVertexCount(vertices.push([marks.read(cells[layout.x], line), marks.read(cells[layout.y], line)]));
    starts.push(line.start);
    ends.push(line.end);
  }
  if (!layout) throw new FormatError(`No polygon found: no line has both an x and a y. ${FORMATS}`, text, above[0]);
  marks.check(layout.separator);
  const firstRow = { start: starts[0], end: ends[0], text: '' };
  if (layout.mayBeNumbered && [0, 1].some((base) => vertices.every(([x], i) => x === i + base))) {
    fail(firstRow, 'The three columns could be x, y, z or a row number, x, y. Add a header such as "id,x,y".');
  }
  const count = above.at(-1);
  if (count && /^\s*\d+\s*$/.test(count.text) && ![0, 1].includes(vertices.length - Number(count.text))) {
    fail(count, `This is neither a point nor the number of points, which is ${vertices.length}.`);
  }
  const polygon = { vertices, holes: [] };
  return {
    format: 'table',
    text,
    ...polygon,
    queries: [],
    overlays: [],
    positions: listedPositions(polygon, starts, ends),
  };
}

function* linesOf(text: string): Generator<Line> {
  // Ctrl-Z ends some old DOS files.
  for (const match of text.matchAll(/[^\r\n\cZ]+/g)) {
    yield { text: match[0], start: match.index, end: match.index + match[0].length };
  }
}

/** A blank line, a spreadsheet's empty row, a rule under a header, or a comment. */
const isFiller = (line: string): boolean => /^[\s,;|"=+:-]*$|^\s*\/\//.test(line);

/** A spreadsheet's error values start with # too, and stand where a coordinate should. */
const isComment = ({ text }: Line): boolean => /^\s*#(?![A-Z/0]+[!?]|N\/A|#+[,;\t]|[,;\t])/.test(text);

const isNumeric = (cell: string): boolean =>
  !Number.isNaN(parseDecimal(cell.replace(',', '.'))) || NOT_FINITE.test(cell);

/** Digits with marks between them, which may or may not make a number. */
const isNumberLike = (cell: string): boolean =>
  /^[-+\u2212]?[.,]?\d[\d.,'’\u00a0\u202f]*$/.test(cell) || isNumeric(cell);

function split(line: string, separator: string): string[] {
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

type Fail = (line: Line, reason: string) => never;

/** The layout, if this is the first line of numbers. */
function findLayout(line: Line, above: Line[], fail: Fail): Layout | undefined {
  if (isComment(line)) return undefined;
  for (const separator of SEPARATORS) {
    const cells = split(line.text, separator);
    const numeric = cells.flatMap((cell, i) => (isNumberLike(cell) ? [i] : []));
    if (numeric.length < 2) continue;
    const previous = above.at(-1);
    const header = previous ? split(previous.text.replace(/^\s*#/, ''), separator) : [];
    const named = namedColumns(header);
    if (named && numeric.includes(named.x) && numeric.includes(named.y)) {
      if (cells.length > header.length && separator === ',' && numeric.at(-1)! >= header.length) {
        fail(
          line,
          `This line has ${cells.length} values under ${header.length} names. With decimal commas, separate by ";".`,
        );
      }
      if (cells.length <= header.length || Math.max(named.x, named.y) < 2) {
        return { separator, cellCount: cells.length, ...named, mayBeNumbered: false };
      }
    }
    // Words and numbers between spaces make a title, unless there is just a label in front.
    if (separator === ' ' && (cells.length - numeric.length > 1 || numeric.at(-1) !== cells.length - 1)) continue;
    if (previous && !isComment(previous) && isBrokenRow(header, cells.length, separator)) {
      fail(previous, `"${excerpt(previous.text.trim())}" is neither a header nor a point.`);
    }
    if (numeric.length > 3) {
      fail(
        line,
        `This line has ${numeric.length} numbers. Write one point a line, or name the columns x and y in a header.`,
      );
    }
    return { separator, cellCount: cells.length, x: numeric[0], y: numeric[1], mayBeNumbered: numeric.length === 3 };
  }
  return undefined;
}

function namedColumns(header: string[]): { x: number; y: number } | undefined {
  const find = (name: RegExp, exact: string): number => {
    const index = header.findIndex((cell) => cell.toLowerCase() === exact);
    return index >= 0 ? index : header.findIndex((cell) => name.test(cell));
  };
  const columns = { x: find(X_NAME, 'x'), y: find(Y_NAME, 'y') };
  return columns.x >= 0 && columns.y >= 0 ? columns : undefined;
}

/** Whether the line above the first point looks like a point with a typo, which must not pass for a header. */
function isBrokenRow(cells: string[], cellCount: number, separator: string): boolean {
  if (cells.length === 1)
    return isNumberLike(cells[0]) ? !/^\d+$/.test(cells[0]) : cells[0].split(/[\s,;]+/).every(isNumberLike);
  return separator === ' ' ? cells.length === cellCount && isNumberLike(cells[0]) : cells.some(isNumberLike);
}

/** Reads numbers with a decimal point or a decimal comma, and refuses a file in which a mark may group thousands. */
class DecimalMarks {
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
