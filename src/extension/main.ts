// The extension's entry point.

import type * as vscode from 'vscode';
import { registerDebug } from './debug';
import { registerFuzz } from './fuzz';
import { registerInspect } from './inspect';
import { Sightline } from './sightline';
import { registerTesting } from './testing';
import { registerViewCommands } from './view-commands';

const FEATURES = [registerViewCommands, registerInspect, registerDebug, registerTesting, registerFuzz];

/** What it returns is for the extension's own API suite, and may change in any release. */
export function activate(context: vscode.ExtensionContext): { internal: Sightline } {
  const sightline = new Sightline(context);
  for (const register of FEATURES) register(sightline);
  sightline.documents.openVisible();
  return { internal: sightline };
}
