// The main tool: click to query, drag the viewpoint, or move it with the keys. Also draws the answer.

import { carryViewpoint } from '../../src/protocol/editing';
import { exists, positionOf, vertexCount, type Viewpoint } from '../../src/protocol/polygon';
import { viewLayers, viewpointLayer } from '../../src/scene/view-layers';
import type { App } from '../app';
import { nearestGridPoint } from '../canvas/grid';
import { ARROWS } from '../canvas/navigation';
import type { Pointer } from '../canvas/tools';
import { watch } from '../signal';

const HANDLE_REACH = 12;

export function installQueryTool(app: App): void {
  const position = (): ReturnType<typeof positionOf> | undefined => {
    const [polygon, viewpoint] = [app.polygon.value, app.viewpoint.value];
    if (!polygon || !viewpoint || !exists(polygon, viewpoint)) return undefined;
    const shown = app.draft.value ?? polygon;
    return positionOf(shown, carryViewpoint(viewpoint, polygon, shown));
  };
  const onHandle = ({ screen }: Pointer): boolean => {
    const at = position();
    const [x, y] = at ? app.camera.view.value.toScreen(at) : [NaN, NaN];
    return Math.hypot(x - screen[0], y - screen[1]) <= HANDLE_REACH;
  };
  const moveTo = (viewpoint: Viewpoint | undefined): void => {
    if (app.polygon.value) app.viewpoint.value = viewpoint;
  };

  app.keys.bind('Escape', () => {
    if (app.tools.active.value.id !== 'query') return false;
    app.selection.value = undefined;
    moveTo(undefined);
  });
  app.tools.add({
    id: 'query',
    button: { icon: 'eye', title: 'Look from a point', key: 'V', action: 'lookTool' },
    cursor: (pointer) => (onHandle(pointer) ? 'move' : undefined),
    click(pointer) {
      app.selection.value = pointer.snapping ? pointer.element : undefined;
      moveTo(pointer.viewpoint);
    },
    drag(start) {
      const before = app.viewpoint.value;
      if (!onHandle(start)) return undefined;
      app.selection.value = undefined;
      return { move: (pointer) => moveTo(pointer.viewpoint), cancel: () => moveTo(before) };
    },
  });

  app.keys.bind(Object.keys(ARROWS), ({ key, shiftKey }) => {
    const at = position();
    if (!shiftKey || !at) return false;
    const point = nearestGridPoint(app.camera.view.value, at, ARROWS[key]);
    moveTo({ point });
    app.camera.reveal(point);
  });
  const stepBy = (step: number): void => {
    const polygon = app.polygon.value;
    if (!polygon) return;
    const from = app.selection.value ?? app.viewpoint.value;

    const count = vertexCount(polygon);
    const vertex = from && 'vertex' in from ? (from.vertex + count + step) % count : 0;
    app.selection.value = { vertex };
    if (app.tools.active.value.id === 'query') moveTo({ vertex });
    app.camera.reveal(positionOf(polygon, { vertex }));
  };
  app.keys.on('nextVertex', () => stepBy(1));
  app.keys.on('previousVertex', () => stepBy(-1));

  let scale = NaN;
  const draw = (): void => {
    scale = app.camera.view.value.placement.scale;
    app.layers.set('query', app.polygon.value ? viewLayers(app.answer.value?.view ?? undefined, scale) : []);
  };
  watch([app.answer, app.polygon], draw);
  app.camera.view.on(({ placement }) => app.answer.value?.view?.arcs?.length && placement.scale !== scale && draw());
  watch([app.viewpoint, app.answer, app.polygon, app.draft], () => {
    const at = position();
    app.layers.set('viewpoint', at ? [viewpointLayer(at, app.answer.value?.view === null)] : []);
  });
}
