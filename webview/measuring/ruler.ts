// The tool that measures between two points.

import { positionOf } from '../../src/protocol/polygon';
import { ORDER, type Mark, type XY } from '../../src/scene/scene';
import { describePoint, rounded } from '../../src/protocol/wording';
import type { App } from '../app';
import type { Pointer } from '../canvas/tools';
import { Signal, watch } from '../signal';
import { facts, fill, h } from '../ui/dom';
import { toolPanel } from './tool-panel';

export function installRuler(app: App): void {
  const ends = new Signal<XY[]>([]);
  const place = ({ viewpoint, at }: Pointer): XY => (app.polygon.value ? positionOf(app.polygon.value, viewpoint) : at);
  app.tools.add({
    id: 'measure',
    button: { icon: 'symbol-ruler', title: 'Measure', key: 'M', action: 'measureTool' },
    hint: 'Click two points to measure between them.',
    click: (pointer) => void (ends.value = [...(ends.value.length === 1 ? ends.value : []), place(pointer)]),
    leave: () => void (ends.value = []),
  });

  const panel = toolPanel(app, 'measure', 'Measure');
  let shown: string | undefined;
  watch([ends, app.hover], () => {
    const [from, to = app.hover.value ? place(app.hover.value) : from]: (XY | undefined)[] = ends.value;
    // Rebuilding the panel would drop a selection of its text.
    if (shown === (shown = String(from && [from, to]))) return;
    if (!from || !to) {
      app.layers.set('measure', []);
      return fill(panel, h('p', { class: 'quiet' }, 'No points yet.'));
    }
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    const distance = Math.hypot(dx, dy);
    const line: Mark = { kind: 'segments', xy: [...from, ...to], label: distance > 0 ? rounded(distance) : undefined };
    const style = { stroke: 'selection', marker: 'dot', width: 2 } as const;
    app.layers.set('measure', [{ id: 'measure', order: ORDER.handle, style, shapes: [line] }]);
    fill(
      panel,
      facts({
        Distance: rounded(distance, 15),
        'Δx, Δy': `${rounded(dx, 15)}, ${rounded(dy, 15)}`,
        Direction: `${rounded((Math.atan2(dy, dx) * 180) / Math.PI)}°`,
        From: describePoint(from),
        To: describePoint(to),
      }),
    );
  });
}
