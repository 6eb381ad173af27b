// Bytes to text. Only names can hold anything but ASCII, so a wrong guess at a code page cannot change the geometry.

import { FormatError } from './errors';
import { checkSize } from './limits';

const BINARY_SIGNATURES: [number[], string][] = [
  [[0x1f, 0x8b], 'a gzip archive. Unpack it first'],
  [[0x50, 0x4b, 3, 4], 'a zip archive or a spreadsheet. Unpack it, or save it as CSV'],
  [[0, 0, 0x27, 0x0a], 'a shapefile. Convert it to GeoJSON or WKT'],
];

export function decodeText(bytes: Uint8Array): string {
  checkSize(bytes.length);
  for (const [signature, what] of BINARY_SIGNATURES) {
    if (signature.every((byte, i) => bytes[i] === byte)) throw new FormatError(`This is not text but ${what}.`);
  }
  const text = decode(bytes);
  if (text.includes('\0')) throw new FormatError('This is not a text file: it holds NUL characters.');
  return text;
}

function decode(bytes: Uint8Array): string {
  const [a, b, c, d] = bytes;
  if (c === 0 && d === 0 && ((a === 0xff && b === 0xfe) || b === 0)) return decodeUtf32(bytes, true);
  if (a === 0 && b === 0) return decodeUtf32(bytes, false);
  if ((a === 0xff && b === 0xfe) || b === 0) return new TextDecoder('utf-16le').decode(bytes);
  if ((a === 0xfe && b === 0xff) || a === 0) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const marked = a === 0xef && b === 0xbb && c === 0xbf;
    return new TextDecoder(marked ? 'utf-8' : 'windows-1252').decode(bytes);
  }
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const chunks: string[] = [];
  for (let start = 0; start < bytes.length; start += 16384) {
    const codes: number[] = [];
    for (let at = start; at < start + 16384 && at + 4 <= bytes.length; at += 4) {
      const code = view.getUint32(at, littleEndian);
      codes.push(code > 0x10ffff ? 0xfffd : code);
    }
    chunks.push(String.fromCodePoint(...codes));
  }
  return chunks.join('').replace(/^\uFEFF/, '');
}
