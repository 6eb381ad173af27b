// LLVM's adapter. Where LLDB has its Python, values are read as raw memory.

import { LLDB_SCRIPT } from '../reading/lldb-script';
import { decodeMemory, type MemoryReply } from '../reading/memory';
import { OPENING, parseReply } from '../reading/reply';
import { KEPT_FIELDS, LIBRARIES } from '../types';
import type { Adapter } from './adapter';

/** lldb-dap makes a frame's id from its thread's index and its own. */
const FRAMES_A_THREAD = 2 ** 19;

/** A formatter of linked lists stops counting at `target.max-children-count`, and gives that as the size. */
export const isCappedByLldb = (type: string, length: number): boolean =>
  /\b(forward_)?list</.test(type) && [24, 256].includes(length);

export const lldbDap: Adapter = {
  types: /^lldb-(dap|vscode)$/,
  native: true,
  mayCap: isCappedByLldb,
  async read({ frameId, request }, expression, { mappings = {}, first }) {
    const kept = KEPT_FIELDS.map(({ type, fields }) => [type.source, fields.source]);
    const handles = LIBRARIES.flatMap(({ handle }) => (handle ? [[handle.type.source, handle.method]] : []));
    const options = {
      thread: Math.floor(frameId / FRAMES_A_THREAD),
      frame: frameId % FRAMES_A_THREAD,
      expression,
      mappings,
      first,
      kept,
      handles,
    };
    const program = `${LLDB_SCRIPT}\nserialise(debugger, json.loads(${JSON.stringify(JSON.stringify(options))}))`;
    // In base 64, nothing in it can be taken for a part of the command.
    const command = `\`script exec(__import__('base64').b64decode('${Buffer.from(program).toString('base64')}'), {'debugger': lldb.debugger})`;
    const { result } = await request<{ result: string }>('evaluate', {
      expression: command,
      frameId,
      context: 'repl',
    }).then(undefined, () => ({ result: '' }));
    if (!result.includes(OPENING)) return undefined;
    const reply = parseReply<MemoryReply>(result);
    if (reply.error !== undefined) throw new Error(reply.error);
    return decodeMemory(reply);
  },
};
