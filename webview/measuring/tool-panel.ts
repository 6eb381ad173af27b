// A place for a tool's figures. It is in the side bar, because over the canvas it would cover what is to be clicked.

import type { App } from '../app';
import { watch } from '../signal';

/** The body of a panel that shows while the tool with this id is active. */
export function toolPanel(app: App, id: string, title: string): HTMLElement {
  const panel = app.layout.addPanel({ id, title, order: 5 });
  watch([app.tools.active], () => {
    if (app.tools.active.value.id === id) panel.reveal();
    else panel.present.value = false;
  });
  return panel.body;
}
