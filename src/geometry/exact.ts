// Doubles as exact integers, for the rare decisions that a floating-point filter cannot make.

const scratch = new DataView(new ArrayBuffer(8));

/** A finite double as mantissa · 2^exponent, with an odd mantissa unless it is zero. */
export function decompose(value: number): { mantissa: number; exponent: number } {
  if (value === 0) return { mantissa: 0, exponent: 0 };
  scratch.setFloat64(0, value);
  const high = scratch.getUint32(0);
  const low = scratch.getUint32(4);
  const biased = (high >>> 20) & 0x7ff;
  const top = (high & 0xfffff) | (biased === 0 ? 0 : 0x100000);
  const zeros = low !== 0 ? 31 - Math.clz32(low & -low) : 63 - Math.clz32(top & -top);
  const size = (top * 2 ** 32 + low) / 2 ** zeros;
  return { mantissa: value < 0 ? -size : size, exponent: Math.max(biased, 1) - 1075 + zeros };
}

/** The values as integers over one power of two: values[i] = integers[i] · 2^exponent, with exponent ≤ 0. */
export function toIntegers(values: readonly number[]): { integers: bigint[]; exponent: number } {
  const parts = values.map(decompose);
  let exponent = 0;
  for (const part of parts) exponent = Math.min(exponent, part.exponent);
  return { integers: parts.map((part) => BigInt(part.mantissa) << BigInt(part.exponent - exponent)), exponent };
}

export function sign(value: bigint): number {
  return value > 0n ? 1 : value < 0n ? -1 : 0;
}

const bitLength = (value: bigint): number => (value < 0n ? -value : value).toString(16).length * 4;

/** numerator / denominator · 2^exponent as a double, to within an ulp. */
export function ratio(numerator: bigint, denominator: bigint, exponent = 0): number {
  if (numerator === 0n) return 0;
  const shift = 72 - bitLength(numerator) + bitLength(denominator);
  const quotient =
    shift >= 0 ? (numerator << BigInt(shift)) / denominator : numerator / (denominator << BigInt(-shift));
  // Two steps, because 2^(exponent - shift) alone can leave the range of doubles when the result does not.
  const half = (exponent - shift) >> 1;
  return Number(quotient) * 2 ** half * 2 ** (exponent - shift - half);
}
