// Commands for moving between the text and the canvas, and for choosing the viewpoint and the method.

import * as vscode from 'vscode';
import { ACTIONS } from '../protocol/actions';
import type { MenuContext } from '../protocol/menu';
import { describeBounds, suitability } from '../protocol/methods';
import { type MethodName, METHODS } from '../protocol/polygon';
import { describeViewpoint, parseViewpoint } from '../protocol/wording';
import type { Canvas } from './canvas';
import { rangeOf } from './documents';
import { showFailure } from './messages';
import type { Sightline } from './sightline';

export function registerViewCommands(sightline: Sightline): void {
  const { canvases } = sightline;

  sightline.command('sightline.openAsText', async (uri?: unknown) => {
    await showText(await sightline.documentMeant(uri));
  });
  sightline.command('sightline.openPreviewToSide', async (uri?: unknown) => {
    const document = await sightline.documentMeant(uri);
    await canvases.open(document.uri, { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true });
  });
  for (const action of ACTIONS)
    sightline.command(`sightline.${action}`, () => canvases.require().notify('act', action));
  sightline.command('sightline.selectMethod', (method?: unknown) => selectMethod(canvases.require(), method));
  sightline.command('sightline.setViewpoint', () => askForViewpoint(canvases.require()));
  sightline.command('sightline.lookFromHere', (menu: MenuContext) =>
    canvases.require().notify('setViewpoint', menu.sightlineViewpoint),
  );
  openOnStartup(sightline);

  sightline.own(
    canvases.onDidOpen((canvas) => {
      const { document } = canvas;
      canvas.handle(
        'revealText',
        async (span) => void (document && (await showText(document, rangeOf(document, span)))),
      );
    }),
  );
}

function openOnStartup({ canvases }: Sightline): void {
  const file = vscode.workspace.getConfiguration('sightline').get('openOnStartup');
  const folder = vscode.workspace.workspaceFolders?.[0];
  if (!file || typeof file !== 'string' || !folder) return;
  if (vscode.window.tabGroups.all.some(({ tabs }) => tabs.some(({ input }) => input !== undefined))) return;
  canvases.open(vscode.Uri.joinPath(folder.uri, file)).catch(showFailure);
}

/** In the editor that already shows the text, else beside the canvas. */
function showText(document: vscode.TextDocument, selection?: vscode.Range): Thenable<unknown> {
  const shown = vscode.window.visibleTextEditors.find((editor) => editor.document === document);
  return vscode.window.showTextDocument(document, {
    viewColumn: shown?.viewColumn ?? vscode.ViewColumn.Beside,
    selection,
  });
}

async function selectMethod({ source }: Canvas, named: unknown): Promise<void> {
  const { options } = source;
  const polygon = source.lastGood?.polygon;
  const items = METHODS.map((info) => ({
    label: info.name,
    description: [
      info.purpose,
      polygon && suitability(info, polygon, options).text,
      info.name === options.method && 'current',
    ]
      .filter(Boolean)
      .join(' · '),
    detail: describeBounds(info),
  }));
  const chosen: { label: MethodName } | undefined =
    items.find(({ label }) => label === named) ??
    (await vscode.window.showQuickPick(items, { placeHolder: `The method for ${source.name}` }));
  if (chosen) source.configure({ method: chosen.label });
}

async function askForViewpoint(canvas: Canvas): Promise<void> {
  const prompt = 'A point (3, 1.5), a vertex (v4), or a place on an edge (e2 0.25)';
  const text = await vscode.window.showInputBox({
    prompt,
    value: canvas.viewpoint && describeViewpoint(canvas.viewpoint),
    validateInput: (typed) => (parseViewpoint(typed) ? undefined : prompt),
  });
  if (text) canvas.notify('setViewpoint', parseViewpoint(text));
}
