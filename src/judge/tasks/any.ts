// For a program that judges itself: it is given shapes, and says true if all is well.

import type { Shape } from '../../geometry/shape';
import { SHAPES } from '../forms/inputs';
import { BOOLEAN } from '../forms/outputs';
import { error, type Task } from '../task';

export const any: Task<{ shapes: Shape[] }, boolean> = {
  name: 'any',
  summary: 'True if your own check passes on some shapes, else false',
  input: SHAPES,
  output: BOOLEAN,
  judge: ({ shapes }, answer) => (answer ? [] : [error('false', 'The program says false.', shapes)]),
  expect: () => ({ values: [true] }),
};
