// Which columns of a table hold x and y. Its first line of numbers decides, with the header above that.

import { excerpt } from '../errors';
import { type Fail, isComment, isNumberLike, type Line, split } from './table-cells';

export interface Layout {
  separator: string;
  cellCount: number;
  x: number;
  y: number;
  /** Three columns of numbers without names: taken as x, y, z unless the first turns out to count the rows. */
  mayBeNumbered: boolean;
  /** The columns of a segment's other end. */
  to?: [number, number];
  /** The columns that say which ring a row belongs to. */
  ring?: number[];
}

/** In the order tried; a space stands for any run of white space. */
const SEPARATORS = [';', '\t', '|', ',', ' '];
const X_NAME = /^(?:(?:point|pos|coord)[_ .]?)?(?:x|lon|lng|long|longitude|easting)(?![a-z])/i;
const Y_NAME = /^(?:(?:point|pos|coord)[_ .]?)?(?:y|lat|latitude|northing)(?![a-z])/i;
const RING_NAME =
  /^(?:(?:ring|part|hole|poly|polygon|shape|contour|loop|group|piece|feature)(?:[_ .]?(?:id|index|no|number))?|is_?hole|L[123])$/i;
const SEGMENT_NAMES = [
  ['x1', 'y1', 'x2', 'y2'],
  ['x0', 'y0', 'x1', 'y1'],
  ['ax', 'ay', 'bx', 'by'],
  ['x', 'y', 'xend', 'yend'],
  ['startx', 'starty', 'endx', 'endy'],
];

export const hasNamedColumns = (line: string): boolean =>
  SEPARATORS.some((separator) => namedColumns(split(line, separator)));

/** The layout, if this is the first line of numbers. */
export function findLayout(line: Line, above: Line[], fail: Fail): Layout | undefined {
  for (const separator of SEPARATORS) {
    const cells = split(line.text, separator);
    const numeric = cells.flatMap((cell, i) => (isNumberLike(cell) ? [i] : []));
    if (numeric.length < 2) continue;
    if (/^,0,1(,2)?$/.test(cells.join())) return undefined;
    const previous = above.at(-1);
    const header = previous ? split(previous.text.replace(/^\s*#/, ''), separator) : [];
    const named = namedColumns(header);
    // pandas and R print a row's number under no name.
    if (named && separator !== ',' && header.length === cells.length - 1 && startsWithRowName(line, previous!))
      return { separator, cellCount: cells.length, ...namedColumns(['', ...header])!, mayBeNumbered: false };
    // A header that fits is believed even where the first row has a fault, which is then refused like any other.
    const fits = separator !== ' ' && header.length === cells.length;
    if (named && (fits || (numeric.includes(named.x) && numeric.includes(named.y)))) {
      if (cells.length > header.length && separator === ',' && numeric.at(-1)! >= header.length) {
        fail(
          line,
          `This line has ${cells.length} values under ${header.length} names. With decimal commas, separate by ";".`,
        );
      }
      if (cells.length <= header.length || Math.max(named.x, named.y) < 2) {
        return {
          separator,
          cellCount: cells.length,
          ...named,
          mayBeNumbered: cells.length > header.length && numeric.length === 3,
        };
      }
    }
    // Words and numbers between spaces make a title, unless there is just a label in front.
    if (separator === ' ' && (cells.length - numeric.length > 1 || numeric.at(-1) !== cells.length - 1)) continue;
    if (previous && !isComment(previous) && isBrokenRow(header, cells.length, separator)) {
      fail(previous, `"${excerpt(previous.text.trim())}" is neither a header nor a point.`);
    }
    const other = fits
      ? numeric
          .slice(0, 2)
          .map((i) => header[i])
          .find((name) => RING_NAME.test(name) || /^(?:id|index)$/i.test(name))
      : undefined;
    if (other) fail(previous!, `The column "${other}" holds no coordinates. Name the two that do "x" and "y".`);
    if (numeric.length > 3) {
      fail(
        line,
        `This line has ${numeric.length} numbers. Write one point a line, or name the columns in a header: x and y, or x1, y1, x2 and y2.`,
      );
    }
    return { separator, cellCount: cells.length, x: numeric[0], y: numeric[1], mayBeNumbered: numeric.length === 3 };
  }
  return undefined;
}

/** Whether the first cell is a whole number in quotes, or one that ends before the header starts. */
function startsWithRowName({ text }: Line, header: Line): boolean {
  return /^"\d+"/.test(text) || (/^\s*\d+(?=\s)/.exec(text)?.[0].length ?? Infinity) < header.text.search(/\S/);
}

function namedColumns(header: string[]): Pick<Layout, 'x' | 'y' | 'to' | 'ring'> | undefined {
  const plain = header.map((cell) => cell.toLowerCase().replace(/[_ .]/g, ''));
  const ends = SEGMENT_NAMES.map((names) => names.map((name) => plain.indexOf(name))).find((at) => !at.includes(-1));
  if (ends) return { x: ends[0], y: ends[1], to: [ends[2], ends[3]] };
  // pandas names its columns by number, and its index not at all.
  if (/^,0,1(,2)?$/.test(header.join())) return { x: 1, y: 2 };
  const find = (name: RegExp, exact: string): number => {
    const index = header.findIndex((cell) => cell.toLowerCase() === exact);
    return index >= 0 ? index : header.findIndex((cell) => name.test(cell));
  };
  const columns = { x: find(X_NAME, 'x'), y: find(Y_NAME, 'y') };
  const ring = header.flatMap((cell, i) => (RING_NAME.test(cell) ? [i] : []));
  return columns.x >= 0 && columns.y >= 0 ? { ...columns, ring } : undefined;
}

/** Whether the line above the first point looks like a point with a typo, which must not pass for a header. */
function isBrokenRow(cells: string[], cellCount: number, separator: string): boolean {
  if (cells.length === 1)
    return isNumberLike(cells[0]) ? !/^\d+$/.test(cells[0]) : cells[0].split(/[\s,;]+/).every(isNumberLike);
  return separator === ' ' ? cells.length === cellCount && isNumberLike(cells[0]) : cells.some(isNumberLike);
}
