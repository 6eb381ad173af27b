// How the types of one library are read. A library turns a value of its own into a plain one: a pair for a point, a list,
// or a record in the form of a `Shape`, whose points may again be values of any type.

import { SHAPE_KINDS, type ShapeKind } from '../../geometry/shape';
import { aboutOf, type Fields, type Value } from '../value';

export interface Telling {
  /** How the value was read, in a few words. */
  how(text: string): void;
  /** What was left out or assumed. */
  note(text: string): void;
  /** Why the numbers are not the program's own. */
  rounded(text: string): void;
}

/** `count` items lie behind the pointer in a field, and must be read too. */
export interface Span {
  holder: Fields;
  field: string;
  count: number;
}

export interface Library {
  /** Source that runs in the program, for what only a method can tell. It gives a record to read instead, or nothing. */
  javascript?: string;
  /** The same, as `def hook(value, type_names)`. */
  python?: string;
  /** In these types only these fields are read, beside base classes. The patterns must suit Python too. */
  kept?: { type: RegExp; fields: RegExp };
  /** These types are only a pointer, to what this method gives. The field itself may have a vaguer type. */
  handle?: { type: RegExp; method: string };
  spans?(fields: Fields): Span | undefined;
  /** Undefined for a value that is not the library's. */
  translate(value: Fields | Value[], tell: Telling): Value | undefined;
}

/** The first group, or the whole match, in the first of a value's type names that has the pattern. */
export function typeLike(value: Value | undefined, pattern: RegExp): string | undefined {
  for (const type of aboutOf(value)?.types ?? []) {
    const match = pattern.exec(type);
    if (match) return match[1] ?? match[0];
  }
  return undefined;
}

export const shape = (kind: ShapeKind, points: Value, more: Fields = {}): Fields => ({ kind, points, ...more });

export const isShape = (fields: Fields): boolean =>
  'points' in fields && SHAPE_KINDS.some((kind) => kind === fields.kind);

export const inGroups = (numbers: readonly Value[], size: number): Value[][] =>
  Array.from({ length: Math.floor(numbers.length / size) }, (_, i) => numbers.slice(size * i, size * (i + 1)));

/** `stride` numbers to a point, of which the first two are x and y. */
export const pointsIn = (numbers: readonly Value[], stride = 2, offset = 0): Value[][] =>
  inGroups(numbers, stride).map((group) => group.slice(offset, offset + 2));

export const rectangle = (left: Value, bottom: Value, right: Value, top: Value): Fields =>
  shape('polygon', [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ]);
