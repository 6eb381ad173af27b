// The questions before a run: the task, and the program.

import * as path from 'node:path';
import * as vscode from 'vscode';
import { languageOf, splitCall } from '../../fuzz/running/call';
import { type Task, TASKS } from '../../judge';
import { plain } from '../messages';
import { functionAt } from './definitions';
import type { Launcher, Target } from './launcher';

/** The folder of the file in front, else the only one, else the user's choice. */
export async function chooseFolder(): Promise<vscode.Uri | undefined> {
  const folders = vscode.workspace.workspaceFolders ?? [];
  const inFront =
    vscode.window.activeTextEditor && vscode.workspace.getWorkspaceFolder(vscode.window.activeTextEditor.document.uri);
  const placeHolder = 'The folder to run your program in';
  const folder =
    inFront ?? (folders.length > 1 ? await vscode.window.showWorkspaceFolderPick({ placeHolder }) : folders.at(0));
  if (folders.length === 0 || (folder && folder.uri.scheme !== 'file')) {
    throw new Error('Open the folder that holds your program first. It must be on a disk.');
  }
  return folder?.uri;
}

/** The last one chosen comes first. */
export async function askTask(title: string, state: vscode.Memento): Promise<Task | undefined> {
  const last = state.get<string>('fuzz.task');
  const items = TASKS.map((task) => ({ label: task.name, description: task.summary, task })).sort(
    (a, b) => Number(b.label === last) - Number(a.label === last),
  );
  const picked = await vscode.window.showQuickPick(items, {
    title,
    placeHolder: 'What your code computes',
    ignoreFocusOut: true,
  });
  if (picked) await state.update('fuzz.task', picked.label);
  return picked?.task;
}

/** As FILE#NAME. Beside a canvas, the cursor is that of the source in view. */
function callAtCursor(folder: vscode.Uri): string | undefined {
  const editor = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors].find(
    (one) => one?.document.uri.scheme === 'file' && languageOf(one.document.uri.path),
  );
  const name = editor && functionAt(editor.document.getText(), editor.selection.active.line);
  return name && `${path.relative(folder.fsPath, editor.document.uri.fsPath).replaceAll(path.sep, '/')}#${name}`;
}

export async function askProgram(
  title: string,
  task: Task,
  folder: vscode.Uri,
  state: vscode.Memento,
  launcher: Launcher,
): Promise<Target | undefined> {
  const given = `{${task.input.keys.join(', ')}}`;
  const atCursor = callAtCursor(folder);
  const items = [
    { label: plain(atCursor ?? ''), description: `the function at the cursor, called with ${given}`, text: atCursor },
    { label: 'Another function, or a command…' },
  ];
  const picked = atCursor
    ? await vscode.window.showQuickPick(items, { title, placeHolder: 'The code to run', ignoreFocusOut: true })
    : items[1];
  if (!picked) return undefined;
  const typed =
    picked.text ??
    (await vscode.window.showInputBox({
      title,
      prompt: plain(
        `A command, run in ${path.basename(folder.fsPath)}, that answers each ${given} line with a line of JSON; or a function, as FILE#NAME.`,
      ),
      placeHolder: 'python3 adapter.py   or   src/hull.ts#convexHull',
      value: state.get('fuzz.command'),
      ignoreFocusOut: true,
    }));
  const text = typed?.trim();
  if (!text) return undefined;
  await state.update('fuzz.command', text);
  return launcher.accept({ [splitCall(text) ? 'call' : 'run']: text, cwd: folder.fsPath });
}
