// The tool that moves, inserts and deletes vertices. A drag is shown as a draft, and becomes one edit when it ends.

import { carryViewpoint, type Edit, type Reshape, reshaped } from '../../src/protocol/editing';
import { edgeEnds, type Polygon, positionOf, vertexAt } from '../../src/protocol/polygon';
import type { XY } from '../../src/scene/scene';
import type { App } from '../app';
import { nearestGridPoint, roundToPixel } from '../canvas/grid';
import { ARROWS } from '../canvas/navigation';
import type { Drag, Pointer } from '../canvas/tools';
import { callWorker } from '../host';
import { viewpointOn } from '../polygon/snap';
import { latestWins } from '../signal';
import { commit } from './commit';

/** Where a vertex goes that is put down at the pointer. */
export function placeFor(app: App, { at, snapping }: Pointer): XY {
  return snapping ? nearestGridPoint(app.camera.view.value, at) : at;
}

/** Deleting the vertex under the pointer, or inserting one on the edge there. */
export function editUnder(app: App, { element, at }: Pick<Pointer, 'element' | 'at'>): Edit | undefined {
  const polygon = app.polygon.value;
  if (!polygon || !element) return undefined;
  if ('vertex' in element) return { kind: 'delete', vertex: element.vertex };
  const { scale } = app.camera.view.value.placement;
  const [start, end] = edgeEnds(polygon, element.edge);
  const place = positionOf(polygon, viewpointOn(polygon, element, at, scale));
  // Rounding must not bend an edge that is parallel to an axis.
  const [x, y] = place.map((value, axis) => (start[axis] === end[axis] ? value : roundToPixel(value, 10 * scale)));
  return { kind: 'insert', edge: element.edge, to: [x, y] };
}

export function installReshaping(app: App): void {
  const apply = async (edit: Edit, version = app.polygon.value!.version): Promise<void> => {
    const applied = await commit(app, edit, version);
    if (applied && edit.kind === 'insert') app.selection.value = { vertex: edit.edge + 1 };
  };

  app.tools.add({
    id: 'edit',
    button: { icon: 'edit', title: 'Edit vertices', key: 'E', action: 'editTool' },
    hint: 'Drag a vertex or an edge. A adds a vertex, and Delete removes one.',
    cursor: ({ element }) => (!element ? 'default' : 'vertex' in element ? 'move' : 'copy'),
    click: ({ element }) => void (app.selection.value = element),
    doubleClick(pointer) {
      const edit = editUnder(app, pointer);
      if (edit?.kind === 'insert') void apply(edit);
    },
    drag: (start) => start.element && dragVertex(app, start.element, apply),
  });

  // One key at a time: the next must see the text that this one leaves.
  let waiting = false;
  const onKey = (editFor: (polygon: Polygon) => Edit | undefined): boolean => {
    const polygon = app.polygon.value;
    const edit = polygon && !app.draft.value && editFor(polygon);
    if (edit && !waiting) {
      waiting = true;
      void apply(edit).finally(() => (waiting = false));
    }
    return Boolean(edit);
  };
  const bind = (keys: string[], editFor: (polygon: Polygon, event: KeyboardEvent) => Edit | undefined): void =>
    app.keys.bind(keys, (event) => app.tools.active.value.id === 'edit' && onKey((polygon) => editFor(polygon, event)));
  bind(['Delete', 'Backspace'], () => {
    const selected = app.selection.value;
    return selected && 'vertex' in selected ? { kind: 'delete', vertex: selected.vertex } : undefined;
  });
  const afterSelected = (polygon: Polygon): Edit | undefined => {
    const selected = app.selection.value;
    const edge = selected && ('vertex' in selected ? selected.vertex : selected.edge);
    return edge === undefined
      ? undefined
      : editUnder(app, { element: { edge }, at: positionOf(polygon, { edge, t: 0.5 }) });
  };
  bind(['Insert'], afterSelected);
  app.keys.on('addVertex', () => (app.tools.active.value.id === 'edit' ? onKey(afterSelected) : app.tools.use('edit')));
  bind(Object.keys(ARROWS), (polygon, { key, shiftKey }) => {
    const selected = app.selection.value;
    if (!shiftKey || !selected || !('vertex' in selected)) return undefined;
    const from = vertexAt(polygon, selected.vertex);
    const [x, y] = nearestGridPoint(app.camera.view.value, from, ARROWS[key]);
    return { kind: 'move', vertex: selected.vertex, to: ARROWS[key][0] ? [x, from[1]] : [from[0], y] };
  });
}

function dragVertex(
  app: App,
  grabbed: NonNullable<Pointer['element']>,
  apply: (edit: Edit, version: number) => Promise<void>,
): Drag {
  const polygon = app.polygon.value!;
  let reshape: Reshape;
  let ended = false;
  // A change to the text takes the ground from under the gesture: it stops showing, and its edit will be refused.
  const live = (): boolean => !ended && app.polygon.value === polygon;

  const preview = latestWins(async () => {
    if (!live() || !app.draft.value) return;
    const viewpoint = app.viewpoint.value && carryViewpoint(app.viewpoint.value, polygon, app.draft.value);
    const outcome = await callWorker('preview', reshape, viewpoint, app.limits.value).catch(() => undefined);
    if (!outcome || !live() || !app.draft.value) return;
    app.draft.value = { ...app.draft.value, ...outcome.diagnosis };
    app.answer.value = outcome.answer;
  });
  const finish = (): void => {
    ended = true;
    app.draft.value = undefined;
  };

  app.selection.value = 'vertex' in grabbed ? grabbed : undefined;
  return {
    move(pointer) {
      const to = placeFor(app, pointer);
      if (String(to) === String(reshape?.to)) return;
      reshape = 'vertex' in grabbed ? { kind: 'move', ...grabbed, to } : { kind: 'insert', ...grabbed, to };
      if (!live()) return;
      const { xy, ringStarts } = reshaped(polygon, reshape);
      app.draft.value = { ...app.shown!, xy, ringStarts };
      preview();
    },
    end: () => void apply(reshape, polygon.version).finally(finish),
    cancel: finish,
  };
}
