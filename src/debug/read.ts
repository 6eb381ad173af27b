// Reads an expression from a paused program: in one request where the language allows, else by walking its variables.

import { CLOSING, type Language, MOST_VALUES, OPENING, serialising, unescaped } from './scripts';
import { type Debuggee, isFields, Opaque, roundedToDoubles, shortened, type Snapshot, type Value } from './value';
import { walk, type WalkOptions } from './walk';

/** By the debug session's type. A type that is not known here still works, through the walk. */
export function languageOf(type: string): Language | undefined {
  if (/^(pwa-)?(node|node-terminal|chrome|msedge|extensionHost)$/.test(type)) return 'javascript';
  return /debugpy|^python$|^Python Kernel/i.test(type) ? 'python' : undefined;
}

export async function readValue(
  debuggee: Debuggee,
  language: Language | undefined,
  expression: string,
  options: WalkOptions = {},
): Promise<Snapshot> {
  if (!language) return walk(debuggee, expression, options);
  // In every other context the adapters shorten a long string.
  const args = { expression: serialising(language, expression), frameId: debuggee.frameId, context: 'clipboard' };
  return decode((await debuggee.request<{ result: string }>('evaluate', args)).result);
}

function decode(reply: string): Snapshot {
  const [start, end] = [reply.indexOf(OPENING), reply.lastIndexOf(CLOSING)];
  if (start < 0) throw new Error(shortened(reply, 300));
  const cutShort = new Error(`The debugger cut its reply short, at ${reply.length} characters, so nothing is drawn.`);
  if (end < start) throw cutShort;
  let parsed: { value: Value; cut: boolean; rounded: number };
  try {
    parsed = JSON.parse(unescaped(reply.slice(start + OPENING.length, end)));
  } catch {
    // debugpy shortens a string by leaving out its middle.
    throw cutShort;
  }
  return {
    value: revive(parsed.value),
    cut: parsed.cut ? `Cut off: only the first ${MOST_VALUES.toLocaleString('en')} values were read.` : undefined,
    rounded: roundedToDoubles(parsed.rounded),
  };
}

/** Puts back what JSON cannot hold. A reviver in `JSON.parse` would take several times as long. */
function revive(value: Value): Value {
  if (Array.isArray(value)) {
    for (let i = 0; i < value.length; i++) value[i] = revive(value[i]);
  } else if (isFields(value)) {
    if (typeof value.$number === 'string') return Number(value.$number);
    if (typeof value.$opaque === 'string') return new Opaque(value.$opaque);
    for (const name in value) value[name] = revive(value[name]);
  }
  return value;
}
