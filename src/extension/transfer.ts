// Polygons in and out, in other formats: import, paste, copy and export.

import * as path from 'node:path';
import * as vscode from 'vscode';
import { checkSize } from '../format/limits';
import type { ExportFormat } from '../protocol/editing';
import { toFailure } from '../protocol/rpc';
import type { Canvas } from './canvas';
import { applyEdit, documentOf } from './editing';
import { plain } from './messages';
import { openNewFile } from './new-files';
import type { Sightline } from './sightline';
import { PolygonSource } from './source';

const EXTENSIONS: Record<ExportFormat, string> = { GeoJSON: 'geojson', WKT: 'wkt' };

const stemOf = (name: string): string => path.posix.basename(name).replace(/(\.poly)?\.[^.]*$/i, '') || 'polygon';

export function registerTransfer(sightline: Sightline): void {
  sightline.command('sightline.import', (uri?: unknown) => importFile(sightline, uri));
  sightline.command('sightline.paste', async (text?: unknown) =>
    paste(sightline, typeof text === 'string' ? text : await vscode.env.clipboard.readText()),
  );
  sightline.command('sightline.copyAs', async () => {
    const chosen = await chooseExport(sightline.canvases.require(), 'What to copy');
    if (!chosen) return;
    await vscode.env.clipboard.writeText(chosen.text);
    vscode.window.setStatusBarMessage(`Copied as ${chosen.format}`, 4000);
  });
  sightline.command('sightline.exportAs', () => exportFile(sightline.canvases.require()));
}

/** Asks which polygon is meant, if there are several, and converts it. A worker of its own does the reading. */
async function choosePolygon(
  sightline: Sightline,
  name: string,
  content: string | Uint8Array,
): Promise<string | undefined> {
  const reader = new PolygonSource(sightline.context, name);
  try {
    const items = (await reader.call('listPolygons', content)).map((text, which) => ({
      label: plain(text),
      description: `polygon ${which}`,
      which,
    }));
    const placeHolder = `${name} holds ${items.length} polygons. Which one?`;
    const chosen = items.length === 1 ? items[0] : await vscode.window.showQuickPick(items, { placeHolder });
    return chosen && (await reader.call('toPolyJson', content, chosen.which));
  } catch (error) {
    if (toFailure(error).code === 'cancelled') return undefined;
    throw new Error(`${name} cannot be read as a polygon. ${toFailure(error).message}`, { cause: error });
  } finally {
    reader.dispose();
  }
}

async function importFile(sightline: Sightline, given: unknown): Promise<void> {
  const filters = { Polygons: ['geojson', 'json', 'wkt', 'csv', 'tsv', 'txt'], 'All files': ['*'] };
  const uri =
    given instanceof vscode.Uri
      ? given
      : (await vscode.window.showOpenDialog({ title: 'Import Polygon', filters }))?.[0];
  if (!uri) return;
  checkSize((await vscode.workspace.fs.stat(uri)).size);
  const text = await choosePolygon(sightline, path.posix.basename(uri.path), await vscode.workspace.fs.readFile(uri));
  if (text) await openNewFile(sightline, stemOf(uri.path), text, vscode.Uri.joinPath(uri, '..'));
}

/** Fills an empty canvas. Over a polygon it asks first, and with no canvas in front it makes a new file. */
async function paste(sightline: Sightline, clipboard: string): Promise<void> {
  const canvas = sightline.canvases.all.find(({ panel, document }) => panel.active && document);
  const source = canvas && documentOf(canvas);
  const reading = await source?.current();
  const text = await choosePolygon(sightline, 'The clipboard', clipboard);
  if (!text) return;
  const [replace, create] = ['Replace this polygon', 'Open as a new file'];
  let choice: string | undefined = reading?.empty ? replace : create;
  if (reading?.polygon)
    choice = await vscode.window.showQuickPick([replace, create], { placeHolder: 'Where to paste' });
  if (choice === create) await openNewFile(sightline, 'pasted', text);
  if (choice !== replace || !source || !reading) return;
  await applyEdit(source, { kind: 'replace', text, which: 0 }, reading.version);
  canvas.notify('zoomTo');
}

async function chooseExport(
  canvas: Canvas,
  placeHolder: string,
): Promise<{ format: ExportFormat; isRegion: boolean; text: string } | undefined> {
  const { answer } = await canvas.call('state');
  const items = (answer?.view ? [false, true] : [false]).flatMap((isRegion) =>
    (['GeoJSON', 'WKT'] as const).map((format) => ({
      label: `${isRegion ? 'Visible region' : 'Polygon'} as ${format}`,
      format,
      isRegion,
    })),
  );
  const chosen = await vscode.window.showQuickPick(items, { placeHolder });
  if (!chosen) return undefined;
  return {
    ...chosen,
    text: await canvas.source.call('export', chosen.format, chosen.isRegion ? answer?.viewpoint : undefined),
  };
}

async function exportFile(canvas: Canvas): Promise<void> {
  const chosen = await chooseExport(canvas, 'What to export');
  if (!chosen) return;
  const { format, isRegion, text } = chosen;
  const uri = await askWhereToSave(canvas, format, EXTENSIONS[format], isRegion ? '-visible' : '');
  if (uri) await vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(text));
}

/** Suggests a file beside the canvas's own, and named after it. */
export function askWhereToSave(
  canvas: Canvas,
  format: string,
  extension: string,
  suffix = '',
): Thenable<vscode.Uri | undefined> {
  const file = canvas.document?.isUntitled ? undefined : canvas.document?.uri;
  const folder = file ? vscode.Uri.joinPath(file, '..') : vscode.workspace.workspaceFolders?.[0]?.uri;
  const defaultUri = folder && vscode.Uri.joinPath(folder, `${stemOf(canvas.source.name)}${suffix}.${extension}`);
  return vscode.window.showSaveDialog({ defaultUri, filters: { [format]: [extension] } });
}
