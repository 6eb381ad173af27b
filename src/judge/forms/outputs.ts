// The outputs that are triangles, a ring, or true or false. They come from programs, so nothing about them is assumed.

import { excerpt } from '../../format/errors';
import { openRing } from '../../geometry/rings';
import type { Point, Ring } from '../../geometry/types';
import { showPoint } from '../../repair/wording';
import { Malformed, type OutputForm } from '../task';
import { refuse } from './inputs';

export type Triangle = [number, number, number];

export function shown(value: unknown): string {
  const words = (_: string, part: unknown): unknown =>
    typeof part === 'bigint' || (typeof part === 'number' && !Number.isFinite(part)) ? String(part) : part;
  return excerpt(JSON.stringify(value, words) ?? 'nothing', 80);
}

/** An array or a typed array, as an array. */
export function listOf(value: unknown): unknown[] | undefined {
  return Array.isArray(value) || ArrayBuffer.isView(value) ? Array.from(value as ArrayLike<unknown>) : undefined;
}

export function readRing(value: unknown, what: string): Point[] {
  const list = listOf(value);
  if (!list) throw new Malformed(`${what} is not a list of [x, y], but ${shown(value)}.`);
  return list.map((item, i) => {
    const pair = listOf(item);
    if (pair?.length === 2 && pair.every(Number.isFinite)) return pair as unknown as Point;
    throw new Malformed(`${what} has ${shown(item)} at index ${i}, which is no pair of finite numbers.`);
  });
}

function readIndex(value: unknown, count: number, where: () => string): number {
  if (!Number.isInteger(value)) throw new Malformed(`${where()} has ${shown(value)}, which is no index.`);
  const index = value as number;
  if (index >= 0 && index < count) return index;
  throw new Malformed(`${where()} has the index ${index}, but the input's run from 0 to ${count - 1}.`, 'bad-index');
}

export function triangles<Input>(pointsOf: (input: Input) => Ring): OutputForm<Input, Triangle[]> {
  return {
    name: 'triangles',
    read(value, input) {
      const list = listOf(value);
      if (!list) throw new Malformed(`The answer is not a list of triangles' indices, but ${shown(value)}.`);
      const isFlat = typeof list[0] === 'number';
      if (isFlat && list.length % 3 !== 0)
        throw new Malformed(`The answer has ${list.length} indices, which is not 3 for each triangle.`);
      const count = pointsOf(input).length;
      return Array.from({ length: isFlat ? list.length / 3 : list.length }, (_, t) => {
        const corners = isFlat ? list.slice(3 * t, 3 * t + 3) : listOf(list[t]);
        if (corners?.length !== 3) throw new Malformed(`Triangle ${t} is ${shown(list[t])}, not 3 indices.`);
        return corners.map((corner) => readIndex(corner, count, () => `Triangle ${t}`)) as Triangle;
      });
    },
    toShapes: (faces, input) => [{ kind: 'mesh', points: pointsOf(input), faces }],
    drawn: {
      name: 'mesh',
      kinds: ['mesh'],
      read([{ points, faces = [] }], input) {
        const given = pointsOf(input);
        const ids = new Map(given.map((point, id) => [String(point), id] as const).reverse());
        const idOf = (index: number): number =>
          String(given[index]) === String(points[index])
            ? index
            : (ids.get(String(points[index])) ??
              refuse(
                `Point ${index} of the mesh, ${showPoint(points[index])}, is none of the input's points. The task allows no new ones.`,
              ));
        return faces.map((face) => face.map(idOf));
      },
    },
  };
}

/** With `pointsOf`, the ring may be given by indices into those. `null` is a ring without points. */
export function ring<Input>(pointsOf?: (input: Input) => Ring): OutputForm<Input, Ring> {
  return {
    name: 'ring',
    read(value, input) {
      const list = value === null ? [] : listOf(value);
      const points = typeof list?.[0] === 'number' && pointsOf?.(input);
      if (!points) return readRing(list ?? value, 'The answer');
      return list.map((index, i) => points[readIndex(index, points.length, () => `Place ${i} of the ring`)]);
    },
    toShapes: (points) => (points.length > 0 ? [{ kind: 'polygon', points: openRing(points) }] : []),
    drawn: {
      name: 'ring',
      kinds: ['polygon', 'path'],
      read: ([{ points, holes }, another]) =>
        holes?.length || another ? refuse('The answer must be a single ring.') : points,
    },
  };
}

export const BOOLEAN: OutputForm<unknown, boolean> = {
  name: 'boolean',
  read(value) {
    if (typeof value === 'boolean') return value;
    throw new Malformed(`The answer is neither true nor false, but ${shown(value)}.`);
  },
  toShapes: () => [],
};
