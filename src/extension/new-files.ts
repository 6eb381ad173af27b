// New polygon files: from an example, or blank for drawing. They stay unsaved until the user saves them.

import * as vscode from 'vscode';
import type { Canvas } from './canvas';
import { documentOf, applyTextEdits } from './editing';
import type { Sightline } from './sightline';

const EXAMPLES = [
  { file: 'gallery', label: 'Art gallery', detail: 'Rooms off a hall, with a viewpoint of each kind' },
  { file: 'cave', label: 'Cave', detail: 'Several hundred vertices of winding tunnels' },
  { file: 'courtyard', label: 'Courtyard', detail: 'Pillars as holes, and a path as an overlay' },
  { file: 'spiral', label: 'Spiral', detail: 'Long geodesics and a deep decomposition' },
  { file: 'comb', label: 'Comb', detail: 'Needs a guard for every tooth' },
  { file: 'degenerate', label: 'Degenerate', detail: 'Collinear vertices, straight angles and grazing rays' },
  { file: 'broken', label: 'Broken', detail: 'A crossing, a spike and a duplicate to repair' },
];

export function registerNewFiles(sightline: Sightline): void {
  sightline.command('sightline.newFromExample', async (named?: unknown) => {
    const example =
      EXAMPLES.find(({ file }) => file === named) ??
      (await vscode.window.showQuickPick(EXAMPLES, { placeHolder: 'The example to start from', matchOnDetail: true }));
    if (!example) return;
    const uri = vscode.Uri.joinPath(sightline.context.extensionUri, 'examples', `${example.file}.poly.json`);
    await openNewFile(sightline, example.file, new TextDecoder().decode(await vscode.workspace.fs.readFile(uri)));
  });
  sightline.command('sightline.newPolygon', async () =>
    (await openNewFile(sightline, 'polygon', '')).notify('useTool', 'draw'),
  );
}

/** Opens `text` on a canvas, as an unsaved `stem.poly.json` that would overwrite nothing in `folder`. */
export async function openNewFile(
  sightline: Sightline,
  stem: string,
  text: string,
  folder = vscode.workspace.workspaceFolders?.[0]?.uri,
): Promise<Canvas> {
  const canvas = await sightline.canvases.open(await unusedName(stem, folder));
  const source = documentOf(canvas);
  if (text) await applyTextEdits(source, [{ start: 0, end: 0, text }], source.document.version);
  return canvas;
}

async function unusedName(stem: string, folder: vscode.Uri | undefined): Promise<vscode.Uri> {
  for (let count = 1; ; count++) {
    const name = `${stem}${count > 1 ? `-${count}` : ''}.poly.json`;
    const file = folder?.scheme === 'file' ? vscode.Uri.joinPath(folder, name) : undefined;
    const untitled = file?.with({ scheme: 'untitled' }) ?? vscode.Uri.from({ scheme: 'untitled', path: name });
    const isOpen = vscode.workspace.textDocuments.some(({ uri }) => uri.toString() === untitled.toString());
    const isOnDisk = file && (await vscode.workspace.fs.stat(file).then(Boolean, () => false));
    if (!isOpen && !isOnDisk) return untitled;
  }
}
