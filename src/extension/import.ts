// Shapes in from other formats: import and paste.

import * as path from 'node:path';
import * as vscode from 'vscode';
import { checkSize } from '../format/limits';
import type { WorkerCalls } from '../protocol/calls';
import { CallError, toFailure } from '../protocol/rpc';
import type { Canvas } from './canvas';
import { VIEWER } from './canvases';
import { DocumentSource } from './documents';
import { applyEdit, report } from './editing';
import { openNewFile, stemOf } from './new-files';
import type { Sightline } from './sightline';
import { PolygonSource } from './source';

// prettier-ignore
const EXTENSIONS = ['geojson', 'topojson', 'json', 'wkt', 'wkb', 'csv', 'tsv', 'txt', 'dat', 'svg', 'ipe', 'dxf', 'off', 'obj', 'poly', 'node', 'pol'];

export function registerImport(sightline: Sightline): void {
  const textOf = async (given: unknown): Promise<string> =>
    typeof given === 'string' ? given : vscode.env.clipboard.readText();
  sightline.command('sightline.import', (uri?: unknown) => importFile(sightline, uri));
  sightline.command('sightline.paste', async (text?: unknown) => paste(sightline, await textOf(text)));
  sightline.command('sightline.addShapes', async (given?: unknown) => {
    const [canvas, text] = [sightline.canvases.require(), await textOf(given)];
    await convert(sightline, 'The clipboard', text);
    await addShapes(canvas, text);
  });
  sightline.command('sightline.view', async (given?: unknown) => {
    const uri = given instanceof vscode.Uri ? given : vscode.window.activeTextEditor?.document.uri;
    if (!uri) throw new Error('Open a file first.');
    await vscode.commands.executeCommand('vscode.openWith', uri, VIEWER, given ? undefined : vscode.ViewColumn.Beside);
  });
}

/** A worker of its own does the reading. */
async function convert(
  sightline: Sightline,
  name: string,
  content: string | Uint8Array,
): Promise<ReturnType<WorkerCalls['toPolyJson']>> {
  const reader = new PolygonSource(sightline.context, name);
  try {
    return await reader.call('toPolyJson', content);
  } catch (error) {
    const { code, message } = toFailure(error);
    throw code === 'cancelled'
      ? new CallError(code, message)
      : new Error(`${name} cannot be read. ${message}`, { cause: error });
  } finally {
    reader.dispose();
  }
}

async function importFile(sightline: Sightline, given: unknown): Promise<void> {
  const filters = { Geometry: EXTENSIONS, 'All files': ['*'] };
  const uri =
    given instanceof vscode.Uri ? given : (await vscode.window.showOpenDialog({ title: 'Import', filters }))?.[0];
  if (!uri) return;
  checkSize((await vscode.workspace.fs.stat(uri)).size);
  const { text, notes } = await convert(
    sightline,
    path.posix.basename(uri.path),
    await vscode.workspace.fs.readFile(uri),
  );
  await openNewFile(sightline, stemOf(uri.path), text, vscode.Uri.joinPath(uri, '..'));
  void report(notes);
}

/** Into the file, if the canvas has one that it can change. */
async function addShapes(canvas: Canvas, text: string): Promise<void> {
  const { source } = canvas;
  if (source instanceof DocumentSource) {
    const { empty, version } = await source.current();
    await applyEdit(source, { kind: empty ? 'replace' : 'addShapes', text }, version);
  } else await source.choose({ pasted: [text] });
  canvas.notify('zoomTo');
}

/** Fills an empty canvas. Over shapes it asks first, and with no canvas in front it makes a new file. */
async function paste(sightline: Sightline, clipboard: string): Promise<void> {
  const canvas = sightline.canvases.all.find(({ panel }) => panel.active);
  const source = canvas?.source instanceof DocumentSource ? canvas.source : undefined;
  const reading = (await source?.current()) ?? canvas?.source.reading;
  const { text, notes, polygons } = await convert(sightline, 'The clipboard', clipboard);
  const [add, replace, create] = ['Add to this canvas', 'Replace this polygon', 'Open as a new file'];
  const choices = source && reading?.polygon?.own && polygons === 1 ? [replace, add, create] : [add, create];
  const choice = reading?.sheet
    ? await vscode.window.showQuickPick(choices, { placeHolder: 'Where to paste' })
    : source && reading?.empty
      ? add
      : create;
  if (choice === add) return addShapes(canvas!, clipboard);
  if (choice === create) {
    await openNewFile(sightline, 'pasted', text);
    void report(notes);
  } else if (choice === replace) {
    await applyEdit(source!, { kind: 'replace', text: clipboard }, reading!.version);
    canvas!.notify('zoomTo');
  }
}
