// Microsoft's debugger for .NET. A name carries its type, as in `X [double]`, and a number may have a decimal comma.

import type { Adapter } from './adapter';

export const vsdbg: Adapter = {
  types: /^(coreclr|clr|dotnet|mono|unity|vstuc)$/,
  tidy(variable) {
    const [, name = variable.name, type] = /^(.+?) \[(.+)\]$/.exec(variable.name) ?? [];
    return {
      ...variable,
      name,
      type: variable.type || type,
      value: variable.value.replace(/^(-?\d+),(\d+(E[-+]\d+)?)$/, '$1.$2'),
    };
  },
};
