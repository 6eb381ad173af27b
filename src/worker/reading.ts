// Turns a text into what the worker keeps and what the canvas is sent.

import type { Ring } from '../geometry/types';
import type { Polygon, Reading } from '../protocol/polygon';

export interface Loaded {
  text: string;
  file: { vertices: Ring; holes: Ring[] };
  polygon: Polygon;
  /** The rings are those of the reading before. */
  sameRings: boolean;
}

export function readText(text: string, version: number, before?: Loaded): { reading: Reading; loaded?: Loaded } {
  if (text.trim() === '') return { reading: { version, problems: [], empty: true } };
  try {
    const { vertices, holes = [], queries = [] } = JSON.parse(text);
    const rings: Ring[] = [vertices, ...holes];
    const polygon: Polygon = {
      version,
      xy: Float64Array.from(rings.flat(2)),
      ringStarts: rings.map((_, ring) => rings.slice(0, ring).flat().length),
      queries: queries.map(({ name, ...viewpoint }: { name?: string }) => ({ name, viewpoint })),
      overlays: [],
      defects: [],
      moreDefects: false,
      valid: true,
    };
    const sameRings = String(before?.polygon.xy) === String(polygon.xy);
    return {
      reading: { version, polygon, problems: [], empty: false },
      loaded: { text, file: { vertices, holes }, polygon, sameRings },
    };
  } catch (error) {
    const problem = { severity: 'error' as const, message: String(error), span: { start: 0, end: 0 }, line: 1 };
    return { reading: { version, problems: [problem], empty: false } };
  }
}
