// Shows the area that a repair would drop, and asks before it does.

import type { RepairChoice } from '../../src/protocol/editing';
import { ORDER } from '../../src/scene/scene';
import type { App } from '../app';
import { host } from '../host';
import { h } from '../ui/dom';

export function installRepairPreview(app: App): void {
  const panel = app.layout.addPanel({ id: 'repair', title: 'Repair preview', order: 6 });
  panel.present.value = false;
  let answer: ((choice?: RepairChoice) => void) | undefined;
  app.polygon.on(() => answer?.());

  host.handle('confirmRepair', ({ summary, changes, dropped }) => {
    answer?.();
    return new Promise<RepairChoice | undefined>((resolve) => {
      const end = (choice?: RepairChoice): void => {
        answer = undefined;
        app.layers.set('repair', []);
        app.layout.notice('repair', undefined);
        app.layout.stage.parentElement!.classList.remove('repairing');
        panel.present.value = false;
        resolve(choice);
      };
      answer = end;
      const shapes = dropped.map(({ xy, ringStarts, name }) => ({
        kind: 'region' as const,
        xy,
        ringStarts,
        tooltip: name,
      }));
      app.layers.set('repair', [
        {
          id: 'repair.dropped',
          order: ORDER.defect - 1,
          pickable: true,
          style: { stroke: 'warning', fill: 'warning', hatch: 'rising', width: 2 },
          shapes,
        },
      ]);
      panel.body.replaceChildren(h('ul', { class: 'assumed' }, ...changes.map((change) => h('li', {}, change))));
      panel.present.value = true;
      app.layout.stage.parentElement!.classList.add('repairing');
      const actions = [
        { text: 'Drop', run: () => end('drop') },
        { text: 'Keep as shapes', run: () => end('keep') },
        { text: 'Cancel', run: () => end() },
      ];
      app.layout.notice('repair', { kind: 'warning', text: summary, actions });
      app.fit();
    });
  });
}
