// Lists every layer that has a title, with a sample of its look and a toggle.

import { type Layer, styleOf } from '../../src/scene/scene';
import type { App } from '../app';
import { theme } from '../canvas/theme';
import { watch } from '../signal';
import { fill, h } from './dom';
import { checkbox } from './toolkit';

export function installLegend(app: App): void {
  const panel = app.layout.addPanel({ id: 'layers', title: 'Layers', order: 40 });
  let listed = '';
  watch([app.layers.changed, theme], () => {
    const layers = app.layers.all.filter((layer) => layer.title);
    // Layers are replaced on every frame of a drag, nearly always by ones that are listed in the same way.
    const signature = JSON.stringify([
      theme.value.kind,
      layers.map((layer) => [layer.id, layer.title, layer.group, sampleStyle(layer), app.layers.isVisible(layer)]),
    ]);
    if (signature === listed) return;
    listed = signature;
    const focused = document.activeElement?.getAttribute('data-layer');
    const row = (layer: Layer): HTMLElement => {
      const toggled = (visible: boolean): void => app.layers.setVisible(layer.id, visible);
      const toggle = checkbox(app.layers.isVisible(layer), toggled, swatch(layer), layer.title);
      toggle.dataset.layer = layer.id;
      if (layer.id === focused) requestAnimationFrame(() => toggle.focus());
      return toggle;
    };
    const groups = [...new Set(layers.map((layer) => layer.group))];
    const rank = (group: string | undefined): number => (group === 'Visibility' ? 0 : group === 'Canvas' ? 2 : 1);
    groups.sort((a, b) => rank(a) - rank(b));
    const section = (group: string | undefined): HTMLElement =>
      h('div', { class: 'legend' }, group && h('h3', {}, group), ...layers.filter((l) => l.group === group).map(row));
    fill(panel.body, ...groups.map(section));
  });
}

/** A layer's own style is its sample. A layer without one is shown by its first shape. */
function sampleStyle(layer: Layer): ReturnType<typeof styleOf> {
  const [first] = layer.shapes;
  return styleOf(layer, first && layer.style ? { ...first, style: undefined } : first);
}

export function swatch(layer: Layer): HTMLElement {
  const { stroke, fill, dash, marker } = sampleStyle(layer);
  const dot = marker !== 'none' && (layer.shapes[0]?.kind === 'points' || layer.shapes[0]?.style?.width === 0);
  const sample = h('span', { class: `swatch ${fill !== 'none' ? 'area' : dot ? 'dot' : 'line'} ${dash}` });
  const color = fill !== 'none' ? fill : stroke;
  if (color !== 'none') sample.style.color = theme.value.color(color);
  return sample;
}
