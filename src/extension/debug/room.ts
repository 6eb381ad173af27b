// Keeps a picture in view while a debugger runs. A debugger opens source in the group that has the focus, unless that is locked.

import * as vscode from 'vscode';
import type { Canvas } from '../canvas';
import { showFailure } from '../messages';

const NAMES = ['First', 'Second', 'Third', 'Fourth', 'Fifth', 'Sixth', 'Seventh', 'Eighth'];

const focusGroup = (column: vscode.ViewColumn): Thenable<unknown> =>
  vscode.commands.executeCommand(`workbench.action.focus${NAMES[column - 1]}EditorGroup`);

/** A new panel's own `viewColumn` is the one that was asked for, which VS Code does not always give. */
const groupOf = ({ panel }: Canvas): vscode.TabGroup | undefined =>
  vscode.window.tabGroups.all.find(({ tabs }) =>
    tabs.some(
      ({ input, label }) =>
        (input instanceof vscode.TabInputWebview || input instanceof vscode.TabInputCustom) && label === panel.title,
    ),
  );

async function soon(holds: () => boolean): Promise<boolean> {
  for (let waited = 0; waited < 30 && !holds(); waited++) await new Promise((done) => setTimeout(done, 50));
  return holds();
}

/** VS Code locks only the group that has the focus, so the focus goes there and back. */
async function setLock(canvas: Canvas, action: 'lock' | 'unlock'): Promise<void> {
  const [before, column] = [vscode.window.tabGroups.activeTabGroup.viewColumn, groupOf(canvas)?.viewColumn];
  if (column === undefined || Math.max(column, before) > NAMES.length) return;
  await focusGroup(column);
  await vscode.commands.executeCommand(`workbench.action.${action}EditorGroup`);
  if (before !== column) await focusGroup(before);
}

/** An empty group closes, but for the last, which would stay locked and send every file to a new one. */
async function unlockIfAlone(): Promise<void> {
  const { tabGroups } = vscode.window;
  if (await soon(() => tabGroups.all.length === 1 && tabGroups.all[0].tabs.length === 0))
    await vscode.commands.executeCommand('workbench.action.unlockEditorGroup');
}

export async function lockGroupOf(canvas: Canvas): Promise<void> {
  await soon(() => groupOf(canvas) !== undefined);
  await setLock(canvas, 'lock');
  canvas.subscriptions.push({ dispose: () => void unlockIfAlone().catch(showFailure) });
  // The debugger may have been quicker, and be opening its source there already. The picture then moves aside.
  const isCovered = (): boolean => !canvas.closed && groupOf(canvas)?.activeTab?.input instanceof vscode.TabInputText;
  void soon(isCovered)
    .then(async (covered) => {
      if (!covered) return;
      await setLock(canvas, 'unlock');
      canvas.panel.reveal(groupOf(canvas)!.viewColumn + 1, true);
      if (await soon(() => !isCovered())) await setLock(canvas, 'lock');
    })
    .catch(showFailure);
}
