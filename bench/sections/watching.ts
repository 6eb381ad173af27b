// Reading a vector of points from a paused C++ program under lldb-dap: as raw memory, against the walk.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { adapterFor } from '../../src/debug/adapters';
import type { Adapter } from '../../src/debug/adapters/adapter';
import { readValue } from '../../src/debug/reading/read';
import { recognise } from '../../src/debug/recognise';
import { runToStop } from '../dap';
import { against, figure, printTable } from '../report';
import type { Section } from '../section';

const SOURCE = `#include <vector>
struct Point { double x, y; };
int main() {
  std::vector<Point> large;
  for (int i = 0; i < 100000; i++) large.push_back({i / 7.0, 1.0 * i});
  std::vector<Point> usual(large.begin(), large.begin() + 10000);
  large.reserve(1);
  return 0;
}`;

export const watchingSection: Section = {
  name: 'watching',
  title: 'Watches under lldb-dap',
  async run({ rounds }) {
    const folder = mkdtempSync(join(tmpdir(), 'sightline-bench-'));
    const [file, program] = ['points.cpp', 'points'].map((name) => join(folder, name));
    const adapter = [
      execFileSync('sh', ['-c', 'command -v lldb-dap-19 || command -v lldb-dap'], { encoding: 'utf8' }).trim(),
    ];
    writeFileSync(file, SOURCE);
    execFileSync('g++', ['-g', file, '-o', program]);
    // The first reading of a session also starts LLDB's Python. The second is what every later stop costs.
    const time = async (way: Adapter, name: string, length: number): Promise<number[]> => {
      const debuggee = await runToStop({ adapter, launch: { program, disableASLR: false }, file, line: 7 });
      const once = async (): Promise<number> => {
        const started = performance.now();
        const { xy } = recognise((await readValue(debuggee, way, name)).value, name).parts[0];
        const elapsed = performance.now() - started;
        if (xy.length !== 2 * length || xy.some((value, i) => value !== (i >> 1) / (i % 2 ? 1 : 7)))
          throw new Error(`${name} was misread.`);
        return elapsed;
      };
      const first = await once();
      // Stepping makes the debugger forget the values that it has read.
      await debuggee.step();
      return [first, await once().finally(debuggee.end)];
    };
    const lldb = adapterFor('lldb-dap');
    const times = Array<number>(6).fill(Infinity);
    for (let round = 0; round < rounds; round++) {
      const now = [
        await time({ ...lldb, read: undefined }, 'usual', 1e4),
        await time(lldb, 'usual', 1e4),
        await time(lldb, 'large', 1e5),
      ];
      now.flat().forEach((ms, i) => (times[i] = Math.min(times[i], ms)));
    }
    rmSync(folder, { recursive: true });
    const rows = ['first', 'next'].map((stop, i) => [
      stop,
      figure(times[i]),
      figure(times[2 + i]),
      against(`raw memory against the walk, at the ${stop} stop`, times[i] / times[2 + i], '≥', 50),
      figure(times[4 + i]),
    ]);
    printTable(
      'ms from the request to shapes, with no editor between; the best of the rounds.',
      ['stop', 'walk, 10,000 points', 'raw memory, 10,000', 'ratio', 'raw memory, 100,000'],
      rows,
    );
  },
};
