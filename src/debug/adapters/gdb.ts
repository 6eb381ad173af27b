// gdb, by its own adapter or by Microsoft's cppdbg, and Microsoft's debugger for Windows.

import type { Adapter } from './adapter';

export const gdb: Adapter = {
  types: /^(gdb|gdbtarget|cppdbg|cppvsdbg|cortex-debug)$/,
  native: true,
  // gdb's own adapter names a base class `<Base>`, and cppdbg `Base (base)`.
  tidy(variable) {
    const base = /^<(.+)>$|^(.+) \(base\)$/.exec(variable.name)?.slice(1).find(Boolean);
    return base ? { ...variable, name: base, type: base } : variable;
  },
};
