import { execFileSync } from 'node:child_process';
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

const CPP = `#include <array>
#include <utility>
#include <vector>
struct Point { double x, y; };
struct Segment { Point a, b; };
int main() {
  std::vector<Point> ring{{0.1 + 0.2, 1.0 / 3}, {4, 0}, {0, 3}}, many, none;
  std::vector<std::pair<float, int>> pairs{{0.1f, 2}, {3, -4}};
  std::vector<Segment> cuts{{{0, 0}, {1, 1}}, {{2, 2}, {3, 5}}};
  std::vector<std::array<double, 2>> arrays{{1, 2}, {3, 4.5}};
  std::vector<std::pair<long, long>> huge{{9007199254740993, 1}};
  for (int i = 0; i < 1200; i++) many.push_back({i / 7.0, 1.0 * i});
  ring.push_back({-1, 2}); // stop
  return 0; // stop
}
`;

const python = testPython();
const workbench = useWorkbench({
  files: {
    'shapes.py': PYTHON,
    'shapes.cpp': CPP,
    ...launchFile(
      {
        name: 'shapes.py',
        type: 'debugpy',
        python,
        program: '${workspaceFolder}/shapes.py',
        console: 'internalConsole',
      },
      {
        name: 'shapes.cpp',
        type: 'lldb-dap',
        program: '${workspaceFolder}/shapes',
        preRunCommands: ['breakpoint set --file shapes.cpp --source-pattern-regexp "// stop"'],
      },
    ),
  },
});

async function watch(expression: string) {
  await workbench.command('Sightline: Watch Expression…');
  await workbench.input('An expression to draw', expression);
  return workbench.canvas('Watches');
}

test('debugpy: tuples, dataclasses, __geo_interface__ and NumPy', async () => {
  await startDebugging(workbench, 'shapes.py');
  const canvas = await watch('path');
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

test('lldb-dap: vectors of structs, pairs and arrays', async () => {
  execFileSync('g++', ['-g', '-O0', '-o', 'shapes', 'shapes.cpp'], { cwd: workbench.folder });
  await startDebugging(workbench, 'shapes.cpp');
  const canvas = await watch('ring');
  await expect.poll(() => drawn(canvas, 'ring')).toEqual([0.1 + 0.2, 1 / 3, 4, 0, 0, 3]);
  await continueTo(workbench, canvas, 2);
  expect(await drawn(canvas, 'ring')).toHaveLength(8);
  await addWatch(canvas, 'pairs', '2 points');
  expect(await drawn(canvas, 'pairs')).toEqual([Math.fround(0.1), 2, 3, -4]);
  await addWatch(canvas, 'cuts', '2 segments');
  await addWatch(canvas, 'arrays', '2 points');
  await addWatch(canvas, 'none', 'empty');
  await addWatch(canvas, 'many', '1,200 points');
  expect(await drawn(canvas, 'many')).toEqual(Array.from({ length: 1200 }, (_, i) => [i / 7, i]).flat());
  expect(await canvas.notices()).toBe('');
  await addWatch(canvas, 'huge', 'Rounded');
  await stopDebugging(workbench);
});
