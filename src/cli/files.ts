// Reading and writing the user's files, with errors that name the file and the place.

import { closeSync, fstatSync, openSync, readSync, statSync, writeFileSync } from 'node:fs';
import {
  choosePolygon,
  type Drawing,
  FormatError,
  notesOnUse,
  type Part,
  polygonsIn,
  readDrawing,
  roomIn,
  type TextRange,
} from '../format';
import { lineCounter } from '../format/errors';
import { checkSize } from '../format/limits';
import type { Arguments } from './arguments';
import { FileError, type Output } from './command';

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

export function naming<T>(path: string, work: () => T): T {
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
export function readBytes(path: string): Buffer {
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

/** The path `-` is standard input. */
export const loadDrawing = (path: string, bytes?: Buffer): Drawing =>
  naming(path, () => readDrawing(bytes ?? readBytes(path), /\.poly\.json$/i.test(path)));

/** The only polygon, or the one that `--polygon` chooses. */
export function polygonOfFile(path: string, drawing: Drawing, args: Arguments): Part {
  const which = args.integer('polygon');
  return naming(path, () => choosePolygon(drawing, which));
}

/** The same from a file. What was assumed in reading it goes to standard error. */
export function loadPolygon(path: string, args: Arguments, output: Output): Part {
  const drawing = loadDrawing(path);
  const polygon = polygonOfFile(path, drawing, args);
  tellNotes(path, [...drawing.allNotes, ...notesOnUse(drawing, [polygon])], output.error);
  return polygon;
}

/** The same, or where the file has walls and no one polygon, the box round those. */
export function loadRoom(path: string, args: Arguments, output: Output): Part {
  const drawing = loadDrawing(path);
  const room = roomOfFile(drawing, args) ?? polygonOfFile(path, drawing, args);
  tellNotes(path, [...drawing.allNotes, ...(room.note ? [room.note] : notesOnUse(drawing, [room]))], output.error);
  return room;
}

export function roomOfFile(drawing: Drawing, args: Arguments): Part | undefined {
  if (args.has('polygon') || drawing.hasOwnPolygon) return undefined;
  const isLoose = polygonsIn(drawing).every(({ shape }) => drawing.found[shape].shape.kind === 'segments');
  const room = isLoose || drawing.found.some(({ solid }) => solid) ? roomIn(drawing) : undefined;
  return room?.note ? room : undefined;
}

export function tellNotes(path: string, notes: readonly string[], tell: (line: string) => void): void {
  for (const note of notes) tell(`${displayName(path)}: note: ${note}`);
}

/** Links and other spellings of a path included. */
export function isSameFile(first: string, second: string): boolean {
  if (second === '-') return false;
  const [a, b] = [first, second].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
  return a !== undefined && b !== undefined && a.dev === b.dev && a.ino === b.ino;
}

export function saveFile(path: string, content: string): void {
  naming(path, () => writeFileSync(path, content));
}
