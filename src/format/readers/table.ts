// Two-column text and CSV: one point a line, under any title and header. The first line of numbers fixes the
// separator and the columns, and every later line must fit them, so that nothing is dropped or misread silently.

import { extentOf } from '../../geometry/containment';
import { addGraph, EXTRA_COORDINATES, isRing, loopsOf, rebased } from '../assemble';
import { type Chain, type Drawing, joined, sliced, Trail } from '../drawing';
import { counted, excerpt } from '../errors';
import { addBlocks, type Block } from './blocks';
import {
  DecimalMarks,
  type Fail,
  isComment,
  isFiller,
  isNumberLike,
  isNumeric,
  type Line,
  linesOf,
  MAX_LINE_LENGTH,
  split,
} from './table-cells';
import { findLayout, type Layout } from './table-layout';

const SUMMARY = /^(?:(?:sub|grand )?totals?|sum|mean|average):?$/i;
/** A line that starts a ring: a keyword with perhaps a number, GMT's >, or MATLAB's row of NaN. */
const KEYWORD =
  /^\W*(?:(?:outer|inner|new|next|open|closed)[ _-]?)?(?:(?:hole|ring|poly(?:gon)?|boundary|obstacle|contour|shell|part|island|loop|outer|inner|exterior|interior|end|steiner|subject|clip|solution|result|point|site|edge|segment)s?(?![a-z])\W*\d*\W*)$|^\s*>|^\W*nan\W+nan\W*$/i;
/** Above the rows, this is the start of a literal and no title. */
const CODE = /[[({]\s*$|[[({]\s*[[({]|[=:]\s*[[({]\s*[-+.\d]|^\s*[[({]\s*[-+.\d]|\w\s*<<\s*[-+.\d]/;
const MAX_TITLE_LINES = 100;

/** False if the text has no rows of numbers, or is code. */
export function readTable(drawing: Drawing): boolean {
  const fail: Fail = (line, reason) => drawing.fail(line, reason);
  const above: Line[] = [];
  let rows: Rows | undefined;
  let broken = false;
  for (const line of linesOf(drawing.text)) {
    if (line.text.length > MAX_LINE_LENGTH) return rows ? fail(line, 'This line is too long to be a point.') : false;
    broken ||= line.afterGap;
    if (isFiller(line.text)) broken = true;
    else if (rows) broken = rows.read(line, broken);
    else {
      const layout = isComment(line) && !isLabelled(line, above) ? undefined : layoutOf(line, above, fail);
      if (layout === 'code' || above.length > MAX_TITLE_LINES) return false;
      if (!layout) {
        if (!isComment(line) || above.length < MAX_TITLE_LINES) above.push(line);
        continue;
      }
      rows = new Rows(drawing, layout, above, fail);
      broken = rows.read(line, false);
    }
  }
  rows?.finish();
  return rows !== undefined;
}

/** Whether a line that starts with # is the first row: a label, and numbers under a header or after a separator. */
const isLabelled = ({ text }: Line, above: Line[]): boolean =>
  /^\s*#[^\s,;#][^,;\t]*(?:[,;\t] *-?[\d.]+){2}\s*$/.test(text) &&
  (/^\s*#\D/.test(text) || above.length > 0 || /^\s*#[01]\b/.test(text));

function layoutOf(line: Line, above: Line[], fail: Fail): Layout | 'code' | undefined {
  const isRow =
    /^\s*[([][^()[\]]*[)\]][\s,;]*$/.test(line.text) && line.text.split(/[\s,;]+/).filter(Boolean).length <= 5;
  if (!isRow && CODE.test(line.text.replace(/"[^"]*"/g, ''))) return 'code';
  if (
    !isRow &&
    /^[^",]*[[({=]/.test(line.text) &&
    /[)\]};]\s*$|=\s*-?\d/.test(line.text) &&
    /\d[\s,]+-?\d/.test(line.text)
  )
    return undefined;
  return findLayout(line, above, fail);
}

class Rows {
  private readonly blocks: (Block & { chain: Trail })[] = [];
  private readonly marks: DecimalMarks;
  private readonly header: string | undefined;
  /** What the lines since the last row have said of the next block. */
  private coming: Omit<Block, 'chain'> | undefined;
  /** Each line that is one whole number, with the rows before it. */
  private readonly counts: { line: Line; before: number }[] = [];
  /** The rows of the last block, unless it is the first, or they hold anything but whole numbers. */
  private indices: number[][] | undefined;
  private size = 0;
  private ring = '';
  private firstCells: string[] = [];
  /** Whether a cell after the first row's is a bare whole number, and whether one ends in a needless 0. */
  private hasWhole = false;
  private hasPadded = false;
  private hasThird = false;

  constructor(
    private readonly drawing: Drawing,
    private readonly layout: Layout,
    above: Line[],
    private readonly fail: Fail,
  ) {
    const last = above.at(-1);
    this.marks = new DecimalMarks(fail);
    this.header = last?.text;
    if (last && /^\s*\d+\s*$/.test(last.text)) this.counts.push({ line: last, before: 0 });
    else if (last && KEYWORD.test(last.text)) this.coming = { apart: true, name: nameIn(last.text) };
    for (const line of above)
      if (!isComment(line) && /\d[\s,;]+[-+]?\.?\d/.test(line.text) && line !== last)
        drawing.passOver(`the line "${excerpt(line.text.trim())}"`);
  }

  /** Takes a line that is no filler, and returns whether the rows are broken off after it. */
  read(line: Line, broken: boolean): boolean {
    const { layout, drawing } = this;
    const cells = split(line.text, layout.separator);
    if (isComment(line)) {
      const fits =
        cells.length === layout.cellCount &&
        isNumberLike(cells[layout.x].replace(/^#+\s*/, '')) &&
        isNumberLike(cells[layout.y]);
      const labelled = fits && Math.min(layout.x, layout.y) > 0 && !/^#\s+\D/.test(cells[0]);
      if (fits)
        drawing.note(
          `The row "${excerpt(line.text.trim())}" is read as ${labelled ? 'a point with a label, not as a comment' : 'a comment'}.`,
        );
      if (!labelled) return true;
    } else if (/^\s*\d+\s*$/.test(line.text)) {
      this.counts.push({ line, before: this.size });
      this.coming = { ...this.coming, apart: true };
      return true;
    } else if (!isNumberLike(cells[layout.y] ?? '') || /nan/i.test(line.text)) {
      if (line.text === this.header || KEYWORD.test(line.text)) {
        this.coming = { apart: true, name: line.text === this.header ? undefined : nameIn(line.text) };
        return true;
      }
    }
    this.check(line, cells);
    const ring = layout.ring?.map((column) => cells[column]).join() ?? '';
    if (ring !== this.ring && this.size > 0) this.coming = { apart: true };
    this.ring = ring;
    if (broken || this.coming || this.size === 0)
      this.blocks.push({ chain: new Trail(), apart: false, ...this.coming });
    this.coming = undefined;
    if (this.blocks.at(-1)!.chain.points.length === 0) this.indices = this.size > 0 ? [] : undefined;
    if (cells.every((cell) => /^\d+$/.test(cell))) this.indices?.push(cells.map(Number));
    else this.indices = undefined;
    for (const [x, y] of [[layout.x, layout.y], ...(layout.to ? [layout.to] : [])])
      this.blocks
        .at(-1)!
        .chain.add([this.marks.read(cells[x] ?? '', line), this.marks.read(cells[y] ?? '', line)], line);
    if (this.size++ === 0) this.firstCells = cells;
    else if (this.firstCells[0] === '0') {
      this.hasWhole ||= cells.some((cell) => /^-?\d+$/.test(cell));
      this.hasPadded ||= cells.some((cell) => /[.,]\d*0$/.test(cell));
    }
    this.hasThird ||= layout.mayBeNumbered && this.size > 1 && /[1-9]/.test(cells.at(-1)!);
    return false;
  }

  private check(line: Line, cells: string[]): void {
    const { layout, fail } = this;
    if (cells.length !== layout.cellCount) {
      const more = cells.slice(layout.cellCount).some(isNumeric);
      if (more && layout.separator === ',')
        fail(
          line,
          `This line has ${cells.length} values, the first ${layout.cellCount}. With decimal commas, separate by ";".`,
        );
      if (cells.length <= Math.max(layout.x, layout.y))
        fail(line, `Expected x and y, written as on the lines above, but found "${excerpt(line.text.trim())}".`);
      if (layout.separator === ' ' && (more || (cells.length < layout.cellCount && layout.mayBeNumbered)))
        fail(line, `This line has ${cells.length} values, but the first has ${layout.cellCount}.`);
    }
    if (SUMMARY.test(cells[0])) fail(line, 'This row sums up the others, and is not a point. Remove it.');
  }

  finish(): void {
    const { drawing, layout } = this;
    let blocks: Block[] = this.blocks;
    this.marks.check(layout.separator);
    this.counts.forEach(({ line, before }, i) => {
      const rows = (this.counts[i + 1]?.before ?? this.size) - before;
      // A count may leave out a closing point, and one with no rows of its own may count the holes after it.
      const ofHoles = rows === 0 && Number(line.text) === this.counts.length - i - 1;
      if (![0, 1].includes(rows - Number(line.text)) && !ofHoles)
        this.fail(line, `This is neither a point nor the number of points, which is ${rows}.`);
    });
    const all = joined(blocks.map(({ chain }) => chain));
    drawing.format = 'table';
    if (layout.to) return void drawing.add([all], { kind: 'segments' });
    if (this.addIndexed(all)) return;
    if (this.startsWithColumnNumbers(all)) blocks = blocks.with(0, { ...blocks[0], chain: sliced(blocks[0].chain, 1) });
    if (layout.mayBeNumbered && [0, 1].some((base) => all.points.every(([x], i) => x === i + base)))
      this.fail(
        all.place(0),
        'The three columns could be x, y, z or a row number, x, y. Add a header such as "id,x,y".',
      );
    if (this.hasThird) drawing.note(EXTRA_COORDINATES);
    // A column that changes on every row names the points, not their rings.
    if (layout.ring?.length && blocks.length > this.size / 2) {
      drawing.note('The column that seems to name rings changes on most rows, and is passed over.');
      blocks = [{ chain: all, apart: false }];
    }
    if (blocks.length > 0)
      addBlocks(
        drawing,
        blocks.filter(({ chain }) => chain.points.length > 0),
      );
  }

  /** A last block of whole numbers may be faces, or edges that make loops, if it uses every row before it. */
  private addIndexed(all: Chain): boolean {
    const { drawing, indices = [], layout } = this;
    const count = this.size - indices.length;
    const rows = indices.length > 0 && !layout.ring?.length ? rebased(indices, count) : undefined;
    if (!rows || new Set(rows.flat()).size < count || rows.some((row) => new Set(row).size < row.length)) return false;
    const areEdges = rows[0].length === 2 && loopsOf(rows).rest.length === 0;
    if (!areEdges && rows[0].length !== 3) return false;
    drawing.note(
      `The last ${counted(rows.length, 'row')} are read as indices into the ${count} before, not as points.`,
    );
    if (areEdges) addGraph(drawing, sliced(all, 0, count), rows);
    else drawing.add([sliced(all, 0, count)], { kind: 'mesh', faces: rows });
    return true;
  }

  /** pandas writes the header `0,1` over columns without names. It could as well be the point (0, 1). */
  private startsWithColumnNumbers(all: Chain): boolean {
    if (
      this.header !== undefined ||
      this.layout.separator === ' ' ||
      !/^0,1(,2)?$/.test(this.firstCells.join()) ||
      this.size < 4
    )
      return false;
    const rest = sliced(all, 1);
    const [minX, minY, maxX, maxY] = extentOf(rest.points);
    const far = Math.max(minX, -maxX, minY - 1, 1 - maxY) > Math.max(maxX - minX, maxY - minY) / 2;
    const isHeader = this.hasWhole ? isRing(rest) && (far || !isRing(all)) : this.hasPadded || far || !isRing(all);
    this.drawing.note(
      isHeader
        ? 'The first line, "0,1", is read as the header that pandas writes. If it is a point, put the header "x,y" above it.'
        : 'The first line, "0,1", is read as a point. If it is the header that pandas writes, change it to "x,y".',
    );
    return isHeader;
  }
}

const nameIn = (keyword: string): string | undefined =>
  /nan|^\s*>|^\W*end/i.test(keyword) ? undefined : keyword.trim().replace(/^\W+|\W+$/g, '');
