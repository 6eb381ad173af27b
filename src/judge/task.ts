// What a task is: the forms of its input and its output, and an exact judge. Fuzzing, shrinking, the Testing view and
// the canvas work through this alone.

import type { Shape, ShapeKind } from '../geometry/shape';
import type { Point, Ring } from '../geometry/types';
import { counted } from '../format/errors';

export interface Finding {
  /** A word for the sort of thing found, such as `gap` or `overlap`. */
  kind: string;
  /** A remark does not make the answer wrong. */
  severity: 'error' | 'remark';
  /** Whole sentences, with the indices of the caller's own lists. */
  message: string;
  shapes: Shape[];
  /** For a region that is covered wrongly: a point inside it, and how often that point should be covered. */
  probe?: { at: Point; times: number };
}

/** Shapes with the same `whole` are the parts of one multipolygon. */
export type Piece = Shape & { whole?: number | string };

export type Note = (message: string) => void;

/** A place in an input or an output that one shape on a canvas, or one multipolygon, can fill. */
export interface Role {
  name: string;
  kinds: readonly ShapeKind[];
}

/** Counts of what is valid, but a difficulty of its own. Shrinking adds none, so that it stays with one fault. */
export interface Oddities {
  /** Points where rings touch. */
  touches: number;
  repeats: number;
  /** What a sound program may refuse, so the fuzzer never sends it: an interior in two pieces, points all in line. */
  unfair: number;
}

export interface InputForm<Input = unknown> {
  /** The keys of its JSON object. */
  keys: readonly string[];
  /** Which of the fuzzer's generators make it. */
  stock: 'polygons' | 'points' | 'pairs' | 'probes' | 'journeys';
  roles: readonly Role[];
  /** Throws `invalid-input` or `invalid-polygon`. */
  check(value: Record<string, unknown>): Input;
  toShapes(input: Input): Piece[];
  /** Throws `invalid-input` if they make none. The result is not checked. */
  fromShapes(shapes: readonly Piece[], note: Note): Input;
  oddities(input: Input): Oddities;
}

export interface OutputForm<Input = unknown, Output = unknown> {
  name: 'triangles' | 'ring' | 'multipolygon' | 'boolean' | 'path';
  /** Throws `Malformed`. */
  read(value: unknown, input: Input): Output;
  toShapes(output: Output, input: Input): Shape[];
  /** How shapes on a canvas stand for an output. `read` throws `invalid-input` if these cannot. */
  drawn?: Role & { read(shapes: readonly Piece[], input: Input): unknown };
}

/** What a test can check of any right answer without Sightline. */
export interface Expectation {
  /** One of these. */
  values?: boolean[];
  /** The region that is covered once, and the distance that is forgiven. */
  region?: { rings: readonly Ring[]; slack: number };
  /** The answer's ring is no longer than the region's border. */
  taut?: boolean;
  emptyCircles?: boolean;
  /** A path from `from` to `to` of this length, or none. */
  journey?: { length: number; slack: number } | null;
}

export interface Task<Input = unknown, Output = unknown> {
  name: string;
  /** What a program is asked for. */
  summary: string;
  input: InputForm<Input>;
  output: OutputForm<Input, Output>;
  /** "Is this mesh a triangulation of that polygon?", from the names of the output and the inputs. */
  question?(output: string, ...inputs: string[]): string;
  judge(input: Input, output: Output, tolerance?: number): Finding[];
  expect(input: Input, tolerance?: number): Expectation;
}

/** An output is not of its task's form. The message is a whole sentence. */
export class Malformed extends Error {
  /** Any kind but `malformed` says that it has the form, with a value that cannot be right. */
  constructor(
    message: string,
    readonly kind = 'malformed',
  ) {
    super(message);
  }
}

export const error = (kind: string, message: string, shapes: Shape[] = []): Finding => ({
  kind,
  severity: 'error',
  message,
  shapes,
});

export const remark = (kind: string, message: string, shapes: Shape[] = []): Finding => ({
  kind,
  severity: 'remark',
  message,
  shapes,
});

const MAX_WORDED = 50;

/** A finding for each of the first items, and one that counts the rest. */
export function findingsFor<Item>(items: readonly Item[], word: (item: Item) => Finding): Finding[] {
  const findings = items.slice(0, MAX_WORDED).map(word);
  if (items.length <= MAX_WORDED) return findings;
  const { severity } = findings[0];
  return [
    ...findings,
    {
      kind: 'more',
      severity,
      message: `Not listed: ${counted(items.length - MAX_WORDED, 'more finding')} like these.`,
      shapes: [],
    },
  ];
}
