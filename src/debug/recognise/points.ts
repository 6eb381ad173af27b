// Reads single points, and lists of numbers as points, and keeps the account of how.

import type { Question } from '../../protocol/debug';
import { type Library, type Telling } from '../types/library';
import { namesIn, tellUse } from '../types/records';
import { aboutOf, type Fields, isFields, isNumber, preview, type Value } from '../value';

const X_AND_Y = ['x y', 'first second', 'lon lat', 'lng lat', 'longitude latitude', '0 1', 'item1 item2'].map((pair) =>
  pair.split(' '),
);

export function refuse(value: Value, place: string, wanted = 'Not recognised as geometry'): never {
  throw new Error(`${wanted}. Found${place && ` at ${place}`}: ${preview(value)}`);
}

function sameKeys(fields: Fields, keys: readonly string[]): boolean {
  let count = 0;
  for (const key in fields) if (key !== keys[count++]) return false;
  return count === keys.length;
}

export class PointReader {
  readonly how = new Set<string>();
  readonly notes = new Set<string>();
  rounded: string | undefined;
  question: Question | undefined;
  readonly tell: Telling = {
    how: (text) => this.how.add(text),
    note: (text) => this.notes.add(text),
    rounded: (text) => (this.rounded = text),
  };
  /** The last kind of record that was a point by its fields. Most lists have one kind throughout. */
  private last: { about: unknown; keys: string[]; names: string[] } | undefined;

  constructor(
    private readonly libraries: readonly Library[],
    readonly stride?: number,
  ) {}

  /** A library's value as a plain one. */
  resolve(value: Value): Value {
    if (!isFields(value) && !(Array.isArray(value) && aboutOf(value))) return value;
    for (const library of this.libraries) {
      const plain = library.translate(value, this.tell);
      if (plain !== undefined) return this.resolve(plain);
    }
    return value;
  }

  point(given: Value): number[] | undefined {
    const { last } = this;
    const known = last && isFields(given) && last.about === aboutOf(given) && sameKeys(given, last.keys);
    const value = known ? given : this.resolve(given);
    if (Array.isArray(value)) {
      // OpenCV wraps each point in a list of its own.
      if (value.length === 1 && Array.isArray(value[0])) return this.point(value[0]);
      if (value.length < 2 || value.length > 3 || !value.every(isNumber)) return undefined;
      if (value.length === 3) this.notes.add('Third coordinates are left out.');
      if (value === given && this.how.size === 0) this.how.add('rows of x and y');
      return [value[0], value[1]];
    }
    if (!isFields(value)) return undefined;
    const names = known ? last.names : this.coordinatesIn(value, value === given);
    const x = names && value[names[0]];
    const y = names && value[names[1]];
    if (isNumber(x) && isNumber(y)) return [x, y];
    // A wrapper such as std::array; or an entry of a map, whose key is passed over.
    const inner = Object.values(value);
    const entry = inner.length === 2 && namesIn(value)('first|key', 'second|value');
    if (entry && typeof value[entry[0]] !== 'object')
      return (this.how.add("a map's values"), this.point(value[entry[1]]));
    return inner.length === 1 ? this.point(inner[0]) : undefined;
  }

  /** Without a choice of the user's, a length that suits both two and three to a point is asked about. */
  flat(numbers: number[], place: string, ask: boolean): number[] {
    const { length } = numbers;
    const couldBeThree = ask && length % 3 === 0 && length > 3;
    const isLevel = couldBeThree && numbers.every((value, i) => i % 3 !== 2 || value === numbers[2]);
    const stride = this.stride ?? (couldBeThree && (isLevel || length % 2 === 1) ? 3 : 2);
    if (length % stride !== 0)
      refuse(
        numbers,
        place,
        stride === 2
          ? `An odd count of numbers (${length}) is not x, y pairs`
          : `${length} numbers are not ${stride} to a point`,
      );
    if (couldBeThree && !this.stride) {
      const choices = [2, 3]
        .filter((size) => length % size === 0)
        .map((size) => ({ text: `${size} to a point`, change: { stride: size } }));
      this.question ??= { text: `These ${length} numbers are drawn ${stride} to a point. Is that so?`, choices };
    }
    this.how.add(`flat numbers, ${stride} to a point`);
    return stride === 2 ? numbers : numbers.filter((_, i) => i % stride < 2);
  }

  private coordinatesIn(fields: Fields, remember: boolean): string[] | undefined {
    const find = namesIn(fields);
    const names = X_AND_Y.map((pair) => find(...pair)).find((pair) => pair?.every((name) => isNumber(fields[name])));
    if (!names) return undefined;
    tellUse(fields, names, 'points', this.tell);
    if (remember) this.last = { about: aboutOf(fields), keys: Object.keys(fields), names };
    return names;
  }
}
