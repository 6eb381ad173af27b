// Where the benchmark keeps things. It runs as a bundle in .cache/bench (see scripts/bench.mjs).

import { join } from 'node:path';

export const CACHE = __dirname;
export const ROOT = join(CACHE, '..', '..');
