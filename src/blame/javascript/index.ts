// Blame inside a user's Node process.

import { readFileSync } from 'node:fs';
import { ORDERS_VARIABLE } from '../signs';
import { rewrite } from './rewrite';
import { Runtime, RUNTIME } from './runtime';

/** Tools that only start the program, and a library whose rounding is on purpose. */
const LEFT_ALONE =
  /[\\/]node_modules[\\/](npm|corepack|pnpm|yarn|typescript|tsx|ts-node|esbuild|robust-\w+|two-(sum|product))[\\/]/;

export const isBlaming = (): boolean => Boolean(process.env[ORDERS_VARIABLE]);

export function installRuntime(): void {
  if (RUNTIME in globalThis) return;
  Object.defineProperty(globalThis, RUNTIME, {
    value: new Runtime(JSON.parse(readFileSync(process.env[ORDERS_VARIABLE]!, 'utf8'))),
  });
}

export const rewritten: typeof rewrite = (source, file, format) =>
  LEFT_ALONE.test(file) ? source : rewrite(source, file, format);
