// Rules that a program's shapes should keep at every step. All are decided exactly, but for near ties of `delaunay`.

import { SightlineError } from '../geometry/errors';
import { orient } from '../geometry/predicates';
import { areaSign, openRing, samePoint, tamedRing } from '../geometry/rings';
import { flattenRings, pack, polygonOf, ringsOfShape, type Shape } from '../geometry/shape';
import type { Point, Ring } from '../geometry/types';
import { findDifferences, placeIn, shapeOfDifference } from '../judge/difference';
import { sideOfRing } from '../geometry/containment';
import type { Triangle } from '../judge/forms/outputs';
import { circlesNotEmpty } from '../judge/tasks/delaunay';
import { SegmentSweep } from '../overlay/segment-sweep';
import { WeightedEdges } from '../overlay/weighted-edges';
import type { Breach, Rule } from '../protocol/debug';
import { findDefects } from '../repair';
import { capitalised, listed, showPoint } from '../repair/wording';

type Fault = { message: string; shapes: Shape[]; unchecked?: boolean } | undefined;

const NO_AREA = ['circle', 'ray', 'line', 'label', 'segments'];

/** These make a list of points a ring. */
export const isRingRule = (rule: Rule): boolean => ['simple', 'convex', 'ccw', 'cw'].includes(rule);

const dots = (...points: Point[]): Shape => ({ kind: 'points', points });
const facesOf = ({ faces = [], points }: Shape): Ring[] => faces.map((face) => face.map((index) => points[index]));

/** Each ring, face or list by itself. One that has not grown to three different points keeps every rule. */
function eachRing(test: (ring: Shape) => Fault): (shapes: Shape[]) => Fault {
  return (shapes) => {
    const rings = shapes.filter(({ kind }) => !NO_AREA.includes(kind));
    if (rings.length === 0 && shapes.length > 0)
      return { message: `It is about rings, and there is only ${shapes[0].kind}.`, shapes: [], unchecked: true };
    for (const [i, shape] of rings.entries()) {
      const members =
        shape.kind === 'mesh' ? facesOf(shape).map((points): Shape => ({ kind: 'polygon', points })) : [shape];
      for (const [face, member] of members.entries()) {
        const fault = shape.kind === 'mesh' || hasThree(member.points) ? test(member) : undefined;
        const where = [rings.length > 1 && `part ${i}`, shape.kind === 'mesh' && `face ${face}`]
          .filter(Boolean)
          .join(', ');
        if (fault) return { ...fault, message: where ? `In ${where}: ${fault.message}` : fault.message };
      }
    }
    return undefined;
  };
}

function hasThree(points: Ring): boolean {
  const second = points.find((point) => !samePoint(point, points[0]));
  return second !== undefined && points.some((point) => !samePoint(point, points[0]) && !samePoint(point, second));
}

function simple(shape: Shape): Fault {
  if (shape.kind === 'path' && !samePoint(shape.points[0], shape.points.at(-1)!)) return meeting([shape], true);
  const defect = findDefects(polygonOf(shape), 1).defects.find(({ severity }) => severity === 'error');
  const points = ringsOfShape(shape).flatMap((ring) => ring.map((point, i) => [point, ring[(i + 1) % ring.length]]));
  return (
    defect && {
      message: defect.message,
      shapes: [dots(defect.at), { kind: 'segments', points: defect.edges.flatMap((edge) => points[edge] ?? []) }],
    }
  );
}

/** Straight angles are allowed, and so are points that are all in line. */
function convex(shape: Shape): Fault {
  if (shape.holes?.length) return { message: 'It has a hole.', shapes: [{ kind: 'polygon', points: shape.holes[0] }] };
  const { points } = shape;
  const ids = [...points.keys()].filter((i) => !samePoint(points[i], points.at(i - 1)!));
  const corner = (i: number): [Point, Point, Point] => [
    points[ids.at(i - 1)!],
    points[ids[i]],
    points[ids[(i + 1) % ids.length]],
  ];
  const turns = ids.map((_, i) => corner(i)).map(([a, b, c]) => orient(...a, ...b, ...c));
  const sense = areaSign(points) || turns.find(Boolean);
  const reflex = turns.findIndex((turn) => turn !== 0 && turn !== sense);
  if (reflex >= 0)
    return {
      message: `It turns the wrong way at vertex ${ids[reflex]}, ${showPoint(points[ids[reflex]])}.`,
      shapes: [dots(points[ids[reflex]]), { kind: 'path', points: corner(reflex) }],
    };
  // A star turns the same way throughout, and a spike turns neither way.
  return sense ? simple({ kind: 'polygon', points }) : undefined;
}

function running(wanted: number): (shape: Shape) => Fault {
  return ({ points }) => {
    const sense = areaSign(points);
    const message =
      sense === 0
        ? 'It has no area, so it runs neither way.'
        : `It runs ${sense > 0 ? 'counter-clockwise' : 'clockwise'}, with y up.`;
    return sense === wanted ? undefined : { message, shapes: [{ kind: 'polygon', points }] };
  };
}

/** The first place where two segments cross. With `atAll`, any place that a path comes to twice. */
function meeting(shapes: Shape[], atAll = false): Fault {
  const ends = shapes.flatMap((shape): Point[][] => {
    const { kind, points } = shape;
    if (kind === 'segments') return points.flatMap((point, i) => (i % 2 ? [[points[i - 1], point]] : []));
    if (kind === 'path') return points.slice(1).map((point, i) => [points[i], point]);
    return (kind === 'mesh' ? facesOf(shape) : kind === 'polygon' ? ringsOfShape(shape) : []).flatMap((ring) =>
      ring.map((point, i) => [point, ring[(i + 1) % ring.length]]),
    );
  });
  const kept = [...ends.keys()].filter((i) => !samePoint(ends[i][0], ends[i][1]));
  const { xy } = flattenRings(ends);
  const sweep = new SegmentSweep(
    xy,
    kept.map((i) => 2 * i),
    kept.map((i) => 2 * i + 1),
  );
  let fault: Fault;
  const found = (pair: number[], at: Point, verb: string): void => {
    const ids = pair.map((s) => kept[s]).sort((a, b) => a - b);
    fault ??= {
      message: `Segments ${listed(ids)} ${verb} at ${showPoint(at)}.`,
      shapes: [dots(at), { kind: 'segments', points: ids.flatMap((id) => ends[id]) }],
    };
    sweep.halted = true;
  };
  const areParallel = (s: number, t: number, at: Point): boolean =>
    orient(
      ...at,
      xy[2 * sweep.right[s]],
      xy[2 * sweep.right[s] + 1],
      xy[2 * sweep.right[t]],
      xy[2 * sweep.right[t] + 1],
    ) === 0;
  sweep.run({
    cross: (lower, upper, at) => found([lower, upper], at.rounded, 'cross'),
    stop({ vertex, arriving, leaving, through }) {
      const at: Point = [xy[2 * vertex], xy[2 * vertex + 1]];
      const [first, last] = [through[0], through.at(-1)!];
      if (through.length > 1 && !areParallel(first, last, at)) found([first, last], at, 'cross');
      const here = [...new Set([...arriving, ...leaving])].sort((a, b) => a - b);
      if (atAll && here.length > 1 && (here.length > 2 || through.length > 0 || here[1] !== here[0] + 1))
        found([here[0], here.at(-1)!], at, 'meet');
    },
  });
  return fault;
}

function planar(shapes: Shape[]): Fault {
  if (shapes.length > 0 && shapes.every(({ kind }) => !['segments', 'path', 'polygon', 'mesh'].includes(kind)))
    return {
      message: `It is about segments and faces, and there is only ${shapes[0].kind}.`,
      shapes: [],
      unchecked: true,
    };
  const faces = shapes.flatMap((shape): Shape[] =>
    shape.kind === 'polygon' ? [shape] : facesOf(shape).map((points) => ({ kind: 'polygon', points })),
  );
  const edges = new WeightedEdges();
  for (const face of faces) edges.addPolygon(polygonOf(face), 1);
  const [overlap] = faces.length > 1 ? findDifferences(edges, (winding) => winding > 1 || undefined, 0).faults : [];
  if (!overlap) return meeting(shapes);
  const at = placeIn(overlap.rings);
  const there = [...faces.keys()].filter((i) => sideOfRing(faces[i].points, at) >= 0);
  return {
    message: `Faces ${there.length > 1 ? `${listed(there)} ` : ''}overlap round ${showPoint(at)}.`,
    shapes: [shapeOfDifference(overlap, 'overlap')],
  };
}

/** Points that no triangle has yet are left out, so that a mesh can keep the rule while it grows. */
function delaunay(shapes: Shape[]): Fault {
  const mesh: Shape | undefined = shapes.length === 1 && shapes[0].kind === 'mesh' ? shapes[0] : undefined;
  const loose = shapes.flatMap((shape) =>
    shape.kind === 'mesh' ? facesOf(shape) : shape.kind === 'polygon' ? [openRing(shape.points)] : [],
  );
  const faces = mesh?.faces ?? loose.map((_, i) => [3 * i, 3 * i + 1, 3 * i + 2]);
  if (loose.some(({ length }) => length !== 3) || (loose.length === 0 && shapes.length > 0 && !mesh))
    return { message: 'It is about triangles, and these are not.', shapes: [], unchecked: true };
  return circlesNotEmpty(mesh?.points ?? loose.flat(), faces as Triangle[])[0];
}

const CHECKS: Record<Rule, (shapes: Shape[]) => Fault> = {
  simple: eachRing(simple),
  convex: eachRing(convex),
  ccw: eachRing(running(1)),
  cw: eachRing(running(-1)),
  planar,
  delaunay,
};

export function checkRules(given: readonly Shape[], rules: readonly Rule[]): Breach[] {
  const shapes = given.map((shape) => ({
    ...shape,
    points: tamedRing(shape.points),
    holes: shape.holes?.map(tamedRing),
  }));
  return rules.flatMap((rule) => {
    let fault: Fault;
    try {
      fault = CHECKS[rule](shapes);
    } catch (error) {
      if (!(error instanceof SightlineError)) throw error;
      fault = { message: error.message, shapes: [], unchecked: rule !== 'planar' };
    }
    return fault
      ? { rule, message: capitalised(fault.message), shapes: fault.shapes.map(pack), unchecked: fault.unchecked }
      : [];
  });
}

export const describeBreach = ({ rule, message, unchecked }: Breach): string =>
  `${unchecked ? `“${rule}” cannot be checked` : `Not ${rule}`}. ${message}`;
