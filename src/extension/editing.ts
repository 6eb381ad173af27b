// Applies edits to a document, each as one undo step and only to the version that it was made for.

import * as vscode from 'vscode';
import type { TextEdit } from '../format';
import type { MenuContext } from '../protocol/menu';
import type { Edit } from '../protocol/editing';
import { describeViewpoint } from '../protocol/wording';
import type { Canvas } from './canvas';
import { DocumentSource, rangeOf } from './documents';
import { plain } from './messages';
import type { Sightline } from './sightline';

const MAX_CHANGES_SHOWN = 6;
/** A notification with a button is shown whole, and one without is cut off after a line. */
const MAX_LENGTH_SHOWN = 60;

/** Ends after the new text has been read. Returns whether anything changed. */
export async function applyEdit(source: DocumentSource, edit: Edit, version: number): Promise<boolean> {
  const { empty } = await source.current();
  requireVersion(source.document, version);
  if (empty && edit.kind === 'replace') {
    const { text, notes } = await source.call('toPolyJson', edit.text);
    void report(notes);
    await applyTextEdits(source, [{ start: 0, end: source.document.getText().length, text }], version);
    return true;
  }
  const { edits, changes } = await source.call('plan', edit, version);
  if (edits.length > 0) await applyTextEdits(source, edits, version);
  void report(changes);
  return edits.length > 0;
}

/** Applies edits that were made for a version of the text, or throws if the text has moved on. */
export async function applyTextEdits(source: DocumentSource, edits: TextEdit[], version: number): Promise<void> {
  const { document } = source;
  const change = new vscode.WorkspaceEdit();
  change.set(
    document.uri,
    edits.map((edit) => vscode.TextEdit.replace(rangeOf(document, edit), edit.text)),
  );
  // Nothing may be awaited between this check and the call, which takes the version along for the workbench to check.
  requireVersion(document, version);
  if (!(await vscode.workspace.applyEdit(change))) {
    throw new Error('The edit was not applied: the file has just changed, or is read-only.');
  }
  await source.current();
}

function requireVersion(document: vscode.TextDocument, version: number): void {
  if (document.version !== version)
    throw new Error('The edit was not applied, because the text has changed meanwhile.');
}

/** Shows some sentences, if there are any. */
export async function report(changes: string[]): Promise<void> {
  if (changes.length === 0) return;
  const more = changes.length > MAX_CHANGES_SHOWN || changes.join(' ').length > MAX_LENGTH_SHOWN ? ['List all'] : [];
  if (!(await vscode.window.showInformationMessage(plain(changes.slice(0, MAX_CHANGES_SHOWN).join(' ')), ...more)))
    return;
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content: changes.join('\n') }));
}

export function documentOf({ source }: Canvas): DocumentSource {
  if (source instanceof DocumentSource) return source;
  throw new Error('This canvas has no file to change. Save its polygon as a .poly.json first.');
}

export function registerEditing(sightline: Sightline): void {
  const { canvases } = sightline;
  sightline.own(
    canvases.onDidOpen((canvas) =>
      canvas.handle('edit', async (edit, version) => void (await applyEdit(documentOf(canvas), edit, version))),
    ),
  );

  sightline.command('sightline.saveQuery', async (given?: { name?: string }) => {
    const canvas = canvases.require();
    const source = documentOf(canvas);
    const { viewpoint, limits, version } = await canvas.call('state');
    if (!viewpoint || version === undefined) throw new Error('Click in the polygon first, to place a viewpoint.');
    const prompt = `A name for the query at ${describeViewpoint(viewpoint)}, or none.`;
    const name = given?.name ?? (await vscode.window.showInputBox({ prompt }));
    if (name === undefined) return;
    await applyEdit(source, { kind: 'saveQuery', viewpoint, limits, name: name.trim() || undefined }, version);
  });

  for (const name of ['sightline.insertVertex', 'sightline.deleteVertex'] as const) {
    sightline.command(name, async ({ sightlineEdit: offer }: MenuContext) => {
      if (offer) await applyEdit(documentOf(canvases.require()), offer.edit, offer.version);
    });
  }
}
