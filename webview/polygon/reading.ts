// Takes each new reading of the text. One that failed leaves the last good picture under a banner.

import type { Reading } from '../../src/protocol/polygon';
import type { App } from '../app';
import { host } from '../host';
import type { Notice } from '../ui/layout';

export function installReading(app: App): void {
  host.handle('reading', (reading) => {
    app.layout.notice('text', noticeFor(app, reading));
    app.layout.stage.classList.toggle('stale', !reading.polygon && !reading.empty);
    if (reading.polygon || reading.empty) app.polygon.value = reading.polygon;
    if (!app.camera.placed) app.fit();
  });
}

function noticeFor(app: App, { polygon, empty, problems: [problem] }: Reading): Notice | undefined {
  if (polygon) return undefined;
  if (empty) {
    if (!app.editable) return undefined;
    const actions = [
      { text: 'Draw', run: () => app.tools.use('draw') },
      { text: 'Paste', run: () => host.notify('command', 'sightline.paste') },
    ];
    return { kind: 'info', text: 'This file is empty. Draw a polygon, or paste GeoJSON, WKT or CSV.', actions };
  }
  const kept = app.polygon.value ? ' This is the last picture that could be read.' : '';
  const actions = app.editable ? [{ text: 'Go to error', run: () => host.notify('revealText', problem.span) }] : [];
  return { kind: 'error', text: `Line ${problem.line}: ${problem.message}${kept}`, actions };
}
