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

export interface Snapshot {
  value: Value;
  /** Why this is only a part of the value. */
  cut?: string;
  /** Why its numbers may differ from the program's. */
  rounded?: string;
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
