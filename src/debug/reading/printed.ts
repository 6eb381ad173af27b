// Numbers and strings as debuggers print them, with a record of how far the print can be trusted.

import { type Debuggee, roundedToDoubles } from '../value';

const DECIMAL = /^([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)[fdlu]{0,3}(?: '.*')?$/i;
const HEXADECIMAL = /^0x[\da-f]+$/i;
const NOT_FINITE = /^([-+]?)(?:(inf(?:inity)?|∞)|nan(?:\(.*\))?)$/i;
const INTEGER_TYPE = /^(?!.*(?:double|float|\*)).*\b(?:u?int\w*|long|short|char|unsigned|[iu]\d+|[iu]?size(?:_t)?)\b/i;
/** Some languages call a double `float`. More than nine digits give that away. */
const SINGLE_TYPE = /^(?:const )?(?:float|f32|float32|single)$/i;

const digitsOf = (decimal: string): number => decimal.replace(/e.*|\D/gi, '').replace(/^0+/, '').length;

export class PrintedNumbers {
  private tooPrecise = 0;
  private floating = false;
  private mostDigits = 0;

  read(text: string, type = ''): number | undefined {
    const special = NOT_FINITE.exec(text);
    if (special) return special[2] ? Number(`${special[1]}Infinity`) : NaN;
    const isInteger = INTEGER_TYPE.test(type);
    // Hexadecimal does not show a sign, and is more often an address.
    const decimal = isInteger && HEXADECIMAL.test(text) && !/^0x[89a-f].{7}(.{8})?$/i.test(text) ? text : undefined;
    const digits = decimal ?? DECIMAL.exec(text)?.[1];
    if (digits === undefined) return undefined;
    const value = Number(digits);
    if (isInteger) {
      if (Number.isInteger(value) && /^(-?\d+|0x.*)$/.test(digits) && BigInt(digits) !== BigInt(value))
        this.tooPrecise++;
      return value;
    }
    this.floating = true;
    if (/long double|float128/.test(type) && digitsOf(digits) > 17) this.tooPrecise++;
    else this.mostDigits = Math.max(this.mostDigits, digitsOf(digits));
    return SINGLE_TYPE.test(type) && digitsOf(digits) <= 9 ? Math.fround(value) : value;
  }

  /** Why the numbers read so far may not be the program's. */
  async doubt(debuggee: Debuggee, printsExactly = false): Promise<string | undefined> {
    if (this.tooPrecise > 0) return roundedToDoubles(this.tooPrecise);
    if (printsExactly || !this.floating || this.mostDigits >= 17) return undefined;
    // Short numbers may be exact or rounded. A sum that needs all 17 digits shows which.
    const sum = await debuggee
      .request<{ result: string }>('evaluate', { expression: '0.1 + 0.2', frameId: debuggee.frameId, context: 'watch' })
      .then(
        ({ result }) => result,
        () => undefined,
      );
    if (sum?.includes('0.30000000000000004')) return undefined;
    return `May be rounded: this debugger ${sum ? 'prints' : 'may print'} fewer digits than a double holds.`;
  }
}

/** The text of a quoted string, which may follow an address, and whether the debugger has shortened it. */
export function printedString(text: string): { text: string; cut: boolean } | undefined {
  const quoted = /^(?:0x[\da-f]+ )?(?:L|u8)?(["'])(.*?)(\1?)(\.\.\.|…)?$/is.exec(text);
  if (!quoted) return undefined;
  const [, , inside, closed, dots] = quoted;
  return { text: inside.replace(/\\[nrt]/g, ' '), cut: !closed || Boolean(dots) || /\.\.\.|…/.test(inside) };
}
