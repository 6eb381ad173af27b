// Python's debugger, also under the names that Jupyter gives it in a notebook and in the Interactive Window.

import { inPython } from '../reading/python';
import { evaluateScript } from '../reading/reply';
import type { Adapter } from './adapter';

export const debugpy: Adapter = {
  types: /debugpy|^python$|^Python (Kernel|Interactive Window)/i,
  read: (debuggee, expression, options) => evaluateScript(debuggee, inPython(expression, options)),
};
