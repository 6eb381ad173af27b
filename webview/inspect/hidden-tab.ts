// Why is this hidden? The shortest path to a place that the user picks.

import { exists, type Viewpoint } from '../../src/protocol/polygon';
import type { Box } from '../../src/scene/scene';
import { rounded } from '../../src/protocol/wording';
import { callWorker } from '../host';
import { facts, fill, h } from '../ui/dom';
import { button, iconButton } from '../ui/toolkit';
import type { Inspection, Tab } from './inspection';

const TOOL = 'inspect.hidden';
const HINT = 'Click a vertex, an edge or any point to see why it is hidden.';
const MAX_NAMED = 60;

export function hiddenTab(inspection: Inspection): Tab & { ask(target?: Viewpoint): void } {
  const { app } = inspection;
  let target: Viewpoint | undefined;
  let box: Box | undefined;
  const stopPicking = (): void => void (app.tools.active.value.id === TOOL && app.tools.use());
  /** Without a target, waits for a click. */
  const ask = (picked?: Viewpoint): void => {
    target = picked;
    stopPicking();
    inspection.changed.fire();
  };
  const pick = (): void => app.tools.use({ id: TOOL, hint: HINT, click: ({ viewpoint }) => ask(viewpoint) });
  inspection.showing.on(stopPicking);
  const body = h('div', { class: 'scroll' });
  const zoom = iconButton('zoom-in', 'Zoom to the path', () => box && app.camera.fit(box));
  const controls = h('div', { class: 'controls' }, button('Pick another', pick), zoom);
  return {
    title: 'Hidden?',
    keepsAnswer: true,
    element: h('div', { 'data-tab': 'hidden', hidden: true }, controls, body),
    ask,
    async update(viewpoint) {
      if (!target || !exists(app.polygon.value!, target)) {
        pick();
        return { text: HINT, actions: [{ text: 'Pick', run: pick }] };
      }
      const { text, via, length, layers, ...picture } = await callWorker('inspect.hidden', viewpoint, target);
      const vertices = via.slice(0, MAX_NAMED).join(' → ') + (via.length > MAX_NAMED ? ' → …' : '');
      const path = via.length > 0 && facts({ 'By way of vertices': vertices, 'Length of the path': rounded(length) });
      box = picture.box;
      fill(body, h('p', { class: 'sentence', 'aria-live': 'polite' }, text), path);
      return { layers };
    },
  };
}
