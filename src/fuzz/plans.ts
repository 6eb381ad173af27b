// How a task is fuzzed, shrunk and saved. All tasks share one way, which works on shapes, but for visibility: its seeds
// and its file are older than the others, and stay as they are.

import { writePolyJson } from '../format';
import { areaSign } from '../geometry/rings';
import type { Task } from '../judge';
import { visibility } from '../judge/tasks/visibility';
import { capitalised } from '../repair/wording';
import { STOCKS } from './generators/stocks';
import { inputsOf } from './inputs';
import { shrinkShapes } from './shrinking';
import type { Plan } from './plan';
import { VISIBILITY_PLAN } from './visibility/plan';

export function planFor(task: Task): Plan {
  if (task === visibility) return VISIBILITY_PLAN;
  const families = Object.keys(STOCKS[task.input.stock]);
  return {
    families,
    usualFamilies: families,
    unit: 'points',
    smallEnough: 8,
    inputs: (options) => inputsOf(task, options),
    shrink: (failure, attempt, options) => shrinkShapes(task, failure, attempt, options),
    hints(given) {
      const input = task.input.check({ ...given });
      const polygons = task.input.toShapes(input).filter(({ kind }) => kind === 'polygon');
      const { touches, repeats } = task.input.oddities(input);
      const hints = [
        polygons.some(({ holes }) => holes) && (touches > 0 ? 'It has rings that touch.' : 'It has a hole.'),
        repeats > 0 && 'It has a point twice.',
        polygons.some(({ points }) => areaSign(points) < 0) && 'An outer ring runs clockwise.',
      ];
      return hints.filter((hint) => hint !== false);
    },
    file({ kind, input, output, message, stderr }, { title, fuzz, tolerance, source }) {
      const about = {
        failure: message,
        stderr: stderr || undefined,
        fuzz: fuzz && {
          seed: fuzz.seed,
          families: fuzz.families.join(),
          transforms: fuzz.transforms.join(),
          size: fuzz.size,
        },
      };
      return writePolyJson({
        name: `${capitalised(kind)} in ${task.name}, ${title}`,
        case: { task: task.name, input, output, tolerance, ...source, ...about },
      });
    },
  };
}
