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
  if (Math.abs(value) <= MAX_COORDINATE) return undefined;
  return Number.isNaN(value)
    ? 'is not a number'
    : `is too large: a coordinate's magnitude is at most ${MAX_COORDINATE}`;
}

/** The same for a viewpoint or an edit, which goes to the engine as it is. A shape can have smaller ones, until repaired. */
export function rangeFault(value: number): string | undefined {
  if (inRange(value)) return undefined;
  return coordinateFault(value) ?? `is too small: a coordinate is 0 or has a magnitude of at least ${MIN_COORDINATE}`;
}

const bitsOf = (value: bigint): number => value.toString(2).length;

/** The double nearest to top / bottom · 2^exponent, for top ≥ 0 and bottom > 0, and whether it is exactly that. */
export function nearestDouble(top: bigint, bottom: bigint, exponent = 0): { value: number; exact: boolean } {
  if (top === 0n) return { value: 0, exact: true };
  const divided = (shift: number): [bigint, bigint, bigint] => {
    const [a, b] = shift >= 0 ? [top << BigInt(shift), bottom] : [top, bottom << BigInt(-shift)];
    return [a / b, a % b, b];
  };
  const size = bitsOf(top) - bitsOf(bottom) + exponent;
  if (Math.abs(size) > 1100) return { value: size > 0 ? Infinity : 0, exact: false };
  // The quotient gets 53 bits, or fewer where the double is subnormal.
  let shift = 53 - bitsOf(top) + bitsOf(bottom);
  if (bitsOf(divided(shift)[0]) > 53) shift--;
  shift = Math.min(shift, exponent + 1074);
  const [quotient, rest, divisor] = divided(shift);
  const up = 2n * rest > divisor || (2n * rest === divisor && quotient % 2n === 1n);
  return { value: Number(up ? quotient + 1n : quotient) * 2 ** (exponent - shift), exact: rest === 0n };
}

const FRACTION = /^([+-]?)(\d{1,2000})\/(\d{1,2000})$/;
export const FRACTIONS_ROUNDED = 'Fractions that no double equals are rounded to the nearest.';

/** A decimal, or a quotient of two whole numbers. NaN for anything else. `rounded` hears of a quotient that no double equals. */
export function parseRational(text: string, rounded: () => void): number {
  const [, sign, top, bottom] = FRACTION.exec(text) ?? [];
  if (top === undefined || BigInt(bottom) === 0n) return parseDecimal(text);
  const { value, exact } = nearestDouble(BigInt(top), BigInt(bottom));
  if (!exact) rounded();
  return sign === '-' ? -value : value;
}

/** The shortest digits that read back as the same double. */
export function writeNumber(value: number): string {
  if (!Number.isFinite(value)) throw new RangeError(`${value} cannot be written as a coordinate.`);
  return Object.is(value, -0) ? '-0' : String(value);
}
