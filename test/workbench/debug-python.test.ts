import { expect, test } from 'vitest';
import { testPython } from '../support/python';
import { useWorkbench } from './harness';
import {
  addWatch,
  continueTo,
  drawn,
  launchFile,
  removeWatches,
  startDebugging,
  stopDebugging,
  watch,
} from './harness/debugging';

const PYTHON = `import dataclasses, numpy

@dataclasses.dataclass
class Point:
    x: float
    y: float

class Plot:
    __geo_interface__ = {'type': 'Polygon', 'coordinates': [[(0, 0), (4, 0), (0, 3), (0, 0)]]}

def main():
    path = [(0.1 + 0.2, 1 / 3)]
    sites = [Point(1, 2), Point(3, 4.5)]
    many = numpy.arange(200000).reshape(-1, 2) / 7
    breakpoint()
    path.append((2, 5))
    breakpoint()
    return path

main()
`;

const python = testPython();
const workbench = useWorkbench({
  files: {
    'shapes.py': PYTHON,
    ...launchFile({
      name: 'shapes.py',
      type: 'debugpy',
      python,
      program: '${workspaceFolder}/shapes.py',
      console: 'internalConsole',
    }),
  },
});

test('debugpy: tuples, dataclasses, __geo_interface__ and NumPy', async () => {
  await startDebugging(workbench, 'shapes.py');
  const canvas = await watch(workbench, 'path');
  await expect.poll(() => drawn(canvas, 'path')).toEqual([0.1 + 0.2, 1 / 3]);
  await continueTo(workbench, canvas, 2);
  expect(await drawn(canvas, 'path')).toEqual([0.1 + 0.2, 1 / 3, 2, 5]);
  await addWatch(canvas, '[p for p in sites if p.x > 1]', '1 point');
  await addWatch(canvas, 'Plot()', 'ring of 3 points');
  await addWatch(canvas, 'missing', "name 'missing' is not defined");
  await addWatch(canvas, 'many', '100,000 points');
  const xy = await drawn(canvas, 'many');
  expect(xy).toHaveLength(2e5);
  expect(xy.findIndex((value, i) => value !== i / 7)).toBe(-1);
  await removeWatches(canvas);
  await stopDebugging(workbench);
});
