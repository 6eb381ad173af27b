// A visibility polygon as layers: the region, the walls that are seen, the windows, and the viewpoint.

import { withChords } from '../visibility/limits/arcs';
import { ARC, type ExplainedView } from '../visibility/options/types';
import { type Layer, ORDER, type Mark, type XY } from './scene';

const GROUP = 'Visibility';

/** The degrees of a chord that stays within a fifth of a pixel of an arc with this radius in pixels. */
const chordFor = (radius: number): number => Math.min(3, Math.max(0.01, 72 / Math.sqrt(radius)));

/** With `scale`, the pixels to a unit, arcs stay round at any zoom. */
export function viewLayers(
  given: Pick<ExplainedView, 'points' | 'walls' | 'at' | 'arcs' | 'range'> | undefined,
  scale?: number,
): Layer[] {
  const view = given && withChords(given, scale && given.range ? chordFor(scale * given.range) : 1);
  const arcs: number[] = [];
  const walls: number[] = [];
  const windows: number[] = [];
  view?.walls.forEach((edge, side) => {
    const { points } = view;
    const next = (2 * side + 2) % points.length;
    (edge === ARC ? arcs : edge < 0 ? windows : walls).push(
      points[2 * side],
      points[2 * side + 1],
      points[next],
      points[next + 1],
    );
  });
  const region: Mark[] = view ? [{ kind: 'region', xy: view.points, style: { glow: view.at } }] : [];
  return [
    {
      id: 'view.region',
      title: 'Visible region',
      group: GROUP,
      order: ORDER.region,
      style: { stroke: 'none', fill: 'visible', fillOpacity: 0.3 },
      shapes: region,
    },
    {
      id: 'view.walls',
      title: 'Walls seen',
      group: GROUP,
      order: ORDER.region + 1,
      style: { stroke: 'visible', width: 2.5 },
      shapes: [{ kind: 'segments', xy: walls }],
    },
    {
      id: 'view.windows',
      title: 'Windows',
      group: GROUP,
      order: ORDER.region + 2,
      style: { stroke: 'window', width: 1.25, dash: 'dashed' },
      shapes: [{ kind: 'segments', xy: windows }],
    },
    ...(arcs.length === 0
      ? []
      : [
          {
            id: 'view.arcs',
            title: 'End of the range',
            group: GROUP,
            order: ORDER.region + 2,
            style: { stroke: 'visible', width: 1 },
            shapes: [{ kind: 'segments', xy: arcs }],
          } satisfies Layer,
        ]),
  ];
}

export function viewpointLayer(at: XY, outside = false): Layer {
  const shapes: Mark[] = outside
    ? [{ kind: 'points', xy: at, label: 'outside', style: { stroke: 'error', marker: 'cross', radius: 5, width: 2 } }]
    : [
        { kind: 'points', xy: at, style: { stroke: 'visible', marker: 'ring', radius: 8.5, width: 2 } },
        { kind: 'points', xy: at, style: { stroke: 'viewpoint', radius: 4.5 } },
      ];
  return { id: 'view.viewpoint', order: ORDER.handle + 5, shapes };
}
