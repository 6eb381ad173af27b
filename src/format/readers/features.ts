// The geometries of the simple-features model as shapes: what WKT, WKB, GeoJSON and TopoJSON have in common.

import { type Chain, type Details, type Drawing, joined } from '../drawing';

/** Points, one line, or the rings of one polygon. */
export interface Geometry {
  type: 'point' | 'line' | 'polygon';
  parts: Chain[];
  /** The same for the parts of one multipolygon. */
  whole?: number;
}

/** A run of points becomes one shape, and so does a run of lines of two points each. */
export function addFeature(drawing: Drawing, geometries: readonly Geometry[], about: Partial<Details> = {}): void {
  const kindOf = ({ type, parts }: Geometry): Details['kind'] =>
    type === 'point'
      ? 'points'
      : type === 'polygon'
        ? type
        : parts[0].points.length === 2 && geometries.length > 1
          ? 'segments'
          : 'path';
  const wholes = new Map<number, number>();
  for (let i = 0; i < geometries.length;) {
    const { parts, whole } = geometries[i];
    const kind = kindOf(geometries[i]);
    if (whole !== undefined && !wholes.has(whole)) wholes.set(whole, drawing.found.length);
    const run: Chain[] = [];
    do run.push(geometries[i++].parts[0]);
    while ((kind === 'points' || kind === 'segments') && i < geometries.length && kindOf(geometries[i]) === kind);
    drawing.add(kind === 'polygon' ? parts : [joined(run)], { ...about, kind, whole: wholes.get(whole!) });
  }
}
