// Turns a failed call into a notice that says why, and offers the way out.

import { hasHolesInUse } from '../../src/protocol/methods';
import { type MethodName, METHODS } from '../../src/protocol/polygon';
import type { Failure } from '../../src/protocol/rpc';
import { WITHDRAWN } from '../../src/protocol/work';
import type { App } from '../app';
import { host } from '../host';
import type { Action, Notice } from '../ui/layout';

/** Switches to a method, and leaves the holes out if it would refuse them. */
export function offerMethod(app: App, method: MethodName, text = `Use ${method}`): Action {
  const { takesHoles } = METHODS.find(({ name }) => name === method)!;
  if (takesHoles || !hasHolesInUse(app.polygon.value, app.options.value))
    return { text, run: () => host.notify('configure', { method }) };
  return { text: `${text}, without the holes`, run: () => host.notify('configure', { method, outerRingOnly: true }) };
}

/** Undefined for a call that was withdrawn: the one that replaces it is on its way. */
export function explainFailure(app: App, { code, message, details }: Failure, retry: () => void): Notice | undefined {
  if (code === WITHDRAWN) return undefined;
  const { method, memoryBudgetMb } = app.options.value;
  const useAuto = method === 'auto' ? [] : [offerMethod(app, 'auto')];
  if (code === 'over-budget') {
    const mb = 2 ** Math.ceil(Math.log2(Math.max(details.lazyMb ?? 0, 1.5 * memoryBudgetMb, 64)));
    const raise = {
      text: `Raise the budget to ${mb.toLocaleString('en-US')} MB`,
      run: () => host.notify('setBudget', mb),
    };
    // The rest of the message is advice for a program, which the buttons replace.
    return { kind: 'warning', text: message.replace(/ Raise memoryBudgetMb.*/, ''), actions: [raise, ...useAuto] };
  }
  if (details.needsSimplePolygon) {
    const outer = { text: 'Use the outer ring', run: () => host.notify('configure', { outerRingOnly: true }) };
    // Under a method that takes holes, it is a decomposition that refuses them, and another method would not help.
    const { takesHoles } = METHODS.find(({ name }) => name === method)!;
    return { kind: 'warning', text: message, actions: [outer, ...(takesHoles ? [] : useAuto)] };
  }
  if (code === 'cancelled' || code === 'stopped')
    return { kind: 'info', text: message, actions: [{ text: 'Try again', run: retry }, ...useAuto] };
  return { kind: code === 'internal' ? 'error' : 'warning', text: message };
}
