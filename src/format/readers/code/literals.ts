// Literals as the values that a program would hold.

import type { Drawing } from '../../drawing';
import { FRACTIONS_ROUNDED, nearestDouble, parseRational } from '../../numbers';
import { type ListNode, type Node, verbOf } from './nodes';

const DECIMAL =
  /^((?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)(f|f16|f32|f64|f0|d|m|n|[ul]{1,3}|[iu](?:8|16|32|64|128|size))?$/;
const HEXADECIMAL = /^0x([\da-f]{0,2000})(?:\.([\da-f]{0,2000}))?(?:p([-+]?\d{1,5})([fl]?)|[ul]{0,3}|n)$/;

/** Without a sign. NaN if the text is no literal. */
export function literalValue(text: string, drawing: Drawing): number {
  if (/^0[0-7][0-7]+$/.test(text)) drawing.note('Whole numbers with a leading 0 are read as decimal, not as octal.');
  if (text.length < 16 && /^\d+$/.test(text)) return Number(text);
  const plain = text.toLowerCase().replace(/[_']/g, '');
  const [, decimal, suffix] = DECIMAL.exec(plain) ?? [];
  const [, whole, part = '', exponent = '0', hexSuffix] = (decimal === undefined && HEXADECIMAL.exec(plain)) || [];
  let value = Number(decimal);
  let exact = !/^\d{16,2000}$/.test(decimal) || !Number.isFinite(value) || BigInt(decimal) === BigInt(value);
  if (whole !== undefined && whole + part !== '')
    ({ value, exact } = nearestDouble(BigInt(`0x${whole}${part}`), 1n, Number(exponent) - 4 * part.length));
  // Printers write a large double as its first 17 digits and then zeros.
  if (!exact && String(value) !== decimal)
    drawing.note('Some numbers have more digits than a double holds, and are rounded to the nearest.');
  if (!/^f(32|0)?$/.test(suffix ?? hexSuffix ?? '') || Math.fround(value) === value) return value;
  drawing.note(
    `Numbers such as ${text.slice(0, 30).replace(/[\d.]+(?:e[-+]?\d+)?/i, '0.1')} are read as the single-precision values that the program holds.`,
  );
  return Math.fround(value);
}

/** Two literals with a slash between them. Whole numbers are divided exactly, whatever the language would do. */
export function quotientOf(top: string, bottom: string, drawing: Drawing): number {
  const rounded = (): void => drawing.note(FRACTIONS_ROUNDED);
  if (/^\d+$/.test(top) && /^\d+$/.test(bottom)) return parseRational(`${top}/${bottom}`, rounded);
  const quotient = literalValue(top, drawing) / literalValue(bottom, drawing);
  return /f$/i.test(top) && !/\.\d*$/.test(bottom) ? Math.fround(quotient) : quotient;
}

/** Calls that only give a number another type. */
const SCALAR =
  /^(?:(?:u?int|float|double|single|long|real|f)_?\d*(?:_t)?|(?:big)?decimal|number|scalar|FT|RT|NT|\w+_cast|CGFloat|mp[fq](?:_class)?|Gmpq|valueOf|fromhex|parseFloat|Fraction|Rational|S)$/i;

/** The number that such a call gives, or else the call itself. */
export function scalarOf(call: ListNode, drawing: Drawing): Node {
  const [top, bottom] = call.items;
  const verb = top?.is === 'number' && call.bracket === '(' ? verbOf(call) : '';
  if (top?.is !== 'number' || !SCALAR.test(verb) || top.key) return call;
  const range = { start: call.start, end: call.end };
  if (!bottom)
    return {
      is: 'number',
      value: /^(?:float32|f32|single)$/i.test(verb) ? Math.fround(top.value) : top.value,
      digits: top.digits,
      ...range,
    };
  if (
    call.items.length > 2 ||
    bottom.is !== 'number' ||
    !/^(?:Fraction|Rational|Gmpq|mpq|FT)/i.test(verb) ||
    !top.digits ||
    !bottom.digits
  )
    return call;
  const value = quotientOf(top.digits, bottom.digits, drawing);
  return Number.isFinite(value)
    ? { is: 'number', value: top.value < 0 !== bottom.value < 0 ? -value : value, ...range }
    : { is: 'not-finite', ...range };
}

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

export const unescaped = (text: string): string =>
  text.replace(/\\(?:u([\da-f]{4})|(\n)|([^]))/gi, (_, code?: string, lineBreak?: string, letter?: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : lineBreak ? '' : (ESCAPES[letter!] ?? letter!),
  );
