// DXF as text: the polylines, lines, arcs, circles and points of its ENTITIES section, named by their layers.

import type { Point } from '../../geometry/types';
import { addRings, EXTRA_COORDINATES } from '../assemble';
import { type Chain, chainAt, type Drawing, Trail } from '../drawing';
import { excerpt } from '../errors';
import { parseDecimal } from '../numbers';
import type { TextRange } from '../types';
import { IDENTITY, Pen } from './pen';

// Group codes, and a polyline's flags.
const [TYPE, SECTION_NAME, LAYER, X, Y, Z, RADIUS, BULGE, START_ANGLE, END_ANGLE, FLAGS, NORMAL_X] = [
  0, 2, 8, 10, 20, 30, 40, 42, 50, 51, 70, 210,
];
const [CLOSED, IN_SPACE, SURFACE] = [1, 8, 16 | 64];
/** A vertex's flag: it only steers a spline. */
const CONTROL_POINT = 16;

interface Group extends TextRange {
  code: number;
  value: string;
}

/** Its first group is its type. */
type Entity = Group[];

interface Layer {
  rings: Chain[];
  segments: Trail;
  points: Trail;
}

function* entitiesOf(drawing: Drawing): Generator<Entity> {
  const pattern = /([^\r\n]*)(?:\r\n?|\n|$)([^\r\n]*)(?:\r\n?|\n|$)/y;
  const { text } = drawing;
  let entity: Entity = [];
  let section = '';
  for (pattern.lastIndex = text.search(/\S/); pattern.lastIndex < text.length;) {
    const { 1: code, 2: value, index: start } = pattern.exec(text)!;
    const group = { code: Number(code), value: value.trim(), start, end: pattern.lastIndex };
    if (!/^-?\d+$/.test(code.trim())) drawing.fail(group, `Expected a DXF group code, but found "${excerpt(code)}".`);
    if (group.code === TYPE) {
      if (entity[0]?.value === 'SECTION') section = entity.find((one) => one.code === SECTION_NAME)?.value ?? '';
      else if (section === 'ENTITIES') yield entity;
      if (group.value === 'EOF') return;
      if (group.value === 'ENDSEC') section = '';
      entity = [];
    }
    entity.push(group);
  }
  if (section === 'ENTITIES') drawing.fail(entity.at(-1), 'The DXF ends in the middle of its entities.');
}

export function readDxf(drawing: Drawing): boolean {
  if (!/^\s*(?:999[ \t]*[\r\n]+[^\r\n]+\s+){0,20}0[ \t]*[\r\n]+\s*SECTION\b/.test(drawing.text.slice(0, 4000)))
    return false;
  const layers = new Map<string | undefined, Layer>();
  const find = (entity: Entity, code: number): Group | undefined => entity.find((group) => group.code === code);
  const number = (entity: Entity, code: number, otherwise = 0): number => {
    const group = find(entity, code);
    const value = group ? parseDecimal(group.value) : otherwise;
    return Number.isNaN(value)
      ? drawing.fail(
          group ?? entity[0],
          group ? `"${excerpt(group.value)}" is not a number.` : 'A coordinate is missing.',
        )
      : value;
  };
  const point = (entity: Entity, offset = 0): Point => {
    if (number(entity, Z + offset) !== 0) drawing.note(EXTRA_COORDINATES);
    return drawing.point(number(entity, X + offset, NaN), number(entity, Y + offset, NaN), entity[0]);
  };

  function add(entity: Entity, vertices: Entity[]): void {
    const type = entity[0].value;
    const name = find(entity, LAYER)?.value;
    if (!layers.has(name)) layers.set(name, { rings: [], segments: new Trail(), points: new Trail() });
    const layer = layers.get(name)!;
    const flags = number(entity, FLAGS);
    if (type === 'LINE') return void layer.segments.add(point(entity), entity[0]).add(point(entity, 1), entity[0]);
    if (type === 'POINT') return void layer.points.add(point(entity), entity[0]);
    if (!/^(?:(?:LW)?POLYLINE|ARC|CIRCLE)$/.test(type) || (type === 'POLYLINE' && flags & SURFACE))
      return drawing.passOver(`the entity ${excerpt(type)}`);
    // These are written in a plane of their own, which is the drawing's, or that seen from below.
    const flat = type !== 'POLYLINE' || !(flags & IN_SPACE);
    if (flat && (number(entity, NORMAL_X) !== 0 || number(entity, NORMAL_X + 10) !== 0))
      return drawing.passOver(`a tilted ${type}`);
    const pen = new Pen(
      drawing,
      entity[0],
      flat && number(entity, NORMAL_X + 20, 1) < 0 ? [-1, 0, 0, 1, 0, 0] : IDENTITY,
    );
    const radius = number(entity, RADIUS);
    if (type === 'CIRCLE')
      return void drawing.add([chainAt([pen.mapped(point(entity))], entity[0])], { kind: 'circle', name, radius });
    if (type === 'ARC') {
      const [[x, y], [from, to]] = [
        point(entity),
        [START_ANGLE, END_ANGLE].map((code) => (number(entity, code) * Math.PI) / 180),
      ];
      pen.arc([radius, 0, 0, radius, x, y], from, to > from ? to - from : to - from + 2 * Math.PI, true);
      pen.lineTo([x + radius * Math.cos(to), y + radius * Math.sin(to)]);
    }
    vertices.forEach((vertex, i) => {
      const next = vertices[i + 1] ?? (flags & CLOSED ? vertices[0] : undefined);
      pen.range = find(vertex, X) ?? vertex[0];
      pen.lineTo(point(vertex));
      if (next && number(vertex, BULGE) !== 0) traceBulge(pen, point(next), number(vertex, BULGE));
    });
    const { rings, lines } = (type !== 'ARC' && flags & CLOSED ? pen.close() : pen).finish();
    layer.rings.push(...rings);
    for (const line of lines) drawing.add([line], { kind: 'path', name });
  }

  let polyline: [Entity, Entity[]] | undefined;
  for (const entity of entitiesOf(drawing)) {
    const type = entity[0].value;
    if (type === 'VERTEX' && polyline) {
      if (!(number(entity, FLAGS) & CONTROL_POINT)) polyline[1].push(entity);
      continue;
    }
    if (polyline) add(...polyline);
    polyline = type === 'POLYLINE' ? [entity, []] : undefined;
    if (!polyline && type !== 'SEQEND') add(entity, type === 'LWPOLYLINE' ? verticesOf(entity) : []);
  }
  if (polyline) add(...polyline);
  for (const [name, { rings, segments, points }] of layers) {
    addRings(drawing, rings, { name });
    if (segments.points.length > 0) drawing.add([segments], { kind: 'segments', name });
    if (points.points.length > 0) drawing.add([points], { kind: 'points', name });
  }
  drawing.format = 'dxf';
  return true;
}

/** A light polyline's vertices: each x with the groups after it. */
function verticesOf(entity: Entity): Entity[] {
  const vertices: Entity[] = [];
  for (const group of entity)
    if (group.code === X) vertices.push([group]);
    else vertices.at(-1)?.push(group);
  return vertices;
}

/** The bulge is the tangent of a quarter of the arc's angle. */
function traceBulge(pen: Pen, [x, y]: Point, bulge: number): void {
  const [fromX, fromY] = pen.at;
  const off = (1 - bulge * bulge) / (4 * bulge);
  const centre = [(fromX + x) / 2 - off * (y - fromY), (fromY + y) / 2 + off * (x - fromX)];
  const [dx, dy] = [fromX - centre[0], fromY - centre[1]];
  pen.arc([dx, dy, -dy, dx, ...centre], 0, 4 * Math.atan(bulge));
}
