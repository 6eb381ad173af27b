// Turns a failed call into a notice that says why, and offers the way out.

import type { MethodName } from '../../src/protocol/polygon';
import type { Failure } from '../../src/protocol/rpc';
import type { App } from '../app';
import { host } from '../host';
import type { Notice } from '../ui/layout';

export function explainFailure(app: App, { code, message, details }: Failure, retry: () => void): Notice {
  const use = (method: MethodName): NonNullable<Notice['actions']> =>
    method === app.options.value.method
      ? []
      : [{ text: `Use ${method}`, run: () => host.notify('configure', { method }) }];
  if (code === 'over-budget') {
    // Estimates are rough, and being refused twice is worse than allowing a little more.
    const mb = 2 ** Math.ceil(Math.log2(1.5 * Math.max(details.neededMb ?? 0, app.options.value.memoryBudgetMb, 32)));
    const raise = {
      text: `Raise the budget to ${mb.toLocaleString('en-US')} MB`,
      run: () => host.notify('setBudget', mb),
    };
    return { kind: 'warning', text: message, actions: [raise, ...use((details.fits?.[0] ?? 'auto') as MethodName)] };
  }
  if (details.needsSimplePolygon) {
    const outer = { text: 'Use the outer ring', run: () => host.notify('configure', { outerRingOnly: true }) };
    return { kind: 'warning', text: message, actions: [outer, ...use('auto')] };
  }
  if (code === 'cancelled' || code === 'stopped') {
    return { kind: 'info', text: message, actions: [{ text: 'Try again', run: retry }, ...use('auto')] };
  }
  return { kind: code === 'internal' ? 'error' : 'warning', text: message };
}
