// A record of the latest sums and products, from which any of them can be worked out exactly. A value goes with a ref:
// its entry's number, or 0 for a plain number. A ref counts only while its entry is there and holds that very value.

import { decompose, ratio } from '../../geometry/exact';

export const [ADD, SUBTRACT, MULTIPLY, NEGATE, ROOT] = [0, 1, 2, 3, 4];

const SIZE = 2 ** 17;
/** The fields of an entry. `STEP` is 8 times its site, plus its operation. */
const [VALUE, ERROR, LEFT, RIGHT, LEFT_REF, RIGHT_REF, STEP, WEIGHT] = [0, 1, 2, 3, 4, 5, 6, 7];
/** A product weighs as much as its factors together, and a sum one more than its heavier term. That bounds degree and depth. */
const [PLAIN_WEIGHT, MOST_WEIGHT] = [256, 4096];
const HALF_ULP = 2 ** -53;

const entries = new Float64Array(8 * SIZE);
const state = { next: 1 };

const slotOf = (ref: number): number => (ref & (SIZE - 1)) << 3;

export const isLive = (ref: number, value: unknown): boolean =>
  ref !== 0 && ref < state.next && state.next - ref < SIZE && entries[slotOf(ref) + VALUE] === value;

/** At least the distance from a live value to the exact one. */
export const errorOf = (ref: number): number => entries[slotOf(ref) + ERROR];

export function record(
  operation: number,
  value: number,
  a: number,
  aRef: number,
  b: number,
  bRef: number,
  site: number,
): number {
  if (!isLive(aRef, a) || entries[slotOf(aRef) + WEIGHT] > MOST_WEIGHT) aRef = 0;
  if (!isLive(bRef, b) || entries[slotOf(bRef) + WEIGHT] > MOST_WEIGHT) bRef = 0;
  const aError = aRef === 0 ? 0 : errorOf(aRef);
  const bError = bRef === 0 ? 0 : errorOf(bRef);
  const aWeight = aRef === 0 ? PLAIN_WEIGHT : entries[slotOf(aRef) + WEIGHT];
  const bWeight = bRef === 0 ? PLAIN_WEIGHT : entries[slotOf(bRef) + WEIGHT];
  let error: number;
  let weight: number;
  if (operation === MULTIPLY) {
    const isExact = a === 0 || b === 0 || ((a | 0) === a && (b | 0) === b && Math.abs(value) < 2 ** 53);
    error =
      Math.abs(a) * bError +
      Math.abs(b) * aError +
      aError * bError +
      (isExact ? 0 : HALF_ULP * Math.abs(value) + Number.MIN_VALUE);
    weight = aWeight + bWeight;
  } else if (operation === ROOT) {
    error = (value === 0 ? Math.sqrt(aError) : aError / value) + 8 * HALF_ULP * value;
    weight = Infinity;
  } else {
    // Knuth's two-sum gives the rounding exactly.
    const term = operation === ADD ? b : -b;
    const part = value - a;
    error = aError + bError + (operation === NEGATE ? 0 : Math.abs(a - (value - part) + (term - part)));
    weight = (aWeight > bWeight ? aWeight : bWeight) + 1;
  }
  const ref = state.next;
  state.next = ref < 2 ** 30 - 1 ? ref + 1 : 1;
  const slot = slotOf(ref);
  entries[slot + VALUE] = value;
  entries[slot + ERROR] = error;
  entries[slot + LEFT] = a;
  entries[slot + RIGHT] = b;
  entries[slot + LEFT_REF] = aRef;
  entries[slot + RIGHT_REF] = bRef;
  entries[slot + STEP] = 8 * site + operation;
  entries[slot + WEIGHT] = weight;
  return ref;
}

export interface Entry {
  operation: number;
  site: number;
  operands: [value: number, ref: number][];
}

export function entryOf(ref: number): Entry {
  const [slot, step] = [slotOf(ref), entries[slotOf(ref) + STEP]];
  const operands = [LEFT, RIGHT].map((side): [number, number] => {
    const [value, own] = [entries[slot + side], entries[slot + side + LEFT_REF - LEFT]];
    return [value, isLive(own, value) ? own : 0];
  });
  return {
    operation: step % 8,
    site: Math.floor(step / 8),
    operands: step % 8 >= NEGATE ? operands.slice(0, 1) : operands,
  };
}

/** An integer times a power of two. */
type Exact = [integer: bigint, exponent: number];

function sum([a, e]: Exact, [b, f]: Exact): Exact {
  return e <= f ? [a + (b << BigInt(f - e)), e] : [(a << BigInt(e - f)) + b, f];
}

const times = ([a, e]: Exact, [b, f]: Exact): Exact => [a * b, e + f];
const negated = ([a, e]: Exact): Exact => [-a, e];

/** The exact `a - b`, as the nearest double that has its sign. Where either is a root, it is that of their squares, scaled. */
export function exactDifference(a: number, aRef: number, b: number, bRef: number): number {
  const known = new Map<number, Exact>();
  const exact = (value: number, ref: number): Exact => {
    if (ref === 0) return (({ mantissa, exponent }) => [BigInt(mantissa), exponent])(decompose(value));
    if (!known.has(ref)) {
      const { operation, operands } = entryOf(ref);
      const [x, y] = operands.map((operand) => exact(...operand));
      known.set(
        ref,
        operation === ROOT
          ? x
          : operation === NEGATE
            ? negated(x)
            : operation === MULTIPLY
              ? times(x, y)
              : sum(x, operation === ADD ? y : negated(y)),
      );
    }
    return known.get(ref)!;
  };
  const isRoot = (ref: number): boolean => ref !== 0 && entryOf(ref).operation === ROOT;
  const squared = isRoot(aRef) || isRoot(bRef);
  if (squared && (a < 0 || b < 0)) return a - b;
  const side = (value: number, ref: number): Exact =>
    squared && !isRoot(ref) ? times(exact(value, ref), exact(value, ref)) : exact(value, ref);
  const [integer, exponent] = sum(side(a, aRef), negated(side(b, bRef)));
  return ratio(integer, 1n, exponent) / (squared ? a + b || 1 : 1) || Math.sign(Number(integer)) * Number.MIN_VALUE;
}
