// The line under the canvas: the answer's figures on the left, the polygon and the pointer on the right. Also the
// active tool's hint, and the bar that shows while the engine is busy.

import { type Answer, vertexCount } from '../../src/protocol/polygon';
import { counted, describePoint, describeTime, rounded } from '../../src/protocol/wording';
import { describeWork } from '../../src/protocol/work';
import type { App } from '../app';
import { host } from '../host';
import { watch } from '../signal';
import { type Child, fill, h, icon } from './dom';

export function installStatus(app: App): void {
  const readout = h('div', { class: 'readout', role: 'status' });
  const position = h('span', { class: 'position' });
  const size = h('span', { class: 'size' });
  app.layout.status.append(readout, position, size);

  watch([app.answer, app.polygon, app.viewpoint, app.work], () => {
    // The last answer's figures would pass for those of the one that is awaited.
    if (app.work.value) return fill(readout, h('span', { class: 'work' }, describeWork(app.work.value)));
    const idle =
      app.polygon.value?.valid &&
      !app.viewpoint.value &&
      h('span', { class: 'quiet' }, 'Click to see what is visible from a point');
    fill(readout, ...(app.answer.value ? figures(app.answer.value, app.options.value.method) : [idle]));
  });
  app.hover.on((pointer) => (position.textContent = pointer ? describePoint(pointer.at) : ''));
  app.polygon.on((polygon) => {
    const holes = polygon && polygon.ringStarts.length > 1 ? `, ${counted(polygon.ringStarts.length - 1, 'hole')}` : '';
    size.textContent = polygon ? counted(vertexCount(polygon), 'vertex', 'vertices') + holes : '';
  });

  const hint = app.layout.stage.appendChild(h('div', { class: 'hint', role: 'status' }));
  watch([app.tools.active], () => (hint.textContent = app.tools.active.value.hint ?? ''));

  const progress = h('div', { class: 'progress', role: 'progressbar', 'aria-label': 'Working', hidden: true });
  app.layout.stage.append(progress);
  host.handle('busy', (work) => {
    app.work.value = work;
    progress.hidden = !work;
    progress.ariaValueNow = work?.done === undefined ? null : String(Math.round(100 * work.done));
    progress.style.width = work?.done === undefined ? '' : `${Math.max(2, 100 * work.done)}%`;
  });
}

function figures({ view, ms, buildMs }: Answer, method: string): Child[] {
  if (!view) return [h('span', { class: 'outside' }, icon('circle-slash'), 'The viewpoint is outside the polygon')];
  const figure = (name: string, value: string, title?: string): HTMLElement =>
    h('span', { title }, h('span', { class: 'quiet' }, `${name} `), value);
  return [
    figure('Area', rounded(view.area, 8), String(view.area)),
    figure('Edges seen', new Set(view.edges).size.toLocaleString('en-US')),
    figure('Method', method === 'auto' ? `auto (${view.used})` : view.used),
    figure('Time', describeTime(ms), `To answer, in ${counted(view.steps, 'search step')}`),
    buildMs > 0 &&
      figure('Building', describeTime(buildMs), 'To build the parts of the index that this answer waited for'),
  ];
}
