// Reads a CASE: a task's input as JSON, a saved case, or shapes in any notation.

import { decodeText, readDrawing } from '../format';
import { SightlineError } from '../geometry/errors';
import { type Task, taskNamed, TASKS } from '../judge';
import { inputInDrawing, inputInText } from '../judge/reading';
import type { Arguments } from './arguments';
import { FileError, type Output, UsageError } from './command';
import { displayName, naming, readBytes, tellNotes } from './files';
import { taskOption, toleranceOption } from './programs';

/** A saved case gives the task and the tolerance, unless the command line does. Its stored command is never used. */
export function loadCase(
  path: string,
  args: Arguments,
  output: Output,
): { task: Task; input: object; tolerance?: number } {
  const [given, tolerance] = [taskOption(args), toleranceOption(args)];
  const tell = (notes: string[]): void => tellNotes(path, notes, output.error);
  try {
    return naming(path, () => {
      const bytes = readBytes(path);
      const direct =
        given &&
        /^[\s\0\xef\xbb\xbf\xfe\xff]*\{/.test(bytes.toString('latin1', 0, 200)) &&
        inputInText(given, decodeText(bytes));
      if (direct) return { task: given, input: direct, tolerance };
      const drawing = readDrawing(bytes, /\.poly\.json$/i.test(path));
      const saved = drawing.own?.case;
      const task = given ?? (saved ? taskNamed(saved.task) : drawing.own?.queries.length ? TASKS[0] : undefined);
      if (!task) throw new UsageError(`Name the task with --task: ${TASKS.map(({ name }) => name).join(', ')}.`);
      tell(drawing.allNotes);
      return {
        task,
        input: inputInDrawing(task, drawing, (note) => tell([note])),
        tolerance: tolerance ?? saved?.tolerance,
      };
    });
  } catch (error) {
    throw error instanceof SightlineError
      ? new FileError(`${displayName(path)}: The input is not valid. ${error.message}`)
      : error;
  }
}
