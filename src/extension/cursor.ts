// The text cursor and the canvas's selection follow each other.

import * as vscode from 'vscode';
import type { Canvas } from './canvas';
import { rangeOf } from './documents';
import type { Sightline } from './sightline';

const { Keyboard, Mouse } = vscode.TextEditorSelectionChangeKind;

/** Where the canvas last put each editor's selection: that move must not come back to it. */
const placed = new WeakMap<vscode.TextEditor, vscode.Range>();

export function registerCursor(sightline: Sightline): void {
  sightline.own(
    // A call fails only when its worker is gone, and then there is nothing to follow.
    vscode.window.onDidChangeTextEditorSelection((event) => followText(sightline, event).catch(() => undefined)),
    sightline.canvases.onDidOpen(followCanvas),
  );
}

async function followText(sightline: Sightline, event: vscode.TextEditorSelectionChangeEvent): Promise<void> {
  const { textEditor, selections, kind } = event;
  const { document } = textEditor;
  const canvases = sightline.canvases.showing(document.uri);
  // Without the focus, the cursor moves only because the canvas moved it or changed the text round it.
  if (canvases.length === 0 || textEditor !== vscode.window.activeTextEditor) return;
  if (placed.get(textEditor)?.isEqual(selections[0])) return;
  placed.delete(textEditor);
  const source = sightline.documents.open(document);
  const { version } = document;
  const offset = document.offsetAt(selections[0].start);
  const { polygon } = await source.current();
  const target = polygon && (await source.call('targetAt', offset, version));
  // "Go to Next Problem" puts the cursor on the start of a defect's range.
  const jumped = kind !== Keyboard && kind !== Mouse && polygon?.version === version;
  const defect = jumped ? polygon.defects.findIndex(({ span }) => span?.start === offset) : -1;
  for (const canvas of canvases) {
    if (target) canvas.notify('follow', target);
    if (defect >= 0) canvas.notify('showDefect', defect);
  }
}

function followCanvas(canvas: Canvas): void {
  canvas.handle('pointAt', async (target, version) => {
    const editors = vscode.window.visibleTextEditors.filter(({ document }) => document === canvas.document);
    if (editors.length === 0) return;
    const span = await canvas.source.call('spanOf', target, version);
    for (const editor of editors) {
      if (!span || editor.document.version !== version) continue;
      const range = rangeOf(editor.document, span);
      editor.selection = new vscode.Selection(range.start, range.end);
      placed.set(editor, range);
      editor.revealRange(range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
    }
  });
}
