// Keeps a picture in view while a debugger runs. A debugger opens source in the group that has the focus, unless that is locked.

import * as vscode from 'vscode';
import type { Canvas } from '../canvas';

const NAMES = ['First', 'Second', 'Third', 'Fourth', 'Fifth', 'Sixth', 'Seventh', 'Eighth'];

const focusGroup = (column: vscode.ViewColumn): Thenable<unknown> =>
  vscode.commands.executeCommand(`workbench.action.focus${NAMES[column - 1]}EditorGroup`);

/** VS Code locks only the group that has the focus, so the focus goes there and back. */
export async function lockGroupOf({ panel }: Canvas): Promise<void> {
  const before = vscode.window.tabGroups.activeTabGroup.viewColumn;
  // A new panel learns its column a moment after it opens.
  for (let waited = 0; panel.viewColumn === undefined && waited < 20; waited++)
    await new Promise((done) => setTimeout(done, 50));
  const column = panel.viewColumn;
  if (column === undefined || Math.max(column, before) > NAMES.length) return;
  await focusGroup(column);
  await vscode.commands.executeCommand('workbench.action.lockEditorGroup');
  // The debugger may have been quicker.
  if (!panel.visible) panel.reveal(column, true);
  if (before !== column) await focusGroup(before);
}
