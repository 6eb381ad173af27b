// What the extension's features share.

import * as vscode from 'vscode';
import { Canvases } from './canvases';
import { Documents } from './documents';
import { showFailure } from './messages';

/** Loads and sets up a feature when it is first called for. */
export function once<T>(load: () => Promise<T>): () => Promise<T> {
  let loaded: Promise<T> | undefined;
  return () => (loaded ??= load());
}

/** By their names after `sightline.`. */
export type Commands<Name extends string = string> = Record<Name, (...args: never[]) => unknown>;

export class Sightline {
  readonly documents: Documents;
  readonly canvases: Canvases;

  constructor(readonly context: vscode.ExtensionContext) {
    this.documents = new Documents(context);
    this.canvases = new Canvases(context, this.documents);

    this.own(this.canvases, this.documents);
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

  /** Registers commands whose code is loaded when one of them is first run. */
  lazyCommands<Name extends string>(names: readonly Name[], load: () => Promise<Commands<NoInfer<Name>>>): void {
    const loaded = once(load);
    for (const name of names)
      this.command(`sightline.${name}`, async (...args: never[]) => (await loaded())[name](...args));
  }
}
