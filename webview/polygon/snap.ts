// Finds the vertex or edge near the pointer, and the viewpoint that a click there means.

import { edgeEnds, type Element, type Polygon, type Viewpoint } from '../../src/protocol/polygon';
import type { Projection } from '../../src/scene/projection';
import type { Mark, XY } from '../../src/scene/scene';
import { roundToPixel } from '../canvas/grid';
import { nearestPoint, nearestSide, REACH } from '../../src/scene/pick';

const EDGE_REACH = 5;

export function outlineOf({ xy, ringStarts }: Pick<Polygon, 'xy' | 'ringStarts'>): Mark {
  return { kind: 'region', xy, ringStarts };
}

/** A vertex wins over an edge. `anywhere` takes the nearest vertex, or the nearest element, however far it is. */
export function elementNear(
  outline: Mark,
  view: Projection,
  screen: XY,
  anywhere?: 'vertex' | 'boundary',
): Element | undefined {
  const vertex = nearestPoint(outline, view, screen, anywhere === 'vertex' ? Infinity : REACH);
  if (vertex >= 0) return { vertex };
  const edge = nearestSide(outline, view, screen, anywhere ? Infinity : EDGE_REACH);
  return edge >= 0 ? { edge } : undefined;
}

/** The place on an element that is nearest a point, with no more digits than the zoom can show. */
export function viewpointOn(polygon: Polygon, element: Element, [x, y]: XY, scale: number): Viewpoint {
  if ('vertex' in element) return element;
  const [[ax, ay], [bx, by]] = edgeEnds(polygon, element.edge);
  const length = Math.hypot(bx - ax, by - ay);
  const t = (((x - ax) * (bx - ax)) / length + ((y - ay) * (by - ay)) / length) / length;
  const pixels = length * scale;
  if (Math.abs(t - 0.5) * pixels < 3) return { edge: element.edge, t: 0.5 };
  return { edge: element.edge, t: Math.min(1, Math.max(0, roundToPixel(t, pixels))) };
}
