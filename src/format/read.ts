// The one way in for every format. The content decides which it is, never the file's name.

import type { Shape } from '../geometry/shape';
import { SightlineError } from '../geometry/errors';
import { decodeText, withoutFalseEscapes } from './decode';
import { Drawing } from './drawing';
import { excerpt, FormatError } from './errors';
import { skipTrivia } from './json/node';
import { JsonSyntaxError } from './json/parse';
import { checkSize } from './limits';
import { readCode } from './readers/code';
import { readCounted } from './readers/counted';
import { readDxf } from './readers/dxf';
import { readIpe } from './readers/ipe';
import { readJson } from './readers/json';
import { readObj } from './readers/obj';
import { readOff } from './readers/off';
import { readPairs } from './readers/pairs';
import { readSvg, SVG_ELEMENT } from './readers/svg';
import { readPathData } from './readers/svg-path';
import { readTable } from './readers/table';
import { hasNamedColumns } from './readers/table-layout';
import { readTriangle } from './readers/triangle';
import { looksLikeWkb, readHexWkb, readWkb } from './readers/wkb';
import { looksLikeWkt, readWkt } from './readers/wkt';
import { parseXml } from './readers/xml';

export type Content = string | Uint8Array;

/** Each says whether the text is in its format, and throws if it is but cannot be read. The most particular come first. */
// prettier-ignore
const READERS: ((drawing: Drawing, own: boolean) => boolean)[] = [
  readJsonText, readXml, readDxf, readOff, readObj, readPathData, readWktText, readHexWkb,
  readTriangle, readCounted, readPairs, readTable, readCode,
];

const FENCE = /```(?:[\w+#-]*[ \t]*(?=[\r\n]))?([^]*?)(?:```|$)/g;

/** The shapes in a text or a file's bytes, and notes on what was assumed or passed over. Throws a `SightlineError`. */
export function readShapes(content: Content | ArrayBuffer): { shapes: Shape[]; notes: string[] } {
  const given = content instanceof ArrayBuffer ? new Uint8Array(content) : content;
  if (typeof given !== 'string' && !ArrayBuffer.isView(given))
    throw new SightlineError('invalid-input', 'Expected a string, or the bytes of a file.');
  const drawing = readDrawing(given);
  return { shapes: drawing.found.map(({ shape }) => shape), notes: drawing.allNotes };
}

/** With `own`, the text is that of a `.poly.json` in the editor, so JSON that is broken is not read as code instead. */
export function readDrawing(content: Content, own = false): Drawing {
  checkSize(content.length);
  if (typeof content !== 'string' && looksLikeWkb(content)) {
    const drawing = new Drawing('');
    readWkb(drawing, content);
    return drawing;
  }
  const notes: string[] = [];
  const note = (message: string): void => void notes.push(message);
  const text = withoutFalseEscapes(typeof content === 'string' ? content : decodeText(content, note), note);
  const drawing =
    /^[ \t]*```/m.test(text) || /^[^"'{[]*```/.test(text.slice(0, 2000)) ? readFenced(text, own) : readText(text, own);
  for (const message of notes) drawing.note(message);
  return drawing;
}

function readText(text: string, own = false): Drawing {
  const drawing = new Drawing(text);
  const start = skipTrivia(text, 0);
  if (!/[^\s\uFEFF]/.test(text)) drawing.fail({ start: 0, end: 0 }, 'The input is empty.');
  if (READERS.some((read) => read(drawing, own))) return drawing;
  const end = start + (/^[^\r\n]*/.exec(text.slice(start, start + 200))?.[0].length ?? 0);
  const passed = drawing.notes.find((note) => note.startsWith('Passed over'));
  return drawing.fail(
    { start, end },
    `No geometry found: no list of points, rows of x and y, or format that Sightline knows.${passed ? ` ${passed}` : ''}`,
  );
}

/** A report in Markdown: each fenced block is read by itself. */
function readFenced(text: string, own: boolean): Drawing {
  const drawing = new Drawing(text);
  const blocks = [...text.matchAll(FENCE)].map(({ 0: whole, 1: inside, index }) => {
    const end = index + whole.length - (whole.length > inside.length + 5 && whole.endsWith('```') ? 3 : 0);
    return { start: end - inside.length, end };
  });
  const hasProse = /\S/.test(text.replace(FENCE, ''));
  // Blanks in place of a lone fence keep every offset, and so keep a .poly.json editable.
  if (blocks.length === 1 && !hasProse)
    return readText(
      text.slice(0, blocks[0].start).replace(/\S/g, ' ') + text.slice(blocks[0].start, blocks[0].end),
      own,
    );
  let refusal: FormatError | undefined;
  for (const [i, { start, end }] of blocks.entries()) {
    try {
      drawing.absorb(drawing.readPart(start, end, readText), start);
    } catch (error) {
      if (!(error instanceof FormatError) || i >= MAX_BLOCKS) throw error;
      if (!refusal || refusal.reason.startsWith('No geometry')) refusal = error;
      drawing.passOver(
        `the block at line ${error.line ?? '?'} (${error.reason.startsWith('No geometry') ? 'no geometry' : excerpt(error.reason, 120)})`,
      );
    }
  }
  if (drawing.found.length === 0) {
    // The geometry may be in the prose, and the blocks only a stack trace.
    if (refusal?.reason.startsWith('No geometry') === false) throw refusal;
    return readText(text.replace(FENCE, (block) => block.replace(/[^\r\n]/g, ' ')).replaceAll('`', ' '));
  }
  if (hasProse) drawing.note('Only the fenced blocks are read, not the text round them.');
  drawing.format = 'markdown';
  return drawing;
}

/** Blocks that cannot be read are passed over only this far, since finding each one's line takes a pass over the text. */
const MAX_BLOCKS = 200;

function readJsonText(drawing: Drawing, own: boolean): boolean {
  const { text } = drawing;
  const start = skipTrivia(text, 0);
  if (text[start] !== '{' && text[start] !== '[') return false;
  try {
    return readJson(drawing, own);
  } catch (error) {
    // JSON that is broken may be good code. But a file with these keys is meant as JSON, and is told what is wrong with it.
    const meant =
      text[start] === '{' &&
      (own || /"(?:vertices|overlays)"\s*:\s*\[\s*[^\s(]/i.test(text)) &&
      !/^\{\s*['\w]/.test(text.slice(start, start + 200));
    if (!(error instanceof JsonSyntaxError) || meant || (own && /^\[\s*[[{]/.test(text.slice(start, start + 200))))
      throw error;
    return false;
  }
}

function readXml(drawing: Drawing): boolean {
  if (
    !/^[\s\uFEFF]*<[?!a-z]/i.test(drawing.text) ||
    /^\s*<(?:POLYGON|MULTI|LINE\w+|POINT|shapely|class)\b/.test(drawing.text)
  )
    return false;
  const roots = parseXml(drawing);
  const svgIn = (elements: typeof roots): typeof roots =>
    elements.flatMap((element) => (element.name === 'svg' ? element : svgIn(element.children)));
  const ipe = roots.find(({ name }) => name === 'ipe' || name === 'ipeselection');
  const svg = roots.every(({ name }) => SVG_ELEMENT.test(name)) ? roots : svgIn(roots);
  if (ipe) readIpe(drawing, ipe);
  else if (svg.length > 0) readSvg(drawing, svg);
  else {
    const what = roots[0]?.name === 'kml' ? 'KML' : `XML of a kind (<${excerpt(roots[0]?.name ?? '')}>)`;
    drawing.fail(
      roots[0],
      `This is ${what}, which Sightline does not read. Convert it with "ogr2ogr out.geojson FILE".`,
    );
  }
  return true;
}

const STRING_JOIN = /(?<=[ ,(])(["'])[\s+&\\]{1,200}\1|(?<=[\d)])(["'])[\s+&\\]{1,200}\2(?=[ ,)])/g;

/** WKT anywhere in a text, and any literals in the code round it. */
function readWktText(drawing: Drawing): boolean {
  const { text } = drawing;
  // In shapes that are written out as records, a text is a name or a colour.
  if (!looksLikeWkt(text) || /\bkind"? ?[:=] ?"\w+",\s+[."]?(?:name|color|points)\b/.test(text)) return false;
  // A table of x and y may have a column that repeats each as a POINT.
  if (
    !/polygon|linestring/i.test(text) &&
    text
      .slice(0, 2000)
      .split(/[\r\n]+/, 5)
      .some(hasNamedColumns)
  )
    return false;
  // Blanks in place of what joins two strings keep every offset. A join inside a number stays, and is refused.
  const whole = new Drawing(text.replace(STRING_JOIN, (join) => join.replace(/\S/g, ' ')));
  let copied = 0;
  const pieces = readWkt(whole).map(({ start, end }) => text.slice(copied, start) + ' '.repeat((copied = end) - start));
  drawing.absorb(whole, 0);
  drawing.format = whole.format;
  const rest = new Drawing(pieces.join('') + text.slice(copied));
  if (/[[({]\s*(?:"?x"?\s*[:=]\s*)?-?[\d.]+\w{0,3}\s*,/.test(rest.text) && readCode(rest)) drawing.absorb(rest, 0);
  return true;
}
