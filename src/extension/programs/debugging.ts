// Starts a user's program under a debugger, with one case as its input.

import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import * as path from 'node:path';
import * as vscode from 'vscode';
import { resolveCall, runnerOf } from '../../fuzz/running/call';
import { bodyOf } from './definitions';
import type { Launcher, Target } from './launcher';

type Configuration = Omit<vscode.DebugConfiguration, 'name' | 'request'>;

const NODE_COMMAND = /^(node|npx|npm|pnpm|yarn|tsx|ts-node)(\.exe|\.cmd)?$/;

/** For native programs: each debugger's way of giving a file as standard input. */
const NATIVE: Record<string, (input: string, args: string[]) => object> = {
  'lldb-dap': (input, args) => ({ args, preRunCommands: [`settings set target.input-path ${JSON.stringify(input)}`] }),
  lldb: (input, args) => ({ args, stdio: [input, null, null] }),
  cppdbg: (input, args) => ({ args: [...args, '<', input] }),
  cppvsdbg: (input, args) => ({ args: [...args, '<', input] }),
};

function installed(types: string[], what: string): string {
  const present = vscode.extensions.all.flatMap(({ packageJSON }) =>
    (packageJSON.contributes?.debuggers ?? []).map(({ type }: { type: string }) => type),
  );
  const type = types.find((wanted) => present.includes(wanted));
  if (type) return type;
  throw new Error(`No debugger for ${what} is installed. Sightline can start ${types.join(', ')}.`);
}

function configurationFor(target: Target, input: string, launcher: Launcher): Configuration {
  const { cwd, run = '', call } = target;
  const node = {
    type: 'node',
    cwd,
    outputCapture: 'std',
    resolveSourceMapLocations: null,
    skipFiles: ['<node_internals>/**', path.join(launcher.runners, '**')],
  };
  const python = (interpreter: string, program: string, args: string[]): Configuration => ({
    type: installed(['debugpy', 'python'], 'Python'),
    python: interpreter,
    program,
    args,
    cwd,
    console: 'internalConsole',
    justMyCode: false,
  });
  if (call !== undefined) {
    const callee = resolveCall(call, cwd);
    const [program, args] = [runnerOf(callee, launcher.runners), [callee.file, callee.name, 'Sightline: ', input]];
    return callee.language === 'python'
      ? python(launcher.pythonFor(target), program, args)
      : { ...node, runtimeExecutable: launcher.node, program, args };
  }
  const [program = '', ...args] = [...run.matchAll(/"([^"]*)"|'([^']*)'|\S+/g)].map(
    ([word, double, single]) => double ?? single ?? word,
  );
  if (NODE_COMMAND.test(path.basename(program))) {
    // The debugger joins every Node process that the shell starts.
    const line = `(${run}) < "${input}"`;
    return process.platform === 'win32'
      ? { ...node, runtimeExecutable: 'cmd.exe', runtimeArgs: ['/c', line] }
      : { ...node, runtimeExecutable: '/bin/sh', runtimeArgs: ['-c', line] };
  }
  if (/[|&;<>`$]/.test(run) || /^\w+=/.test(run))
    throw new Error('Only a single program with its arguments can be debugged, not a line of shell.');
  if (/^(python[\d.]*|py)(\.exe)?$/.test(path.basename(program)))
    return python(program, path.join(launcher.runners, 'feed.py'), [input, ...args]);
  const type = installed(Object.keys(NATIVE), 'native programs');
  return { type, program: path.resolve(cwd, program), cwd, ...NATIVE[type](input, args) };
}

/** Without a breakpoint of the user's, a run would only flash by. */
async function entryBreakpoints({ call, cwd }: Target): Promise<vscode.Breakpoint[]> {
  if (call === undefined || vscode.debug.breakpoints.some(({ enabled }) => enabled)) return [];
  const { file, name } = resolveCall(call, cwd);
  const line = bodyOf(await readFile(file, 'utf8'), name);
  return line === undefined
    ? []
    : [new vscode.SourceBreakpoint(new vscode.Location(vscode.Uri.file(file), new vscode.Position(line, 0)))];
}

/**
 * The JavaScript debugger has a breakpoint of its own at a file's first statement. One of ours in the same place stops
 * there the first time, whatever its condition.
 */
function passEarlyStop({ location, condition }: vscode.SourceBreakpoint): vscode.Disposable {
  const listener = vscode.debug.onDidChangeActiveStackItem(async (frame) => {
    if (!(frame instanceof vscode.DebugStackFrame) || !condition) return;
    const { session, threadId, frameId } = frame;
    try {
      const [top] = (await session.customRequest('stackTrace', { threadId, levels: 1 })).stackFrames;
      if (top.id !== frameId || top.line !== location.range.start.line + 1) return;
      listener.dispose();
      const { result } = await session.customRequest('evaluate', { expression: condition, frameId, context: 'watch' });
      if (result === 'false') await session.customRequest('continue', { threadId });
    } catch {
      // The program has gone on, or this is another file's line. It stays as the debugger left it.
    }
  });
  return listener;
}

/** Ends when the session does. */
export async function debugCase(
  target: Target,
  input: object,
  launcher: Launcher,
  { testRun, stop }: { testRun?: vscode.TestRun; stop?: vscode.SourceBreakpoint } = {},
): Promise<void> {
  await launcher.prepare(target);
  const folder = await mkdtemp(path.join(tmpdir(), 'sightline-'));
  const inputFile = path.join(folder, 'input.json');
  const breakpoints = stop ? [stop] : await entryBreakpoints(target);
  let listener: vscode.Disposable | undefined;
  const guard = stop && passEarlyStop(stop);
  try {
    await writeFile(inputFile, `${JSON.stringify(input)}\n`);
    const configuration = {
      name: 'Sightline case',
      request: 'launch',
      sightlineInput: inputFile,
      ...configurationFor(target, inputFile, launcher),
    } as unknown as vscode.DebugConfiguration;
    const ended = new Promise<void>((resolve) => {
      listener = vscode.debug.onDidTerminateDebugSession(
        (session) => !session.parentSession && session.configuration.sightlineInput === inputFile && resolve(),
      );
    });
    vscode.debug.addBreakpoints(breakpoints);
    if (
      !(await vscode.debug.startDebugging(
        vscode.workspace.getWorkspaceFolder(vscode.Uri.file(target.cwd)),
        configuration,
        { testRun },
      ))
    )
      throw new Error('The debugger did not start.');
    await ended;
  } finally {
    listener?.dispose();
    guard?.dispose();
    vscode.debug.removeBreakpoints(breakpoints);
    await rm(folder, { recursive: true, force: true });
  }
}
