// Bytes to text. Only names can hold anything but ASCII, so a wrong guess at a code page cannot change the geometry.

import { FormatError } from './errors';
import { checkSize } from './limits';

const BINARY_SIGNATURES: [number[], string][] = [
  [[0x1f, 0x8b], 'a gzip archive. Unpack it first'],
  [[0x50, 0x4b, 3, 4], 'a zip archive or a spreadsheet. Unpack it, or save it as CSV'],
  [[0, 0, 0x27, 0x0a], 'a shapefile. Convert it with "ogr2ogr out.geojson FILE.shp"'],
  [[...'AutoCAD Binary'].map((letter) => letter.charCodeAt(0)), 'a binary DXF. Save it as ASCII DXF'],
];

export function decodeText(bytes: Uint8Array, note?: (message: string) => void): string {
  checkSize(bytes.length);
  for (const [signature, what] of BINARY_SIGNATURES) {
    if (signature.every((byte, i) => bytes[i] === byte)) throw new FormatError(`This is not text but ${what}.`);
  }
  const text = decode(bytes, note);
  if (text.includes('\0')) throw new FormatError('This is not a text file: it holds NUL characters.');
  return text;
}

function decode(bytes: Uint8Array, note?: (message: string) => void): string {
  const [a, b, c, d] = bytes;
  if (c === 0 && d === 0 && ((a === 0xff && b === 0xfe) || b === 0)) return decodeUtf32(bytes, true);
  if (a === 0 && b === 0) return decodeUtf32(bytes, false);
  if ((a === 0xff && b === 0xfe) || b === 0) return new TextDecoder('utf-16le').decode(bytes);
  if ((a === 0xfe && b === 0xff) || a === 0) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    if (a === 0xef && b === 0xbb && c === 0xbf) return new TextDecoder().decode(bytes);
  }
  for (const encoding of twoByteEncodings(bytes)) {
    try {
      const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
      note?.(`The text is not UTF-8, and is read as ${encoding}. That affects only names.`);
      return text;
    } catch {
      // It is the next, or none of them.
    }
  }
  return new TextDecoder('windows-1252').decode(bytes);
}

/** Accented letters stand alone among ASCII ones. East Asian characters come in pairs of bytes, the second of which can be a backslash. */
function twoByteEncodings(bytes: Uint8Array): string[] {
  let [high, paired, low] = [0, 0, 0];
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] < 0x80) continue;
    high++;
    if (bytes[i] < 0xa0) low++;
    if (bytes[i - 1] >= 0x80 || (bytes[i - 2] >= 0x80 && bytes[i] < 0xa0) || bytes[i + 1] >= 0x80) paired++;
    if (bytes[i + 1] === 0x5c) paired += bytes.length;
  }
  return 4 * paired < 3 * high ? [] : 4 * low > high ? ['shift_jis', 'gbk', 'big5'] : ['gbk', 'shift_jis', 'big5'];
}

/**
 * An editor that reads Shift-JIS or GBK as UTF-8 leaves the second byte of some characters as a backslash, which would
 * escape whatever follows. The text keeps its length.
 */
export function withoutFalseEscapes(text: string, note: (message: string) => void): string {
  if (!text.includes('\ufffd\\')) return text;
  try {
    JSON.parse(text);
    return text;
  } catch {
    note('The file is not UTF-8, so its names are garbled. Use "Reopen with Encoding" on its text before you save it.');
    return text.replaceAll('\ufffd\\', '\ufffd\ufffd');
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
