// A saved case: a task's input, and a program's output. The input's geometry is read by its form, whatever the task,
// so that a case can be drawn and converted like any file. Judging it is left to the task.

import type { Shape } from '../../geometry/shape';
import type { Drawing } from '../drawing';
import type { JsonPath } from '../json/node';
import { depthOfPoints, isObject, type JsonObject, type JsonSource } from '../json/source';
import type { SavedCase } from '../types';

export function readCase(source: JsonSource, value: unknown): SavedCase {
  if (!isObject(value)) source.fail(['case'], '"case" must be an object with "task", "input" and "output".');
  source.refuseRepeats(['case'], ['task', 'input', 'output', 'run', 'call', 'cwd', 'python']);
  const { task, input, output, tolerance } = value;
  if (typeof task !== 'string')
    source.fail(['case', 'task'], 'A case needs "task": the name of a task, such as "hull".');
  if (!isObject(input)) source.fail(['case', 'input'], 'A case needs "input": the object that the program is sent.');
  if (tolerance !== undefined && !(typeof tolerance === 'number' && tolerance >= 0 && tolerance < 1))
    source.fail(['case', 'tolerance'], '"tolerance" must be a number from 0 to below 1.');
  const texts = ['run', 'call', 'cwd', 'python', 'failure', 'stderr'].filter((key) => value[key] !== undefined);
  for (const key of texts) if (typeof value[key] !== 'string') source.fail(['case', key], `"${key}" must be text.`);
  if (texts.includes('run') && texts.includes('call'))
    source.fail(['case', 'call'], 'A case has "run" or "call", not both.');
  return { task, input, output, tolerance, ...Object.fromEntries(texts.map((key) => [key, value[key]])) };
}

/** `readShape` reads one of `shapes`. */
export function drawInput(
  drawing: Drawing,
  source: JsonSource,
  input: JsonObject,
  readShape: (value: unknown, path: JsonPath) => Shape,
): void {
  const at = ['case', 'input'];
  const rings = (value: unknown, path: JsonPath): ReturnType<JsonSource['chain']>[] =>
    source.list(value, path, 'A polygon').map((ring, i) => source.chain(ring, [...path, i], 'A ring'));
  for (const [key, value] of Object.entries(input)) {
    const [path, depth] = [[...at, key], depthOfPoints(value)];
    const place = (): ReturnType<Drawing['found'][number]['place']> => source.root.nearest(path).range;
    if (key === 'vertices') {
      const written = [source.chain(value, path, '"vertices"'), ...rings(input.holes, [...at, 'holes'])];
      drawing.add(written, { kind: 'polygon', name: 'polygon', written });
    } else if (key === 'shapes')
      source
        .list(value, path, '"shapes"')
        .forEach((shape, i) => drawing.keep({ shape: readShape(shape, [...path, i]), place }));
    else if (key === 'points') drawing.add([source.chain(value, path, '"points"')], { kind: 'points', name: key });
    else if (['point', 'from', 'to'].includes(key))
      drawing.keep({ shape: { kind: 'label', name: key, points: [source.point(value, path)] }, place });
    else if ((key === 'a' || key === 'b') && depth > 1) {
      const whole = drawing.found.length;
      const parts =
        depth === 2 ? [rings(value, path)] : (value as unknown[]).map((part, i) => rings(part, [...path, i]));
      for (const written of parts)
        if (written.length > 0) drawing.add(written, { kind: 'polygon', name: key, written, whole });
    }
  }
}
