// The debug adapters that have ways of their own, one file each.

import type { Adapter } from './adapter';
import { codeLldb } from './codelldb';
import { debugpy } from './debugpy';
import { delve } from './delve';
import { gdb } from './gdb';
import { javaDebug } from './java-debug';
import { jsDebug } from './js-debug';
import { lldbDap } from './lldb-dap';
import { vsdbg } from './vsdbg';

const ADAPTERS = [jsDebug, debugpy, lldbDap, codeLldb, gdb, vsdbg, javaDebug, delve];

/** By a debug session's type. One that is not known is walked as the protocol describes. */
export const adapterFor = (type: string): Adapter => ADAPTERS.find(({ types }) => types.test(type)) ?? { types: /^/ };
