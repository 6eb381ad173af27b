// "Why?": runs blame on a saved case, and shows its verdict on the canvas and at the line.

import * as path from 'node:path';
import * as vscode from 'vscode';
import { blame, type Blame, type Sign } from '../../blame';
import type { Place } from '../../blame/signs';
import { adviceFor, describeSign, headlineOf, testOf } from '../../blame/wording';
import type { SavedCase } from '../../format';
import { nearMissAmong } from '../../inspect/near-misses';
import { taskNamed } from '../../judge';
import type { Canvas } from '../canvas';
import { plain, showFailure } from '../messages';
import type { Commands, Sightline } from '../sightline';
import { targetOf } from './cases';
import { debugCase } from './debugging';
import { launcherOf, type Target } from './launcher';

function locationOf({ file, line, column, expression = '' }: Place & { expression?: string }): vscode.Location {
  return new vscode.Location(
    vscode.Uri.file(file),
    new vscode.Range(line - 1, column - 1, line - 1, column - 1 + expression.length),
  );
}

export function blameCommands(sightline: Sightline): Commands<'blame'> {
  const launcher = launcherOf(sightline);
  const { canvases } = sightline;
  const diagnostics = vscode.languages.createDiagnosticCollection('sightline-blame');
  /** The latest verdict. It is dropped when its case or a file that it names is edited. */
  let shown: { canvas: Canvas; listeners: vscode.Disposable } | undefined;
  const clear = (): void => {
    diagnostics.clear();
    shown?.listeners.dispose();
    shown?.canvas.notify('blame.show');
    shown = undefined;
  };
  sightline.own(diagnostics, { dispose: clear });

  const show = (canvas: Canvas, found: Blame, saved: SavedCase, target: Target): void => {
    const { signs } = found;
    const isBlamed = (uri: vscode.Uri): boolean =>
      signs.some(({ file }) => vscode.Uri.file(file).toString() === uri.toString());
    const listeners = vscode.Disposable.from(
      canvas.source.onDidRead(clear),
      canvas.panel.onDidDispose(clear),
      vscode.workspace.onDidChangeTextDocument(
        ({ document, contentChanges }) => contentChanges.length > 0 && isBlamed(document.uri) && clear(),
      ),
    );
    shown = { canvas, listeners };
    diagnostics.set(signs.map((sign) => [locationOf(sign).uri, [diagnosticOf(sign, found, canvas.source.name)]]));
    canvas.handle('blame.act', async (index, action) => {
      const sign = signs[index];
      const { uri, range } = locationOf(sign);
      const viewColumn =
        canvas.panel.viewColumn === vscode.ViewColumn.One ? vscode.ViewColumn.Two : vscode.ViewColumn.One;
      await vscode.window.showTextDocument(uri, { selection: range, viewColumn });
      if (action === 'debug')
        await debugCase(target, saved.input, launcher, {
          stop: new vscode.SourceBreakpoint(locationOf(sign.stop), true, sign.stop.condition || undefined),
        }).catch(showFailure);
    });
    canvas.notify('blame.show', {
      headline: headlineOf(found),
      advice: signs.length > 0 ? adviceFor(found) : undefined,
      signs: signs.map((sign) => ({
        place: `${path.basename(sign.file)}:${sign.line}`,
        message: describeSign({ ...sign, points: [] }),
        points: sign.points,
        miss: nearMissAmong(sign.points),
      })),
    });
  };

  return {
    blame: async () => {
      const canvas = canvases.require();
      const saved = await canvas.source.call('judge.case', {});
      if (!saved) throw new Error('Open a saved case first.');
      const target = await targetOf(sightline, launcher, saved, canvas.source.uri);
      if (!target) return;
      const subject = { task: taskNamed(saved.task), input: saved.input, tolerance: saved.tolerance };
      const notification = {
        location: vscode.ProgressLocation.Notification,
        title: 'Looking for a wrong sign',
        cancellable: true,
      };
      const found = await vscode.window.withProgress(notification, (progress, token) =>
        launcher.launching(target, token, (source, launch) =>
          blame({ ...subject, source, launch }, (doing) => progress.report({ message: plain(doing) })),
        ),
      );
      clear();
      if (!canvas.closed) show(canvas, found, saved, target);
    },
  };
}

function diagnosticOf(sign: Sign, found: Blame, name: string): vscode.Diagnostic {
  const cure = found.signs.length === 1 ? 'Correcting it alone' : `Correcting it and ${found.signs.length - 1} more`;
  const diagnostic = new vscode.Diagnostic(
    locationOf(sign).range,
    `${describeSign(sign)} ${cure} mends ${name}. ${adviceFor(found)}`,
    vscode.DiagnosticSeverity.Warning,
  );
  const test = testOf(sign);
  diagnostic.source = 'Sightline';
  diagnostic.relatedInformation = test && [
    new vscode.DiagnosticRelatedInformation(locationOf(test), 'It is tested here.'),
  ];
  return diagnostic;
}
