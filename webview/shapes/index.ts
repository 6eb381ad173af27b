// A text's shapes on the canvas: their picture, their list, picking one by a click, and pasting more.

import type { Choices } from '../../src/protocol/sheet';
import type { App } from '../app';
import { host, remembered } from '../host';
import { Signal } from '../signal';
import { isControl } from '../ui/keys';
import { installShapePanel } from './panel';
import { installShapePicture } from './picture';
import { polygonAt, titleOf } from './sheet';

export function installShapes(app: App): void {
  const selected = new Signal<number | undefined>(undefined);
  const indexed = remembered('shapes.indexed', true);
  const choose = async (choices: Choices): Promise<void> => {
    // Ids and viewpoints of one polygon mean nothing in another.
    app.selection.value = app.savedQuery.value = app.viewpoint.value = undefined;
    await host.call('choose', choices);
    const sheet = app.sheet.value;
    if (choices.inside === undefined || !sheet || sheet.inside === choices.inside) return;
    const actions = [{ text: 'Dismiss', run: () => app.layout.notice('choice', undefined) }];
    app.layout.notice('choice', {
      kind: 'warning',
      text: `${titleOf(sheet, choices.inside)} has no closed outline to look inside.`,
      actions,
    });
  };
  installShapePicture(app, selected, indexed);
  installShapePanel(app, selected, indexed, choose);

  app.clickHooks.push(({ screen }) => {
    const sheet = app.sheet.value;
    // Beside a file's own polygon, a click on an overlay is a viewpoint outside, as anywhere else.
    if (!sheet || app.tools.active.value.id !== 'query' || app.polygon.value?.own) return false;
    const index = polygonAt(app, sheet, screen);
    if (index === undefined || index === sheet.inside) return false;
    const at = app.pointerAt(screen, true).viewpoint;
    selected.value = index;
    void choose({ inside: index }).then(() => (app.viewpoint.value = at));
    return true;
  });
  app.sheet.on((sheet) => {
    const polygons =
      sheet?.inside === undefined && !sheet?.hasCase && sheet?.shapes.some(({ kind }) => kind === 'polygon');
    app.layout.note('pick', polygons && 'Click a polygon to look inside it.');
    app.layout.notice('choice', undefined);
  });

  document.addEventListener('paste', (event) => {
    const text = event.clipboardData?.getData('text/plain');
    if (text && !isControl(event.target)) host.notify('command', 'sightline.addShapes', text);
  });
}
