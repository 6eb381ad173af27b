// Repair in the editor. Area is dropped only after the canvas has shown it, and the user has agreed.

import * as vscode from 'vscode';
import { DocumentSource } from './documents';
import { applyEdit, report } from './editing';
import { openNewFile, stemOf } from './new-files';
import type { Sightline } from './sightline';

export function registerRepair(sightline: Sightline): void {
  const { canvases, documents } = sightline;
  sightline.command('sightline.repair', async (given?: unknown) => {
    const inFront = given instanceof vscode.Uri || canvases.textInFront ? undefined : canvases.active;
    const source = inFront?.source ?? documents.open(await sightline.documentMeant(given));
    const reading = source instanceof DocumentSource ? await source.current() : source.reading;
    if (!reading?.sheet) throw new Error('The text cannot be read as it stands. Correct it first.');
    const preview = await source.call('previewRepair');
    if (preview.changes.length === 0)
      return void vscode.window.showInformationMessage('The polygon has nothing to repair.');

    const choice =
      preview.dropped.length === 0
        ? 'drop'
        : await (inFront ?? (await canvases.openBeside(source.uri!))).call('confirmRepair', preview);
    if (!choice) return;
    if (source instanceof DocumentSource && reading.polygon?.own)
      await applyEdit(source, { kind: 'repair', keep: choice === 'keep' }, reading.version);
    // Only a file's own polygon is changed in place.
    else
      await openNewFile(sightline, `${stemOf(source.name)}-repaired`, await source.call('repaired', choice === 'keep'));
    if (preview.dropped.length === 0) void report(preview.changes);
  });
}
