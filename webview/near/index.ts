// The toggle that finds the near misses among all shapes in view, lists them, and draws them exaggerated.

import type { NearMisses } from '../../src/protocol/near';
import { toFailure } from '../../src/protocol/rpc';
import { counted } from '../../src/protocol/wording';
import { nearLayers } from '../../src/scene/near-layers';
import type { App } from '../app';
import { callWorker, remembered } from '../host';
import { isShown } from '../shapes/sheet';
import { latestWins, Signal, watch } from '../signal';
import { fill, h, icon } from '../ui/dom';
import { List } from '../ui/list';
import { iconButton, setPressed, textField } from '../ui/toolkit';

const HEADLINES = {
  edge: ['Near an edge', 'On an edge'],
  vertex: ['Near a vertex', 'At a vertex'],
  turn: ['Almost straight', 'Straight'],
  circle: ['Near a circle', 'On a circle'],
};

export function installNearMisses(app: App): void {
  const on = remembered('near.on', false);
  const reach = new Signal<number | undefined>(undefined);
  const result = new Signal<NearMisses | undefined>(undefined);
  const chosen = new Signal<number | undefined>(undefined);
  const toggle = (): void => void (on.value = !on.value);
  const button = iconButton('telescope', 'Near misses', toggle, 'X');
  app.layout.toolbar.view.prepend(button);
  app.keys.on('nearMisses', toggle);

  const panel = app.layout.addPanel({ id: 'near', title: 'Near misses', order: 7 });
  const list = new List('Near misses', (index) => {
    chosen.value = index;
    app.camera.reveal(result.value!.found[index].at);
  });
  const [summary, detail] = [h('p', { class: 'quiet' }), h('p')];
  const field = textField('Distance', 'Within a few ulps, or type a distance', (text) => {
    const value = text.trim() ? Number(text) : undefined;
    if (value === undefined || (value >= 0 && value < Infinity)) reach.value = value;
    else summary.textContent = 'A distance is a number from 0, such as 1e-9.';
  });
  panel.body.append(summary, field, list.element, detail);

  const refresh = latestWins(async () => {
    panel.present.value = on.value;
    setPressed(button, on.value);
    const [sheet, tracks] = [app.sheet.value, app.tracks.value];
    // On the watches' own canvas, the polygon is one of them.
    const own =
      !sheet || (tracks.length > 0 && !app.editable)
        ? []
        : [...sheet.shapes.keys()].filter((index) => index === sheet.inside || isShown(app, sheet, index));
    const others = [
      ...tracks.flatMap(({ name, shapes }) => shapes.map((shape) => ({ ...shape, name }))),
      ...app.output.value.map((shape) => ({ ...shape, name: 'the output' })),
    ];
    try {
      result.value = on.value
        ? await callWorker(
            'near.find',
            own,
            others.filter(({ xy }) => xy.every(Number.isFinite)),
            reach.value,
          )
        : undefined;
    } catch (error) {
      result.value = undefined;
      summary.textContent = toFailure(error).message;
    }
  });
  for (const source of [on, reach, app.sheet, app.tracks, app.output, app.layers.toggles]) source.on(refresh);
  refresh();

  watch([result], () => {
    const { found = [], misses = 0, contacts = 0, reach: within = 0, truncated } = result.value ?? {};
    const counts = `${truncated ? 'At least ' : ''}${counted(misses, 'near miss', 'near misses')} within ${Number(within.toPrecision(2))}, ${counted(contacts, 'exact contact')}.`;
    const more = truncated
      ? ' The shapes are too crowded to search to the end.'
      : found.length < misses + contacts
        ? ` ${found.length} are shown.`
        : '';
    summary.textContent = counts + more;
    chosen.value = undefined;
    list.setRows(
      found.map(({ kind, gap, message }) => ({
        text: HEADLINES[kind][gap > 0 ? 0 : 1],
        detail: message,
        icon: gap > 0 ? 'circle-large' : 'primitive-square',
      })),
    );
    app.layout.note(
      'near',
      result.value && icon('telescope'),
      result.value && `${counts}${more}${misses > 0 ? ' Gaps are exaggerated.' : ''}`,
    );
  });
  const draw = (): void =>
    app.layers.set(
      'near',
      result.value ? nearLayers('near', result.value.found, chosen.value, app.camera.view.value) : [],
    );
  watch([result, chosen], () => {
    list.select(chosen.value);
    fill(detail, result.value?.found[chosen.value ?? -1]?.message);
    draw();
  });
  app.camera.view.on(draw);
}
