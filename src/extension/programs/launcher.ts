// The one place in the extension that starts a user's program: in a trusted workspace, and only a command that the user
// has typed, or has been shown and has accepted.

import { existsSync } from 'node:fs';
import * as path from 'node:path';
import * as vscode from 'vscode';
import type { CaseSource } from '../../format';
import { type Program, programFor } from '../../fuzz';
import { type Launch, USUAL_PYTHON } from '../../fuzz/running/call';
import { DEFAULT_TOLERANCE } from '../../judge/slack';
import { CallError } from '../../protocol/rpc';
import type { Sightline } from '../sightline';

/** A program, with the full path of the folder that it runs in. */
export type Target = CaseSource & { cwd: string };

const keyOf = ({ run, call, python, cwd }: Target): string => JSON.stringify([run, call, python, cwd]);

/** What would not show, or would show as something else, is spelt out. */
const visibly = (text: string): string =>
  text.replace(/[\p{C}\p{Zl}\p{Zp}]| {8,}/gu, (hidden) =>
    hidden.length > 2 ? ` [${hidden.length} spaces] ` : `\\u{${hidden.codePointAt(0)!.toString(16)}}`,
  );

const MAX_SHOWN = 600;

export class Launcher implements vscode.Disposable {
  readonly runners: string;
  private readonly accepted = new Set<string>();
  private readonly running = new Set<AbortController>();

  constructor(context: vscode.ExtensionContext) {
    this.runners = context.asAbsolutePath('dist/runners');
  }

  /** Throws in Restricted Mode, after saying why. */
  requireTrust(doing: string): void {
    if (vscode.workspace.isTrusted) return;
    void vscode.window
      .showWarningMessage(`${doing} runs your program, so it needs a trusted workspace.`, 'Manage Workspace Trust')
      .then((chosen) => chosen && vscode.commands.executeCommand('workbench.trust.manage'));
    throw new CallError('cancelled', 'The workspace is not trusted.');
  }

  /** For what the user has typed or picked. It holds until the window closes. */
  accept(target: Target): Target {
    this.accepted.add(keyOf(target));
    return target;
  }

  /** The program that a case's file names, once the user has seen it. Undefined if the file names none. */
  async stored({ run, call, python, cwd = '.' }: CaseSource, file: vscode.Uri): Promise<Target | undefined> {
    if (run === undefined && call === undefined) return undefined;
    this.requireTrust('A case');
    if (file.scheme !== 'file') throw new Error('Save the case on a disk first.');
    const target = { run, call, python, cwd: path.resolve(path.dirname(file.fsPath), cwd) };
    if (this.accepted.has(keyOf(target))) return target;
    const lines = [
      call === undefined ? `Command: ${run}` : `Function: ${call}`,
      ...(python === undefined ? [] : [`Python: ${python}`]),
      `Folder: ${target.cwd}`,
    ].map(visibly);
    if (lines.some(({ length }) => length > MAX_SHOWN))
      throw new Error('The stored command is too long to show whole, so it is not run. Put it in a script.');
    const message = `Run the program that ${visibly(path.basename(file.fsPath))} names?`;
    if (!(await vscode.window.showWarningMessage(message, { modal: true, detail: lines.join('\n') }, 'Run')))
      throw new CallError('cancelled', 'The command was not accepted.');
    return this.accept(target);
  }

  pythonFor(target: Target): string {
    return (
      target.python ??
      (vscode.workspace.getConfiguration('sightline', vscode.Uri.file(target.cwd)).get<string>('python') ||
        USUAL_PYTHON)
    );
  }

  /** The user's own Node where there is one, since native modules are built for it. */
  get node(): string {
    const name = process.platform === 'win32' ? 'node.exe' : 'node';
    const found = (process.env.PATH ?? '')
      .split(path.delimiter)
      .filter(path.isAbsolute)
      .map((folder) => path.join(folder, name))
      .find(existsSync);
    return found ?? process.execPath;
  }

  /** Throws unless it may run. Unsaved edits are saved first, as for a debugger: the program reads the disk. */
  async prepare(target: Target): Promise<void> {
    this.requireTrust('This');
    if (!this.accepted.has(keyOf(target))) throw new Error('The command has not been accepted.');
    if (!existsSync(target.cwd)) throw new Error(`There is no folder ${target.cwd} to run the program in.`);
    const file = target.call && path.resolve(target.cwd, target.call.replace(/#[^#]*$/, ''));
    await vscode.workspace.textDocuments.find(({ uri, isDirty }) => isDirty && uri.fsPath === file)?.save();
  }

  /** `extraMs` is added to the time that an answer may take. */
  with<T>(
    target: Target,
    token: vscode.CancellationToken,
    work: (program: Program, signal: AbortSignal) => Promise<T>,
    extraMs = 0,
  ): Promise<T> {
    return this.launching(target, token, (source, launch) => work(programFor(source, launch), launch.signal!), extraMs);
  }

  /** The same, for work that starts the program more than once. */
  async launching<T>(
    target: Target,
    token: vscode.CancellationToken,
    work: (source: CaseSource, launch: Launch) => Promise<T>,
    extraMs = 0,
  ): Promise<T> {
    await this.prepare(target);
    const cancel = new AbortController();
    const { signal } = cancel;
    const launch = {
      cwd: target.cwd,
      timeoutMs: limitsIn(target.cwd).timeoutMs + extraMs,
      signal,
      runners: this.runners,
      node: this.node,
    };
    const listener = token.onCancellationRequested(() => cancel.abort());
    this.running.add(cancel);
    try {
      return await work({ ...target, python: this.pythonFor(target) }, launch);
    } catch (error) {
      throw signal.aborted ? new CallError('cancelled', 'The run was cancelled.') : error;
    } finally {
      listener.dispose();
      this.running.delete(cancel);
    }
  }

  dispose(): void {
    for (const run of this.running) run.abort();
  }
}

let launcher: Launcher | undefined;

/** There is one, so that a command is accepted once. */
export function launcherOf(sightline: Sightline): Launcher {
  if (!launcher) sightline.own((launcher = new Launcher(sightline.context)));
  return launcher;
}

/** The usual tolerance is left to the task. */
export function limitsIn(folder: string): { cases: number; timeoutMs: number; tolerance?: number } {
  const settings = vscode.workspace.getConfiguration('sightline.fuzz', vscode.Uri.file(folder));
  const number = (key: string, least: number, most: number): number => {
    const value = settings.get(key);
    if (typeof value === 'number' && value >= least && value <= most) return value;
    throw new Error(`The setting sightline.fuzz.${key} must be a number from ${least} to ${most}.`);
  };
  const tolerance = number('tolerance', 0, 0.5);
  return {
    cases: Math.floor(number('cases', 1, 1e9)),
    timeoutMs: number('timeoutMs', 1, 86_400_000),
    tolerance: tolerance === DEFAULT_TOLERANCE ? undefined : tolerance,
  };
}
