// What the extension's features share.

import * as vscode from 'vscode';
import { Canvases } from './canvases';
import { Documents } from './documents';
import { showFailure } from './messages';
import { Launcher } from './programs/launcher';

export class Sightline {
  readonly documents: Documents;
  readonly canvases: Canvases;
  readonly launcher: Launcher;

  constructor(readonly context: vscode.ExtensionContext) {
    this.documents = new Documents(context);
    this.canvases = new Canvases(context, this.documents);
    this.launcher = new Launcher(context);
    this.own(this.canvases, this.documents, this.launcher);
  }

  /** Disposes these when the extension ends. */
  own(...disposables: vscode.Disposable[]): void {
    this.context.subscriptions.push(...disposables);
  }

  /** The file that a command means: the one that a menu passed, else the polygon file that is in front. */
  async documentMeant(given: unknown): Promise<vscode.TextDocument> {
    if (given instanceof vscode.Uri) return vscode.workspace.openTextDocument(given);
    const document = this.canvases.textInFront ?? this.canvases.active?.document;
    if (!document) throw new Error('Open a .poly.json file first.');
    return document;
  }

  /** Registers a command by its full name. What it throws is shown as an error message. */
  command<Args extends unknown[]>(name: `sightline.${string}`, run: (...args: Args) => unknown): void {
    const guarded = async (...args: Args): Promise<unknown> => {
      try {
        return await run(...args);
      } catch (error) {
        return showFailure(error);
      }
    };
    this.own(vscode.commands.registerCommand(name, guarded));
  }
}
