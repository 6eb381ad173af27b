// Tidy JSON, and what the writers share. Every double is written so that it reads back bit for bit.

import { openRing } from '../../geometry/rings';
import type { Point, Ring } from '../../geometry/types';
import { writeNumber } from '../numbers';

const WIDTH = 120;

export const writePoint = ([x, y]: Point): string => `[${writeNumber(x)}, ${writeNumber(y)}]`;

export const writeInlineRing = (ring: Ring): string => `[${ring.map(writePoint).join(', ')}]`;

export function block(open: string, items: string[], close: string, indent: string): string {
  return `${open}\n${items.map((item) => `${indent}  ${item}`).join(',\n')}\n${indent}${close}`;
}

/** On one line if that is short, else one item a line. */
export function fitted(open: string, items: string[], close: string, indent: string): string {
  const padding = open === '{' ? ' ' : '';
  const line = items.length < WIDTH ? open + padding + items.join(', ') + padding + close : '\n';
  return line.includes('\n') || line.length + indent.length + 16 > WIDTH ? block(open, items, close, indent) : line;
}

export const writeRing = (ring: Ring, indent: string): string => fitted('[', ring.map(writePoint), ']', indent);

export const property = (key: string, value: unknown): string[] =>
  value === undefined ? [] : [`${JSON.stringify(key)}: ${JSON.stringify(value)}`];

export const writeRings = (rings: readonly Ring[], indent: string): string =>
  fitted(
    '[',
    rings.map((ring) => writeRing(ring, `${indent}  `)),
    ']',
    indent,
  );

export const writeFaces = (faces: readonly (readonly number[])[], indent: string): string =>
  fitted(
    '[',
    faces.map((face) => `[${face.join(', ')}]`),
    ']',
    indent,
  );

/** Any JSON value. */
export function writeValue(value: unknown, indent: string): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  if (Array.isArray(value))
    return fitted(
      '[',
      value.map((item) => writeValue(item, inner)),
      ']',
      indent,
    );
  const given = Object.entries(value).filter(([, item]) => item !== undefined);
  return given.length === 0
    ? '{}'
    : fitted(
        '{',
        given.map(([key, item]) => `${JSON.stringify(key)}: ${writeValue(item, inner)}`),
        '}',
        indent,
      );
}

/** `x y`, or with another mark between the two. */
export const writePair = ([x, y]: Point, between = ' '): string => writeNumber(x) + between + writeNumber(y);

/** Points 0 and 1, 2 and 3, … */
export const inPairs = (points: Ring): Ring[] =>
  Array.from({ length: points.length >> 1 }, (_, i) => points.slice(2 * i, 2 * i + 2));

export const closed = (ring: Ring): Ring => (ring.length === 0 ? ring : [...openRing(ring), ring[0]]);

/** Users' text stays text, and loses the characters that XML cannot hold. */
export const escapeXml = (text: string): string =>
  text
    .replace(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd')
    .replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);

export type Attributes = Record<string, string | number | undefined>;

/** `content` is markup. */
export function tag(name: string, attributes: Attributes, content = ''): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const open = [name, ...given.map(([key, value]) => `${key}="${escapeXml(String(value))}"`)].join(' ');
  return content ? `<${open}>${content}</${name}>` : `<${open}/>`;
}
