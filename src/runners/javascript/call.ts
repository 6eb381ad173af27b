// Calls one function of a user's file with each line of JSON that it reads: call.cjs FILE NAME MARKER [INPUT].
// Each of its own lines starts with MARKER, so that whatever the function prints is told apart. With INPUT, the lines
// are read from that file and errors are left for a debugger to catch.

import { createReadStream, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as path from 'node:path';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { installLoader } from './loader';
import { HANDOVER, needsCompiling } from './source';

type Bag = Record<string | symbol, unknown> | undefined;

const [given, name, marker, inputFile] = process.argv.splice(2);
const file = realpathSync(given);
const write = process.stdout.write.bind(process.stdout);
const say = (words: string): Promise<unknown> => new Promise((done) => write(`\n${marker}${words}\n`, done));

function stackOf(error: unknown): string {
  if (!(error instanceof Error) || !error.stack) return inspect(error);
  return error.stack
    .split('\n')
    .filter((line) => !/^\s+at /.test(line) || !(line.includes(__dirname) || line.includes('node:')))
    .join('\n');
}

/** JSON would turn a typed array into an object, and NaN into null. */
function plain(_: string, value: unknown): unknown {
  if (ArrayBuffer.isView(value) || value instanceof Set) return Array.from(value as Iterable<unknown>);
  return typeof value === 'bigint'
    ? Number(value)
    : typeof value === 'number' && !Number.isFinite(value)
      ? String(value)
      : value;
}

function declared(): unknown {
  try {
    return ((globalThis as Bag)![Symbol.for(HANDOVER)] as () => unknown)();
  } catch {
    return undefined;
  }
}

/** TypeScript that is meant to be compiled to CommonJS may use `require`, or import what Node cannot see is exported. */
function load(): Promise<Bag> {
  return import(pathToFileURL(file).href).catch((error) => {
    if (
      !needsCompiling(file) ||
      !/Named export|does not provide an export|not defined in ES module/.test(String(error))
    )
      throw error;
    return createRequire(file)(file);
  });
}

/** An export, a property of CommonJS's exports, or a name that the file declares. */
async function find(): Promise<(input: unknown) => unknown> {
  const [first, ...rest] = name.split('.');
  installLoader({ entry: { file, name: first } });
  const module: Bag = await load().catch((error) => Promise.reject(`Loading its file failed.\n${stackOf(error)}`));
  const usual = module?.default as Bag;
  const own = (bag: Bag): unknown => (bag && Object.hasOwn(bag, first) ? bag[first] : undefined);
  for (const start of [own(module), own(usual), declared(), (usual as Bag)?.name === first ? usual : undefined]) {
    let [owner, found] = [undefined as unknown, start];
    for (const part of rest) [owner, found] = [found, (found as Bag)?.[part]];
    if (typeof found === 'function') return found.bind(owner);
  }
  const exported = Object.entries({ ...usual, ...module }).flatMap(([key, value]) =>
    typeof value === 'function' ? key : [],
  );
  throw `${path.basename(file)} has no function ${name} at its top level.${exported.length > 0 ? ` It exports ${exported.slice(0, 20).join(', ')}.` : ''}`;
}

async function main(): Promise<unknown> {
  const input = inputFile ? createReadStream(inputFile) : process.stdin;
  // A script that reads its own input must not take our cases.
  Object.defineProperty(process, 'stdin', { value: new Readable({ read: () => undefined }) });
  let call: Awaited<ReturnType<typeof find>>;
  try {
    call = await find();
  } catch (why) {
    return say(`unusable ${JSON.stringify(typeof why === 'string' ? why : stackOf(why))}`);
  }
  await say('ready');
  for await (const line of createInterface({ input })) {
    const answer = async (): Promise<string> => `answer ${JSON.stringify(await call(JSON.parse(line)), plain)}`;
    await say(await (inputFile ? answer() : answer().catch((error) => `thrown ${JSON.stringify(stackOf(error))}`)));
  }
}

void main().then(() => process.exit());
