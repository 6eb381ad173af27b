// SciPy's Delaunay, ConvexHull and Voronoi.

import { type Fields, isFields, type Value } from '../value';
import { type Library, shape, typeLike } from './library';

/** A ridge with one end runs off to infinity, square to its two sites, and away from the middle of all sites. */
function voronoi({ points, vertices, ridge_points: between, ridge_vertices: ends }: Fields): Value[] {
  const [sites, corners] = [points, vertices] as number[][][];
  const middle = [0, 1].map((axis) => sites.reduce((sum, site) => sum + site[axis], 0) / sites.length);
  const [segments, rays]: Value[][] = [[], []];
  (ends as number[][]).forEach((ridge, i) => {
    const [from, to] = ridge.filter((corner) => corner >= 0).map((corner) => corners[corner]);
    if (to) return segments.push(from, to);
    const [a, b] = (between as number[][])[i].map((site) => sites[site]);
    const normal = [a[1] - b[1], b[0] - a[0]];
    const side = Math.sign((a[0] - middle[0]) * normal[0] + (a[1] - middle[1]) * normal[1]);
    return rays.push(shape('ray', [from, from.map((value, axis) => value + (side * normal[axis]) / 4)]));
  });
  return [shape('points', points), shape('segments', segments), ...rays];
}

export const scipy: Library = {
  python: `def hook(v, names):
    wanted = {'scipy.Delaunay': 'simplices', 'scipy.ConvexHull': 'vertices', 'scipy.Voronoi': 'vertices ridge_points ridge_vertices'}
    fields = next((wanted[name] for name in names if name in wanted), None)
    return fields and {name: getattr(v, name) for name in ['ndim', 'points', *fields.split()]}`,
  translate(value, tell) {
    const name = typeLike(value, /^scipy\.(Delaunay|ConvexHull|Voronoi)$/);
    if (!name || !isFields(value)) return undefined;
    if (value.ndim !== 2) throw new Error(`This ${name} has ${value.ndim} dimensions, not 2.`);
    tell.how(`SciPy's ${name}`);
    if (name === 'Voronoi') return voronoi(value);
    if (name === 'Delaunay') return shape('mesh', value.points, { faces: value.simplices });
    return shape(
      'polygon',
      (value.vertices as number[]).map((index) => (value.points as Value[])[index]),
    );
  },
};
