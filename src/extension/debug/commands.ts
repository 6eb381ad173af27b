// The commands that put a paused program's geometry on a canvas.

import * as vscode from 'vscode';
import type { WatchAction, WatchChange } from '../../protocol/debug';
import type { Canvas } from '../canvas';
import { plain, showFailure } from '../messages';
import type { Commands, Sightline } from '../sightline';
import { act } from './actions';
import { LogView } from './log-view';
import { LiveLogs } from './output';
import type { DEBUG_COMMANDS } from './names';
import type { Pauses } from './pauses';
import { createWatchView, type WatchItem } from './side-bar';
import { continueUntilBroken } from './until';
import { Watches } from './watches';

/** What the Variables view passes to a command of its context menu. */
interface VariableContext {
  container?: { expensive?: boolean };
  variable?: { name: string; evaluateName?: string };
}

interface Debug {
  commands: Commands<(typeof DEBUG_COMMANDS)[number]>;
  logs: LiveLogs;
  showLog(canvas: Canvas, file: string): unknown;
}

export function startDebug(sightline: Sightline, pauses: Pauses): Debug {
  const { canvases } = sightline;
  const logs = new LiveLogs(canvases);
  const watches = new Watches(sightline, pauses);
  const listen = (canvas: Canvas): void =>
    canvas.handle('debug.act', (expression, action) => act(sightline, watches, expression, action).catch(showFailure));
  canvases.all.forEach(listen);
  sightline.own(logs, createWatchView(watches), canvases.onDidOpen(listen));

  const onRow =
    (action: WatchAction) =>
    ({ expression }: WatchItem) =>
      act(sightline, watches, expression!, action);
  const ask = async (given?: unknown, value?: string): Promise<void> => {
    const prompt = 'An expression to draw at each stop, in the language of the program';
    watches.add(typeof given === 'string' ? given : ((await vscode.window.showInputBox({ prompt, value })) ?? ''));
  };
  const commands: Debug['commands'] = {
    removeWatch: onRow('remove'),
    lookInsideWatch: onRow('look'),
    saveWatch: onRow('save'),
    copyWatch: onRow('copy'),
    setWatchRules: onRow('rules'),
    chooseWatchFields: onRow('fields'),
    setWatchPoints: onRow('points'),
    resetWatch: onRow('forget'),
    answerWatch: (expression: string, change?: WatchChange) =>
      change ? watches.change(expression, change) : act(sightline, watches, expression, 'points'),
    continueUntilBroken: () => continueUntilBroken(watches, pauses, logs),
    watchExpression: (given?: unknown) => ask(given),
    watchSelection: () => ask(selectedExpression()),
    watchVariable({ container, variable }: VariableContext = {}) {
      // Only a scope has `expensive`, and only there is a name an expression by itself.
      const inScope = container !== undefined && 'expensive' in container;
      return ask(variable?.evaluateName || (inScope ? variable?.name : undefined), variable?.name);
    },
    async showWatches() {
      const files = canvases.all.filter(({ document }) => document);
      const items = [
        { label: 'On a canvas of their own', place: 'own' as const },
        ...files.map((place) => ({ label: plain(`Over ${place.source.name}`), place })),
      ];
      const placeHolder = 'Where to draw the watches';
      const chosen = files.length > 0 ? await vscode.window.showQuickPick(items, { placeHolder }) : items[0];
      if (chosen) watches.moveTo(chosen.place);
    },
  };
  return { commands, logs, showLog: (canvas, file) => new LogView(canvas, file) };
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
