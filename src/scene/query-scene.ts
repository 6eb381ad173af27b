// A polygon and its views as a scene, for a picture that is made without a canvas.

import type { PolygonFile } from '../format';
import { fitting, Projection } from './projection';
import { boxOf, type Layer, ORDER, type Scene, type Mark, type XY } from './scene';
import { viewLayers, viewpointLayer } from './view-layers';
import type { ExplainedView } from '../visibility/options/types';

const LONG_SIDE = 960;
const PADDING = 32;

/** A view, or the point of a viewpoint that is outside. */
export type Sighting = ExplainedView | { outside: XY };

export function queryScene(
  { vertices, holes, walls = [], obstacles = [] }: PolygonFile,
  sightings: Sighting[],
  more: Layer[] = [],
): Scene {
  const rings = [vertices, ...holes];
  let start = 0;
  const ringStarts = rings.map(({ length }) => (start += length) - length);
  const outline: Mark = { kind: 'region', xy: rings.flat(2), ringStarts };
  const layers: Layer[] = [
    {
      id: 'polygon.interior',
      order: ORDER.interior,
      style: { stroke: 'none', fill: 'interior', fillOpacity: 0.8 },
      shapes: [outline],
    },
    {
      id: 'polygon.boundary',
      order: ORDER.boundary,
      style: { stroke: 'wall' },
      shapes: [{ ...outline, pointLabels: { from: 0 } }],
    },
    ...(walls.length + obstacles.length === 0
      ? []
      : [
          {
            id: 'polygon.walls',
            order: ORDER.boundary,
            style: { stroke: 'wall', fill: 'wall' },
            shapes: [
              ...walls.map((wall): Mark => ({ kind: 'path', xy: wall.flat() })),
              ...obstacles.map((ring): Mark => ({ kind: 'region', xy: ring.flat() })),
            ],
          } satisfies Layer,
        ]),
    ...more,
    ...sightings.flatMap((seen, i) =>
      ('outside' in seen ? [viewpointLayer(seen.outside, true)] : [...viewLayers(seen), viewpointLayer(seen.at)]).map(
        (layer) => (sightings.length > 1 ? { ...layer, id: `${layer.id}.${i}` } : layer),
      ),
    ),
  ];
  const box = boxOf([outline.xy, ...sightings.map((seen) => ('outside' in seen ? seen.outside : seen.at))])!;
  const sizes = [box.maxX - box.minX, box.maxY - box.minY];
  const [width, height] = sizes.map((size) => 2 * PADDING + Math.ceil((LONG_SIDE * size) / Math.max(...sizes)));
  const view = new Projection(fitting(box, width, height, PADDING), width, height).box;
  return { layers: layers.sort((a, b) => a.order! - b.order!), view, width, height, theme: 'light' };
}
