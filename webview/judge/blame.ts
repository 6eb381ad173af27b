// Why a case fails: the verdict, each wrong sign with its points, and the way to its line.

import { nearLayers } from '../../src/scene/near-layers';
import { type Layer, ORDER } from '../../src/scene/scene';
import type { App } from '../app';
import { host } from '../host';
import { watch } from '../signal';
import { fill, h, link } from '../ui/dom';
import { button } from '../ui/toolkit';

export function installBlame(app: App): void {
  const panel = app.layout.addPanel({ id: 'blame', title: 'Why', order: 5 });
  host.handle('blame.show', (next) => {
    app.blame.value = next;
    if (next && matchMedia('(min-width: 640px)').matches) panel.reveal();
  });
  const report = app.blame;

  const draw = (): void => {
    const signs = report.value?.signs ?? [];
    const points: Layer = {
      id: 'blame.points',
      order: ORDER.defect,
      pickable: true,
      style: { stroke: 'warning', marker: 'diamond', radius: 5 },
      shapes: signs.map(({ points: all, message }) => ({ kind: 'points', xy: all.flat(), tooltip: message })),
    };
    app.layers.set(
      'blame',
      signs.length > 0
        ? [
            points,
            ...nearLayers(
              'blame',
              signs.flatMap(({ miss }) => miss ?? []),
              0,
              app.camera.view.value,
            ),
          ]
        : [],
    );
  };
  app.camera.view.on(draw);
  watch([report], () => {
    const { headline, advice, signs = [] } = report.value ?? {};
    const act = (sign: number, action: 'reveal' | 'debug') => (): void => host.notify('blame.act', sign, action);
    panel.present.value = report.value !== undefined;
    const entries = signs.flatMap(({ place, message, miss }, i) => [
      h('p', {}, link(place, act(i, 'reveal'))),
      h('p', {}, message),
      miss && h('p', {}, miss.message),
      h('p', {}, button('Debug to this evaluation', act(i, 'debug'))),
    ]);
    fill(panel.body, h('p', {}, headline), ...entries, advice && h('p', { class: 'quiet' }, advice));
    const actions =
      signs.length > 0
        ? [
            { text: signs[0].place, run: act(0, 'reveal') },
            { text: 'Debug to it', run: act(0, 'debug') },
          ]
        : [];
    app.layout.notice(
      'blame',
      headline ? { kind: signs.length > 0 ? 'warning' : 'info', text: headline, actions } : undefined,
    );
    app.camera.refit();
    draw();
  });
}
