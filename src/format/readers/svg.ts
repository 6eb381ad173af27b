// SVG documents: the elements that have an outline, under their transforms. Coordinates are in the units of the
// outermost viewBox. What Sightline writes has `data-` attributes for the kinds that SVG lacks.

import { toPoints } from '../../geometry/rings';
import { SHAPE_KINDS } from '../../geometry/shape';
import { chainAt, type Details, type Drawing } from '../drawing';
import { excerpt } from '../errors';
import { LIMITS } from '../limits';
import { parseDecimal } from '../numbers';
import { compose, IDENTITY, type Matrix, Pen, scaleOf } from './pen';
import { tracePath, Y_DOWN } from './svg-path';
import type { Element } from './xml';

export const SVG_ELEMENT = /^(?:svg|g|path|polygon|polyline|rect|line|circle|ellipse)$/;
const CONTAINER = /^(?:svg|g|a|switch)$/;
const UNSEEN =
  /^(?:defs|symbol|marker|pattern|clipPath|mask|style|script|title|desc|metadata|namedview|filter|\w+Gradient)$/;
const NUMBER = /[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?/gi;
const PIXELS: Record<string, number> = { '': 1, px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, pt: 4 / 3, pc: 16 };

/** What an element has from those round it. */
interface Context {
  matrix: Matrix;
  fill?: string;
  stroke?: string;
  name?: string;
  depth: number;
}

function rotation(degrees: number): Matrix {
  // Quarter turns are exact.
  const [cos, sin] = [Math.cos, Math.sin]
    .map((wave) => wave((degrees * Math.PI) / 180))
    .map((value) => (degrees % 90 === 0 ? Math.round(value) : value));
  return [cos, sin, -sin, cos, 0, 0];
}

const shift = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y];
const slope = (degrees: number): number => Math.tan((degrees * Math.PI) / 180);

/** By name and number of arguments. */
const TRANSFORMS: Partial<Record<string, (...numbers: number[]) => Matrix>> = {
  matrix6: (...numbers) => numbers,
  translate1: (x) => shift(x, 0),
  translate2: shift,
  scale1: (factor) => [factor, 0, 0, factor, 0, 0],
  scale2: (x, y) => [x, 0, 0, y, 0, 0],
  rotate1: rotation,
  rotate3: (degrees, x, y) => compose(shift(x, y), compose(rotation(degrees), shift(-x, -y))),
  skewX1: (degrees) => [1, 0, slope(degrees), 1, 0, 0],
  skewY1: (degrees) => [1, slope(degrees), 0, 1, 0, 0],
};

export function readSvg(drawing: Drawing, roots: Element[]): void {
  const reader = new SvgReader(drawing, roots);
  drawing.format = 'svg';
  drawing.yDown = true;
  for (const root of roots) reader.visit(root, { matrix: IDENTITY, depth: 0 });
  if (drawing.yDown) drawing.note(Y_DOWN);
}

class SvgReader {
  private readonly byId = new Map<string, Element>();
  private visited = 0;

  constructor(
    private readonly drawing: Drawing,
    roots: Element[],
  ) {
    const note = (element: Element): void => {
      if (element.attributes.id) this.byId.set(element.attributes.id, element);
      element.children.forEach(note);
    };
    roots.forEach(note);
  }

  visit(element: Element, outer: Context, used = false): void {
    const { drawing } = this;
    const { name, attributes, children } = element;
    if (outer.depth > LIMITS.nesting || ++this.visited > LIMITS.elements)
      drawing.fail(element, 'The <use> elements refer to each other in a circle, or too often.');
    if (UNSEEN.test(name) && !(used && name === 'symbol')) return;
    if (styleOf(element, 'display') === 'none') return drawing.passOver('an element that is not displayed');
    if (attributes['clip-path'] ?? attributes.mask) drawing.note('Clipping and masks are not applied.');
    const title = children.find((child) => child.name === 'title')?.text;
    const context: Context = {
      matrix: this.matrixOf(element, outer),
      fill: styleOf(element, 'fill') ?? outer.fill,
      stroke: styleOf(element, 'stroke') ?? outer.stroke,
      name:
        attributes['data-name'] ??
        (outer.depth === 0 && name === 'svg'
          ? undefined
          : (title ?? attributes['inkscape:label'] ?? attributes.id ?? outer.name)),
      depth: outer.depth + 1,
    };
    const kind = SHAPE_KINDS.find((known) => known === attributes['data-kind']);
    const about = {
      name: context.name,
      color: kind ? attributes['data-color'] : [context.stroke, context.fill].find(isColour),
    };
    const pen = new Pen(drawing, element, context.matrix);
    if (kind && attributes['data-points'] !== undefined) this.addOwn(element, pen, { ...about, kind });
    else if (name === 'use') this.use(element, context);
    else if (name === 'switch')
      children
        .filter((child) => child.name !== 'foreignObject')
        .slice(0, 1)
        .forEach((child) => this.visit(child, context));
    else if (CONTAINER.test(name) || name === 'symbol') for (const child of children) this.visit(child, context);
    else if (SVG_ELEMENT.test(name)) this.draw(element, pen, context, about);
    else drawing.passOver(`<${excerpt(name)}>`);
  }

  private matrixOf(element: Element, { matrix, depth }: Context): Matrix {
    const { name, attributes } = element;
    // This group only turns the picture the right way up for a browser.
    if (attributes['data-y-axis'] === 'up') {
      this.drawing.yDown = false;
      return matrix;
    }
    if (/(?:^|;)\s*transform\s*:/.test(attributes.style ?? ''))
      this.drawing.fail(element, 'A transform in a style is not read. Write it as the attribute "transform".');
    const rest = (attributes.transform ?? '').replace(
      /([a-zA-Z]{1,20})\s{0,20}\(([^()]*)\)/g,
      (whole, operation: string, list: string) => {
        const numbers = this.numbers(element, list);
        const make = TRANSFORMS[operation + numbers.length];
        if (make) matrix = compose(matrix, make(...numbers));
        return make ? '' : whole;
      },
    );
    if (/[^\s,]/.test(rest)) this.drawing.fail(element, `The transform "${excerpt(rest.trim())}" is not one of SVG's.`);
    if (depth > 0 && (name === 'svg' || name === 'symbol') && attributes.viewBox)
      this.drawing.note(`The viewBox of an inner <${name}> is not applied.`);
    const moved = name === 'use' || (name === 'svg' && depth > 0);
    return moved && (attributes.x ?? attributes.y)
      ? compose(matrix, shift(this.length(element, 'x'), this.length(element, 'y')))
      : matrix;
  }

  private use(element: Element, context: Context): void {
    const link = element.attributes.href ?? element.attributes['xlink:href'] ?? '';
    const target = link.startsWith('#') ? this.byId.get(link.slice(1)) : undefined;
    if (target) this.visit(target, context, true);
    else this.drawing.passOver('a <use> of something outside the document');
  }

  private addOwn(element: Element, pen: Pen, about: Details): void {
    const { attributes } = element;
    const chain = (list: string): ReturnType<typeof chainAt> =>
      chainAt(
        toPoints(this.numbers(element, list)).map((point) => pen.mapped(point)),
        element,
      );
    const rings = attributes['data-points']!.split(';');
    const faces = attributes['data-faces']
      ?.split(';')
      .filter(Boolean)
      .map((face) => this.numbers(element, face));
    const radius = about.kind === 'circle' ? this.length(element, 'r') : undefined;
    this.drawing.add((about.kind === 'polygon' ? rings : rings.slice(0, 1)).map(chain), { ...about, faces, radius });
  }

  private draw(element: Element, pen: Pen, { matrix, fill }: Context, about: Partial<Details>): void {
    const { name, attributes } = element;
    const length = (key: string): number => this.length(element, key);
    if (
      /%/.test(
        ['x', 'y', 'width', 'height', 'r', 'cx', 'cy', 'x1', 'x2', 'y1', 'y2'].map((key) => attributes[key]).join(),
      )
    )
      return this.drawing.passOver(`a <${name}> whose size is a percentage`);
    if (name === 'path') tracePath(this.drawing, pen, attributes.d ?? '');
    else if (name === 'line') pen.moveTo([length('x1'), length('y1')]).lineTo([length('x2'), length('y2')]);
    else if (name === 'rect') {
      const [x, y, right, bottom] = [
        length('x'),
        length('y'),
        length('x') + length('width'),
        length('y') + length('height'),
      ];
      pen.moveTo([x, y]).lineTo([right, y]).lineTo([right, bottom]).lineTo([x, bottom]).close();
      if (length('rx') || length('ry')) this.drawing.note('The rounded corners of rectangles are read as sharp ones.');
    } else if (name === 'circle' && scaleOf(matrix) !== undefined) {
      const centre = chainAt([pen.mapped([length('cx'), length('cy')])], element);
      this.drawing.add([centre], { ...about, kind: 'circle', radius: length('r') * scaleOf(matrix)! });
    } else if (name === 'circle' || name === 'ellipse') {
      const [rx, ry] = name === 'circle' ? [length('r'), length('r')] : [length('rx'), length('ry')];
      pen.arc([rx, 0, 0, ry, length('cx'), length('cy')], 0, 2 * Math.PI, true).close();
    } else {
      const numbers = this.numbers(element, attributes.points ?? '');
      if (numbers.length % 2 === 1)
        this.drawing.fail(element, `"points" has ${numbers.length} numbers, which make no pairs.`);
      for (const point of toPoints(numbers)) pen.lineTo(point);
      if (name === 'polygon') pen.close();
    }
    pen.add(about, name === 'path' && fill !== undefined && fill !== 'none');
  }

  private numbers(element: Element, list: string): number[] {
    const other = /[^\s,]+/.exec(list.replace(NUMBER, ' '));
    return other
      ? this.drawing.fail(element, `"${excerpt(other[0])}" is not a number.`)
      : (list.match(NUMBER) ?? []).map(Number);
  }

  private length(element: Element, key: string): number {
    const written = (element.attributes[key] ?? '0').trim();
    const unit = /(?:px|in|cm|mm|pt|pc)?$/.exec(written.slice(-2))![0];
    const value = parseDecimal(written.slice(0, written.length - unit.length)) * PIXELS[unit];
    return Number.isNaN(value)
      ? this.drawing.fail(element, `${key}="${excerpt(written)}" is not a length that can be read.`)
      : value;
  }
}

const styleOf = ({ attributes }: Element, property: string): string | undefined =>
  (
    attributes.style
      ?.split(';')
      .map((rule) => rule.split(':'))
      .find(([key]) => key.trim() === property)?.[1] ?? attributes[property]
  )?.trim();

/** Black and white would vanish in one theme or the other. */
const isColour = (paint: string | undefined): boolean =>
  paint !== undefined &&
  !/^(?:none|url|inherit|current|transparent|black|white|#000(?:000)?$|#fff(?:fff)?$|rgb\((?:0, ?0, ?0|255, ?255, ?255)\))/i.test(
    paint,
  );
