// Watches on a paused program and the steps of a log, as the canvas lists and changes them.

import type { PackedShape } from '../geometry/shape';
import type { TrackLook } from '../scene/track-layers';

export const WATCH_KINDS = ['auto', 'points', 'segments', 'path', 'ring', 'polygon', 'triangles', 'rectangle'] as const;
/** `ring` closes each list of points by itself; `polygon` takes the lists after the first as its holes. */
export type WatchKind = (typeof WATCH_KINDS)[number];

export const RULES = ['simple', 'convex', 'ccw', 'cw', 'planar', 'delaunay'] as const;
export type Rule = (typeof RULES)[number];

export const FIELD_ROLES = ['x', 'y', 'list', 'count', 'next', 'indices'] as const;
/** By a type's name: which of its fields has each role. */
export type TypeMappings = Record<string, Partial<Record<(typeof FIELD_ROLES)[number], string>>>;

export interface Watch {
  /** Also identifies the watch. */
  expression: string;
  kind: WatchKind;
  /** In the palette's series. */
  color: number;
  labels: boolean;
  arrows: boolean;
  hidden?: boolean;
  /** Its bare numbers are coordinates, so many to a point. */
  stride?: number;
  /** Its numbers are indices into the points of this other watch. */
  pointsFrom?: string;
  rules?: Rule[];
}

export type WatchChange = Partial<Omit<Watch, 'expression'>>;

/** A choice without a change asks for the expression that holds the points. */
export interface Question {
  text: string;
  choices: { text: string; change?: WatchChange }[];
}

export interface Remark {
  severity: 'info' | 'warning' | 'error';
  text: string;
}

export interface WatchRow extends Watch {
  summary: string;
  /** How the value was read. */
  how?: string;
  remarks: Remark[];
  question?: Question;
  /** Whether it has shapes that can be saved and copied. */
  whole?: boolean;
  /** Present when the value is one whole ring or polygon. */
  ring?: { queried: boolean };
}

/** A rule that does not hold, or that cannot be checked. */
export interface Breach {
  rule: Rule;
  message: string;
  shapes: PackedShape[];
  unchecked?: boolean;
}

/** The shapes of one watch, or of one name in a log, at the step that is shown. */
export interface Track extends TrackLook {
  /** In a log: which step its shapes are from. Those that the canvas has are sent empty. */
  key?: string;
  faults: { message: string; shapes: PackedShape[] }[];
}

export interface Position {
  /** An index into the steps that are kept. */
  index: number;
  count: number;
  number: number;
  place: string;
  /** The indices at which a rule breaks: the first, and enough of the others to mark the slider. */
  broken: number[];
}

export interface WatchList {
  rows: WatchRow[];
  tracks: Track[];
  stop?: Position;
  /** Why the picture is not the program's state now. */
  stale?: string;
}

export interface LogStep {
  tracks: Track[];
  /** Missing while the log has no step. */
  position?: Position;
  /** Counted from 1. */
  line?: number;
  /** A source's place that the line names before its marker. */
  source?: { file: string; line: number };
  remarks: Remark[];
  /** How many steps have had their rules checked. */
  checked: number;
  /** How many of those break one. */
  breaks: number;
}

export const watchLayerId = (name: string): string => `debug.${name}`;

/** What can be done with one watch, from its row or from the side bar. */
export type WatchAction = 'remove' | 'look' | 'save' | 'copy' | 'rules' | 'fields' | 'points' | 'forget';

declare module './calls' {
  interface WorkerCalls {
    'debug.check'(shapes: PackedShape[], rules: Rule[]): Breach[];
    /** Reads what has been added to the file, for a short while. Says whether anything changed, and whether more is waiting. */
    'log.follow'(path: string): { changed: boolean; more: boolean };
    /** Without an index, the last. */
    'log.step'(index?: number): LogStep;
  }
  interface HostCalls {
    'debug.add'(expression: string): void;
    'debug.change'(expression: string, change: WatchChange): void;
    'debug.act'(expression: string, action: WatchAction): void;
    'debug.scrub'(index: number): void;
    'log.scrub'(index: number): void;
    'log.reveal'(what: 'line' | 'source'): void;
  }
  interface ViewCalls {
    /** Without a list, the watches have moved to another canvas. */
    'debug.list'(list?: WatchList): void;
    'log.step'(step: LogStep): void;
  }
}
