// Says what is under the pointer, with exact values.

import { edgeEnds, exists, neighbour, type Polygon, ringOf, vertexAt } from '../../src/protocol/polygon';
import { describePoint, rounded } from '../../src/protocol/wording';
import type { App } from '../app';
import type { Picked } from '../../src/scene/pick';
import type { Pointer } from '../canvas/tools';
import { fill, h } from './dom';

const OFFSET = 14;

export function installTooltip(app: App): void {
  const tooltip = app.layout.stage.appendChild(h('div', { class: 'tooltip', role: 'tooltip', hidden: true }));
  app.hover.on((pointer) => {
    const parts = pointer
      ? [
          describeElement(app.polygon.value, pointer),
          describePicked(pointer.picked),
          ...app.tooltipHooks.map((hook) => hook(pointer)),
        ].filter((part): part is string => Boolean(part))
      : [];
    tooltip.hidden = parts.length === 0;
    if (!pointer || tooltip.hidden) return;
    fill(tooltip, ...parts.map((part) => h('div', {}, part)));
    const { width, height } = app.camera.view.value;
    const place = (at: number, size: number, room: number): number =>
      Math.max(0, at + OFFSET + size <= room ? at + OFFSET : at - OFFSET - size);
    const x = place(pointer.screen[0], tooltip.offsetWidth, width);
    tooltip.style.translate = `${x}px ${place(pointer.screen[1], tooltip.offsetHeight, height)}px`;
  });
}

function describeElement(polygon: Polygon | undefined, { element }: Pointer): string | undefined {
  if (!polygon || !element || !exists(polygon, element)) return undefined;
  const id = 'vertex' in element ? element.vertex : element.edge;
  const { ring } = ringOf(polygon, id);
  const where = ring > 0 ? ` (hole ${ring - 1})` : '';
  if ('vertex' in element) return `Vertex ${id}${where}\n${describePoint(vertexAt(polygon, id))}`;
  const [start, end] = edgeEnds(polygon, id);
  return [
    `Edge ${id}${where}`,
    `from vertex ${id}: ${describePoint(start)}`,
    `to vertex ${neighbour(polygon, id)}: ${describePoint(end)}`,
    `length ≈ ${rounded(Math.hypot(end[0] - start[0], end[1] - start[1]))}`,
  ].join('\n');
}

function describePicked(picked: Picked | undefined): string | undefined {
  if (!picked?.shape.tooltip) return undefined;
  const { shape, point } = picked;
  if (point === undefined) return shape.tooltip;
  const labels = shape.pointLabels ?? { from: 0 };
  const name = shape.xy.length > 2 ? `[${'from' in labels ? labels.from + point : labels[point]}] ` : '';
  return `${shape.tooltip}\n${name}${describePoint([shape.xy[2 * point], shape.xy[2 * point + 1]])}`;
}
