// The library's calls for checking and repairing, which take a polygon as a caller writes it.

import { SightlineError } from '../geometry/errors';
import type { Polygon } from '../geometry/rings';
import type { Ring } from '../geometry/types';
import * as search from './find-defects';
import type { Repair } from './prune';
import { repairPolygon } from './repair';

export interface PolygonInput {
  vertices: Ring;
  holes?: readonly Ring[];
}

function checked(polygon: PolygonInput): Polygon {
  const holes = polygon?.holes ?? [];
  if (!Array.isArray(polygon?.vertices) || !Array.isArray(holes) || !holes.every(Array.isArray))
    throw new SightlineError('invalid-input', 'Expected { vertices, holes }: a ring of [x, y], and a list of rings.');
  return { vertices: polygon.vertices, holes };
}

/** What `sightline check` reports for a polygon, up to 200 defects. */
export const findDefects = (polygon: PolygonInput): search.Diagnosis => search.findDefects(checked(polygon));

/** What `sightline repair` writes and reports. Throws `invalid-polygon` if there is no area to keep. */
export const repair = (polygon: PolygonInput): Repair => repairPolygon(checked(polygon));
