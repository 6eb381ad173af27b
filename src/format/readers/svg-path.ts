// SVG's path data, by itself or in a document.

import svgpath from 'svgpath';
import { toPoints } from '../../geometry/rings';
import type { Drawing } from '../drawing';
import { excerpt } from '../errors';
import type { TextRange } from '../types';
import { Pen } from './pen';

export const Y_DOWN = 'In SVG y grows downwards. The coordinates are kept, and the canvas shows them that way up.';

export const isPathData = (text: string): boolean =>
  /^\s*m\s*[-+.\d]/i.test(text) && !/[^-+.,\demzlhvcsqta\s]/i.test(text) && (text.match(/[\d.]+/g)?.length ?? 0) > 3;

const NUMBER = String.raw`[\s,]*[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?`;
const ARGUMENTS: Record<string, number> = { m: 2, l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2, a: 7 };
/** A multiple of each of those. */
const RUN = 420;

/** svgpath takes quadratic time over the repeats of one command, so the command is written again now and then. */
function withShortRuns(data: string): string {
  return data.replace(/([mlhvcsqta])([^mzlhvcsqta]*)/gi, (whole, command: string, numbers: string) => {
    if (numbers.length < 10 * RUN) return whole;
    const count = ARGUMENTS[command.toLowerCase()];
    const [number, flag] = [new RegExp(NUMBER, 'iy'), /[\s,]*[01]/y];
    const runs: string[] = [];
    let start = 0;
    for (let at = 0, i = 0; ; i++) {
      // An arc's two flags need nothing after them.
      const next = count === 7 && (i % 7 === 3 || i % 7 === 4) ? flag : number;
      next.lastIndex = at;
      if (!next.test(numbers)) break;
      if (i > 0 && i % RUN === 0) runs.push(numbers.slice(start, (start = at)));
      at = next.lastIndex;
    }
    const again = { m: 'l', M: 'L' }[command] ?? command;
    return command + [...runs, numbers.slice(start)].map((run) => run.replace(/^\s*,/, '')).join(again);
  });
}

export function tracePath(drawing: Drawing, pen: Pen, data: string): void {
  const path = svgpath(withShortRuns(data));
  const { err } = path as { err?: string };
  if (err) drawing.fail(pen.range, `The path data cannot be read: ${excerpt(err.replace('SvgPath: ', ''), 80)}.`);
  path
    .abs()
    .unshort()
    .iterate((segment) => {
      const [command, ...numbers] = segment as [string, ...number[]];
      const points = toPoints(numbers);
      if (command === 'M') pen.moveTo(points[0]);
      else if (command === 'L') pen.lineTo(points[0]);
      else if (command === 'H') pen.lineTo([numbers[0], pen.at[1]]);
      else if (command === 'V') pen.lineTo([pen.at[0], numbers[0]]);
      else if (command === 'C' || command === 'Q') pen.curveTo(...points);
      else if (command === 'A') traceArc(drawing, pen, numbers);
      else if (/z/i.test(command)) pen.close();
      else drawing.fail(pen.range, `SVG has no path command "${command}".`);
    });
}

/** As Bézier curves, the last of which is made to end exactly where the arc does. */
function traceArc(drawing: Drawing, pen: Pen, numbers: number[]): void {
  const end = drawing.point(numbers[5], numbers[6], pen.range);
  const curves: number[][] = [];
  svgpath(`M${pen.at.join(' ')}A${numbers.join(' ')}`)
    .unarc()
    .iterate(([command, ...controls]) => void (command === 'C' && curves.push(controls as number[])));
  curves.forEach((controls, i) =>
    pen.curveTo(...(i + 1 < curves.length ? toPoints(controls) : toPoints(controls).with(2, end))),
  );
  if (curves.length === 0) pen.lineTo(end);
}

/** The text is path data, bare or as `d="…"`. */
export function readPathData(drawing: Drawing): boolean {
  const data = drawing.text.trim().replace(/^(?:d\s*=\s*)?["']|["']$/g, '');
  if (!isPathData(data)) return false;
  addPathData(drawing, data, { start: 0, end: drawing.text.length });
  drawing.format = 'svg';
  return true;
}

export function addPathData(drawing: Drawing, data: string, range: TextRange, name?: string): void {
  const pen = new Pen(drawing, range);
  tracePath(drawing, pen, data);
  pen.add({ name });
  drawing.yDown = true;
  drawing.note(Y_DOWN);
}
