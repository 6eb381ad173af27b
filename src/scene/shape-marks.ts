// How each kind of shape is drawn. Circles, rays and lines are drawn for one view, and again when that changes.

import type { PackedShape } from '../geometry/shape';
import { forEachLine, type Projection } from './projection';
import { type Box, boxOf, type Color, type Mark, type Style } from './scene';

/** Up to this many, faces are filled one by one, so that two that overlap show darker and each can be pointed at. */
const MAX_FILLED_FACES = 600;
const ARC_STEPS = 180;

export const followsView = ({ kind }: PackedShape): boolean => kind === 'circle' || kind === 'ray' || kind === 'line';

/** For a ray or a line, the box of its two points. */
export function boxOfShape({ xy, kind, radius = 0 }: PackedShape): Box | undefined {
  return boxOf([kind === 'circle' ? [xy[0] - radius, xy[1] - radius, xy[0] + radius, xy[1] + radius] : xy]);
}

export function styleOfShape({ kind, xy }: PackedShape, stroke: Color): Style {
  const isArea = kind === 'polygon' || kind === 'circle' || kind === 'mesh';
  return {
    stroke,
    width: kind === 'mesh' ? 1 : 2,
    radius: kind === 'points' ? 3.5 : 2.5,
    marker: kind === 'points' || xy.length <= 500 ? 'dot' : 'none',
    fill: isArea ? stroke : 'none',
    fillOpacity: 0.15,
    arrows: kind === 'path' ? 'along' : 'none',
  };
}

export interface Lettering {
  /** Says which shape it is, under the pointer. */
  title: string;
  named: boolean;
  indexed: boolean;
}

export function marksOf(shape: PackedShape, view: Projection, { title, named, indexed }: Lettering): Mark[] {
  const { kind, xy, ringStarts, name } = shape;
  const pointLabels = indexed && xy.length > 2 ? { from: 0 } : undefined;
  const own = { xy, tooltip: title, label: named || kind === 'label' ? name : undefined, pointLabels };
  const bare: Style = { marker: 'none' };
  switch (kind) {
    case 'polygon':
      return [{ kind: 'region', ringStarts, ...own }];
    case 'label':
      return [{ kind: 'points', ...own, style: { radius: 1.5 } }];
    case 'mesh':
      return [...meshMarks(shape, title), { kind: 'points', ...own, style: { marker: 'dot' } }];
    case 'circle': {
      const tooltip = `${title}\nradius ${shape.radius}`;
      return [
        { kind: 'region', xy: outline(shape, view), tooltip, style: bare },
        { kind: 'points', ...own, tooltip, style: { marker: 'cross', width: 1.5 } },
      ];
    }
    case 'ray':
    case 'line':
      return [
        { kind: 'path', xy: extended(shape, view), tooltip: title, style: { ...bare, width: 1.5 } },
        { kind: 'path', ...own, style: { width: 1.5, arrows: kind === 'ray' ? 'along' : 'none' } },
      ];
    default:
      return [{ kind, ...own }];
  }
}

const edgesOfMeshes = new WeakMap<Float64Array, Float64Array>();

function meshMarks({ xy, faces = [] }: PackedShape, title: string): Mark[] {
  const at = (index: number): number[] => [xy[2 * index], xy[2 * index + 1]];
  if (faces.length <= MAX_FILLED_FACES) {
    return faces.map((face, i) => ({
      kind: 'region',
      xy: face.flatMap(at),
      tooltip: `${title}\nface ${i}: ${face.join(', ')}`,
      style: { marker: 'none' },
    }));
  }
  if (!edgesOfMeshes.has(xy)) {
    const seen = new Set<number>();
    const ends: number[] = [];
    for (const face of faces) {
      face.forEach((from, i) => {
        const to = face[(i + 1) % face.length];
        if (seen.size < seen.add(Math.min(from, to) * xy.length + Math.max(from, to)).size)
          ends.push(...at(from), ...at(to));
      });
    }
    edgesOfMeshes.set(xy, Float64Array.from(ends));
  }
  return [{ kind: 'segments', xy: edgesOfMeshes.get(xy)!, tooltip: title, style: { marker: 'none' } }];
}

/** The whole circle in even steps, and as many again over the arc that can be in view. */
function outline({ xy: [x, y], radius = 0 }: PackedShape, view: Projection): number[] {
  const towards = Math.atan2(view.placement.y - y, view.placement.x - x);
  const spread = Math.min(Math.PI, (2 * Math.hypot(view.width, view.height)) / (radius * view.placement.scale));
  const angles = [Math.PI, spread].flatMap((reach) =>
    Array.from({ length: ARC_STEPS }, (_, i) => reach * ((2 * i) / ARC_STEPS - 1)),
  );
  return angles
    .sort((a, b) => a - b)
    .flatMap((angle) => [x + radius * Math.cos(towards + angle), y + radius * Math.sin(towards + angle)]);
}

/** Through its own two points, and on past the edge of the view. */
function extended({ kind, xy: [ax, ay, bx, by] }: PackedShape, { placement, width, height }: Projection): number[] {
  const length = Math.hypot(bx - ax, by - ay);
  const past = (x: number, y: number, sign: number): number[] => {
    const reach = sign * (Math.hypot(placement.x - x, placement.y - y) + (2 * (width + height)) / placement.scale);
    return length > 0 ? [x + reach * ((bx - ax) / length), y + reach * ((by - ay) / length)] : [];
  };
  return [...(kind === 'line' ? past(ax, ay, -1) : []), ax, ay, bx, by, ...past(bx, by, 1)];
}

/** Many shapes as bare outlines and points, in two marks. */
export function mergedMarks(shapes: readonly PackedShape[], view: Projection): Mark[] {
  const [ends, points]: number[][] = [[], []];
  for (const shape of shapes) {
    for (const mark of marksOf(shape, view, { title: '', named: false, indexed: false })) {
      const { xy } = mark;
      if (mark.kind === 'points') for (const value of xy) points.push(value);
      forEachLine(mark, (first, last, closed) => {
        for (let i = first; i < last + Number(closed); i++) {
          const next = i < last ? i + 1 : first;
          ends.push(xy[2 * i], xy[2 * i + 1], xy[2 * next], xy[2 * next + 1]);
        }
      });
    }
  }
  return [
    { kind: 'segments', xy: Float64Array.from(ends) },
    { kind: 'points', xy: Float64Array.from(points) },
  ];
}
