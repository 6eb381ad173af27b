// Number literals as the doubles that a program would hold.

import type { Drawing } from '../../drawing';
import { FRACTIONS_ROUNDED, nearestDouble, parseRational } from '../../numbers';

const DECIMAL =
  /^((?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)(f|f16|f32|f64|f0|d|m|n|[ul]{1,3}|[iu](?:8|16|32|64|128|size))?$/;
const HEXADECIMAL = /^0x([\da-f]{0,2000})(?:\.([\da-f]{0,2000}))?(?:p([-+]?\d{1,5})([fl]?)|[ul]{0,3}|n)$/;

/** Without a sign. NaN if the text is no literal. */
export function literalValue(text: string, drawing: Drawing): number {
  if (/^0[0-7]{2,}$/.test(text)) drawing.note('Whole numbers with a leading 0 are read as decimal, not as octal.');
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
