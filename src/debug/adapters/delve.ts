// Go's debugger. It works out constants exactly, so `0.1 + 0.2` says nothing of how it prints.

import type { Adapter } from './adapter';

export const delve: Adapter = {
  types: /^(go|dlv)$/,
  printsExactly: true,
  // An unsigned number is shown as `1 = 0x1`, and a null pointer as `*main.Node nil`.
  tidy: (variable) => ({
    ...variable,
    value: variable.value.replace(/^(\d+) = 0x[\da-f]+$/, '$1').replace(/^\*\S+ nil$/, 'null'),
  }),
};
