// "Fuzz My Implementation". It is the only thing in the extension that starts a program: in a trusted workspace, and
// only the command that the user has just confirmed.

import * as vscode from 'vscode';
import { describeOutcome, failureFile, FUZZ_DEFAULTS, hunt, lineOf, newSeed, ShellProgram } from '../fuzz';
import type { HuntOptions, Outcome } from '../fuzz';
import { FAMILIES, TRANSFORMS } from '../fuzz/generators';
import { counted, sizeOf } from '../format';
import { plain } from './messages';
import { openNewFile } from './new-files';
import type { Sightline } from './sightline';

type Choices = Pick<HuntOptions, 'boundary' | 'families' | 'transforms'>;

const BOUNDARY = 'on vertices and edges too';
const REPORT_MS = 100;

export function registerFuzz(sightline: Sightline): void {
  const { workspaceState } = sightline.context;
  const running = new Set<AbortController>();
  let log: vscode.OutputChannel | undefined;
  sightline.own({ dispose: () => [...running].forEach((run) => run.abort()) });

  sightline.command('sightline.fuzz', async () => {
    if (!vscode.workspace.isTrusted) return refuse();
    const folder = await chooseFolder();
    const command = folder && (await askCommand(workspaceState.get('fuzz.command'), folder));
    if (!command) return;
    await workspaceState.update('fuzz.command', command);
    const choices = await askChoices(workspaceState.get<Choices>('fuzz.choices', FUZZ_DEFAULTS));
    if (!choices) return;
    await workspaceState.update('fuzz.choices', choices);
    const seed = await askSeed();
    if (seed === undefined) return;

    const cancel = new AbortController();
    const { timeoutMs, ...limits } = configuredLimits(folder);
    const options: HuntOptions = { ...limits, ...choices, seed, signal: cancel.signal };
    const program = new ShellProgram(command, { cwd: folder.fsPath, timeoutMs, signal: cancel.signal });
    running.add(cancel);
    const outcome = await withProgress(program, options, cancel).finally(() => running.delete(cancel));

    const lines = describeOutcome(outcome, seed);
    const { failure } = outcome;
    if (!failure) return void vscode.window.showInformationMessage(lines[0]);
    if (!log) sightline.own((log = vscode.window.createOutputChannel('Sightline Fuzzer')));
    log.appendLine(
      [`> ${command}`, ...lines, failure.stderr, `Input: ${lineOf(failure.input)}\n`].filter(Boolean).join('\n'),
    );
    await openNewFile(sightline, 'failure', failureFile(failure, options), folder);
    // The canvas says what is wrong with a wrong answer.
    const summary = lines.filter((line) => !failure.theirs || line !== failure.message).join(' ');
    void vscode.window.showWarningMessage(plain(summary), 'Show Details').then((chosen) => chosen && log?.show());
  });
}

function refuse(): void {
  void vscode.window
    .showWarningMessage('Fuzzing runs your program, so it needs a trusted workspace.', 'Manage Workspace Trust')
    .then((chosen) => chosen && vscode.commands.executeCommand('workbench.trust.manage'));
}

async function chooseFolder(): Promise<vscode.Uri | undefined> {
  const folders = vscode.workspace.workspaceFolders ?? [];
  const placeHolder = 'The folder to run your program in';
  const folder = folders.length > 1 ? await vscode.window.showWorkspaceFolderPick({ placeHolder }) : folders.at(0);
  if (folders.length === 0 || (folder && folder.uri.scheme !== 'file')) {
    throw new Error('Open the folder that holds your program first. It must be on a disk.');
  }
  return folder?.uri;
}

async function askCommand(value: string | undefined, folder: vscode.Uri): Promise<string | undefined> {
  const typed = await vscode.window.showInputBox({
    title: 'Fuzz My Implementation (1/3)',
    prompt: plain(
      `A command, run in ${folder.path.split('/').at(-1)}, that answers each {"vertices", "point"} line with a ring.`,
    ),
    placeHolder: 'python3 adapter.py',
    value,
    ignoreFocusOut: true,
  });
  return typed?.trim();
}

async function askChoices(before: Choices): Promise<Choices | undefined> {
  const section = (label: string, names: readonly string[], picked: readonly string[]): vscode.QuickPickItem[] => [
    { label, kind: vscode.QuickPickItemKind.Separator },
    ...names.map((name) => ({ label: name, picked: picked.includes(name) })),
  ];
  const picked = await vscode.window.showQuickPick(
    [
      ...section('viewpoints', [BOUNDARY], before.boundary ? [BOUNDARY] : []),
      ...section('families', FAMILIES, before.families),
      ...section('transforms', TRANSFORMS, before.transforms),
    ],
    { title: 'Fuzz My Implementation (2/3)', placeHolder: 'What to send', canPickMany: true, ignoreFocusOut: true },
  );
  if (!picked) return undefined;
  const has = (name: string): boolean => picked.some(({ label }) => label === name);
  if (!FAMILIES.some(has)) throw new Error('Choose at least one family of polygons.');
  const transforms = TRANSFORMS.some(has) ? TRANSFORMS.filter(has) : ['plain' as const];
  return { boundary: has(BOUNDARY), families: FAMILIES.filter(has), transforms };
}

async function askSeed(): Promise<number | undefined> {
  const typed = await vscode.window.showInputBox({
    title: 'Fuzz My Implementation (3/3)',
    prompt: 'The seed. The same seed repeats a run.',
    value: String(newSeed()),
    validateInput: (text) => (/^\s*\d{1,15}\s*$/.test(text) ? undefined : 'A seed is a whole number from 0.'),
    ignoreFocusOut: true,
  });
  return typed === undefined ? undefined : Number(typed);
}

function configuredLimits(
  folder: vscode.Uri,
): Pick<typeof FUZZ_DEFAULTS, 'cases' | 'size' | 'tolerance' | 'timeoutMs'> {
  const settings = vscode.workspace.getConfiguration('sightline.fuzz', folder);
  const number = (key: 'cases' | 'tolerance' | 'timeoutMs', least: number, most: number): number => {
    const value = settings.get(key);
    if (typeof value === 'number' && value >= least && value <= most) return value;
    throw new Error(`The setting sightline.fuzz.${key} must be a number from ${least} to ${most}.`);
  };
  return {
    size: FUZZ_DEFAULTS.size,
    cases: Math.floor(number('cases', 1, 1e9)),
    tolerance: number('tolerance', 0, 0.5),
    timeoutMs: number('timeoutMs', 1, 86_400_000),
  };
}

async function withProgress(program: ShellProgram, options: HuntOptions, cancel: AbortController): Promise<Outcome> {
  const notification = { location: vscode.ProgressLocation.Notification, title: 'Fuzzing', cancellable: true };
  return vscode.window.withProgress(notification, (progress, token) => {
    token.onCancellationRequested(() => cancel.abort());
    let reported = 0;
    const onProgress: HuntOptions['onProgress'] = (passed, smallest) => {
      if (!smallest && Date.now() - reported < REPORT_MS) return;
      reported = Date.now();
      const message = smallest
        ? `${smallest.kind} found, shrinking from ${sizeOf(smallest.input)} vertices`
        : `${passed} of ${counted(options.cases, 'case')} passed`;
      progress.report({ message });
    };
    return hunt(program, { ...options, onProgress });
  });
}
