// Everything that changes the text from the canvas, or follows its cursor. A canvas with no document has none of it.

import type { App } from '../app';
import { host } from '../host';
import { vertexAt } from '../../src/protocol/polygon';
import { installDrawing } from './draw';
import { installReshaping } from './reshape';

export function installEditing(app: App): void {
  if (!app.editable) return;
  installReshaping(app);
  installDrawing(app);

  app.selection.on((element) => {
    const polygon = app.polygon.value;
    // Without the focus, the selection changes only by following the text.
    if (!element || !polygon || !document.hasFocus()) return;
    host.notify(
      'pointAt',
      { kind: 'vertex', index: 'vertex' in element ? element.vertex : element.edge },
      polygon.version,
    );
  });
  host.handle('follow', ({ kind, index }) => {
    const polygon = app.polygon.value;
    if (!polygon) return;
    app.selection.value = kind === 'vertex' ? { vertex: index } : undefined;
    if (kind === 'vertex') app.camera.reveal(vertexAt(polygon, index));
    if (kind === 'query') app.selectQuery(index);
  });
}
