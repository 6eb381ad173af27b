// The questions about two places: sight, and the shortest path. Every method answers them from its triangulation.

import { Hints } from '../geometry/hints';
import { inRange } from '../geometry/predicates';
import { Stance } from '../geometry/stance';
import type { Point, Viewpoint } from '../geometry/types';
import { findWay, pathAlong } from '../paths/shortest';
import { seesClearly, walkStraight } from '../paths/straight';
import type { Path } from '../visibility/options/types';

export class Pairs {
  private readonly from: Stance;
  private readonly to: Stance;

  constructor({ mesh, locator, hints = new Hints(mesh) }: Stance) {
    this.from = new Stance(mesh, locator, hints);
    this.to = new Stance(mesh, locator, hints);
  }

  sees(a: Viewpoint, b: Viewpoint): boolean {
    const { from, to } = this;
    const isInside = from.place(a);
    const clear = isInside && this.isPlainPoint(b) ? seesClearly(from, b.point[0], b.point[1]) : undefined;
    return clear ?? (to.place(b) && isInside && !walkStraight(from, to).stop);
  }

  shortestPath(a: Viewpoint, b: Viewpoint): Path | null {
    const { from, to } = this;
    const bends = [from.place(a), to.place(b)].every(Boolean) && findWay(from, to).path?.bends;
    return bends ? pathAlong(from, to, bends) : null;
  }

  /** A point in the polygon's box, with nothing for `place` to object to. */
  private isPlainPoint(place: Viewpoint): place is { point: Point } {
    const { point, vertex, edge } = (place ?? {}) as { point?: Point; vertex?: unknown; edge?: unknown };
    if (!point || vertex !== undefined || edge !== undefined) return false;
    const { box } = this.from.mesh.polygon;
    const x = point[0];
    const y = point[1];
    return (
      typeof x === 'number' &&
      typeof y === 'number' &&
      x >= box.minX &&
      x <= box.maxX &&
      y >= box.minY &&
      y <= box.maxY &&
      inRange(x) &&
      inRange(y)
    );
  }
}
