// Whole structures as layers in the legend. Each is fetched only while it is switched on, down to the slider's depth.

import type { StructureLayer, StructureRequest, StructureShapes } from '../../src/protocol/inspect';
import { toFailure } from '../../src/protocol/rpc';
import { type Layer, ORDER, type Style } from '../../src/scene/scene';
import { theme } from '../canvas/theme';
import { callWorker, remembered } from '../host';
import { explainFailure } from '../query/failures';
import { latestWins, watch } from '../signal';
import { fill, h } from '../ui/dom';
import type { Inspection } from './inspection';

const LAYERS: Record<StructureLayer, [title: string, Style]> = {
  cores: ["Ψ's cores, by depth", { stroke: 'none', fill: { ramp: 0.5 }, fillOpacity: 0.55 }],
  triangulation: ['Triangulation', { stroke: 'muted', width: 1, opacity: 0.6 }],
  triangles: ['Geodesic triangles', { stroke: 'foreground', width: 1, opacity: 0.8 }],
  balanced: ['Balanced splits', { stroke: { ramp: 0.25 } }],
  rays: ['Triangles for rays', { stroke: { ramp: 0.5 }, fill: { ramp: 0.5 }, fillOpacity: 0.2, width: 1 }],
  gates: ['Gates', { stroke: { series: 3 }, width: 1.5 }],
  bridges: ['Bridges', { stroke: { series: 2 }, width: 4, dash: 'dashed' }],
};
const NAMES = Object.keys(LAYERS) as StructureLayer[];
const NOTHING: StructureShapes = { shapes: {}, depths: 0, omitted: 0, culled: false };
const EVERY_DEPTH = 1000;
/** A large structure is fetched again once the view has rested this long. */
const REST_MS = 120;

export function installStructures(inspection: Inspection): void {
  const { app } = inspection;
  const depth = remembered('inspect.depth', EVERY_DEPTH);
  const slider = h('input', { type: 'range', min: 0, 'aria-label': 'Depth' });
  slider.addEventListener(
    'input',
    () => (depth.value = slider.value === slider.max ? EVERY_DEPTH : Number(slider.value)),
  );
  const scale = h('span', { class: 'scale' });
  const depthControls = h('div', { class: 'group' }, 'Depth', slider, scale);
  const remark = h('span', { class: 'quiet' });
  const bar = app.layout.bars.appendChild(h('div', { class: 'bar depth', hidden: true }, depthControls, remark));

  let shown = NOTHING;
  const draw = (): void => {
    const { shapes, depths, omitted } = shown;
    const layers = NAMES.map((name, i): Layer => {
      const [title, style] = LAYERS[name];
      // Lines go above the visible region, which would wash them out.
      const order = name === 'cores' ? ORDER.structure : ORDER.region + 5 + i / 10;
      return {
        id: `structure.${name}`,
        title,
        group: 'Structures',
        hidden: true,
        order,
        style,
        shapes: shapes[name] ?? [],
      };
    });
    app.layers.set('inspect.structures', inspection.polygonExcuse ? [] : layers);
    bar.hidden = depths < 2 && omitted === 0;
    depthControls.hidden = depths < 2;
    slider.max = String(depths - 1);
    slider.value = String(Math.min(depth.value, depths - 1));
    fill(scale, ...Array.from({ length: depths }, (_, level) => levelSample(level, depths, level <= depth.value)));
    remark.textContent = omitted > 0 ? `Zoom in for ${omitted.toLocaleString('en-US')} smaller pieces` : '';
  };
  const request = (layers: StructureLayer[]): StructureRequest => {
    const { box, placement } = app.camera.view.value;
    const [dx, dy] = [(box.maxX - box.minX) / 4, (box.maxY - box.minY) / 4];
    const round = { minX: box.minX - dx, minY: box.minY - dy, maxX: box.maxX + dx, maxY: box.maxY + dy };
    return { layers, depth: depth.value, view: { box: round, pixel: 1 / placement.scale } };
  };
  const refresh = latestWins(async () => {
    const wanted = NAMES.filter((name) => app.layers.isVisible({ id: `structure.${name}`, hidden: true }));
    const usable = wanted.length > 0 && !inspection.polygonExcuse && !app.draft.value;
    try {
      shown = usable ? await callWorker('inspect.structures', request(wanted)) : NOTHING;
      app.layout.notice('inspect.structures', undefined);
    } catch (error) {
      shown = NOTHING;
      app.layout.notice('inspect.structures', explainFailure(app, toFailure(error), refresh));
    }
    draw();
  });
  watch([inspection.invalidated, app.layers.toggles, app.draft, depth], refresh);
  theme.on(draw);
  let resting: number | undefined;
  app.camera.view.on(() => {
    clearTimeout(resting);
    if (shown.culled) resting = window.setTimeout(refresh, REST_MS);
  });
}

function levelSample(level: number, depths: number, drawn: boolean): HTMLElement {
  const sample = h('span', { class: !drawn && 'off' }, String(level));
  sample.style.borderColor = theme.value.color({ ramp: level / Math.max(1, depths - 1) });
  return sample;
}
