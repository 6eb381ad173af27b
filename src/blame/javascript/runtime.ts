// What rewritten code calls in place of its operators. Each gives just what the operator would, and leaves the ref of its
// result in `t`. Only a test that the search has chosen is ever answered otherwise.

import type { Orders } from '../signs';
import { ADD, errorOf, exactDifference, isLive, MULTIPLY, NEGATE, record, ROOT, SUBTRACT } from './tape';
import { Witness } from './witness';

/** The global through which it is reached. */
export const RUNTIME = '__sightline';
/** Refs go with this many of a call's arguments. */
export const MOST_ARGUMENTS = 8;

export const COMPARISONS = {
  '<': 'lt',
  '<=': 'le',
  '>': 'gt',
  '>=': 'ge',
  '==': 'eq',
  '!=': 'ne',
  '===': 'is',
  '!==': 'isnt',
} as const;

const { sqrt, hypot, pow, abs, sign } = Math;

/** Operands are typed as numbers, though they are whatever the program has. */
export class Runtime {
  /** The ref of the last result, and that of the last value returned. */
  t = 0;
  r = 0;
  private readonly passed = new Int32Array(MOST_ARGUMENTS);
  private readonly witness: Witness;
  private hasTested = false;

  constructor(orders: Orders) {
    this.witness = new Witness(orders);
  }

  file(id: number, table: string): void {
    this.witness.addFile(id, table);
  }

  add(a: number, aRef: number, b: number, bRef: number, site: number): number {
    if (typeof a === 'number' && typeof b === 'number')
      return ((this.t = record(ADD, a + b, a, aRef, b, bRef, site)), a + b);
    return this.at(a + b, 0);
  }

  sub(a: number, aRef: number, b: number, bRef: number, site: number): number {
    if (typeof a === 'number' && typeof b === 'number')
      return ((this.t = record(SUBTRACT, a - b, a, aRef, b, bRef, site)), a - b);
    return this.at(a - b, 0);
  }

  mul(a: number, aRef: number, b: number, bRef: number, site: number): number {
    if (typeof a === 'number' && typeof b === 'number')
      return ((this.t = record(MULTIPLY, a * b, a, aRef, b, bRef, site)), a * b);
    return this.at(a * b, 0);
  }

  /** By a power of two, which rounds nothing. */
  div(a: number, aRef: number, b: number, _: number, site: number): number {
    return typeof a === 'number' ? this.mul(a, aRef, 1 / b, 0, site) : this.at(a / b, 0);
  }

  /** `** 2` and `** 0.5`. */
  pow(a: number, aRef: number, b: number, _: number, site: number): number {
    const value = a ** b;
    return this.at(
      value,
      typeof a !== 'number'
        ? 0
        : b === 2
          ? record(MULTIPLY, value, a, aRef, a, aRef, site)
          : record(ROOT, value, a, aRef, 0, 0, site),
    );
  }

  neg(a: number, aRef: number, site: number): number {
    const value = -a;
    return this.at(value, isLive(aRef, a) ? record(NEGATE, value, a, aRef, 0, 0, site) : 0);
  }

  /** `Math.sqrt(a)`, `Math.hypot(a, b)` or `Math.pow(a, 2)`, whatever the program has made of those. */
  math(
    owner: unknown,
    method: (...given: number[]) => number,
    count: number,
    a: number,
    aRef: number,
    b: number,
    bRef: number,
    site: number,
  ): number {
    const value = Reflect.apply(method, owner, count === 1 ? [a] : [a, b]);
    if (typeof a !== 'number' || typeof b !== 'number') return this.at(value, 0);
    if (method === pow) return this.at(value, record(MULTIPLY, value, a, aRef, a, aRef, site));
    if (method !== hypot) return this.at(value, method === sqrt ? record(ROOT, value, a, aRef, 0, 0, site) : 0);
    // The sites after it name each argument twice.
    const squares = this.add(
      this.mul(a, aRef, a, aRef, site + 1),
      this.t,
      this.mul(b, bRef, b, bRef, site + 2),
      this.t,
      site + 3,
    );
    return this.at(value, record(ROOT, value, squares, this.t, 0, 0, site + 3));
  }

  /** A value, with its ref left in `t`. */
  at<T>(value: T, ref: number): T {
    this.t = ref;
    return value;
  }

  /** A value, after its ref has been kept by the other argument. */
  kept<T>(value: T): T {
    return value;
  }

  give<T>(value: T, ref: number): T {
    this.r = ref;
    return value;
  }

  got<T>(value: T): T {
    this.t = this.r;
    this.r = 0;
    return value;
  }

  pass<T>(value: T, ref: number, place: number): T {
    this.passed[place] = ref;
    return value;
  }

  take(value: unknown, place: number): number {
    const ref = this.passed[place];
    if (!isLive(ref, value)) return 0;
    this.passed[place] = 0;
    return ref;
  }

  /** A value whose sign, or whether it is zero, is about to be used. If it is corrected, it is the exact value. */
  sign(value: number, ref: number, site: number): number {
    const exact = ref === 0 ? undefined : this.doubt(value, ref, 0, 0);
    return this.at(
      exact !== undefined &&
        sign(exact) !== sign(value) &&
        this.witness.shouldCorrect(
          [
            [value, ref],
            [0, 0],
          ],
          site,
          exact,
        )
        ? exact
        : value,
      ref,
    );
  }

  lt(a: number, aRef: number, b: number, bRef: number, site: number): boolean {
    return this.tested(a < b, a, aRef, b, bRef, site, 0b100);
  }

  le(a: number, aRef: number, b: number, bRef: number, site: number): boolean {
    return this.tested(a <= b, a, aRef, b, bRef, site, 0b110);
  }

  gt(a: number, aRef: number, b: number, bRef: number, site: number): boolean {
    return this.tested(a > b, a, aRef, b, bRef, site, 0b001);
  }

  ge(a: number, aRef: number, b: number, bRef: number, site: number): boolean {
    return this.tested(a >= b, a, aRef, b, bRef, site, 0b011);
  }

  eq(a: number, aRef: number, b: number, bRef: number, site: number): boolean {
    return this.tested(a == b, a, aRef, b, bRef, site, 0b010);
  }

  ne(a: number, aRef: number, b: number, bRef: number, site: number): boolean {
    return this.tested(a != b, a, aRef, b, bRef, site, 0b101);
  }

  is(a: number, aRef: number, b: number, bRef: number, site: number): boolean {
    return this.tested(a === b, a, aRef, b, bRef, site, 0b010);
  }

  isnt(a: number, aRef: number, b: number, bRef: number, site: number): boolean {
    return this.tested(a !== b, a, aRef, b, bRef, site, 0b101);
  }

  /** The three bits of `holds` say whether the test is true when a is less, equal and greater. */
  private tested(
    outcome: boolean,
    a: number,
    aRef: number,
    b: number,
    bRef: number,
    site: number,
    holds: number,
  ): boolean {
    const exact = (aRef | bRef) === 0 ? undefined : this.doubt(a, aRef, b, bRef);
    if (exact === undefined || ((holds >> (1 - sign(exact))) & 1) === Number(outcome)) return outcome;
    return (
      this.witness.shouldCorrect(
        [
          [a, isLive(aRef, a) ? aRef : 0],
          [b, isLive(bRef, b) ? bRef : 0],
        ],
        site,
        exact,
      ) !== outcome
    );
  }

  /** The exact `a - b`, if rounding could have changed its sign. */
  private doubt(a: number, aRef: number, b: number, bRef: number): number | undefined {
    if (typeof a !== 'number' || typeof b !== 'number') return undefined;
    if (!isLive(aRef, a)) aRef = 0;
    if (!isLive(bRef, b)) bRef = 0;
    const error = (aRef === 0 ? 0 : errorOf(aRef)) + (bRef === 0 ? 0 : errorOf(bRef));
    if (!this.hasTested && (aRef | bRef) !== 0) this.witness.tell(((this.hasTested = true), { tested: 'javascript' }));
    // The bound is itself rounded, so it is doubled. Nothing that is not finite gets past it.
    return error > 0 && error < Infinity && abs(a - b) <= 2 * error ? exactDifference(a, aRef, b, bRef) : undefined;
  }
}
