// The selected row of a decomposition, lit on the canvas, and the way from a point back to its row.

import type { TreeName } from '../../src/protocol/inspect';
import { toFailure } from '../../src/protocol/rpc';
import type { XY } from '../../src/scene/scene';
import { callWorker, host } from '../host';
import { explainFailure } from '../query/failures';
import { latestWins } from '../signal';
import type { Inspection } from './inspection';

const NOTICE = 'inspect.selection';

export function installSelection({ app, selection, invalidated }: Inspection): void {
  let zoom = false;
  const draw = latestWins(async () => {
    const id = selection.value;
    app.layout.notice(NOTICE, undefined);
    // A row that the index no longer has is about to be deselected.
    const picture = id ? await callWorker('inspect.highlight', id).catch(() => undefined) : undefined;
    if (id !== selection.value) return;
    app.layers.set('inspect.selection', picture?.layers ?? []);
    if (zoom && picture?.box) app.camera.fit(picture.box);
    zoom = false;
  });
  selection.on(draw);
  invalidated.on(() => (selection.value = undefined));
  app.viewpoint.on(() => app.layout.notice(NOTICE, undefined));
  app.keys.bind('Escape', () => {
    if (!selection.value || app.tools.active.value.id !== 'query') return false;
    selection.value = undefined;
  });
  host.handle('inspect.select', (id, wanted) => {
    zoom ||= wanted;
    selection.value = id;
    draw();
  });

  const reveal = async (tree: TreeName, point: XY): Promise<void> => {
    try {
      const id = await callWorker('inspect.rowAt', tree, point);
      if (!id) return app.layout.notice(NOTICE, { kind: 'info', text: 'That point is outside the polygon.' });
      selection.value = id;
      host.notify('inspect.selected', id, true);
    } catch (error) {
      const retry = (): void => void reveal(tree, point);
      app.layout.notice(NOTICE, explainFailure(app, toFailure(error), retry));
    }
  };
  app.options.on(() => app.layout.notice(NOTICE, undefined));
  host.handle('inspect.reveal', (tree, point) => {
    if (point) return reveal(tree, point);
    app.tools.use({
      id: 'inspect.reveal',
      hint: `Click a point to find its ${tree === 'psi' ? 'node of Ψ' : 'part of the balanced decomposition'}.`,
      click({ at }) {
        app.tools.use();
        void reveal(tree, at);
      },
    });
  });
}
