// What counts as rounding in someone else's numbers. It decides nothing about what is visible.

import type { Point, Ring } from '../geometry/types';

/** How far the end of a window may be from the true point, as a share of the polygon's diameter. */
export const DEFAULT_TOLERANCE = 1e-9;

/** The tolerance as a distance, with the spacing of doubles round the polygon added. */
export function slackOf(vertices: Ring, tolerance: number): number {
  const [left, right, bottom, top] = [0, 1].flatMap((axis) =>
    [Math.min, Math.max].map((pick) => vertices.reduce((bound, point) => pick(bound, point[axis]), vertices[0][axis])),
  );
  const rounding = 2 * Number.EPSILON * Math.max(-left, right, -bottom, top);
  return tolerance * Math.hypot(right - left, top - bottom) + rounding;
}

export function isNear(point: Point, ring: Ring, slack: number): boolean {
  return ring.some((corner, i) => distanceToSegment(point, corner, ring.at(i - 1)!) <= slack);
}

function distanceToSegment([x, y]: Point, [ax, ay]: Point, [bx, by]: Point): number {
  const [dx, dy] = [bx - ax, by - ay];
  const along = Math.min(1, Math.max(0, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy) || 0));
  return Math.hypot(x - ax - along * dx, y - ay - along * dy);
}
