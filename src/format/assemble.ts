// From lists of points and of indices to shapes, where the text leaves it open what they are. Each choice is noted.

import { nest } from '../geometry/containment';
import { isClosed } from '../geometry/rings';
import { isSimple } from '../geometry/validity';
import { type Chain, type Details, type Drawing, type Found, opened, picked } from './drawing';
import { counted, excerpt } from './errors';

type About = Partial<Details>;

export const EXTRA_COORDINATES = 'Only x and y are used: further coordinates are passed over.';

export const called = (name: string | undefined, otherwise = 'A list'): string =>
  name === undefined ? otherwise : `"${excerpt(name)}"`;

/** The rings of each polygon, the outer one first. A ring inside another is its hole, and one inside a hole an island. */
export function groupRings(rings: readonly Chain[]): Chain[][] {
  const parents = nest(rings.map(({ points }) => points));
  const isHole: boolean[] = [];
  rings.forEach((_, ring) => {
    const line: number[] = [];
    for (let at = ring; at >= 0 && isHole[at] === undefined; at = parents[at]) line.push(at);
    for (const at of line.reverse()) isHole[at] = parents[at] >= 0 && !isHole[parents[at]];
  });
  const groups = new Map(rings.flatMap((ring, i) => (isHole[i] ? [] : [[i, [ring]] as [number, Chain[]]])));
  rings.forEach((ring, i) => isHole[i] && groups.get(parents[i])!.push(ring));
  return [...groups.values()];
}

/** Rings whose roles the text does not give. With `asWritten`, ids count their closing points. */
export function addRings(drawing: Drawing, rings: readonly Chain[], about: About = {}, asWritten = false): Found[] {
  const groups = groupRings(rings);
  if (rings.length > 1) {
    const holes = rings.length - groups.length;
    const roles =
      holes === 0 ? ': none lies inside another' : ` with ${counted(holes, 'hole')}: a ring inside another is its hole`;
    const of = about.name === undefined ? '' : ` of ${called(about.name)}`;
    drawing.note(`The ${counted(rings.length, 'ring')}${of} are read as ${counted(groups.length, 'polygon')}${roles}.`);
  }
  return groups.map((group) => drawing.add(group, { ...about, kind: 'polygon', ...(asWritten && { written: group }) }));
}

/** A list of points and nothing more: a polygon if it is closed, else points that can serve as a ring. */
export function addList(drawing: Drawing, chain: Chain, about: About = {}, asWritten = false): Found {
  if (chain.points.length < 4 || !isClosed(chain.points))
    return drawing.add([chain], { kind: 'points', ...about, loose: true });
  return drawing.add([chain], { ...about, kind: 'polygon', loose: true, ...(asWritten && { written: [chain] }) });
}

/** The closed loops among some edges, as lists of indices, and the edges that are in none. A loop has no branches. */
export function loopsOf(edges: readonly (readonly number[])[]): { loops: number[][]; rest: (readonly number[])[] } {
  const at = new Map<number, number[]>();
  edges.forEach((edge, i) => {
    for (const end of edge) if (!at.get(end)?.push(i)) at.set(end, [i]);
  });
  const loops: number[][] = [];
  const visited = new Uint8Array(edges.length);
  const inLoop = new Uint8Array(edges.length);
  edges.forEach(([start], first) => {
    const [loop, used] = [[] as number[], [] as number[]];
    let vertex = start;
    for (let edge = first; !visited[edge] && at.get(vertex)!.length === 2;) {
      visited[edge] = 1;
      loop.push(vertex);
      used.push(edge);
      vertex = edges[edge][edges[edge][0] === vertex ? 1 : 0];
      edge = at.get(vertex)!.find((other) => other !== edge) ?? edge;
    }
    if (vertex !== start || loop.length < 3) return;
    for (const edge of used) inLoop[edge] = 1;
    const lowest = loop.reduce((best, index, i) => (index < loop[best] ? i : best), 0);
    loops.push([...loop.slice(lowest), ...loop.slice(0, lowest)]);
  });
  return { loops: loops.sort((a, b) => a[0] - b[0]), rest: edges.filter((_, i) => !inLoop[i]) };
}

export const RENUMBERED = 'Vertices are numbered along each ring, which is not the order of the list of points.';

/** Points with edges between them. `addLoops` decides which loops are holes, where nesting alone does not. */
export function addGraph(
  drawing: Drawing,
  points: Chain,
  edges: readonly (readonly number[])[],
  name?: string,
  addLoops = (rings: Chain[]): unknown => addRings(drawing, rings, { name }),
): void {
  const { loops, rest } = loopsOf(edges);
  addLoops(loops.map((loop) => picked(points, loop)));
  if (loops.flat().some((index, i) => index !== i)) drawing.note(RENUMBERED);
  if (rest.length > 0) drawing.add([picked(points, rest.flat())], { kind: 'segments', name });
  const used = new Set(edges.flat());
  const alone = [...points.points.keys()].filter((index) => !used.has(index));
  if (alone.length > 0) drawing.add([picked(points, alone)], { kind: 'points', name });
}

/** Rows of indices into `count` points, counted from 0; undefined if they fit neither from 0 nor from 1. */
export function rebased(rows: number[][], count: number, drawing?: Drawing): number[][] | undefined {
  const fit = (base: number): boolean =>
    rows.every((row) => row.every((i) => Number.isInteger(i) && i >= base && i < count + base));
  if (fit(0)) return rows;
  if (!fit(1)) return undefined;
  drawing?.note('The indices are taken to count from 1.');
  return rows.map((row) => row.map((index) => index - 1));
}

export const isRing = (chain: Chain): boolean => isSimple(opened(chain).points);
