// Why a place is hidden: the shortest path to it from the viewpoint, and the first vertex round which that bends.

import { SightlineError } from '../geometry/errors';
import { toIntegers } from '../geometry/exact';
import { following, triangleOf } from '../geometry/half-edges';
import { pullTaut } from '../geometry/geodesic';
import type { Mesh } from '../geometry/mesh';
import { requireSimple } from '../geometry/polygon';
import { turn } from '../geometry/predicates';
import { ON_WALL, Stance } from '../geometry/stance';
import type { Viewpoint } from '../geometry/types';
import { nameItem, type Obstruction } from '../protocol/inspect';
import { boxOf, type XY } from '../protocol/scene';
import { counted, describePoint } from '../protocol/wording';
import type { Index } from '../visibility/api/create-index';
import { at, endsOf, fileId, layersIn } from './items';

/** Stand-ins for the path's two ends, which need not be vertices. */
const START = -1;
const END = -2;

export function whyHidden(index: Index, viewpoint: Viewpoint, target: Viewpoint): Obstruction {
  const { mesh, locator } = index.engine.stance;
  requireSimple(mesh.polygon, 'The shortest path');
  const [from, to] = [new Stance(mesh, locator), new Stance(mesh, locator)];
  if (!from.place(viewpoint)) throw new SightlineError('unsupported-query', 'The viewpoint is outside the polygon.');
  const name = nameTarget(target);
  if (!to.place(target)) return { text: `${name} is outside the polygon.`, via: [], length: 0, layers: [] };

  const turnOf = (a: number, b: number, c: number): number => {
    if (a === START) return c === END ? turnBetweenEnds(from, b, to, target) : from.eye.turn(b, c);
    return c === END ? to.eye.turn(a, b) : turn(mesh.xy, a, b, c);
  };
  const path = pullTaut(mesh, START, sleeveBetween(from, to), END, turnOf);
  const inner = path.slice(1, -1);
  const bends = inner.filter((vertex, i) => turnOf(path[i], vertex, path[i + 2]) !== 0);
  const points: XY[] = [[from.eye.x, from.eye.y], ...inner.map((vertex) => at(mesh, vertex)), [to.eye.x, to.eye.y]];
  const via = inner.map((vertex) => fileId(mesh, vertex));
  const blocker = bends.length > 0 ? fileId(mesh, bends[0]) : undefined;

  let text = `${name} is in sight: the shortest path to it is a straight line`;
  text += via.length > 0 ? `, which grazes vertex ${via[0]}.` : '.';
  if (blocker !== undefined) {
    const more = bends.length > 1 ? `, and round ${counted(bends.length - 1, 'more corner')}` : '';
    text = `${name} is hidden behind vertex ${blocker}: the shortest path to it bends there${more}.`;
  }
  if ('edge' in target) {
    const seen = index.query(viewpoint)!.edges.includes(target.edge);
    if (!seen) text += ` No part of the edge is seen${blocker === undefined ? ' under a positive angle' : ''}.`;
    else if (blocker !== undefined) text += ' Another part of the edge is seen.';
  }
  const layer = layersIn('Why is this hidden?');
  const straight = blocker === undefined ? [] : [...points[0], ...points.at(-1)!];
  return {
    text,
    blocker,
    via,
    length: points.slice(1).reduce((sum, [x, y], i) => sum + Math.hypot(x - points[i][0], y - points[i][1]), 0),
    box: boxOf(points),
    layers: [
      ...layer('straight', 'Straight line', { stroke: 'muted', dash: 'dotted' }, [{ kind: 'segments', xy: straight }]),
      ...layer('path', 'Shortest path', { stroke: { series: 2 }, width: 2.5, arrows: 'along' }, [
        { kind: 'path', xy: points.flat() },
        { kind: 'points', xy: points.at(-1)!, style: { marker: 'diamond', radius: 5, arrows: 'none' } },
      ]),
      ...layer('blocker', 'Blocking vertex', { stroke: 'missing', marker: 'ring', radius: 8, width: 2.5 }, [
        { kind: 'points', xy: bends.slice(0, 1).flatMap((vertex) => at(mesh, vertex)), label: `vertex ${blocker}` },
      ]),
    ],
  };
}

function nameTarget(target: Viewpoint): string {
  if ('point' in target) return `The point (${describePoint(target.point)})`;
  return 'vertex' in target ? `Vertex ${target.vertex}` : `This point of ${nameItem(target)}`;
}

/** The diagonals between two places, in order, without those that either place lies on. */
function sleeveBetween(from: Stance, to: Stance): number[] {
  const { mesh } = from;
  const first = triangleOf(from.halfEdge);
  const enteredBy = new Int32Array(mesh.twin.length / 3).fill(-1);
  for (const stack = [3 * first]; stack.length > 0;) {
    for (let i = 0, h = stack.pop()!; i < 3; i++, h = following(h)) {
      const next = mesh.twin[h] < 0 ? first : triangleOf(mesh.twin[h]);
      if (next === first || enteredBy[next] >= 0) continue;
      enteredBy[next] = h;
      stack.push(mesh.twin[h]);
    }
  }
  const sleeve: number[] = [];
  for (let t = triangleOf(to.halfEdge); t !== first; t = triangleOf(enteredBy[t])) sleeve.push(enteredBy[t]);
  // A place in a closed triangle is on one of its sides exactly when it is in line with that side.
  const trim = ({ eye }: Stance): void => {
    while (sleeve.length > 0 && eye.turn(...endsOf(mesh, sleeve.at(-1)!)) === 0) sleeve.pop();
    sleeve.reverse();
  };
  trim(from);
  trim(to);
  return sleeve.reverse();
}

/** The exact turn from the viewpoint past a vertex to the target, when neither need be a pair of doubles. */
function turnBetweenEnds({ eye, mesh }: Stance, vertex: number, to: Stance, target: Viewpoint): number {
  const onEdge = 'edge' in target && to.kind === ON_WALL;
  const place: XY = [to.eye.x, to.eye.y];
  const ends = onEdge ? edgeInFileOrder(mesh, to.halfEdge) : [place, place];
  const [t, one] = toIntegers([onEdge ? target.t : 0, 1]).integers;
  return eye.signOf([...at(mesh, vertex), ...ends.flat()], ([vx, vy, ax, ay, bx, by], x, y, w) => {
    const [dx, dy] = [(one - t) * ax + t * bx - one * vx, (one - t) * ay + t * by - one * vy];
    return (vx * w - x) * dy - (vy * w - y) * dx;
  });
}

function edgeInFileOrder(mesh: Mesh, wall: number): XY[] {
  const ends = endsOf(mesh, wall).map((vertex) => at(mesh, vertex));
  return mesh.polygon.reversed[0] ? ends.reverse() : ends;
}
