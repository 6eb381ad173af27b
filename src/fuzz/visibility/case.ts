// One input for the program under test, and the seeded stream of them.

import type { Polygon } from '../../format';
import { SightlineError } from '../../geometry/errors';
import { triangulate } from '../../geometry/mesh';
import { createPolygon } from '../../geometry/polygon';
import { inRange } from '../../geometry/predicates';
import { ON_VERTEX, ON_WALL, Stance } from '../../geometry/stance';
import type { Point } from '../../geometry/types';
import { below, generate, nastyViewpoints, pick, seeded, transform, VIEWPOINT_KINDS } from '../generators';
import type { Family, Transform } from '../generators';
import { DEFAULT_TOLERANCE, isNear, slackOf } from '../../judge/slack';

export interface Case extends Polygon {
  point: Point;
}

export interface CaseOptions {
  seed: number;
  cases: number;
  families: readonly Family[];
  transforms: readonly Transform[];
  /** Whether a viewpoint may be on the boundary. */
  boundary: boolean;
  /** About the most vertices that a polygon has. */
  size: number;
}

/** What the program is sent. */
export function lineOf({ vertices, holes, point }: Case): string {
  return JSON.stringify(holes.length > 0 ? { vertices, holes, point } : { vertices, point });
}

/** Where the viewpoint is, exactly. Undefined when it is outside, or the polygon is not valid. */
export function placeOf({ vertices, holes, point }: Case): 'interior' | 'boundary' | undefined {
  try {
    const stance = new Stance(triangulate(createPolygon(vertices, holes)));
    if (!point.every(inRange) || !stance.placePoint(...point)) return undefined;
    return stance.kind === ON_WALL || stance.kind === ON_VERTEX ? 'boundary' : 'interior';
  } catch (error) {
    if (error instanceof SightlineError) return undefined;
    throw error;
  }
}

/** A point that misses a wall only by rounding is as hard as one on it, so it is left out with those. */
export function isClearOfWalls({ vertices, holes, point }: Case): boolean {
  const slack = slackOf(vertices, DEFAULT_TOLERANCE);
  return ![vertices, ...holes].some((ring) => isNear(point, ring, slack));
}

/** Nasty viewpoints that doubles can hold, taking the kinds in turn. */
export function viewpointsIn(polygon: Polygon, count: number, seed: number, boundary: boolean): Point[] {
  const kinds = VIEWPOINT_KINDS.filter((kind) => boundary || (kind !== 'vertex' && kind !== 'edge'));
  return nastyViewpoints(polygon, count, seed, kinds).flatMap(({ point }) =>
    point && (boundary || isClearOfWalls({ ...polygon, point })) ? [point] : [],
  );
}

/** These keep whole numbers whole and small, so a failure found under them shrinks furthest. */
const TIDY: readonly Transform[] = ['plain', 'slanted', 'reversed', 'restarted', 'repeated'];
const TIDY_CASES = 120;
const CASES_TO_FULL_SIZE = 200;

/** Small and tidy first. A case depends on the seed and its number, not on how many are asked for. */
export function* casesOf({ seed, cases, families, transforms, boundary, size }: CaseOptions): Generator<Case> {
  const random = seeded(seed);
  const draw = (): number => below(random, 2 ** 32);
  const tidy = transforms.filter((kind) => TIDY.includes(kind));
  for (let made = 0, round = 0; made < cases; round++) {
    const most = Math.min(size, 8 + (size * made) / CASES_TO_FULL_SIZE);
    const family = families[round % families.length];
    const disguise = pick(random, made < TIDY_CASES && tidy.length > 0 ? tidy : transforms);
    const polygon = transform(generate(family, Math.ceil(most * (0.5 + random() / 2)), draw()), disguise, draw());
    for (const point of viewpointsIn(polygon, boundary ? 5 : 3, draw(), boundary)) {
      if (made++ < cases) yield { ...polygon, point };
    }
  }
}
