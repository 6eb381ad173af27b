// Draws a report: the program's output, where it differs from a right one, and the rest of the chosen finding.

import type { Report } from '../../src/protocol/judging';
import type { Projection } from '../../src/scene/projection';
import { type Color, type Layer, type Mark, ORDER, type Style } from '../../src/scene/scene';
import { marksOf } from '../../src/scene/shape-marks';
import { INPUT_LAYER } from '../shapes/sheet';

type Finding = Report['findings'][number];
type Shape = Finding['shapes'][number];

const GROUP = 'Case';
const LACKING = /^(gap|missing)$/;
const SURPLUS = /^(overlap|outside|extra)$/;

const shading = (color: Color, hatch: Style['hatch']): Style => ({
  stroke: color,
  fill: color,
  fillOpacity: 0.35,
  hatch,
  width: 1.5,
  marker: 'none',
});
const MISSING = shading('missing', 'rising');
const EXTRA = shading('extra', 'falling');

const isPatch = ({ kind, name = '' }: Shape): boolean =>
  kind === 'polygon' && (LACKING.test(name) || SURPLUS.test(name));

function styleOf(shape: Shape, { severity }: Finding): Style {
  if (isPatch(shape)) return LACKING.test(shape.name!) ? MISSING : EXTRA;
  const stroke = severity === 'error' ? 'error' : 'warning';
  if (shape.kind === 'path' || shape.kind === 'segments') return { stroke, width: 7, opacity: 0.35, marker: 'none' };
  if (shape.kind === 'points') return { stroke, marker: 'ring', radius: 8, width: 2 };
  return {
    stroke,
    width: 2,
    marker: 'none',
    fill: shape.kind === 'polygon' ? stroke : 'none',
    fillOpacity: 0.15,
    dash: shape.kind === 'circle' ? 'dashed' : 'solid',
  };
}

function marks(finding: Finding, shapes: Shape[], view: Projection, named: boolean): Mark[] {
  return shapes.flatMap((shape) =>
    marksOf(shape, view, { title: finding.message, named: named && shape.kind === 'points', indexed: false }).map(
      (mark) => ({ ...mark, style: { ...styleOf(shape, finding), ...mark.style } }),
    ),
  );
}

export function faultMarks({ message, shapes }: Pick<Finding, 'message' | 'shapes'>, view: Projection): Mark[] {
  return marks({ kind: '', severity: 'error', message, shapes }, shapes, view, false);
}

export function layersOf({ findings, output }: Report, chosen: number, saved: boolean, view: Projection): Layer[] {
  const common = { group: GROUP, pickable: true };
  const errors = findings.filter(({ severity }) => severity === 'error');
  // All circles and triangles at once would hide each other, so only the chosen finding shows those.
  const isPlain = (shape: Shape): boolean => isPatch(shape) || shape.kind === 'points';
  const difference = (id: string, title: string, wanted: (shape: Shape) => boolean): Layer | false => {
    const shapes = errors.flatMap((one) => marks(one, one.shapes.filter(wanted), view, one === findings[chosen]));
    return (
      shapes.length > 0 && {
        ...common,
        id: `case.${id}`,
        title,
        order: ORDER.overlay + 1,
        style: shapes[0].style,
        shapes,
      }
    );
  };
  const finding = findings.at(chosen);
  const outputStyle: Style = { stroke: 'visible', fill: 'visible', fillOpacity: 0.12, width: 1.5, marker: 'none' };
  const layers: (Layer | false)[] = [
    saved && { id: INPUT_LAYER, group: GROUP, title: 'Input', style: { stroke: { series: 1 } }, shapes: [] },
    output.length > 0 && {
      ...common,
      id: 'case.output',
      title: 'Output',
      order: ORDER.structure - 2,
      style: outputStyle,
      shapes: output.flatMap((shape) =>
        marksOf(shape, view, { title: 'Output', named: false, indexed: false }).filter(({ kind }) => kind !== 'points'),
      ),
    },
    difference('missing', 'Difference: missing', (shape) => isPatch(shape) && LACKING.test(shape.name!)),
    difference('extra', 'Difference: too much', (shape) => isPatch(shape) && SURPLUS.test(shape.name!)),
    difference('points', 'Difference: points', ({ kind }) => kind === 'points'),
    finding !== undefined && {
      ...common,
      id: 'case.finding',
      // Under the input, whose edges its outlines often share.
      order: ORDER.structure - 3,
      shapes: marks(
        finding,
        finding.shapes.filter((shape) => finding.severity === 'remark' || !isPlain(shape)),
        view,
        true,
      ),
    },
  ];
  return layers.filter((layer) => layer !== false);
}
