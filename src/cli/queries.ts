// Names a file's queries in messages.

import { excerpt, type SavedQuery } from '../format';
import type { Limits, Viewpoint } from '../geometry/types';
import { describeLimits } from '../protocol/wording';

export function describeViewpoint(viewpoint: Viewpoint): string {
  if ('point' in viewpoint) return `(${viewpoint.point.join(', ')})`;
  return 'vertex' in viewpoint ? `vertex ${viewpoint.vertex}` : `edge ${viewpoint.edge} at t = ${viewpoint.t}`;
}

export const describeLook = (viewpoint: Viewpoint, limits?: Limits): string =>
  [describeViewpoint(viewpoint), describeLimits(limits)].filter(Boolean).join(', ');

export function describeQuery({ name, viewpoint, limits }: SavedQuery, index: number): string {
  return `query ${index}${name ? ` "${excerpt(name)}"` : ''}, ${describeLook(viewpoint, limits)}`;
}
