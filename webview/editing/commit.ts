// Sends an edit to the extension, and says so on the canvas if it is refused.

import type { Edit } from '../../src/protocol/editing';
import { toFailure } from '../../src/protocol/rpc';
import type { App } from '../app';
import { host } from '../host';

/** `version` is that of the text on which the gesture began. Ends when the canvas shows the outcome. */
export async function commit(app: App, edit: Edit, version: number): Promise<boolean> {
  const dismiss = (): void => app.layout.notice('edit', undefined);
  dismiss();
  try {
    await host.call('edit', edit, version);
    return true;
  } catch (error) {
    app.layout.notice('edit', {
      kind: 'warning',
      text: toFailure(error).message,
      actions: [{ text: 'Dismiss', run: dismiss }],
    });
    return false;
  }
}
