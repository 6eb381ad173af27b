// Numbers and places as users read and type them.

import type { Limits, Viewpoint } from './polygon';
import type { XY } from '../scene/scene';

export { counted } from '../format/errors';

/** Exact: the shortest digits that read back as the same doubles. */
export const describePoint = ([x, y]: XY): string => `${x}, ${y}`;

export function describeViewpoint(viewpoint: Viewpoint): string {
  if ('point' in viewpoint) return describePoint(viewpoint.point);
  return 'vertex' in viewpoint ? `vertex ${viewpoint.vertex}` : `edge ${viewpoint.edge}, t = ${viewpoint.t}`;
}

const NUMBER = String.raw`[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?`;
const POINT = new RegExp(String.raw`^[[(]?\s*(${NUMBER})[\s,;]+(${NUMBER})\s*[\])]?$`, 'i');
const EDGE = new RegExp(String.raw`^e(?:dge)?\s*(\d+)(?:[\s,;]+(?:t\s*=\s*)?(${NUMBER}))?$`, 'i');

/** Reads what `describeViewpoint` writes, and its short forms: `3 1`, `v4`, `e2 0.25`. */
export function parseViewpoint(typed: string): Viewpoint | undefined {
  const text = typed.trim().replaceAll('−', '-');
  const point = POINT.exec(text)?.slice(1).map(Number);
  if (point) return point.every(Number.isFinite) ? { point: [point[0], point[1]] } : undefined;
  const vertex = /^v(?:ertex)?\s*(\d+)$/i.exec(text);
  if (vertex) return { vertex: Number(vertex[1]) };
  const edge = EDGE.exec(text);
  const t = Number(edge?.[2] ?? 0.5);
  return edge && t >= 0 && t <= 1 ? { edge: Number(edge[1]), t } : undefined;
}

/** For derived figures such as lengths and areas. Zeros that would only be padding become an exponent. */
export function rounded(value: number, digits = 6): string {
  const near = Number(value.toPrecision(digits));
  return Math.abs(near) >= 10 ** Math.max(digits, 6) ? near.toExponential() : String(near);
}

export function describeTime(ms: number): string {
  if (ms >= 1000) return `${rounded(ms / 1000, 2)} s`;
  return ms >= 1 ? `${rounded(ms, 2)} ms` : `${rounded(ms * 1000, 2)} µs`;
}

/** `range 5, 90° facing 30°`, or nothing. */
export const describeLimits = ({ range = Infinity, facing = 0, fov = 360 }: Limits = {}): string =>
  [range < Infinity && `range ${range}`, fov < 360 && `${fov}° facing ${facing}°`].filter(Boolean).join(', ');
