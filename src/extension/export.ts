// Shapes out to other formats: copy, export, and saving a canvas that has no file.

import * as vscode from 'vscode';
import { OUTPUT_FORMATS, type OutputFormat } from '../format/write';
import type { Subject } from '../protocol/transfer';
import type { Canvas } from './canvas';
import { textOfSnapshot } from './canvases';
import { report } from './editing';
import { openNewFile, stemOf } from './new-files';
import type { Commands, Sightline } from './sightline';

export function exportCommands(sightline: Sightline): Commands<'copyAs' | 'exportAs' | 'saveShapes'> {
  const { canvases } = sightline;
  /** A watched ring that is looked inside has a view to write, too. */
  const withShapes = async (): Promise<Canvas> =>
    canvases.require().source.lastGood?.polygon ? canvases.require() : canvases.requireShapes();
  return {
    copyAs: async () => {
      const chosen = await chooseExport(await withShapes(), 'What to copy');
      if (!chosen) return;
      await vscode.env.clipboard.writeText(chosen.text);
      vscode.window.setStatusBarMessage(`Copied as ${chosen.format.title}`, 4000);
    },
    exportAs: async () => {
      const canvas = await withShapes();
      const chosen = await chooseExport(canvas, 'What to export');
      if (!chosen) return;
      const { format, suffix, text } = chosen;
      const uri = await askWhereToSave(canvas, format.title, format.extension, suffix);
      if (uri) await vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(text));
    },
    saveShapes: async () => {
      const canvas = canvases.require();
      const { source } = canvas;
      const text = canvas.snapshot ? textOfSnapshot(canvas) : (await source.call('export', 'poly.json', 'all')).text;
      await openNewFile(sightline, stemOf(source.name), text, source.uri && vscode.Uri.joinPath(source.uri, '..'));
    },
  };
}

async function chooseExport(
  canvas: Canvas,
  placeHolder: string,
): Promise<{ format: OutputFormat; suffix: string; text: string } | undefined> {
  const { answer } = await canvas.call('state');
  const { sheet, polygon } = canvas.source.lastGood ?? {};
  if (!sheet) throw new Error('This canvas has no shapes to write.');
  const subjects: [title: string, subject: Subject, suffix: string][] = [];
  if (polygon) subjects.push(['Polygon', 'polygon', '']);
  if (answer?.view)
    subjects.push(['Visible region', { visibleFrom: answer.viewpoint, limits: answer.limits }, '-visible']);
  if (!polygon || sheet.shapes.length > 1 || sheet.shapes[0].kind !== 'polygon')
    subjects.push(['All shapes', 'all', '']);
  const items = subjects.flatMap(([title, subject, suffix]) =>
    OUTPUT_FORMATS.map((format) => ({ label: `${title} as ${format.title}`, format, subject, suffix })),
  );
  const chosen = await vscode.window.showQuickPick(items, { placeHolder });
  if (!chosen) return undefined;
  const { text, notes } = await canvas.source.call('export', chosen.format.names[0], chosen.subject);
  void report(notes);
  return { ...chosen, text };
}

/** Suggests a file beside the canvas's own, and named after it. */
export function askWhereToSave(
  { source, document }: Canvas,
  format: string,
  extension: string,
  suffix = '',
): Thenable<vscode.Uri | undefined> {
  const file = document?.isUntitled ? undefined : source.uri;
  const folder = file ? vscode.Uri.joinPath(file, '..') : vscode.workspace.workspaceFolders?.[0]?.uri;
  const name = `${stemOf(source.name)}${suffix}.${extension}`;
  // The suggestion is never the file that is being shown.
  const defaultUri =
    folder && vscode.Uri.joinPath(folder, name === source.name ? `${stemOf(name)}-copy.${extension}` : name);
  return vscode.window.showSaveDialog({ defaultUri, filters: { [format]: [extension.split('.').at(-1)!] } });
}
