// A program's value in a form that is the same for every language, and what was lost in reading it.

import { counted } from '../format/errors';

/** Something that was not looked into, such as a function, by its description. */
export class Opaque {
  constructor(readonly text: string) {}
}

export type Value = number | string | boolean | null | Opaque | Value[] | Fields;
export interface Fields {
  [name: string]: Value;
}

/** What a debugger says of a value beside its contents. Values of one type share one. */
export interface About {
  /** Its type's name, and then those of its bases. */
  types: readonly string[];
  /** It was reached through this pointer, which may point at more than one. */
  pointer?: { address: string; to: string };
  /** A list that was made by following this field. `back` is the item that the last one leads to, or -1. */
  link?: { name: string; back: number };
  /** An array whose length is a part of its type, and so may be more than is in use. */
  fixed?: boolean;
}

/** A private field can be put on any object, does not show among its keys, and is far quicker than a WeakMap. */
class Tagged extends class {
  constructor(object: object) {
    return object;
  }
} {
  #about: About | undefined;

  static get = (object: object): About | undefined => (#about in object ? object.#about : undefined);

  static set(object: object, about: About): void {
    (#about in object ? object : new Tagged(object)).#about = about;
  }
}

export const aboutOf = (value: Value | undefined): About | undefined =>
  typeof value === 'object' && value !== null ? Tagged.get(value) : undefined;

export function described<V extends Value>(value: V, about: About | undefined): V {
  if (about && typeof value === 'object' && value !== null) Tagged.set(value, about);
  return value;
}

export const alsoAbout = <V extends Value>(value: V, more: Partial<About>): V =>
  described(value, { types: [], ...aboutOf(value), ...more });

export const isNumber = (value: Value | undefined): value is number => typeof value === 'number';

/** The name by which the user's choice of fields is kept: the type's, or for a plain object its fields'. */
export const typeKeyOf = (fields: Fields): string =>
  aboutOf(fields)?.types[0] ?? `{${Object.keys(fields).sort().join(', ')}}`;

/** The numbers in a value, in order. */
export function numbersIn(value: Value | undefined, found: number[] = []): number[] {
  if (isNumber(value)) found.push(value);
  else
    for (const item of Array.isArray(value) ? value : isFields(value) ? Object.values(value) : [])
      numbersIn(item, found);
  return found;
}

export interface Snapshot {
  value: Value;
  /** Why this is only a part of the value. */
  cut?: string;
  /** Why its numbers may differ from the program's. */
  rounded?: string;
  /** False if it is known to have no pointer, behind which more might have to be read. */
  hasPointers?: boolean;
  /** For `a, n`: that only the first n were taken. */
  first?: number;
}

/** One request to a debug adapter, with the frame already chosen. */
export interface Debuggee {
  frameId: number;
  request<Reply>(command: string, args: object): PromiseLike<Reply>;
}

export const isFields = (value: Value | undefined): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Opaque);

export const roundedToDoubles = (count: number): string | undefined =>
  count > 0 ? `Rounded: ${counted(count, 'number')} had more precision than a double holds.` : undefined;

export const shortened = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

const PREVIEWED = 4;

/** The beginning of a value, on one line. */
export function preview(value: Value, depth = 2): string {
  if (value instanceof Opaque) return `‹${shortened(value.text, 60)}›`;
  if (typeof value === 'string') return JSON.stringify(shortened(value, 60));
  if (typeof value !== 'object' || value === null) return String(value);
  const isList = Array.isArray(value);
  const entries = isList ? [...value.slice(0, PREVIEWED).entries()] : Object.entries(value).slice(0, PREVIEWED);
  const size = isList ? value.length : Object.keys(value).length;
  const shown = depth > 0 ? entries.map(([name, item]) => (isList ? '' : `${name}: `) + preview(item, depth - 1)) : [];
  if (shown.length < size) shown.push(depth > 0 ? `… ${size - shown.length} more` : '…');
  return isList ? `[${shown.join(', ')}]` : `{${shown.join(', ')}}`;
}
