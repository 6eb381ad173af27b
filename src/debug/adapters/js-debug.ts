// VS Code's own JavaScript debugger.

import { inJavaScript } from '../reading/javascript';
import { evaluateScript } from '../reading/reply';
import type { Adapter } from './adapter';

export const jsDebug: Adapter = {
  types: /^(pwa-)?(node|node-terminal|chrome|msedge|extensionHost|editor-browser)$/,
  read: (debuggee, expression, options) => evaluateScript(debuggee, inJavaScript(expression, options)),
};
