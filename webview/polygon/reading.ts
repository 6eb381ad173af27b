// Takes each new reading of the text. One that failed leaves the last good picture under a banner.

import { carryElement, carryViewpoint } from '../../src/protocol/editing';
import type { Polygon, Reading } from '../../src/protocol/polygon';
import type { App } from '../app';
import { host } from '../host';
import type { Notice } from '../ui/layout';

export function installReading(app: App): void {
  host.handle('reading', (reading) => {
    app.layout.notice('text', noticeFor(app, reading));
    app.layout.stage.classList.toggle('stale', !reading.sheet && !reading.empty);
    app.textVersion = reading.version;
    if (reading.sheet || reading.empty) {
      app.camera.setYDown(reading.sheet?.yDown ?? false);
      app.polygon.value = reading.polygon;
      app.sheet.value = reading.sheet;
    }
    if (!app.camera.placed) app.fit();
  });

  // The first listener, so that the others see ids that belong to the new polygon.
  let before: Polygon | undefined;
  app.polygon.on((polygon) => {
    const [selection, viewpoint] = [app.selection.value, app.viewpoint.value];
    app.hover.value = app.draft.value = undefined;
    app.selection.value = selection && before && polygon && carryElement(selection, before, polygon);
    if (viewpoint && before && polygon && app.savedQuery.value === undefined) {
      app.viewpoint.value = carryViewpoint(viewpoint, before, polygon);
    }
    before = polygon;
  });
}

function noticeFor(app: App, { sheet, empty, problems: [problem] }: Reading): Notice | undefined {
  if (sheet) return undefined;
  if (empty) {
    if (!app.editable) return undefined;
    const actions = [
      { text: 'Draw', run: () => app.tools.use('draw') },
      { text: 'Paste', run: () => host.notify('command', 'sightline.paste') },
    ];
    return { kind: 'info', text: 'This file is empty. Draw a polygon, or paste geometry in any notation.', actions };
  }
  const kept = app.sheet.value ? ' This is the last picture that could be read.' : '';
  const actions = app.editable ? [{ text: 'Go to error', run: () => host.notify('revealText', problem.span) }] : [];
  return { kind: 'error', text: `${problem.line ? `Line ${problem.line}: ` : ''}${problem.message}${kept}`, actions };
}
