// The reply of a script that ran in a debugger: JSON between two marks, with every character that a debugger might quote
// or escape replaced.

import {
  type About,
  type Debuggee,
  described,
  isFields,
  Opaque,
  roundedToDoubles,
  shortened,
  type Snapshot,
  type Value,
} from '../value';
import { CUT_AT_LIMIT } from './request';

export const OPENING = '<sightline:';
export const CLOSING = ':sightline>';

export function parseReply<Parsed>(reply: string): Parsed {
  const [start, end] = [reply.indexOf(OPENING), reply.lastIndexOf(CLOSING)];
  if (start < 0) throw new Error(shortened(reply, 300));
  const cutShort = new Error(`The debugger cut its reply short, at ${reply.length} characters, so nothing is drawn.`);
  if (end < start) throw cutShort;
  const text = reply.slice(start + OPENING.length, end);
  try {
    return JSON.parse(
      text.replaceAll('^', '"').replace(/%([\da-f]{4})/g, (_, code) => String.fromCharCode(parseInt(code, 16))),
    );
  } catch {
    // debugpy shortens a string by leaving out its middle.
    throw cutShort;
  }
}

/** For the scripts in JavaScript and Python. In every other context than `clipboard`, the adapters shorten a long string. */
export async function evaluateScript({ request, frameId }: Debuggee, expression: string): Promise<Snapshot> {
  const { result: reply } = await request<{ result: string }>('evaluate', {
    expression,
    frameId,
    context: 'clipboard',
  });
  const { value, types, cut, rounded } = parseReply<{ value: Value; types: string[][]; cut: boolean; rounded: number }>(
    reply,
  );
  const abouts = types.map((names): About => ({ types: names }));
  // It puts back what JSON cannot hold. A reviver in `JSON.parse` would take several times as long.
  const revive = (item: Value): Value => {
    if (Array.isArray(item)) for (let i = 0; i < item.length; i++) item[i] = revive(item[i]);
    if (!isFields(item)) return item;
    if (typeof item.$number === 'string') return Number(item.$number);
    if (typeof item.$opaque === 'string') return new Opaque(item.$opaque);
    if (Array.isArray(item.$chain))
      return described(revive(item.$chain), { types: [], link: { name: String(item.name), back: Number(item.back) } });
    const about = abouts[item.$type as number];
    if (Array.isArray(item.$items)) return described(revive(item.$items), about);
    if (about) delete item.$type;
    for (const name in item) item[name] = revive(item[name]);
    return described(item, about);
  };
  return { value: revive(value), cut: cut ? CUT_AT_LIMIT : undefined, rounded: roundedToDoubles(rounded) };
}
