// Draws the tracks of the step that is shown, with the faults in them, and keeps them in view.

import { type Track, watchLayerId } from '../../src/protocol/debug';
import { type Box, boxOf, type Layer, ORDER } from '../../src/scene/scene';
import { boxOfShape, followsView } from '../../src/scene/shape-marks';
import { trackLayer } from '../../src/scene/track-layers';
import type { App } from '../app';
import { faultMarks } from '../judge/picture';
import { watch } from '../signal';

/** More names than this are not listed in the legend. */
const MOST_LISTED = 40;

const contains = (outer: Box, inner: Box): boolean =>
  outer.minX <= inner.minX && outer.minY <= inner.minY && outer.maxX >= inner.maxX && outer.maxY >= inner.maxY;
const meets = (a: Box, b: Box): boolean => a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;
const spanOf = ({ minX, minY, maxX, maxY }: Box): number => Math.max(maxX - minX, maxY - minY);
const cornersOf = ({ minX, minY, maxX, maxY }: Box): number[] => [minX, minY, maxX, maxY];

const boxes = new WeakMap<Track['shapes'], Box | undefined>();

function boxAround(shapes: Track['shapes']): Box | undefined {
  if (!boxes.has(shapes)) boxes.set(shapes, boxOf(shapes.flatMap((shape) => boxOfShape(shape) ?? []).map(cornersOf)));
  return boxes.get(shapes);
}

export function installTrackPicture(app: App): void {
  const isShown = ({ name }: Track): boolean => app.layers.isVisible({ id: watchLayerId(name) });
  const draw = (): void => {
    const [tracks, view] = [app.tracks.value, app.camera.view.value];
    const shown = tracks.filter(isShown);
    const anyChanged = shown.some(({ changed }) => changed);
    const extent = boxOf(shown.flatMap(({ shapes }) => boxAround(shapes) ?? []).map(cornersOf));
    const faults = shown.flatMap((track) => track.faults);
    const layers: Layer[] = [
      ...tracks.map((track) => ({
        ...trackLayer(watchLayerId(track.name), track, view, anyChanged && !track.changed),
        order: ORDER.overlay + Number(track.changed ?? false),
        // A log has no list of its own.
        ...(track.key !== undefined && tracks.length <= MOST_LISTED && { title: track.name, group: 'Log' }),
      })),
      {
        id: 'timeline.fresh',
        order: ORDER.overlay + 2,
        shapes: shown.flatMap(({ fresh, color }) =>
          fresh?.length
            ? { kind: 'points', xy: fresh, style: { stroke: { series: color }, marker: 'ring', radius: 6 } }
            : [],
        ),
      },
      {
        id: 'timeline.faults',
        order: ORDER.defect,
        pickable: true,
        shapes: faults.flatMap((fault) => faultMarks(fault, view)),
      },
      {
        id: 'timeline.extent',
        fit: true,
        style: { stroke: 'none' },
        shapes: extent ? [{ kind: 'points', xy: cornersOf(extent) }] : [],
      },
    ];
    app.layers.set('timeline', tracks.length > 0 ? layers : []);
    const box = boxOf(faults[0]?.shapes.flatMap((shape) => (shape.kind === 'circle' ? [] : shape.xy)) ?? []);
    const actions = box && spanOf(box) > 0 ? [{ text: 'Zoom to it', run: () => app.camera.fit(box) }] : [];
    app.layout.notice(
      'rules',
      faults[0] && {
        kind: 'error',
        text: faults
          .slice(0, 2)
          .map(({ message }) => message)
          .join(' '),
        actions,
      },
    );
  };
  watch([app.tracks, app.layers.toggles], draw);
  app.camera.view.on(
    () =>
      app.tracks.value.some(({ shapes, faults }) =>
        [shapes, ...faults.map((fault) => fault.shapes)].some((some) => some.some(followsView)),
      ) && draw(),
  );

  // A user who could see everything still can after a step. One who has zoomed in is left there, until all that was in view is gone.
  let before: Box[] = [];
  let [names, covered, wasEmptied] = [[] as string[], 0, false];
  app.tracks.on((tracks) => {
    const now = tracks.filter(isShown).flatMap(({ shapes }) => boxAround(shapes) ?? []);
    const [old, extent] = [before, now].map((all) => boxOf(all.map(cornersOf)));
    const view = app.camera.view.value.box;
    const hasLost = names.some((name) => !tracks.some((track) => track.name === name));
    names = tracks.length <= MOST_LISTED ? tracks.map(({ name }) => name) : [];
    if (!extent) return void (wasEmptied ||= hasLost);
    const sawAll = old !== undefined && contains(view, old);
    const isGone = before.some((box) => meets(view, box)) && !now.some((box) => meets(view, box));
    const isSpeck = sawAll && spanOf(extent) > 0 && spanOf(extent) < spanOf(old) / 8;
    if (
      !app.camera.placed ||
      wasEmptied ||
      isGone ||
      isSpeck ||
      (sawAll && hasLost) ||
      (old && spanOf(old) === 0 && spanOf(extent) > 0) ||
      (sawAll && !contains(view, extent))
    )
      app.fit();
    else if (app.layout.covered > covered) app.camera.refit();
    [before, covered, wasEmptied] = [now, app.layout.covered, false];
  });
}
