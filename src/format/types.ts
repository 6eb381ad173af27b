// What a polygon file holds, whatever its format, and where each thing stands in its text.

import type { Polygon } from '../geometry/rings';
import type { Shape } from '../geometry/shape';
import type { Limits, Ring, Viewpoint } from '../geometry/types';

export type { Polygon };

/** UTF-16 offsets, end excluded. */
export interface TextRange {
  start: number;
  end: number;
}

/** Lists of edits are sorted and disjoint, and refer to the text before any of them. */
export interface TextEdit extends TextRange {
  text: string;
}

/** A changed polygon that remembers where its vertices came from. */
export interface DerivedPolygon extends Polygon {
  /** For each vertex, holes included, its id before the change, or -1 if it is new. */
  sources: number[];
}

export interface SavedQuery {
  name?: string;
  viewpoint: Viewpoint;
  limits?: Limits;
  /** Null when the viewpoint is expected to be outside. */
  expected?: Ring | null;
  /** Some program's answer: a ring, or the name of the overlay that holds it. */
  actual?: Ring | string;
}

/** The program that a case was put to: a shell command, or a function as FILE#NAME. */
export interface CaseSource {
  run?: string;
  call?: string;
  /** The interpreter for `call`. */
  python?: string;
  /** Where it runs, from the folder of the case's file. */
  cwd?: string;
}

/** A task's input, and what a program made of it. */
export interface SavedCase extends CaseSource {
  task: string;
  input: object;
  /** Missing if the program gave no answer. */
  output?: unknown;
  tolerance?: number;
  /** What went wrong when it was saved, and what the program printed. */
  failure?: string;
  stderr?: string;
}

export interface PolygonFile extends Polygon {
  name?: string;
  walls?: readonly Ring[];
  obstacles?: readonly Ring[];
  queries: SavedQuery[];
  overlays: Shape[];
  /** Whether the picture has y growing downwards, as in SVG. */
  yDown?: boolean;
  case?: SavedCase;
}

export interface TextTarget {
  kind: 'vertex' | 'query' | 'overlay';
  index: number;
}

/** Something that the file does not have gets the range of what would hold it. */
export interface Positions {
  vertex(id: number): TextRange;
  /** Ring 0 is the outer one. */
  ring(index: number): TextRange;
  query(index: number): TextRange;
  overlay(index: number): TextRange;
  /** Of a saved case. */
  case?(): TextRange;
  at(offset: number): TextTarget | undefined;
}

// prettier-ignore
export type SourceFormat =
  | 'poly-json' | 'point-list' | 'ring-list' | 'geojson' | 'topojson' | 'wkt' | 'wkb' | 'table' | 'pairs' | 'counted'
  | 'triangle' | 'off' | 'obj' | 'svg' | 'ipe' | 'dxf' | 'code' | 'markdown';

export interface PolygonDocument extends PolygonFile {
  format: SourceFormat;
  text: string;
  positions: Positions;
}
