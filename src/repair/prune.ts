// The repairs that only take vertices away and leave the region as it is.

import type { DerivedPolygon, Polygon } from '../format';
import { derive, sourcesByRing } from '../format/editing/edits';
import { compareVertices, MIN_COORDINATE } from '../geometry/predicates';
import type { Shape } from '../geometry/shape';
import { Outline } from './outline';
import { namedVertices } from './wording';

export interface Repair extends DerivedPolygon {
  /** One sentence each, with the ids from before the repair. Empty if there was nothing to do. */
  changes: string[];
  /** The pieces of area that are not kept, largest first. */
  dropped: Shape[];
}

/** Drops every repeat of the vertex before, or only those at `vertex`. */
export function dropDuplicates(polygon: Polygon, vertex?: number): Repair {
  const outline = new Outline(polygon);
  const gone = duplicatesOf(outline).filter(
    (id) => vertex === undefined || outline.cornerOf[id] === outline.cornerOf[vertex],
  );
  return { ...without(outline, gone), changes: describePruning(outline, gone, []), dropped: [] };
}

/** Drops every spike, or only the one whose tip is `vertex`, each down to its base. */
export function dropSpikes(polygon: Polygon, vertex?: number): Repair {
  const outline = new Outline(polygon);
  const tips = outline.corners.filter((corner) => vertex === undefined || corner === outline.cornerOf[vertex]);
  const gone = withRepeats(outline, unlinkSpikes(outline, tips));
  return { ...without(outline, gone), changes: describePruning(outline, [], gone), dropped: [] };
}

export function duplicatesOf(outline: Outline): number[] {
  const repeats: number[] = [];
  for (let id = 0; id < outline.ids.count; id++) if (outline.isRepeat(id)) repeats.push(id);
  return repeats;
}

/** Some corners, and every vertex that repeats one of them. */
export function withRepeats({ cornerOf }: Outline, corners: number[]): number[] {
  const cut = new Set(corners);
  return [...cornerOf.keys()].filter((id) => cut.has(cornerOf[id]));
}

/** Takes spikes out of the outline's links, and returns their corners. */
export function unlinkSpikes(outline: Outline, candidates: number[]): number[] {
  const { next, previous, xy } = outline;
  const gone = new Set<number>();
  const unlink = (corner: number): void => {
    gone.add(corner);
    next[previous[corner]] = next[corner];
    previous[next[corner]] = previous[corner];
  };
  const pending = candidates.filter((corner) => outline.isSpike(corner));
  for (let tip = pending.pop(); tip !== undefined; tip = pending.pop()) {
    if (gone.has(tip) || !outline.isSpike(tip)) continue;
    const [before, after] = [previous[tip], next[tip]];
    unlink(tip);
    if (compareVertices(xy, before, after) === 0) unlink(Math.max(before, after));
    pending.push(before, after);
  }
  return [...gone].sort((a, b) => a - b);
}

export function without({ ids }: Outline, gone: number[]): DerivedPolygon {
  const dropped = new Set<unknown>(gone);
  return derive(
    ids,
    sourcesByRing(ids).map((ring) => ring.filter((id) => !dropped.has(id))),
  );
}

export function describePruning({ tiny }: Outline, duplicates: number[], spikes: number[]): string[] {
  return [
    ...(tiny.size > 0
      ? [`Set to 0 what was nearer to it than ${MIN_COORDINATE}, in ${namedVertices([...tiny.keys()])}.`]
      : []),
    ...(duplicates.length > 0 ? [`Dropped repeated points: ${namedVertices(duplicates)}.`] : []),
    ...(spikes.length > 0 ? [`Dropped spikes, which have no area: ${namedVertices(spikes)}.`] : []),
  ];
}
