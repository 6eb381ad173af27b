// Names a file's queries in messages.

import { excerpt, type SavedQuery } from '../format';
import type { Viewpoint } from '../geometry/types';

export function describeViewpoint(viewpoint: Viewpoint): string {
  if ('point' in viewpoint) return `(${viewpoint.point.join(', ')})`;
  return 'vertex' in viewpoint ? `vertex ${viewpoint.vertex}` : `edge ${viewpoint.edge} at t = ${viewpoint.t}`;
}

export function describeQuery({ name, viewpoint }: SavedQuery, index: number): string {
  return `query ${index}${name ? ` "${excerpt(name)}"` : ''}, ${describeViewpoint(viewpoint)}`;
}
