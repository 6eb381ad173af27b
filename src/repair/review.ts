// The defects of each polygon in a file, and the overlaps between them.

import { excerpt, type Part } from '../format';
import { RingIds, tamedPolygon } from '../geometry/rings';
import type { Defect } from './defect';
import { type Diagnosis, findDefects, isQueryable } from './find-defects';
import { findContacts } from './overlaps';
import { capitalised, showPoint } from './wording';

const MAX_OVERLAPS = 200;

/** How a message names one of several polygons. The number is the one that `--polygon` takes. */
export const partName = (parts: readonly Pick<Part, 'name'>[], index: number): string =>
  `polygon ${index}${parts[index].name === undefined ? '' : ` (${excerpt(parts[index].name)})`}`;

export interface Review {
  /** By part. */
  diagnoses: Diagnosis[];
  /** Each under the part of its anchor. An overlap is an error only between parts of one multipolygon. */
  overlaps: (Defect & { part: number })[];
  moreOverlaps: boolean;
}

/** `known` gives a part's diagnosis where it is at hand. Parts with errors are not compared with the others. */
export function review(parts: readonly Part[], known?: (part: Part) => Diagnosis | undefined, compare = true): Review {
  const diagnoses = parts.map((part) => known?.(part) ?? findDefects(part));
  const valid = [...parts.keys()].filter((index) => isQueryable(diagnoses[index]));
  if (valid.length < 2 || !compare) return { diagnoses, overlaps: [], moreOverlaps: false };
  const apart = (a: number, b: number): boolean =>
    parts[valid[a]].whole === undefined || parts[valid[a]].whole !== parts[valid[b]].whole;
  const { contacts, truncated } = findContacts(
    valid.map((index) => tamedPolygon(parts[index])),
    apart,
    MAX_OVERLAPS,
  );
  const overlaps = contacts.map(({ kind, parts: [a, b], at, anchor }): Review['overlaps'][number] => {
    const part = valid[anchor.part];
    const ids = new RingIds(parts[part]);
    const pair = `${partName(parts, valid[a])} and ${partName(parts, valid[b])}`;
    const within = apart(a, b) ? '' : ', though they are parts of one multipolygon';
    return {
      kind: 'parts-overlap',
      severity: kind === 'overlap' && !apart(a, b) ? 'error' : 'warning',
      message: `${capitalised(pair)} ${kind === 'overlap' ? 'overlap' : 'share an edge'} at ${showPoint(at)}${within}.`,
      vertices: [],
      edges: [],
      anchor: anchor.vertex,
      ring: ids.ringOf(anchor.vertex),
      at,
      extent: [at, ids.point(anchor.vertex), ids.point(ids.step(anchor.vertex, 1))],
      part,
    };
  });
  return { diagnoses, overlaps, moreOverlaps: truncated };
}
