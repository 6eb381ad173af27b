// From ids to text ranges and back.

import type { JsonNode, JsonPath } from './json/node';
import { RingIds } from '../geometry/rings';
import type { Polygon, Positions, TextRange, TextTarget } from './types';

export function jsonPositions(root: JsonNode, polygon: Polygon, pathOfRing: (ring: number) => JsonPath): Positions {
  const ids = new RingIds(polygon);
  const ringNode = (ring: number): JsonNode => root.nearest(pathOfRing(ring));
  let ringNodes: JsonNode[] | undefined;
  return {
    vertex(id) {
      const ring = ids.ringOf(id);
      return ringNode(ring).nearest([id - ids.starts[ring]]).range;
    },
    ring: (index) => ringNode(index).range,
    query: (index) => root.nearest(['queries', index]).range,
    overlay: (index) => root.nearest(['overlays', index]).range,
    at(offset): TextTarget | undefined {
      ringNodes ??= ids.rings.map((_, ring) => ringNode(ring));
      const ring = ringNodes.findIndex((node) => node.start <= offset && offset < node.end);
      if (ring >= 0) {
        const index = ringNodes[ring].indexAt(offset);
        // A closing point that was dropped stands for the first.
        return index < 0 ? undefined : { kind: 'vertex', index: ids.starts[ring] + (index % ids.rings[ring].length) };
      }
      const query = root.child('queries')?.indexAt(offset) ?? -1;
      if (query >= 0) return { kind: 'query', index: query };
      const overlay = root.child('overlays')?.indexAt(offset) ?? -1;
      return overlay >= 0 ? { kind: 'overlay', index: overlay } : undefined;
    },
  };
}

/** For a polygon whose reader knows the place of each vertex. */
export function listedPositions(polygon: Polygon, place: (id: number) => TextRange): Positions {
  const ids = new RingIds(polygon);
  const span = (first: number, last: number): TextRange => {
    const [from, to] = [place(first), place(Math.max(first, last))];
    return { start: Math.min(from.start, to.start), end: Math.max(from.end, to.end) };
  };
  const whole = (): TextRange => span(0, ids.count - 1);
  return {
    vertex: (id) => (ids.has(id) ? place(id) : whole()),
    ring: (ring) => (ids.rings[ring] ? span(ids.starts[ring], ids.starts[ring] + ids.rings[ring].length - 1) : whole()),
    query: whole,
    overlay: whole,
    at(offset) {
      for (let index = ids.count - 1; index >= 0; index--) {
        const { start, end } = place(index);
        if (start <= offset && offset <= end) return { kind: 'vertex', index };
      }
      return undefined;
    },
  };
}
