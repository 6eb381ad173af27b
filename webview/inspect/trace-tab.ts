// A query, step by step.

import type { StepKind, TraceSummary } from '../../src/protocol/inspect';
import type { Box } from '../../src/scene/scene';
import { callWorker } from '../host';
import { offerMethod } from '../query/failures';
import { fill, h, link } from '../ui/dom';
import { List } from '../ui/list';
import { iconButton } from '../ui/toolkit';
import { Chips } from './entries';
import { type Inspection, OUTSIDE, type Tab } from './inspection';

const KINDS: Record<StepKind, [name: string, icon: string]> = {
  locate: ['Locate', 'location'],
  'look-up': ['Look up', 'search'],
  clip: ['Clip', 'filter'],
  merge: ['Merge', 'git-merge'],
  shoot: ['Shoot', 'arrow-right'],
  expand: ['Expand', 'broadcast'],
  recall: ['Recall', 'database'],
  report: ['Report', 'check'],
};

export function traceTab(inspection: Inspection): Tab {
  const { app } = inspection;
  let step = 0;
  let listed: TraceSummary | undefined;
  let box: Box | undefined;
  const goTo = (wanted: number): void => {
    step = Math.max(0, Math.min(wanted, (listed?.steps.length ?? 1) - 1));
    inspection.changed.fire();
  };
  const moves: [icon: string, label: string, key: string, target: () => number][] = [
    ['debug-reverse-continue', 'First step', 'Home', () => 0],
    ['chevron-left', 'Previous step', ',', () => step - 1],
    ['chevron-right', 'Next step', '.', () => step + 1],
    ['debug-continue', 'Last step', 'End', () => Infinity],
  ];
  const buttons = moves.map(([icon, label, key, target]) => {
    app.keys.bind(key, () => inspection.showing.value === 'trace' && goTo(target()));
    return iconButton(icon, label, () => goTo(target()), key);
  });
  inspection.showing.on(() => (inspection.currentNode.value = undefined));
  const position = h('span', { class: 'position' });
  const zoom = iconButton('zoom-in', 'Zoom to this step', () => box && app.camera.fit(box));
  const sentence = h('p', { class: 'sentence', 'aria-live': 'polite' });
  const extras = h('div', { class: 'extras' });
  const list = new List('Steps', goTo);
  const controls = h('div', { class: 'controls' }, ...buttons, position, zoom);

  const open = (tab: 'cell' | 'version') => (): void => void (inspection.tab.value = tab);
  return {
    title: 'Steps',
    element: h('div', { 'data-tab': 'trace', hidden: true }, controls, sentence, extras, list.element),
    async update(viewpoint) {
      const trace = await inspection.trace(viewpoint);
      if (!trace.inside) return OUTSIDE;
      const { steps, looks } = trace;
      const shown = (step = Math.min(step, steps.length - 1));
      const picture = await callWorker('inspect.step', viewpoint, shown);
      if (trace !== listed) {
        const rows = steps.map(({ kind, subject }) => ({
          text: KINDS[kind][0],
          icon: KINDS[kind][1],
          detail: subject,
        }));
        list.setRows(rows);
        listed = trace;
      }
      const { text, look, node } = steps[shown];
      const cost = (count: number): number => steps.slice(0, count).reduce((sum, { cost }) => sum + cost, 0);
      const spent = ` · cost ${cost(shown + 1)} of ${cost(Infinity)}`;
      fill(
        position,
        `Step ${shown + 1} of ${steps.length}`,
        h('span', { class: 'quiet', title: 'Search steps so far, and in all' }, spent),
      );
      sentence.textContent = text;
      if (look === undefined) {
        const plain = steps.some(({ kind }) => kind === 'expand');
        const { text, run } = offerMethod(app, 'psi', 'Step through psi instead');
        fill(extras, plain && h('p', { class: 'quiet' }, 'This method passes through no gates. ', link(text, run)));
      } else {
        inspection.choose(look, looks[look]);
        const { stored } = looks[look];
        const cell = stored?.in === 'arrangement' && link('Inspect this cell', open('cell'));
        const links = stored && h('p', { class: 'links' }, cell, link('Inspect this tree version', open('version')));
        fill(extras, links, new Chips(app, viewpoint, look).list(picture.entries));
      }
      list.select(shown);
      inspection.currentNode.value = node;
      box = picture.box;
      return picture;
    },
  };
}
