// Phrases that the messages about defects and repairs share.

import type { Point } from '../geometry/types';

const MAX_LISTED = 8;

export const showPoint = (point: Point): string => `(${point.join(', ')})`;

export const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

/** `a`, `a and b`, `a, b, … and 12 more`. */
export function listed(items: readonly (string | number)[]): string {
  const shown = items.slice(0, MAX_LISTED);
  const last = items.length > MAX_LISTED ? `${(items.length - MAX_LISTED).toLocaleString('en-US')} more` : shown.pop();
  return shown.length > 0 ? `${shown.join(', ')} and ${last}` : String(last);
}

export const namedVertices = (ids: readonly number[]): string =>
  `${ids.length === 1 ? 'vertex' : 'vertices'} ${listed(ids)}`;

export const namedEdges = (ids: readonly number[]): string => `${ids.length === 1 ? 'edge' : 'edges'} ${listed(ids)}`;

export const roughly = (value: number): string => String(Number(value.toPrecision(3)));
