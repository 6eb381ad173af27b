// Ipe's XML: paths, marks and texts, under their matrices.

import { toPoints } from '../../geometry/rings';
import type { Point } from '../../geometry/types';
import { chainAt, type Details, type Drawing, Trail } from '../drawing';
import { excerpt } from '../errors';
import { parseDecimal } from '../numbers';
import { compose, IDENTITY, type Matrix, Pen, scaleOf } from './pen';
import type { Element } from './xml';

const PLAIN_OPERANDS: Record<string, number> = { m: 2, l: 2, h: 0, e: 6, a: 8, q: 4 };

export function readIpe(drawing: Drawing, root: Element): void {
  const numbers = (element: Element, key: string, count: number): number[] => {
    const values = (element.attributes[key] ?? '').trim().split(/\s+/).map(parseDecimal);
    return values.length === count && !values.some(Number.isNaN)
      ? values
      : drawing.fail(element, `"${key}" must hold ${count} numbers.`);
  };

  function visit(group: Element, outer: Matrix): void {
    const marks = new Trail();
    for (const element of group.children) {
      const { name, attributes } = element;
      const matrix = attributes.matrix ? compose(outer, numbers(element, 'matrix', 6)) : outer;
      const pen = new Pen(drawing, element, matrix);
      const place = (): Point => pen.mapped(attributes.pos ? toPoints(numbers(element, 'pos', 2))[0] : [0, 0]);
      if (name === 'page' || name === 'group') visit(element, matrix);
      else if (name === 'path') addPath(drawing, element, pen, matrix, { name: attributes.custom });
      else if (name === 'use' && attributes.name?.startsWith('mark/')) marks.add(place(), element);
      else if (name === 'text')
        drawing.add([chainAt([place()], element)], {
          kind: 'label',
          name: element.text.replace(/\\([#$%&_{}])/g, '$1'),
        });
      else if (!/^(?:ipestyle|info|preamble|layer|view|notes|bitmap)$/.test(name))
        drawing.passOver(`<${excerpt(name)}>`);
    }
    if (marks.points.length > 0) drawing.add([marks], { kind: 'points', name: group.attributes.custom });
  }

  visit(root, IDENTITY);
  if (root.children.filter(({ name }) => name === 'page').length > 1)
    drawing.note('All pages are drawn on top of each other.');
  drawing.format = 'ipe';
}

function addPath(drawing: Drawing, element: Element, pen: Pen, matrix: Matrix, about: Partial<Details>): void {
  let stack: number[] = [];
  for (const [word] of element.text.matchAll(/\S+/g)) {
    if (!Number.isNaN(parseDecimal(word))) {
      stack.push(parseDecimal(word));
      continue;
    }
    const points = toPoints(stack);
    const isSpline = /^[csu]$/.test(word) && stack.length >= 2 && stack.length % 2 === 0;
    if (!isSpline && PLAIN_OPERANDS[word] !== stack.length)
      drawing.fail(
        element,
        `The path operator "${excerpt(word)}" with ${stack.length} numbers is not one that can be read.`,
      );
    if (word === 'm') pen.moveTo(points[0]);
    else if (word === 'l') pen.lineTo(points[0]);
    else if (word === 'h') pen.close();
    else if (word === 'a') traceArc(pen, stack.slice(0, 6), points[3]);
    else if (word === 'u')
      traceSpline(pen, [...points, ...points, ...points, ...points].slice(0, points.length + 3), true);
    else if (word !== 'e') traceSpline(pen, [pen.at, ...points], false);
    else if (scaleOf(compose(matrix, stack)) === undefined || element.text.trim().split(/\s+/, 8).length > 7)
      pen.arc(stack, 0, 2 * Math.PI, true).close();
    else
      drawing.add([chainAt([pen.mapped(points[2])], element)], {
        ...about,
        kind: 'circle',
        radius: scaleOf(compose(matrix, stack)),
      });
    stack = [];
  }
  if (stack.length > 0) drawing.fail(element, 'The path ends with numbers that no operator takes.');
  pen.add(about);
}

/** Counter-clockwise on the unit circle that the matrix maps to the arc's ellipse. */
function traceArc(pen: Pen, ellipse: Matrix, end: Point): void {
  const [a, b, c, d, e, f] = ellipse;
  const sign = Math.sign(a * d - b * c);
  const [from, to] = [pen.at, end].map(([x, y]) =>
    Math.atan2(sign * (a * (y - f) - b * (x - e)), sign * (d * (x - e) - c * (y - f))),
  );
  pen.arc(ellipse, from, to > from ? to - from : to - from + 2 * Math.PI).lineTo(end);
}

/** A uniform cubic B-spline: closed, or clamped to its ends. Of up to four points, the latter is a Bézier curve. */
function traceSpline(pen: Pen, controls: Point[], closed: boolean): void {
  if (!closed && controls.length <= 4) return void pen.curveTo(...controls.slice(1));
  const spans = controls.length - 3;
  const knot = (i: number): number => (closed ? i - 3 : Math.max(0, Math.min(spans, i - 3)));
  // De Boor's algorithm with three different parameters gives a span's Bézier points.
  const blossom = (span: number, ...parameters: number[]): Point =>
    parameters.reduce(
      (row, t, level) =>
        row.slice(1).map(([x, y], i): Point => {
          const share = (t - knot(span + level + i + 1)) / (knot(span + i + 4) - knot(span + level + i + 1));
          return [row[i][0] + share * (x - row[i][0]), row[i][1] + share * (y - row[i][1])];
        }),
      controls.slice(span, span + 4),
    )[0];
  const start = closed ? blossom(0, 0, 0, 0) : controls[0];
  if (closed) pen.moveTo(start);
  for (let span = 0; span < spans; span++) {
    const end = span + 1 < spans ? blossom(span, span + 1, span + 1, span + 1) : closed ? start : controls.at(-1)!;
    pen.curveTo(blossom(span, span, span, span + 1), blossom(span, span, span + 1, span + 1), end);
  }
}
