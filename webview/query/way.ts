// The tool for two places: whether they see each other, what blocks the line, and the shortest path.

import { exists, positionOf, type Viewpoint } from '../../src/protocol/polygon';
import { toFailure } from '../../src/protocol/rpc';
import type { Way } from '../../src/protocol/sight';
import { describeViewpoint, parseViewpoint } from '../../src/protocol/wording';
import { type Mark, ORDER } from '../../src/scene/scene';
import type { App } from '../app';
import { callWorker } from '../host';
import { toolPanel } from '../measuring/tool-panel';
import { latestWins, Signal, watch } from '../signal';
import { h } from '../ui/dom';
import { textField } from '../ui/toolkit';

const REACH = 10;
const NAMES = ['Start', 'End'];

export function installWay(app: App): void {
  const ends = new Signal<(Viewpoint | undefined)[]>([]);
  const move = (which: number, to: Viewpoint | undefined): void =>
    void (ends.value = NAMES.map((_, i) => (i === which ? to : ends.value[i])));
  const placed = (): (Viewpoint | undefined)[] =>
    ends.value.map((end) => (end && app.polygon.value && exists(app.polygon.value, end) ? end : undefined));
  app.tools.add({
    id: 'way',
    button: { icon: 'debug-step-over', title: 'Sight and path', key: 'W', action: 'pathTool' },
    hint: 'Click two places. Then drag either one.',
    click: ({ viewpoint }) =>
      void (ends.value = ends.value[0] && !ends.value[1] ? [ends.value[0], viewpoint] : [viewpoint]),
    drag({ screen }) {
      const [before, view] = [ends.value, app.camera.view.value];
      const which = placed().findLastIndex(
        (end) =>
          end &&
          Math.hypot(
            ...view.toScreen(positionOf(app.polygon.value!, end)).map((pixel, axis) => pixel - screen[axis]),
          ) <= REACH,
      );
      return which < 0
        ? undefined
        : { move: ({ viewpoint }) => move(which, viewpoint), cancel: () => (ends.value = before) };
    },
    leave: () => void (ends.value = []),
  });

  const result = h('p', { role: 'status' });
  const fields = NAMES.map((name, i) =>
    textField(name, 'x, y  ·  v3  ·  e2 0.5', (text) => {
      const place = parseViewpoint(text);
      if (place && app.polygon.value && exists(app.polygon.value, place)) move(i, place);
      else result.textContent = `“${text}” is no point, vertex or place on an edge of this polygon.`;
    }),
  );
  toolPanel(app, 'way', 'Sight and path').append(
    result,
    ...fields.map((field, i) =>
      h('div', { class: 'field' }, h('span', { class: 'quiet', 'aria-hidden': 'true' }, NAMES[i]), field),
    ),
  );

  const refresh = latestWins(async () => {
    const [from, to] = placed();
    const idle: Way = {
      text: app.polygon.value?.valid ? 'Place a start and an end.' : 'This needs a valid polygon to look inside.',
      layers: [],
    };
    const { text, layers } =
      from && to && app.polygon.value?.valid
        ? await callWorker('sight.way', from, to).catch((error) => ({ text: toFailure(error).message, layers: [] }))
        : idle;
    result.textContent = text;
    app.layers.set('way', layers);
  });
  watch([ends, app.polygon], () => {
    const shapes = placed().flatMap((end, i): Mark[] =>
      end
        ? [{ kind: 'points', xy: positionOf(app.polygon.value!, end), style: { marker: i === 0 ? 'dot' : 'diamond' } }]
        : [],
    );
    app.layers.set(
      'way.ends',
      shapes.length > 0
        ? [{ id: 'way.ends', order: ORDER.handle, style: { stroke: { series: 2 }, radius: 5 }, shapes }]
        : [],
    );
    fields.forEach((field, i) => (field.value = ends.value[i] ? describeViewpoint(ends.value[i]) : ''));
    refresh();
  });
}
