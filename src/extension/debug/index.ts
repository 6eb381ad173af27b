// The commands that put a paused program's geometry on a canvas.

import * as vscode from 'vscode';
import type { WatchAction, WatchChange } from '../../protocol/debug';
import type { Canvas } from '../canvas';
import { plain, showFailure } from '../messages';
import type { Sightline } from '../sightline';
import { FileSource } from '../viewer';
import { act } from './actions';
import { LogView } from './log-view';
import { LiveLogs } from './output';
import { Pauses } from './pauses';
import { createWatchView, type WatchItem } from './side-bar';
import { continueUntilBroken } from './until';
import { Watches } from './watches';

/** What the Variables view passes to a command of its context menu. */
interface VariableContext {
  container?: { expensive?: boolean };
  variable?: { name: string; evaluateName?: string };
}

const ROW_COMMANDS: Record<string, WatchAction> = {
  removeWatch: 'remove',
  lookInsideWatch: 'look',
  saveWatch: 'save',
  copyWatch: 'copy',
  setWatchRules: 'rules',
  chooseWatchFields: 'fields',
  setWatchPoints: 'points',
  resetWatch: 'forget',
};

export function registerDebug(sightline: Sightline): void {
  const { canvases } = sightline;
  const [pauses, logs] = [new Pauses(), new LiveLogs(canvases)];
  const watches = new Watches(sightline, pauses);
  const listen = (canvas: Canvas): void => {
    canvas.handle('debug.act', (expression, action) => act(sightline, watches, expression, action).catch(showFailure));
    const { source } = canvas;
    if (source instanceof FileSource)
      canvas.subscriptions.push(source.onDidFindLog(() => new LogView(canvas, source.uri.fsPath)));
  };
  sightline.own(
    pauses,
    logs,
    pauses.onDidPrint((printed) => logs.take(printed)),
    createWatchView(watches),
    canvases.onDidOpen(listen),
  );

  for (const [name, action] of Object.entries(ROW_COMMANDS))
    sightline.command(`sightline.${name}`, ({ expression }: WatchItem) => act(sightline, watches, expression!, action));
  sightline.command('sightline.answerWatch', (expression: string, change?: WatchChange) =>
    change ? watches.change(expression, change) : act(sightline, watches, expression, 'points'),
  );
  sightline.command('sightline.continueUntilBroken', () => continueUntilBroken(watches, pauses, logs));
  sightline.command('sightline.firstBrokenRule', () => canvases.require().notify('timeline.firstBroken'));

  const ask = async (given?: unknown, value?: string): Promise<void> => {
    const prompt = 'An expression to draw at each stop, in the language of the program';
    watches.add(typeof given === 'string' ? given : ((await vscode.window.showInputBox({ prompt, value })) ?? ''));
  };
  sightline.command('sightline.watchExpression', (given?: unknown) => ask(given));
  sightline.command('sightline.watchVariable', ({ container, variable }: VariableContext = {}) => {
    // Only a scope has `expensive`, and only there is a name an expression by itself.
    const inScope = container !== undefined && 'expensive' in container;
    return ask(variable?.evaluateName || (inScope ? variable?.name : undefined), variable?.name);
  });
  sightline.command('sightline.watchSelection', () => ask(selectedExpression()));

  sightline.command('sightline.showWatches', async () => {
    const files = sightline.canvases.all.filter(({ document }) => document);
    const items = [
      { label: 'On a canvas of their own', place: 'own' as const },
      ...files.map((place) => ({ label: plain(`Over ${place.source.name}`), place })),
    ];
    const placeHolder = 'Where to draw the watches';
    const chosen = files.length > 0 ? await vscode.window.showQuickPick(items, { placeHolder }) : items[0];
    if (chosen) watches.moveTo(chosen.place);
  });
}

/** The selection, or else the name at the cursor with the members that lead to it: `this.hull`. */
function selectedExpression(): string | undefined {
  const editor = vscode.window.activeTextEditor;
  if (!editor) return undefined;
  const { document, selection } = editor;
  if (!selection.isEmpty) return document.getText(selection);
  const word = document.getWordRangeAtPosition(selection.active);
  const upToWord = word && document.lineAt(word.end).text.slice(0, word.end.character).slice(-200);
  return upToWord?.match(/(?:[\p{L}\p{N}_$#]+(?:\[\w+\])*(?:\??\.|->|::))*[\p{L}\p{N}_$#]+$/u)?.[0];
}
