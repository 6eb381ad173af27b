// Runs a saved case's program again, or debugs it, from the canvas or from the Testing view.

import * as vscode from 'vscode';
import type { SavedCase } from '../../format';
import { runOnce, sizeOfInput } from '../../fuzz';
import type { Trial } from '../../fuzz/trial';
import { taskNamed } from '../../judge';
import type { Rerun } from '../../protocol/judging';
import type { Canvas } from '../canvas';
import type { Commands, Sightline } from '../sightline';
import { askProgram, chooseFolder } from './asking';
import { debugCase } from './debugging';
import { type Launcher, launcherOf, type Target } from './launcher';

export function runCase(
  saved: SavedCase,
  target: Target,
  launcher: Launcher,
  token: vscode.CancellationToken,
): Promise<Trial> {
  const { input, tolerance } = saved;
  const task = taskNamed(saved.task);
  return launcher.with(
    target,
    token,
    (program, signal) => runOnce(program, input, { task, tolerance, signal }),
    sizeOfInput(task, input),
  );
}

export const rerunOf = ({ output, failure }: Trial): Rerun => ({
  output,
  failure: failure?.message,
  stderr: failure?.stderr,
});

/** The program that the case names, else one that the user names now. */
export async function targetOf(
  { context }: Sightline,
  launcher: Launcher,
  saved: SavedCase,
  file: vscode.Uri | undefined,
): Promise<Target | undefined> {
  launcher.requireTrust('A case');
  const stored = file && (await launcher.stored(saved, file));
  const folder = stored ? undefined : await chooseFolder();
  return (
    stored ??
    (folder && askProgram('The Program for This Case', taskNamed(saved.task), folder, context.workspaceState, launcher))
  );
}

export function caseCommands(sightline: Sightline): Commands<'runCase' | 'debugCase'> {
  const launcher = launcherOf(sightline);
  const withCase =
    (work: (saved: SavedCase, target: Target, canvas: Canvas) => Promise<unknown>) => async (): Promise<void> => {
      const canvas = sightline.canvases.require();
      const saved = await canvas.source.call('judge.case', {});
      if (!saved) throw new Error('Open a saved case first.');
      const target = await targetOf(sightline, launcher, saved, canvas.source.uri);
      if (target) await work(saved, target, canvas);
    };
  return {
    runCase: withCase(async (saved, target, canvas) => {
      const notification = {
        location: vscode.ProgressLocation.Notification,
        title: 'Running the case',
        cancellable: true,
      };
      const trial = await vscode.window.withProgress(notification, (_, token) =>
        runCase(saved, target, launcher, token),
      );
      canvas.notify('judge.show', { rerun: rerunOf(trial) });
    }),

    debugCase: withCase(({ input }, target) => debugCase(target, input, launcher)),
  };
}
