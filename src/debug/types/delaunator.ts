// Delaunator, and d3-delaunay's wrapper round it.

import { isFields } from '../value';
import { inGroups, type Library, pointsIn, shape } from './library';

export const delaunator: Library = {
  translate(value, tell) {
    const coords = isFields(value) && (value.coords ?? value.points);
    if (
      !Array.isArray(coords) ||
      !isFields(value) ||
      !Array.isArray(value.triangles) ||
      !Array.isArray(value.halfedges)
    )
      return undefined;
    tell.how("Delaunator's triangles, over its coordinates");
    return shape('mesh', pointsIn(coords), { faces: inGroups(value.triangles, 3) });
  },
};
