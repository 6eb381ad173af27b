// A parsed JSON text, read as points, rings and fields. Every complaint carries the place of the value at fault.

import { inRange } from '../../geometry/predicates';
import type { Point } from '../../geometry/types';
import type { Chain } from '../drawing';
import { FormatError, excerpt } from '../errors';
import { JsonNode, normalKey, type JsonPath } from './node';
import { parseJson } from './parse';
import { checkVertexCount } from '../limits';
import { coordinateFault, parseDecimal, rangeFault } from '../numbers';

export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export class JsonSource {
  readonly value: unknown;
  readonly root: JsonNode;
  /** Whether a point has had a third or fourth coordinate other than 0. */
  hasMoreCoordinates = false;

  constructor(readonly text: string) {
    this.value = parseJson(text);
    this.root = new JsonNode(text);
  }

  fail(path: JsonPath, reason: string): never {
    throw new FormatError(reason, this.text, this.root.nearest(path).range);
  }

  /** The value at the path as the user wrote it. */
  written(path: JsonPath): string {
    return excerpt(this.root.nearest(path).source);
  }

  /** The value of a key in any case. */
  field(object: JsonObject, key: string, path: JsonPath): unknown {
    let found: string | undefined;
    for (const other of Object.keys(object)) {
      if (other !== key && normalKey(other) !== key) continue;
      if (found !== undefined) this.fail([...path, key], `Both "${found}" and "${other}" are given; keep one.`);
      found = other;
    }
    return found === undefined ? undefined : object[found];
  }

  /** JSON parsers keep the last of two equal keys, silently; for these keys that would lose data. */
  refuseRepeats(path: JsonPath, keys: readonly string[]): void {
    const seen = new Set<string>();
    this.root.nearest(path).members.keys.forEach((written, index) => {
      const key = normalKey(written);
      if (!keys.includes(key)) return;
      if (seen.has(key)) this.fail([...path, index], `"${key}" is given twice; keep one.`);
      seen.add(key);
    });
  }

  /** An optional list. */
  list(value: unknown, path: JsonPath, what: string): unknown[] {
    if (value === undefined || value === null) return [];
    return Array.isArray(value) ? value : this.fail(path, `${what} must be an array, not ${this.written(path)}.`);
  }

  number(value: unknown, path: JsonPath, what: string): number {
    const number = typeof value === 'number' ? value : typeof value === 'string' ? parseDecimal(value) : NaN;
    if (!Number.isNaN(number)) return number;
    const hint = typeof value === 'string' && /^[^,]*\d,\d/.test(value) ? ' Use a decimal point and no commas.' : '';
    return this.fail(path, `${what} must be a number, not ${this.written(path)}.${hint}`);
  }

  /** Only a viewpoint has to be in the predicates' range. */
  point(value: unknown, path: JsonPath, isViewpoint = false): Point {
    const coordinate = (raw: unknown, step: string | number): number => {
      const at = [...path, step];
      const number = this.number(raw, at, 'A coordinate');
      const fault = (isViewpoint ? rangeFault : coordinateFault)(number);
      return fault ? this.fail(at, `${this.written(at)} ${fault}.`) : number;
    };
    if (Array.isArray(value) && value.length >= 2 && value.length <= 4) {
      this.hasMoreCoordinates ||= value.some((more, i) => i > 1 && Boolean(Number(more)));
      return [coordinate(value[0], 0), coordinate(value[1], 1)];
    }
    if (isObject(value)) {
      const x = this.field(value, 'x', path);
      const y = this.field(value, 'y', path);
      if (x !== undefined && y !== undefined) return [coordinate(x, 'x'), coordinate(y, 'y')];
    }
    return this.fail(path, `A point must be [x, y] or {"x": …, "y": …}, not ${this.written(path)}.`);
  }

  points(value: unknown, path: JsonPath, what: string): Point[] {
    if (!Array.isArray(value)) this.fail(path, `${what} must be an array of points, not ${this.written(path)}.`);
    checkVertexCount(value.length);
    return value.map((item, i) => (isPlainPoint(item) ? item : this.point(item, [...path, i])));
  }

  chain(value: unknown, path: JsonPath, what: string): Chain {
    return { points: this.points(value, path, what), place: (index) => this.root.nearest([...path, index]).range };
  }
}

function isPlainPoint(value: unknown): value is Point {
  if (!Array.isArray(value) || value.length !== 2) return false;
  return typeof value[0] === 'number' && typeof value[1] === 'number' && inRange(value[0]) && inRange(value[1]);
}

/** How many arrays deep the first point lies: 0 for a point, 1 for a ring, 2 for a list of rings. */
export function depthOfPoints(value: unknown): number {
  if (!Array.isArray(value) || (value.length > 0 && typeof value[0] !== 'object') || value[0] === null) return 0;
  return 1 + depthOfPoints(value[0]);
}
