// The extension's entry point.

import type * as vscode from 'vscode';
import { registerCursor } from './cursor';
import { registerDebug } from './debug';
import { registerDiagnostics } from './diagnostics';
import { registerDrawing } from './drawing';
import { registerEditing } from './editing';
import { registerImport } from './import';
import { registerInspect } from './inspect';
import { registerLazyCommands } from './lazy';
import { registerManual } from './manual';
import { registerMoment } from './moment';
import { registerNewFiles } from './new-files';
import { registerRepair } from './repair';
import { Sightline } from './sightline';
import { registerTesting } from './testing';
import { registerViewCommands } from './view-commands';

const FEATURES = [
  registerViewCommands,
  registerNewFiles,
  registerImport,

  registerDrawing,
  registerRepair,
  registerEditing,
  registerDiagnostics,
  registerCursor,
  registerInspect,
  registerDebug,
  registerTesting,
  registerManual,
  registerMoment,
  registerLazyCommands,
];

/** What it returns is for the extension's own API suite, and may change in any release. */
export function activate(context: vscode.ExtensionContext): { internal: Sightline } {
  const sightline = new Sightline(context);
  for (const register of FEATURES) register(sightline);
  sightline.documents.openVisible();
  return { internal: sightline };
}
