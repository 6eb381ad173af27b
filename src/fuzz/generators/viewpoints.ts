// Viewpoints where visibility code tends to go wrong. Each is exactly inside the polygon or exactly on its boundary.

import type { Polygon } from '../../format';
import { triangulate } from '../../geometry/mesh';
import { createPolygon, pointOf } from '../../geometry/polygon';
import { inRange } from '../../geometry/predicates';
import { ON_VERTEX, ON_WALL, Stance } from '../../geometry/stance';
import type { Point, Viewpoint } from '../../geometry/types';
import { below, pick, seeded } from './random';

export const VIEWPOINT_KINDS = ['vertex', 'edge', 'diagonal', 'in-line', 'interior'] as const;
export type ViewpointKind = (typeof VIEWPOINT_KINDS)[number];

export interface NastyViewpoint {
  kind: ViewpointKind;
  /** Vertices and edges are given by id. */
  viewpoint: Viewpoint;
  /** The viewpoint as doubles. On an edge it is rounded, and can fall just inside, or with `null` outside. */
  point: Point | null;
  /** Whether `point` is on the boundary. */
  onBoundary: boolean;
}

const between = (a: Point, b: Point, t: number): Point => [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])];

/** About `count` viewpoints, taking the kinds in turn. */
export function nastyViewpoints(
  { vertices, holes }: Polygon,
  count: number,
  seed: number,
  kinds: readonly ViewpointKind[] = VIEWPOINT_KINDS,
): NastyViewpoint[] {
  const random = seeded(seed);
  const mesh = triangulate(createPolygon(vertices, holes));
  const stance = new Stance(mesh);
  const { polygon } = mesh;
  const corner = (h: number): Point => pointOf(polygon, mesh.corner[h]);
  const draw = (kind: ViewpointKind): Viewpoint => {
    const h = below(random, mesh.corner.length);
    const [start, end, apex] = [corner(h), pointOf(polygon, mesh.end(h)), pointOf(polygon, mesh.apex(h))];
    switch (kind) {
      case 'vertex':
        return { vertex: below(random, polygon.fromFile.length) };
      case 'edge':
        return {
          edge: below(random, polygon.fromFile.length),
          t: pick(random, [0.5, 0.5, 0.25, 1 / 3, random(), 1e-17, 1 - 2 ** -53]),
        };
      case 'diagonal':
        return { point: between(start, end, pick(random, [0.5, 0.25])) };
      case 'in-line':
        return {
          point: between(
            start,
            random() < 0.5 ? end : corner(below(random, mesh.corner.length)),
            pick(random, [-1, -0.5, 0.5, 1.25, 2]),
          ),
        };
      case 'interior':
        return { point: between(apex, between(start, end, random()), Math.sqrt(random())) };
    }
  };
  const found: NastyViewpoint[] = [];
  for (let tries = 0; found.length < count && tries < 50 * count; tries++) {
    const kind = kinds[found.length % kinds.length];
    const viewpoint = draw(kind);
    if (('point' in viewpoint && !viewpoint.point.every(inRange)) || !stance.place(viewpoint)) continue;
    const point: Point = [stance.eye.x, stance.eye.y];
    const inside = point.every(inRange) && stance.placePoint(...point);
    found.push({
      kind,
      viewpoint,
      point: inside ? point : null,
      onBoundary: inside && (stance.kind === ON_WALL || stance.kind === ON_VERTEX),
    });
  }
  return found;
}
