// The toolbar's method picker and viewpoint field, and the notes on what the chosen method does differently.

import { describeBounds, hasMoreThanRing, suitability } from '../../src/protocol/methods';
import { exists, type MethodName, METHODS, positionOf, vertexCount } from '../../src/protocol/polygon';
import { describeViewpoint, parseViewpoint } from '../../src/protocol/wording';
import type { App } from '../app';
import { host } from '../host';
import { watch } from '../signal';
import { h, icon, link } from '../ui/dom';
import { describeOption, dropdown, textField } from '../ui/toolkit';
import { viewpointsAllowed } from './asking';

export function installQueryControls(app: App): void {
  const methods = METHODS.map((info) => ({
    value: info.name,
    text: info.name,
    title: `${info.summary}\n${describeBounds(info)}`,
  }));
  const picker = dropdown('Method', methods, (method) => host.notify('configure', { method: method as MethodName }));
  app.options.on(({ method }) => (picker.value = method));
  watch([app.options, app.polygon], () => {
    const polygon = app.polygon.value;
    for (const info of polygon ? METHODS : []) {
      const { suits, text } = suitability(info, polygon!, app.options.value);
      describeOption(picker, info.name, `${info.purpose} · ${text}`, !suits);
    }
  });

  const field = textField('Viewpoint', 'x, y  ·  v3  ·  e2 0.5', (text) => {
    const problem = enter(app, text);
    app.layout.notice('typed', problem ? { kind: 'warning', text: problem } : undefined);
  });
  field.addEventListener('focusout', () => app.layout.notice('typed', undefined));
  watch([app.viewpoint], () => (field.value = app.viewpoint.value ? describeViewpoint(app.viewpoint.value) : ''));

  const { query } = app.layout.toolbar;
  const label = (text: string): HTMLElement => h('span', { class: 'label', 'aria-hidden': 'true' }, text);
  query.append(label('Method'), picker, label('From'), field);
  watch([app.polygon], () => (query.hidden = !app.polygon.value));

  watch([app.options, app.polygon], () => {
    const { method, outerRingOnly } = app.options.value;
    const kind = viewpointsAllowed(app);
    const snaps = kind === 'vertex' ? 'the nearest vertex' : 'the boundary';
    const restore = link('Use them again', () => host.notify('configure', { outerRingOnly: false, method: 'auto' }));
    const holesLeftOut = outerRingOnly && hasMoreThanRing(app.polygon.value);
    const snapping = [icon('magnet'), `With the ${method} method, the viewpoint snaps to ${snaps}.`];
    app.layout.note('method', ...(kind === 'any' ? [] : snapping));
    app.layout.note(
      'holes',
      ...(holesLeftOut
        ? [
            icon('info'),
            `The ${app.polygon.value?.furnished ? 'walls, obstacles and holes' : 'holes'} are left out.`,
            restore,
          ]
        : []),
    );
  });
}

/** Moves the viewpoint to what was typed, or says why not. */
function enter(app: App, text: string): string | undefined {
  const polygon = app.polygon.value;
  const viewpoint = parseViewpoint(text);
  if (!polygon || (!viewpoint && text.trim())) {
    return 'Type a point as “3, 1.5”, a vertex as “v4”, or a place on an edge as “e2 0.25”, with t from 0 to 1.';
  }
  if (viewpoint && !exists(polygon, viewpoint))
    return `The ids in this polygon run from 0 to ${vertexCount(polygon) - 1}.`;
  app.viewpoint.value = viewpoint;
  if (viewpoint) app.camera.reveal(positionOf(polygon, viewpoint));
  return undefined;
}
