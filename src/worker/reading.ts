// Turns a text into what the worker keeps and what the canvas is sent.

import {
  actualOf,
  type Content,
  decodeText,
  type Drawing,
  excerpt,
  FormatError,
  isFurnished,
  type Part,
  type PolygonDocument,
  readDrawing,
  settle,
} from '../format';
import { ringsOf, samePoint, sizeOf, type Polygon as Rings } from '../geometry/rings';
import { flattenRings } from '../geometry/shape';
import type { Diagnosis, Polygon, Reading, TextProblem } from '../protocol/polygon';
import type { Choices } from '../protocol/sheet';
import { type Diagnosis as Defects, findDefects, headline, isQueryable } from '../repair';
import { boxOf } from '../scene/scene';
import { partInside, survey, type Surveyed } from './sheet';

export interface Input {
  content: Content;
  version: number;
  choices?: Choices;
  /** Whether it is a `.poly.json`, whose JSON must be sound. */
  own?: boolean;
}

/** A text that could be read. */
export interface Opened extends Surveyed {
  input: Input;
  /** As read, and with the user's choices. */
  read: Drawing;
  drawing: Drawing;
  loaded?: Loaded;
}

/** The polygon that queries look inside. */
export interface Loaded {
  file: Part;
  polygon: Polygon;
}

/** `parsed` is called between reading the text and checking its polygons. */
export function readText(input: Input, before?: Opened, parsed?: () => void): { reading: Reading; opened?: Opened } {
  const { content, version, choices = {} } = input;
  if (isBlank(content) && !choices.pasted?.length) return { reading: { version, problems: [], empty: true } };
  let opened: Opened;
  try {
    opened = open(input, before, parsed);
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    const { reason, range = { start: 0, end: 0 }, line } = error;
    return { reading: { version, empty: false, problems: [{ message: reason, span: range, line }] } };
  }
  const { drawing, parts, review, sheet } = opened;
  const file = partInside(drawing, parts, choices.inside);
  const defects = file && (review.diagnoses[parts.indexOf(file)] ?? findDefects(file));
  const polygon = file && describe(file, defects!, version, drawing.hasOwnPolygon && file.shape === 0);
  const problems = drawing.own ? danglingQueries(drawing.own) : [];
  return {
    reading: {
      version,
      sheet: { ...sheet, inside: file?.shape, notes: [...sheet.notes, ...(file?.note ? [file.note] : [])] },
      polygon,
      empty: false,
      problems,
    },
    opened: { ...opened, loaded: file && polygon && { file, polygon } },
  };
}

/** Takes over from the reading before whatever has not changed. */
function open(input: Input, before: Opened | undefined, parsed?: () => void): Opened {
  const { content, own, choices: { kinds = {}, pasted = [] } = {} } = input;
  const sameText = before !== undefined && isSame(before.input.content, content);
  const old = before?.input.choices;
  if (sameText && JSON.stringify([kinds, pasted]) === JSON.stringify([old?.kinds ?? {}, old?.pasted ?? []]))
    return { ...before, input };
  const read = sameText ? before.read : readDrawing(isBlank(content) ? '{ "overlays": [] }' : content, own);
  const drawing = settle(
    read,
    (index) => kinds[index],
    pasted.map((text) => readDrawing(text)),
  );
  parsed?.();
  const known = (part: Part): Defects | undefined =>
    part.shape === before?.parts[0]?.shape && sameRings(part, before.parts[0]) ? before.review.diagnoses[0] : undefined;
  return { input, read, drawing, ...survey(drawing, known) };
}

function describe(file: Part, found: Defects, version: number, own: boolean): Polygon {
  const rings = flattenRings(ringsOf(file));
  const { defects, ...verdict } = marked(found);
  return {
    version,
    own,
    name: file.name,
    ...rings,
    ...(isFurnished(file) && { furnished: true }),
    queries: file.queries.map(({ name, viewpoint, limits, expected, actual }) => ({
      name,
      viewpoint,
      limits,
      compared: expected !== undefined || actual !== undefined,
    })),
    defects: defects.map((defect) => ({
      ...defect,
      span: defect.anchor < rings.xy.length / 2 ? file.positions.vertex(defect.anchor) : file.positions.ring(0),
    })),
    ...verdict,
  };
}

export const diagnose = (rings: Rings): Diagnosis => marked(findDefects(rings));

function marked(found: Defects): Diagnosis {
  return {
    defects: found.defects.map(({ extent, ...defect }) => ({
      ...defect,
      headline: headline(defect),
      box: boxOf(extent)!,
    })),
    moreDefects: found.truncated,
    valid: isQueryable(found),
  };
}

export const textOf = (content: Content): string => (typeof content === 'string' ? content : decodeText(content));

function danglingQueries(file: PolygonDocument): TextProblem[] {
  const count = sizeOf(file);
  return file.queries.flatMap((query, index) => {
    const { viewpoint, actual } = query;
    const problem = (message: string): TextProblem[] => [{ message, span: file.positions.query(index) }];
    if (count === 0) return problem('A saved query looks inside "vertices", which this file does not have.');
    if (typeof actual === 'string' && !actualOf(file, query)) {
      return problem(`"actual" names the overlay "${excerpt(actual)}", which the file does not have.`);
    }
    if ('point' in viewpoint) return [];
    const [kind, id] = 'vertex' in viewpoint ? ['vertex', viewpoint.vertex] : ['edge', viewpoint.edge];
    return id >= 0 && id < count ? [] : problem(`There is no ${kind} ${id}: the ids run from 0 to ${count - 1}.`);
  });
}

const isBlank = (content: Content): boolean =>
  typeof content === 'string' ? !/\S/.test(content) : content.length === 0;

const isSame = (a: Content, b: Content): boolean =>
  typeof a === 'string' || typeof b === 'string' ? a === b : Buffer.compare(a, b) === 0;

export function sameRings(a: Rings, b: Rings): boolean {
  const [these, those] = [ringsOf(a), ringsOf(b)];
  return (
    these.length === those.length &&
    these.every((ring, r) => ring.length === those[r].length && ring.every((point, i) => samePoint(point, those[r][i])))
  );
}
