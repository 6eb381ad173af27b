// Which of some valid polygons overlap each other, exactly, from one sweep over all their edges.

import { turn } from '../geometry/predicates';
import { type Polygon, ringsOf, samePoint } from '../geometry/rings';
import { flattenRings } from '../geometry/shape';
import type { Point } from '../geometry/types';
import { SegmentSweep } from '../overlay/segment-sweep';

/** The sweep ends after this much work beyond one pass over the edges: crossings, and parts piled on each other. */
const ALLOWANCE = 1e6;

export interface Contact {
  /** Whether the interiors meet, or only two edges run along each other. */
  kind: 'overlap' | 'shared-edge';
  /** The lower index first. */
  parts: [number, number];
  at: Point;
  /** A vertex of one of the two, at or before that place. */
  anchor: { part: number; vertex: number };
}

/** One contact for each pair that has any. Shared edges are listed only where `mayShare` says no. */
export function findContacts(
  parts: readonly Polygon[],
  mayShare: (a: number, b: number) => boolean,
  limit: number,
): { contacts: Contact[]; truncated: boolean } {
  const { xy } = flattenRings(parts.flatMap(ringsOf));
  const [from, to, owner, firsts]: number[][] = [[], [], [], []];
  let count = 0;
  parts.forEach((polygon, part) => {
    firsts.push(count);
    for (const ring of ringsOf(polygon)) {
      ring.forEach((point, i) => {
        const next = (i + 1) % ring.length;
        if (samePoint(point, ring[next])) return;
        from.push(count + i);
        to.push(count + next);
        owner.push(part);
      });
      count += ring.length;
    }
  });

  const sweep = new SegmentSweep(xy, from, to);
  const found = new Map<number, Contact>();
  let allowance = ALLOWANCE + 8 * count;
  /** The parts that cover the space just above each edge. */
  const covers = new Array<readonly number[]>(from.length);
  const update = (edge: number): readonly number[] => {
    const below = covers[sweep.below(edge)] ?? [];
    if ((allowance -= 1 + below.length) < 0) sweep.halted = true;
    const others = below.filter((part) => part !== owner[edge]);
    return (covers[edge] = others.length < below.length ? others : [...below, owner[edge]]);
  };
  const report = (kind: Contact['kind'], a: number, b: number, at: Point, edge: number): void => {
    const pair: [number, number] = [Math.min(a, b), Math.max(a, b)];
    const key = pair[0] * parts.length + pair[1];
    if (a === b || found.get(key)?.kind === 'overlap' || found.get(key)?.kind === kind) return;
    const anchor = { part: owner[edge], vertex: from[edge] - firsts[owner[edge]] };
    if (found.set(key, { kind, parts: pair, at, anchor }).size > limit) sweep.halted = true;
  };
  sweep.run({
    cross(lower, upper, at) {
      update(lower);
      update(upper);
      report('overlap', owner[lower], owner[upper], at.rounded, upper);
    },
    stop({ vertex, leaving }) {
      const at: Point = [xy[2 * vertex], xy[2 * vertex + 1]];
      // Edges that run along each other have no space between them, so they are judged together.
      let pile: number[] = [];
      leaving.forEach((edge, i) => {
        const cover = update(edge);
        const above = leaving[i + 1];
        pile.push(edge);
        if (above !== undefined && turn(xy, vertex, sweep.right[edge], sweep.right[above]) === 0) return;
        for (const own of pile) {
          if ((allowance -= pile.length - 1) < 0) sweep.halted = true;
          if (sweep.halted) return;
          const part = owner[own];
          if (cover.includes(part)) for (const other of cover) report('overlap', part, other, at, own);
          for (const other of pile)
            if (!mayShare(part, owner[other])) report('shared-edge', part, owner[other], at, own);
        }
        pile = [];
      });
    },
  });
  return { contacts: [...found.values()].slice(0, limit), truncated: sweep.halted };
}
