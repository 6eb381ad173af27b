// A polygon with a viewpoint in it, and the seeded stream of them.

import type { Polygon } from '../../format';
import { SightlineError } from '../../geometry/errors';
import { triangulate } from '../../geometry/mesh';
import { createPolygon } from '../../geometry/polygon';
import { inRange } from '../../geometry/predicates';
import { ON_VERTEX, ON_WALL, Stance } from '../../geometry/stance';
import type { Point } from '../../geometry/types';
import { below, generate, nastyViewpoints, pick, seeded, transform, VIEWPOINT_KINDS } from '../generators';
import type { Family } from '../generators';
import { type CaseOptions, stageOf } from '../inputs';
import type { ProbeInput } from '../../judge/forms/inputs';
import { DEFAULT_TOLERANCE, isNear, slackOf } from '../../judge/slack';

export interface Case extends Polygon {
  point: Point;
}

/** As the program is sent it. */
export const inputOf = ({ vertices, holes, point }: Case): ProbeInput =>
  holes.length > 0 ? { vertices, holes, point } : { vertices, point };

export const caseOf = (input: object): Case => ({ holes: [], ...(input as ProbeInput) });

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

/** A case depends on the seed and its number, not on how many are asked for. */
export function* casesOf(options: CaseOptions): Generator<ProbeInput> {
  const { seed, cases, families, boundary } = options;
  const random = seeded(seed);
  const draw = (): number => below(random, 2 ** 32);

  for (let made = 0, round = 0; made < cases; round++) {
    const { most, allowed } = stageOf(made, options);
    const family = families[round % families.length] as Family;
    const disguise = pick(random, allowed);
    const polygon = transform(generate(family, Math.ceil(most * (0.5 + random() / 2)), draw()), disguise, draw());
    for (const point of viewpointsIn(polygon, boundary ? 5 : 3, draw(), boundary)) {
      if (made++ < cases) yield inputOf({ ...polygon, point });
    }
  }
}
