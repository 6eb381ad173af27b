// Numbers written as text, and the range that a coordinate must be in.

import { MAX_COORDINATE, MIN_COORDINATE, inRange } from '../geometry/predicates';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
export const NOT_FINITE = /^[+-]?(?:nan|inf|infinity)$/i;

/** NaN unless the text is a plain decimal: `Number` alone would take '' and '0x10'. */
export function parseDecimal(text: string): number {
  if (DECIMAL.test(text)) return Number(text);
  const tidy = text.trim().replace(/\u2212/g, '-');
  return DECIMAL.test(tidy) ? Number(tidy) : NaN;
}

/** Why a value cannot be a coordinate, as the rest of a sentence that starts with the value. */
export function coordinateFault(value: number): string | undefined {
  if (inRange(value)) return undefined;
  if (Number.isNaN(value)) return 'is not a number';
  return Math.abs(value) > 1
    ? `is too large: a coordinate's magnitude is at most ${MAX_COORDINATE}`
    : `is too small: a coordinate is 0 or has a magnitude of at least ${MIN_COORDINATE}`;
}

/** The shortest digits that read back as the same double. */
export function writeNumber(value: number): string {
  if (!Number.isFinite(value)) throw new RangeError(`${value} cannot be written as a coordinate.`);
  return Object.is(value, -0) ? '-0' : String(value);
}
