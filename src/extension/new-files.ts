// New polygon files: from an example, or blank for drawing.

import { homedir } from 'node:os';
import * as path from 'node:path';
import * as vscode from 'vscode';
import { CallError } from '../protocol/rpc';
import type { Canvas } from './canvas';
import type { Sightline } from './sightline';

const EXAMPLES = [
  { file: 'gallery', label: 'Art gallery', detail: 'Rooms off a hall, with a viewpoint of each kind' },
  { file: 'cave', label: 'Cave', detail: 'Several hundred vertices of winding tunnels' },
  { file: 'courtyard', label: 'Courtyard', detail: 'Pillars as holes, and a path as an overlay' },
  { file: 'spiral', label: 'Spiral', detail: 'Long geodesics and a deep decomposition' },
  { file: 'comb', label: 'Comb', detail: 'Needs a guard for every tooth' },
  { file: 'degenerate', label: 'Degenerate', detail: 'Collinear vertices, straight angles and grazing rays' },
  { file: 'plan', label: 'Floor plan', detail: 'Walls, obstacles, and cameras with a range and a field of view' },
  { file: 'union', label: 'Wrong union', detail: 'A saved case, with its fault drawn' },
  { file: 'broken', label: 'Broken', detail: 'A crossing, a spike and a duplicate to repair' },
];

export const stemOf = (name: string): string =>
  path.posix
    .basename(name)
    .replace(/(\.poly)?\.[^.]*$/i, '')
    .replace(/[:*?"<>|\\]/g, '-') || 'polygon';

export async function readExample({ context }: Sightline, name: string): Promise<string> {
  return new TextDecoder().decode(
    await vscode.workspace.fs.readFile(vscode.Uri.joinPath(context.extensionUri, 'examples', name)),
  );
}

export function registerNewFiles(sightline: Sightline): void {
  sightline.command('sightline.newFromExample', async (named?: unknown) => {
    const example =
      EXAMPLES.find(({ file }) => file === named) ??
      (await vscode.window.showQuickPick(EXAMPLES, { placeHolder: 'The example to start from', matchOnDetail: true }));
    if (!example) return;

    await openNewFile(sightline, example.file, await readExample(sightline, `${example.file}.poly.json`));
  });
  sightline.command('sightline.newPolygon', async () =>
    (await openNewFile(sightline, 'polygon', '')).notify('act', 'drawTool'),
  );
}

/** Writes `stem.poly.json`, under a name that overwrites nothing, and opens it. With no folder open, asks where. */
export async function openNewFile(
  sightline: Sightline,
  stem: string,
  text: string,
  folder = vscode.workspace.workspaceFolders?.[0]?.uri,
): Promise<Canvas> {
  const uri = folder
    ? await unusedName(stem, folder)
    : await vscode.window.showSaveDialog({ defaultUri: await unusedName(stem, vscode.Uri.file(homedir())) });
  if (!uri) throw new CallError('cancelled', 'No file was chosen.');
  await vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(text));
  return sightline.canvases.open(uri, { preview: false });
}

export async function unusedName(stem: string, folder: vscode.Uri, extension = 'poly.json'): Promise<vscode.Uri> {
  for (let count = 1; ; count++) {
    const uri = vscode.Uri.joinPath(folder, `${stem}${count > 1 ? `-${count}` : ''}.${extension}`);
    if (!(await vscode.workspace.fs.stat(uri).then(Boolean, () => false))) return uri;
  }
}
