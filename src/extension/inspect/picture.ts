// Saves what the canvas shows, as SVG or as PNG.

import * as vscode from 'vscode';
import { toSvg } from '../../scene/svg';
import type { Canvas } from '../canvas';
import { askWhereToSave } from '../export';

const FORMATS = [
  { label: 'SVG', description: 'lines and text, one group for each layer', extension: 'svg' },
  { label: 'PNG', description: "the canvas's pixels", extension: 'png' },
];

export async function exportPicture(canvas: Canvas): Promise<void> {
  const format = await vscode.window.showQuickPick(FORMATS, { placeHolder: 'The format of the picture' });
  if (!format) return;
  const title = canvas.source.lastGood?.polygon?.name;
  const bytes =
    format.extension === 'svg'
      ? Buffer.from(toSvg(await canvas.call('scene'), title))
      : Buffer.from(await canvas.call('png'), 'base64');
  const uri = await askWhereToSave(canvas, format.label, format.extension);
  if (uri) await vscode.workspace.fs.writeFile(uri, bytes);
}
