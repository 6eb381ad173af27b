// A task's input from whatever the user has: that input as JSON, a saved case, or shapes in any notation.

import { type Drawing, isFurnished, partsOf, polygonsIn } from '../format';
import { isObject } from '../format/json/source';
import { parseJson } from '../format/json/parse';
import { SightlineError } from '../geometry/errors';
import { RingIds } from '../geometry/rings';
import { shapeOf } from '../geometry/shape';
import type { Point, Viewpoint } from '../geometry/types';
import { checkInput } from '.';
import type { Note, Piece, Task } from './task';

/** The text as it stands, if it is a JSON object in the task's form. Throws if it is, and is not valid. */
export function inputInText(task: Task, text: string): object | undefined {
  if (!/^[\s\uFEFF]*\{/.test(text)) return undefined;
  let value: unknown;
  try {
    value = parseJson(text);
    const { keys } = task.input;
    if (!isObject(value) || 'version' in value || 'overlays' in value || 'queries' in value) return undefined;
    if (keys.some((key) => key !== 'holes' && !(key in (value as object)))) return undefined;
    checkInput(task, value);
    return value;
  } catch (error) {
    // Points in another notation, such as {"x", "y"}, are for the readers of shapes.
    if (error instanceof SightlineError && error.code === 'invalid-input') return undefined;
    throw error;
  }
}

export const piecesOf = ({ found }: Drawing): Piece[] =>
  found.map(({ shape, whole }) => (whole === undefined ? shape : { ...shape, whole }));

/** Throws if the drawing holds no valid input. */
export function inputInDrawing(task: Task, drawing: Drawing, note: Note): object {
  const saved = drawing.own?.case;
  if (saved && task.input.keys.every((key) => key === 'holes' || key in saved.input))
    return (checkInput(task, saved.input), saved.input);
  let shapes = piecesOf(drawing);
  const { roles } = task.input;
  if (drawing.hasOwnPolygon && roles[0]?.name === 'polygon') {
    // A file's overlays are no part of its polygon, and its first queries are the points.
    const [polygon] = partsOf(drawing, 0);
    const queries = drawing.own!.queries.slice(0, roles.length - 1);
    const points = queries.map(({ viewpoint }): Piece => ({
      kind: 'points',
      points: [positionOf(new RingIds(polygon), viewpoint)],
    }));
    shapes = [shapeOf(polygon), ...(roles.length === 1 || points.length > 0 ? points : shapes.slice(1))];
    if (roles.length > 1 && drawing.own!.queries.length > queries.length)
      note(queries.length > 1 ? 'The first two queries are the points.' : 'The first query is the point.');
    if (isFurnished(polygon)) note("The file's walls and obstacles are no part of the input.");
  } else if (
    roles.length === 1 &&
    roles[0].name === 'polygon' &&
    shapes.every(({ kind }) => kind === 'mesh' || kind === 'segments')
  ) {
    shapes = polygonsIn(drawing).map(shapeOf);
    note('The outline is used as the polygon.');
  }
  return checkInput(task, task.input.fromShapes(shapes, note)) as object;
}

function positionOf(ids: RingIds, viewpoint: Viewpoint): Point {
  if ('point' in viewpoint) return viewpoint.point;
  const id = 'vertex' in viewpoint ? viewpoint.vertex : viewpoint.edge;
  if (!ids.has(id))
    throw new SightlineError(
      'invalid-input',
      `The first query is at ${id}, but the ids run from 0 to ${ids.count - 1}.`,
    );
  const [[ax, ay], [bx, by], t] = [ids.point(id), ids.point(ids.step(id, 1)), 't' in viewpoint ? viewpoint.t : 0];
  return [ax + t * (bx - ax), ay + t * (by - ay)];
}
