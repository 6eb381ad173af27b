// Turns a region back into rings that are as like the file's as they can be: the same direction, start and vertices.

import type { DerivedPolygon, Polygon } from '../format';
import { areaSign, samePoint } from '../geometry/rings';
import { orient } from '../geometry/predicates';
import type { Point } from '../geometry/types';
import { isValid } from '../geometry/validity';
import type { Outline } from './outline';
import type { Region, Wall } from '../overlay/regions';

interface Vertex {
  point: Point;
  source: number;
}

/** How far a contact is opened, as a share of the shorter edge there, and whether to prefer few digits. */
const OPENINGS: [share: number, short: boolean][] = [
  [1e-3, true],
  [1e-3, false],
  [1e-6, false],
  [1e-9, false],
];

/**
 * Where the boundary touches itself round a pocket, the pocket becomes a hole that touches the ring. But most methods
 * take no holes, so in a polygon that had none the contact is opened by a hair instead.
 */
export function rebuild(outline: Outline, nodes: Point[], region: Region): DerivedPolygon {
  const unmoved = new Map<Wall, Point>();
  if (outline.sense.length === 1 && region.walks.length === 1) {
    const [walk] = region.walks;
    for (const [share, short] of OPENINGS) {
      const opened = assemble([toRing(outline, nodes, walk, openContacts(nodes, walk, share, short))]);
      if (isValid(opened)) return opened;
    }
  }
  const loops = region.walks.flatMap(splitIntoLoops);
  const outer = loops.find((loop) => areaSign(loop.map(({ from }) => nodes[from])) > 0)!;
  const holes = loops.filter((loop) => loop !== outer).map((loop) => toRing(outline, nodes, loop, unmoved));
  return assemble([toRing(outline, nodes, outer, unmoved), ...holes.sort((a, b) => rank(a[0]) - rank(b[0]))]);
}

/** The region as it is, with every node on its boundary. */
export function ringsOfRegion(nodes: Point[], { walks }: Region): Polygon {
  const rings = walks.flatMap(splitIntoLoops).map((loop) => loop.map(({ from }) => nodes[from]));
  const vertices = rings.find((ring) => areaSign(ring) > 0) ?? rings[0];
  return { vertices, holes: rings.filter((ring) => ring !== vertices) };
}

const rank = ({ source }: Vertex): number => (source < 0 ? Number.MAX_SAFE_INTEGER : source);

function assemble(rings: Vertex[][]): DerivedPolygon {
  const [vertices, ...holes] = rings.map((ring) => ring.map(({ point }) => point));
  return { vertices, holes, sources: rings.flatMap((ring) => ring.map(({ source }) => source)) };
}

function splitIntoLoops(walk: Wall[]): Wall[][] {
  const loops: Wall[][] = [];
  const path: Wall[] = [];
  const depthOf = new Map<number, number>();
  for (const wall of walk) {
    depthOf.set(wall.from, path.push(wall) - 1);
    if (!depthOf.has(wall.to)) continue;
    loops.push(path.splice(depthOf.get(wall.to)!));
    for (const { from } of loops.at(-1)!) depthOf.delete(from);
  }
  return loops;
}

/** New starts for the walls at each contact. All wedges there but one draw back; only one can be flat or reflex. */
function openContacts(nodes: Point[], walk: Wall[], share: number, short: boolean): Map<Wall, Point> {
  const visits = new Map<number, number[]>();
  walk.forEach(({ from }, i) => visits.get(from)?.push(i) ?? visits.set(from, [i]));
  const moved = new Map<Wall, Point>();
  for (const [node, places] of visits) {
    if (places.length === 1) continue;
    const at = nodes[node];
    const neighbours = (i: number): Point[] => [nodes[walk.at(i - 1)!.from], nodes[walk[i].to]];
    const staying = places.find((i) => orient(...neighbours(i)[0], ...at, ...neighbours(i)[1]) <= 0) ?? places[0];
    for (const i of places) {
      if (i === staying) continue;
      const arms = neighbours(i).map(([x, y]) => [x - at[0], y - at[1]]);
      const lengths = arms.map(([x, y]) => Math.hypot(x, y));
      const reach = share * Math.min(...lengths);
      const digits = Math.min(100, Math.max(0, 1 - Math.floor(Math.log10(reach))));
      const [x, y] = [0, 1].map((axis) => {
        const value = at[axis] + reach * (arms[0][axis] / lengths[0] + arms[1][axis] / lengths[1]);
        return short ? Number(value.toFixed(digits)) : value;
      });
      moved.set(walk[i], [x, y]);
    }
  }
  return moved;
}

function toRing({ ids, next }: Outline, nodes: Point[], walk: Wall[], moved: Map<Wall, Point>): Vertex[] {
  const ring = walk.flatMap((wall, i): Vertex[] => {
    const before = walk.at(i - 1)!;
    const point = nodes[wall.from];
    const ends = [wall.corner, before.corner, next[wall.corner], next[before.corner]];
    const source = ends.find((corner) => samePoint(ids.point(corner), point)) ?? -1;
    // A cut that something else left on a straight edge.
    const idle = source < 0 && !moved.has(wall) && orient(...nodes[before.from], ...point, ...nodes[wall.to]) === 0;
    return idle ? [] : [{ point: moved.get(wall) ?? point, source }];
  });
  if (2 * walk.filter(({ forward }) => forward).length < walk.length) ring.reverse();
  const first = ring.reduce((best, vertex, i) => (rank(vertex) < rank(ring[best]) ? i : best), 0);
  return [...ring.slice(first), ...ring.slice(0, first)];
}
