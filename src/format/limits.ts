// How large an input may be. Each limit is checked before the work that it bounds.

import { FormatError, counted } from './errors';

export const LIMITS = {
  bytes: 256 * 2 ** 20,
  /** Of all shapes in a file together. */
  vertices: 4_000_000,
  shapes: 200_000,
  /** Of brackets, XML elements and collections. */
  nesting: 64,
  /** Arrays and objects in JSON, its values, and those of code: they bound the memory that parsing takes. */
  containers: 5_000_000,
  values: 20_000_000,
  codeValues: 2_000_000,
  elements: 1_000_000,
} as const;

export function checkSize(bytes: number): void {
  if (bytes <= LIMITS.bytes) return;
  throw new FormatError(`The input is ${Math.ceil(bytes / 2 ** 20)} MiB; the limit is ${LIMITS.bytes / 2 ** 20} MiB.`);
}

export function checkShapeCount(count: number): void {
  if (count > LIMITS.shapes)
    throw new FormatError(`The input has more than ${counted(LIMITS.shapes, 'shape')}, which is the limit.`);
}

export function checkVertexCount(count: number): void {
  if (count <= LIMITS.vertices) return;
  throw new FormatError(
    `The input has more than ${counted(LIMITS.vertices, 'vertex', 'vertices')}, which is the limit.`,
  );
}
