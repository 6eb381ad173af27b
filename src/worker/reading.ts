// Turns a text into what the worker keeps and what the canvas is sent.

import {
  actualOf,
  counted,
  decodeText,
  excerpt,
  FormatError,
  type Polygon as Rings,
  type PolygonDocument,
  readPolygons,
} from '../format';
import type { Ring } from '../geometry/types';
import type { Diagnosis, Polygon, Reading, TextProblem } from '../protocol/polygon';
import { boxOf } from '../scene/scene';
import { findDefects } from '../repair';

export interface Loaded {
  text: string;
  file: PolygonDocument;
  polygon: Polygon;
  /** The rings are those of the reading before. */
  sameRings: boolean;
}

/** `parsed` is called between reading the text and checking its polygon. */
export function readText(
  text: string,
  version: number,
  before?: Loaded,
  parsed?: () => void,
): { reading: Reading; loaded?: Loaded } {
  if (!/\S/.test(text)) return { reading: { version, problems: [], empty: true } };
  let file: PolygonDocument;
  try {
    file = readOnlyPolygon(text);
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    const { reason, range = { start: 0, end: 0 }, line } = error;
    return { reading: { version, empty: false, problems: [{ message: reason, span: range, line }] } };
  }
  parsed?.();
  const { xy, ringStarts } = flattenRings([file.vertices, ...file.holes]);
  const old = before?.polygon;
  const sameRings = old !== undefined && equal(old.ringStarts, ringStarts) && equal(old.xy, xy);
  const { defects, moreDefects, valid } = sameRings ? old : diagnose(file);
  const polygon: Polygon = {
    version,
    name: file.name,
    xy,
    ringStarts,
    queries: file.queries.map(({ name, viewpoint, expected, actual }) => ({
      name,
      viewpoint,
      compared: expected !== undefined || actual !== undefined,
    })),
    overlays: file.overlays.map(({ points, ...overlay }) => ({ ...overlay, xy: flattenRings([points]).xy })),
    defects: defects.map((defect) => ({
      ...defect,
      span: defect.anchor < xy.length / 2 ? file.positions.vertex(defect.anchor) : file.positions.ring(0),
    })),
    moreDefects,
    valid,
  };
  const reading = { version, polygon, empty: false, problems: danglingQueries(file, xy.length / 2) };
  return { reading, loaded: { text, file, polygon, sameRings } };
}

export function diagnose(rings: Rings): Diagnosis {
  const { defects, truncated } = findDefects(rings);
  return {
    defects: defects.map(({ extent, ...defect }) => ({ ...defect, box: boxOf(extent)! })),
    moreDefects: truncated,
    valid: defects.every(({ severity }) => severity !== 'error'),
  };
}

export const textOf = (content: string | Uint8Array): string =>
  typeof content === 'string' ? content : decodeText(content);

export function readOnlyPolygon(text: string): PolygonDocument {
  const polygons = readPolygons(text);
  if (polygons.length === 1) return polygons[0];
  throw new FormatError(`The file holds ${counted(polygons.length, 'polygon')}. Run “Import Polygon” to choose one.`);
}

function danglingQueries(file: PolygonDocument, count: number): TextProblem[] {
  return file.queries.flatMap((query, index) => {
    const { viewpoint, actual } = query;
    const problem = (message: string): TextProblem[] => [{ message, span: file.positions.query(index) }];
    if (typeof actual === 'string' && !actualOf(file, query)) {
      return problem(`"actual" names the overlay "${excerpt(actual)}", which the file does not have.`);
    }
    if ('point' in viewpoint) return [];
    const [kind, id] = 'vertex' in viewpoint ? ['vertex', viewpoint.vertex] : ['edge', viewpoint.edge];
    return id >= 0 && id < count ? [] : problem(`There is no ${kind} ${id}: the ids run from 0 to ${count - 1}.`);
  });
}

export function flattenRings(rings: readonly Ring[]): Pick<Polygon, 'xy' | 'ringStarts'> {
  const xy = new Float64Array(2 * rings.reduce((count, ring) => count + ring.length, 0));
  const ringStarts: number[] = [];
  let at = 0;
  for (const ring of rings) {
    ringStarts.push(at / 2);
    for (const point of ring) {
      xy[at++] = point[0];
      xy[at++] = point[1];
    }
  }
  return { xy, ringStarts };
}

function equal(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
