// Why a place is hidden: what the straight line to it meets, and the shortest path round that.

import { SightlineError } from '../geometry/errors';
import type { Mesh } from '../geometry/mesh';
import { isOneRing, ringName } from '../geometry/polygon';
import { Stance } from '../geometry/stance';
import type { Viewpoint } from '../geometry/types';
import { findWay, pathAlong, type Way } from '../paths/shortest';
import { nameItem, type Obstruction } from '../protocol/inspect';
import { boxOf, type Mark, type XY } from '../scene/scene';
import type { Way as SightWay } from '../protocol/sight';
import { counted, describePoint, rounded } from '../protocol/wording';
import type { Index } from '../library/create-index';
import { at, fileId, layersIn, segments } from './items';

/** `monitor` is called now and then, and may throw. */
export function whyHidden(
  index: Index,
  viewpoint: Viewpoint,
  target: Viewpoint,
  monitor?: (done: number) => void,
): Obstruction {
  const { mesh, locator } = index.engine.stance;
  const [from, to] = [new Stance(mesh, locator), new Stance(mesh, locator)];
  if (!from.place(viewpoint)) throw new SightlineError('unsupported-query', 'The viewpoint is outside the polygon.');
  const name = nameTarget(target);
  if (!to.place(target)) return { text: `${name} is outside the polygon.`, via: [], length: 0, layers: [] };

  const way = findWay(from, to, monitor);
  const { stop, path } = way;
  let text = `${name} ${explain(mesh, way)}`;
  if ('edge' in target) {
    const seen = index.query(viewpoint)!.edges.includes(target.edge);
    if (!seen) text += ` No part of the edge is seen${stop ? '' : ' under a positive angle'}.`;
    else if (stop) text += ' Another part of the edge is seen.';
  }
  const [start, end] = [from, to].map(({ eye }): XY => [eye.x, eye.y]);
  const points = path ? [start, ...path.via.map((vertex) => at(mesh, vertex)), end] : [];
  const firstBend = path?.bends.slice(0, 1) ?? [];
  const [blocker] = firstBend.map((vertex) => fileId(mesh, vertex));
  const layer = layersIn('Why is this hidden?');
  const met = stop && hasHoles(mesh) ? stop : undefined;
  return {
    text,
    blocker,
    via: path?.via.map((vertex) => fileId(mesh, vertex)) ?? [],
    length: points.slice(1).reduce((sum, [x, y], i) => sum + Math.hypot(x - points[i][0], y - points[i][1]), 0),
    box: boxOf([start, end, ...points]),
    layers: [
      ...layer('straight', 'Straight line', { stroke: 'muted', dash: 'dotted' }, [
        { kind: 'segments', xy: stop ? [...start, ...end] : [] },
      ]),
      ...layer('met', 'What it meets first', STOP_STYLE, [markOf(mesh, met)]),
      ...layer('path', path ? 'Shortest path' : 'The place', { stroke: { series: 2 }, width: 2.5, arrows: 'along' }, [
        { kind: 'path', xy: points.flat() },
        { kind: 'points', xy: end, style: { marker: 'diamond', radius: 5, arrows: 'none' } },
      ]),
      ...layer(
        'blocker',
        met ? 'First bend' : 'Blocking vertex',
        { stroke: 'missing', marker: 'ring', radius: 8, width: 2.5 },
        [{ kind: 'points', xy: firstBend.flatMap((vertex) => at(mesh, vertex)), label: `vertex ${blocker}` }],
      ),
    ],
  };
}

/** For any two places: whether they see each other, what blocks the line if not, and the shortest path. */
export function describeWay(
  index: Index,
  start: Viewpoint,
  end: Viewpoint,
  monitor?: (done: number) => void,
): SightWay {
  const { mesh, locator } = index.engine.stance;
  const [from, to] = [new Stance(mesh, locator), new Stance(mesh, locator)];
  if (!from.place(start)) return { text: 'The start is outside the polygon.', layers: [] };
  if (!to.place(end)) return { text: 'The end is outside the polygon.', layers: [] };
  const { stop, path } = findWay(from, to, monitor);
  const { points = [], length = 0 } = (path && pathAlong(from, to, path.bends)) ?? {};
  const layer = layersIn('Sight and path', 'way');
  const route = path
    ? `The shortest path has a length of ${rounded(length, 10)}, and ${counted(path.bends.length, 'bend')}.`
    : 'No path leads there.';
  const grazing = path?.via.length ? `, grazing vertex ${fileId(mesh, path.via[0])}` : '';
  return {
    text: stop
      ? `The sight is blocked ${nameStop(mesh, stop)}. ${route}`
      : `They see each other${grazing}, at a distance of ${rounded(length, 10)}.`,
    layers: [
      ...layer('straight', 'Straight line', { stroke: 'muted', dash: 'dotted' }, [
        { kind: 'segments', xy: stop ? [from.eye.x, from.eye.y, to.eye.x, to.eye.y] : [] },
      ]),
      ...layer('met', 'What blocks it', STOP_STYLE, [markOf(mesh, stop)]),
      ...layer(
        'path',
        stop ? 'Shortest path' : 'Line of sight',
        { stroke: { series: 2 }, width: 2.5, arrows: 'along' },
        [{ kind: 'path', xy: points.flat() }],
      ),
    ],
  };
}

const STOP_STYLE = { stroke: 'missing', width: 4, radius: 5 } as const;

const markOf = (mesh: Mesh, stop: Way['stop']): Mark =>
  stop && 'wall' in stop ? segments(mesh, [stop.wall]) : { kind: 'points', xy: stop ? at(mesh, stop.vertex) : [] };

const hasHoles = ({ polygon }: Mesh): boolean => !isOneRing(polygon);

function nameTarget(target: Viewpoint): string {
  if ('point' in target) return `The point (${describePoint(target.point)})`;
  return 'vertex' in target ? `Vertex ${target.vertex}` : `This point of ${nameItem(target)}`;
}

/** Without holes the first bend is what hides the place. With them it may only be on the way round what does. */
function explain(mesh: Mesh, { stop, path }: Way): string {
  const first = (vertices: number[]): string => `vertex ${fileId(mesh, vertices[0])}`;
  if (!stop) {
    const grazing = path!.via.length > 0 ? `, which grazes ${first(path!.via)}` : '';
    return `is in sight: the shortest path to it is a straight line${grazing}.`;
  }
  if (!path)
    return `is hidden ${nameStop(mesh, stop)}. No path leads there, since ${mesh.polygon.plan ? 'walls' : 'rings that touch'} cut the interior apart.`;
  const { bends } = path;
  const more = bends.length > 1 ? `, and round ${counted(bends.length - 1, 'more corner')}` : '';
  if (!hasHoles(mesh)) return `is hidden behind ${first(bends)}: the shortest path to it bends there${more}.`;
  return `is hidden ${nameStop(mesh, stop)}. The shortest path to it bends at ${first(bends)}${more}.`;
}

function nameStop(mesh: Mesh, stop: NonNullable<Way['stop']>): string {
  const { ring, fromFile, plan } = mesh.polygon;
  if (plan)
    return 'wall' in stop
      ? `by edge ${~mesh.twin[stop.wall]}`
      : `at (${describePoint(at(mesh, stop.vertex))}), a corner or a meeting of walls`;
  const ringOf = (vertex: number): string => ringName(ring[vertex]);
  if ('wall' in stop) {
    const edge = ~mesh.twin[stop.wall];
    return `by edge ${edge}, of ${ringOf(fromFile[edge])}`;
  }
  const vertex = `vertex ${fileId(mesh, stop.vertex)}`;
  return mesh.contacts.has(stop.vertex)
    ? `at ${vertex}, where rings touch`
    : `by the corner at ${vertex}, of ${ringOf(stop.vertex)}`;
}
