// The tool that shows the exact turn of three vertices beside what floating point makes of it.

import { compareTurns, type Turn } from '../../src/protocol/orientation';
import { exists, vertexAt } from '../../src/protocol/polygon';
import { ORDER, type Mark } from '../../src/scene/scene';
import { rounded } from '../../src/protocol/wording';
import type { App } from '../app';
import { Signal, watch } from '../signal';
import { type Child, facts, fill, h, icon } from '../ui/dom';
import { textField } from '../ui/toolkit';
import { toolPanel } from './tool-panel';

const describe = ({ sign, determinant }: Turn): string =>
  `${['right turn', 'in line', 'left turn'][sign + 1]} (${rounded(determinant)})`;

export function installOrientation(app: App): void {
  const chosen = new Signal<number[]>([]);
  const field = textField('Three vertices', 'Vertex ids: 0, 1, 2', (text) => {
    chosen.value = (text.match(/\d+/g) ?? []).slice(0, 3).map(Number);
  });
  const outcome = h('div');
  const panel = toolPanel(app, 'orientation', 'Orientation');
  panel.append(field, outcome);
  chosen.on((ids) => (field.value = ids.join(', ')));

  app.tools.add({
    id: 'orientation',
    button: { icon: 'turn', title: 'Orientation of three vertices', key: 'O', action: 'orientationTool' },
    hint: 'Click three vertices, or type their ids.',
    cursor: ({ element }) => (element && 'vertex' in element ? 'pointer' : 'default'),
    click({ element }) {
      if (element && 'vertex' in element)
        chosen.value = [...(chosen.value.length < 3 ? chosen.value : []), element.vertex];
    },
    leave: () => void (chosen.value = []),
  });

  watch([chosen, app.polygon], () => {
    const polygon = app.polygon.value;
    const missing = chosen.value.find((vertex) => !polygon || !exists(polygon, { vertex }));
    const points = polygon && missing === undefined ? chosen.value.map((vertex) => vertexAt(polygon, vertex)) : [];
    const path: Mark = { kind: 'path', xy: points.flat(), pointLabels: ['a', 'b', 'c'] };
    const style = { stroke: 'selection', marker: 'dot', radius: 4.5, width: 2, arrows: 'along' } as const;
    app.layers.set(
      'orientation',
      points.length > 0 ? [{ id: 'orientation', order: ORDER.handle, style, shapes: [path] }] : [],
    );
    if (points.length === 3) fill(outcome, ...verdict(compareTurns(points[0], points[1], points[2])));
    else fill(outcome, missing !== undefined && h('p', {}, `There is no vertex ${missing}.`));
  });
}

function verdict({ exact, floating }: ReturnType<typeof compareTurns>): Child[] {
  return [
    facts({ Exact: describe(exact), 'Floating point': describe(floating) }),
    exact.sign === floating.sign
      ? h('p', { class: 'quiet' }, icon('pass'), 'The signs agree.')
      : h('p', { class: 'differs' }, icon('warning'), 'Floating point gets the sign wrong.'),
    h('p', { class: 'quiet' }, 'Both are (b − a) × (c − a).'),
  ];
}
