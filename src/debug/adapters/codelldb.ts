// CodeLLDB. It has LLDB's formatters, and shows a pointer by what it points at.

import type { Adapter } from './adapter';
import { isCappedByLldb } from './lldb-dap';

export const codeLldb: Adapter = {
  types: /^lldb$/,
  native: true,
  mayCap: isCappedByLldb,
  tidy: (variable) => (variable.value === '<null>' ? { ...variable, value: 'null' } : variable),
};
