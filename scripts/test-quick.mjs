// The unit tests that start no program and hunt through no family of polygons.

import { main, runTool } from './lib/shell.mjs';

const PARTS = ['debug', 'format', 'judge/findings', 'protocol', 'repair', 'scene', 'worker', 'engine/library'];

await main(() => runTool('vitest/vitest.mjs', ['run', ...PARTS.map((part) => `test/unit/${part}`)]));
