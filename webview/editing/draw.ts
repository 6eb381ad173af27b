// The tool that draws a ring, corner by corner: the polygon itself, or a hole in it.

import type { Edit } from '../../src/protocol/editing';
import { ORDER, type Mark, type XY } from '../../src/scene/scene';
import type { App } from '../app';
import { REACH } from '../../src/scene/pick';
import type { Pointer } from '../canvas/tools';
import { Signal, watch } from '../signal';
import { commit } from './commit';
import { placeFor } from './reshape';

export function installDrawing(app: App): void {
  const corners = new Signal<XY[]>([]);
  /** The ring is complete, and waits to be told where to go. */
  const closed = new Signal(false);
  const active = (): boolean => app.tools.active.value.id === 'draw';
  const isAt = (corner: XY | undefined, pointer: Pointer): boolean => {
    if (!corner) return false;
    const [x, y] = app.camera.view.value.toScreen(corner);
    const near = Math.hypot(x - pointer.screen[0], y - pointer.screen[1]) <= REACH;
    return near || String(corner) === String(placeFor(app, pointer));
  };

  const apply = async (edit: Edit): Promise<void> => {
    if (await commit(app, edit, app.textVersion)) app.tools.use();
  };
  const finish = (): void => {
    const points = corners.value;
    if (points.length < 3 || closed.value) return;
    closed.value = true;
    const replace = (): void => void apply({ kind: 'replace', text: JSON.stringify({ vertices: points }) });
    if (!app.sheet.value?.hasOwnPolygon || !app.polygon.value?.xy.length) return replace();
    const actions = [
      { text: 'Add as a hole', run: () => void apply({ kind: 'addHole', points }) },
      { text: 'Replace the polygon', run: replace },
      { text: 'Discard', run: () => app.tools.use() },
    ];
    app.layout.notice('draw', { kind: 'info', text: 'Where should the new ring go?', actions });
  };
  const reopen = (kept: XY[]): void => {
    closed.value = false;
    corners.value = kept;
    app.layout.notice('draw', undefined);
  };

  app.tools.add({
    id: 'draw',
    button: { icon: 'polygon', title: 'Draw a polygon or a hole', key: 'D', action: 'drawTool' },
    hint: 'Click each corner. Enter or the first corner closes the ring, and Backspace takes one back.',
    click(pointer) {
      if (closed.value) return;
      if (isAt(corners.value[0], pointer)) finish();
      else if (!isAt(corners.value.at(-1), pointer)) corners.value = [...corners.value, placeFor(app, pointer)];
    },
    doubleClick: finish,
    leave: () => reopen([]),
  });
  app.keys.bind('Enter', () => active() && finish());
  app.keys.bind(['Backspace', 'Delete'], () => active() && reopen(corners.value.slice(0, -1)));

  watch([corners, closed, app.hover, app.tools.active], () => {
    if (!active()) return app.layers.set('draw', []);
    const next = app.hover.value && !closed.value ? [placeFor(app, app.hover.value)] : [];
    const xy = [...corners.value, ...next].flat();
    const shapes: Mark[] = [
      { kind: 'region', xy, style: { fill: 'selection', fillOpacity: 0.15, width: 1, dash: 'dotted' } },
      { kind: 'path', xy, closed: closed.value, style: { marker: 'dot', width: 2 } },
    ];
    app.layers.set('draw', [{ id: 'draw', order: ORDER.handle, style: { stroke: 'selection' }, shapes }]);
  });
}
