// Fractions of BigInts, with positive denominators.

export type Rational = [bigint, bigint];

export function rational(value: number): Rational {
  let denominator = 1n;
  for (; !Number.isInteger(value); value *= 2) denominator *= 2n;
  return [BigInt(value), denominator];
}

export const add = ([a, b]: Rational, [c, d]: Rational): Rational => (b === d ? [a + c, b] : [a * d + c * b, b * d]);
export const sub = (x: Rational, [c, d]: Rational): Rational => add(x, [-c, d]);
export const mul = ([a, b]: Rational, [c, d]: Rational): Rational => [a * c, b * d];
export const div = ([a, b]: Rational, [c, d]: Rational): Rational => (c < 0n ? [-a * d, -b * c] : [a * d, b * c]);
export const compare = ([a, b]: Rational, [c, d]: Rational) => Math.sign(Number(a * d - c * b));

export function toNumber([a, b]: Rational) {
  const shift = 80 + 4 * (b.toString(16).length - a.toString(16).length);
  return Number(shift >= 0 ? (a << BigInt(shift)) / b : a / (b << BigInt(-shift))) * 2 ** -shift;
}
