// Opens the manual that the package carries, and the walkthrough.

import * as vscode from 'vscode';
import type { Sightline } from './sightline';

export function registerManual(sightline: Sightline): void {
  const { extensionUri, extension } = sightline.context;
  sightline.command('sightline.openManual', () =>
    vscode.commands.executeCommand('markdown.showPreview', vscode.Uri.joinPath(extensionUri, 'dist/manual/README.md')),
  );
  sightline.command('sightline.openWalkthrough', () =>
    vscode.commands.executeCommand('workbench.action.openWalkthrough', `${extension.id}#tour`),
  );
}
