// Microsoft's debugger for Java. It shows a boxed number as `Double@12 "1.5"`.

import type { Adapter } from './adapter';

export const javaDebug: Adapter = {
  types: /^java$/,
  tidy(variable) {
    const [, type, value] =
      /^(?:java\.lang\.)?(Double|Float|Integer|Long|Short)@\d+ "(.*)"$/.exec(variable.value) ?? [];
    return value === undefined
      ? variable
      : { ...variable, value, type: type === 'Integer' ? 'int' : type, variablesReference: 0 };
  },
};
