// Makes a polygon valid with the least change, and says what that took.

import { counted, type DerivedPolygon, type Polygon } from '../format';
import { RingIds, samePoint } from '../geometry/rings';
import { SightlineError } from '../geometry/errors';
import { shapeOf } from '../geometry/shape';
import { isValid } from '../geometry/validity';
import { DefectWriter } from './defect';
import { Outline } from './outline';
import type { PlanarGraph } from '../overlay/planar-graph';
import { describePruning, duplicatesOf, unlinkSpikes, without, withRepeats, type Repair } from './prune';
import { rebuild, ringsOfRegion } from './rebuild';
import { findRegions, type Region } from '../overlay/regions';
import { listed, namedVertices, roughly, showPoint } from './wording';

const MAX_PIECES_LISTED = 8;

/** The result has passed the engine's test. Throws `invalid-polygon` if there is no area to keep. */
export function repairPolygon(polygon: Polygon): Repair {
  const outline = new Outline(polygon);
  if (outline.sense[0] === 0) {
    throw new SightlineError(
      'invalid-polygon',
      `${new DefectWriter(outline).noArea(0).message} There is nothing to keep.`,
    );
  }
  const duplicates = duplicatesOf(outline);
  const spikes = unlinkSpikes(outline, outline.corners);
  const changes = describePruning(outline, duplicates, spikes);
  const pruned = without(outline, [...duplicates, ...withRepeats(outline, spikes)]);
  if (isValid(pruned)) return { ...pruned, changes, dropped: [] };

  const cut = new Set(spikes);
  const corners = outline.corners.filter((corner) => !cut.has(corner));
  let graph = outline.graph(corners);
  let regions = findRegions(graph);
  if (regions.length === 0 && polygon.holes.length > 0) {
    changes.push('The holes covered everything, so only the outer ring is kept.');
    graph = outline.graph(corners.filter((corner) => outline.ring[corner] === 0));
    regions = findRegions(graph);
  }
  if (regions.length === 0) {
    throw new SightlineError(
      'invalid-polygon',
      'The polygon has no area that doubles can hold. There is nothing to keep.',
    );
  }
  const repaired = rebuild(outline, graph.nodes, regions[0]);
  if (!isValid(repaired)) throw new SightlineError('invalid-polygon', 'The polygon could not be made valid.');
  changes.push(...describeRegions(graph, regions), ...describeRings(outline, corners, repaired));
  const dropped = regions
    .slice(1)
    .map((region, i) => ({ ...shapeOf(ringsOfRegion(graph.nodes, region)), name: `dropped piece ${i + 1}` }));
  return { ...repaired, changes, dropped };
}

function describeRegions({ nodes }: PlanarGraph, regions: Region[]): string[] {
  const areaOf = (some: Region[]): number => some.reduce((sum, { area }) => sum + Math.abs(area), 0);
  const size = (some: Region[]): string =>
    `area ${roughly(areaOf(some))} (${roughly((100 * areaOf(some)) / (areaOf(regions) || 1))}% of the whole)`;
  const lines = regions.slice(1, 1 + MAX_PIECES_LISTED).map((region) => {
    return `Dropped a separate piece of ${size([region])} at ${showPoint(nodes[region.walks[0][0].from])}.`;
  });
  const rest = regions.slice(1 + MAX_PIECES_LISTED);
  return rest.length === 0 ? lines : [...lines, `Dropped ${counted(rest.length, 'smaller piece')} of ${size(rest)}.`];
}

function describeRings({ ids, ring }: Outline, corners: number[], repaired: DerivedPolygon): string[] {
  const { sources } = repaired;
  const now = new RingIds(repaired);
  const kept = new Set(sources);
  const ringsKept = new Set(sources.map((source) => ring[source]));
  const lostHoles = [...ids.rings.keys()].filter((index) => index > 0 && !ringsKept.has(index));
  const lost = corners.filter((corner) => !kept.has(corner) && (ring[corner] === 0 || ringsKept.has(ring[corner])));
  const added = sources.flatMap((source, id) => (source < 0 ? [showPoint(now.point(id))] : []));
  const moved = sources.flatMap((source, id) =>
    source >= 0 && !samePoint(ids.point(source), now.point(id))
      ? [`vertex ${source} to ${showPoint(now.point(id))}`]
      : [],
  );
  const holesBefore = ids.rings.length - 1 - lostHoles.length;
  const lines = [
    lostHoles.length > 0 &&
      `Dropped ${lostHoles.length === 1 ? 'hole' : 'holes'} ${listed(lostHoles.map((index) => index - 1))}, which cut nothing out of what is kept.`,
    lost.length > 0 && `Dropped ${namedVertices(lost)}, no longer needed.`,
    added.length > 0 && `Added ${counted(added.length, 'vertex', 'vertices')} where edges met: ${listed(added)}.`,
    moved.length > 0 && `Moved ${listed(moved)}, so that the ring does not touch itself.`,
    repaired.holes.length !== holesBefore &&
      `Rejoined the rings where they met: there ${repaired.holes.length === 1 ? 'is' : 'are'} now ${counted(repaired.holes.length, 'hole')}.`,
  ].filter((line) => line !== false);
  return lines.length > 0 ? lines : ['Rejoined the rings where they met.'];
}
