// npm's delaunator, for the tasks `delaunay` and `hull`. `older` is version 2.0.5, installed under another name.
//
//   sightline fuzz --task delaunay --call delaunator.mjs#older

import Delaunator from 'delaunator';
import Older from 'delaunator-2';

export const triangles = ({ points }) => Delaunator.from(points).triangles;

export const hull = ({ points }) => Delaunator.from(points).hull;

export const older = ({ points }) => Older.from(points).triangles;
