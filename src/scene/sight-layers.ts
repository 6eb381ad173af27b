// The visibility graph, and several views lit together.

import { type Coordinates, type Layer, type Mark, ORDER } from './scene';

const common = { group: 'Visibility', hidden: true };

export const graphLayer = (xy: Coordinates): Layer => ({
  ...common,
  id: 'sight.graph',
  title: 'Visibility graph',
  order: ORDER.structure + 5,
  style: { stroke: { series: 2 }, width: 1, opacity: xy.length > 8000 ? 0.3 : 0.6 },
  shapes: [{ kind: 'segments', xy }],
});

export const litLayer = (regions: Mark[], viewpoints: Mark[]): Layer => ({
  ...common,
  id: 'sight.lit',
  title: 'All saved queries',
  order: ORDER.boundary - 2,
  style: { stroke: 'none', fill: 'visible', fillOpacity: 0.16 },
  shapes: [...regions, ...viewpoints.map((mark): Mark => ({ ...mark, style: { stroke: 'viewpoint' } }))],
});

export const unseenLayer = (shapes: Mark[]): Layer => ({
  ...common,
  id: 'sight.unseen',
  title: 'Seen by none',
  order: ORDER.boundary - 1,
  pickable: true,
  style: { stroke: 'missing', fill: 'missing', fillOpacity: 0.2, hatch: 'rising', width: 1 },
  shapes,
});
