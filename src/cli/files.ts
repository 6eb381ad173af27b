// Reading and writing the user's files, with errors that name the file and the place.

import { closeSync, fstatSync, openSync, readSync, writeFileSync } from 'node:fs';
import { FormatError, decodeText, readPolygon, type PolygonDocument, type TextRange } from '../format';
import { lineCounter } from '../format/errors';
import { checkSize } from '../format/limits';
import type { Arguments } from './arguments';
import { FileError } from './command';

const SYSTEM_ERRORS: Record<string, string> = {
  ENOENT: 'No such file or folder.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'Permission denied.',
};

export const displayName = (path: string): string => (path === '-' ? '(standard input)' : path);

/** Words a range as `file:line:column`, which terminals turn into a link. */
export function placesIn(path: string, text: string): (range: TextRange) => string {
  const find = lineCounter(text);
  return ({ start }) => {
    const { line, column } = find(start);
    return `${displayName(path)}:${line}:${column}`;
  };
}

function naming<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const name = displayName(path);
    if (error instanceof FormatError) {
      throw new FileError(`${name}${error.line ? `:${error.line}:${error.column}` : ''}: ${error.reason}`);
    }
    const { syscall, code = '', message } = error as NodeJS.ErrnoException;
    throw syscall ? new FileError(`${name}: ${SYSTEM_ERRORS[code] ?? message}`) : error;
  }
}

/** Reads in pieces, so that a pipe, which has no size, is refused at the limit too. */
function readBytes(path: string): Buffer {
  const descriptor = path === '-' ? 0 : openSync(path, 'r');
  try {
    checkSize(fstatSync(descriptor).size);
    const pieces: Buffer[] = [];
    const scratch = Buffer.allocUnsafe(2 ** 20);
    for (let total = 0, size; (size = readWaiting(descriptor, scratch)) > 0;) {
      checkSize((total += size));
      pieces.push(Buffer.from(scratch.subarray(0, size)));
    }
    return Buffer.concat(pieces);
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

/** An inherited pipe may be non-blocking, and on Windows its end is an error. */
function readWaiting(descriptor: number, buffer: Buffer): number {
  for (;;) {
    try {
      return readSync(descriptor, buffer);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** The file's polygon, or the one that `--polygon` chooses. The path `-` is standard input. */
export function loadPolygon(path: string, args: Arguments): PolygonDocument {
  const which = args.integer('polygon');
  return naming(path, () => readPolygon(decodeText(readBytes(path)), which));
}

export function saveFile(path: string, content: string): void {
  naming(path, () => writeFileSync(path, content));
}
