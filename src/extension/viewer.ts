// Files that are only looked at: other formats, and a .poly.json too large for VS Code to give to an extension as text.
// The picture follows the file as a program rewrites it.

import { existsSync } from 'node:fs';
import * as path from 'node:path';
import * as vscode from 'vscode';
import { checkSize } from '../format/limits';
import { toFailure } from '../protocol/rpc';
import { PolygonSource } from './source';

/** A program that is writing a file is given this long to finish. */
const SETTLE_MS = 120;

export class FileSource extends PolygonSource {
  private readonly foundLog = new vscode.EventEmitter<void>();
  /** The file has `@sightline` lines. From then on it is not read here. */
  readonly onDidFindLog = this.foundLog.event;
  private isLog = false;
  private readonly listeners: vscode.Disposable;
  private timer: NodeJS.Timeout | undefined;
  private reads: Promise<unknown> = Promise.resolve();

  constructor(
    context: vscode.ExtensionContext,
    override readonly uri: vscode.Uri,
  ) {
    super(context, path.posix.basename(uri.path), uri);
    // The folder is watched, since a file's name may hold a pattern's signs, and many programs replace a file to write it.
    const watcher = vscode.workspace.createFileSystemWatcher(
      new vscode.RelativePattern(vscode.Uri.joinPath(uri, '..'), '*'),
    );
    const changed = (which: vscode.Uri): void => {
      if (which.toString() === uri.toString()) this.timer ??= setTimeout(() => void this.refresh(), SETTLE_MS);
    };
    this.listeners = vscode.Disposable.from(
      watcher,
      this.foundLog,
      watcher.onDidChange(changed),
      watcher.onDidCreate(changed),
      watcher.onDidDelete(changed),
      vscode.workspace.onDidChangeTextDocument(({ document }) => changed(document.uri)),
    );
  }

  /** One read at a time. Changes that come meanwhile are taken together by the next. */
  refresh(): Promise<unknown> {
    return (this.reads = this.reads.then(async () => {
      this.timer = undefined;
      try {
        if (this.isLog) return;
        const { bytesAt, isLog } = await import('../debug/log/steps');
        this.isLog =
          this.uri.scheme === 'file' && existsSync(this.uri.fsPath) && isLog(this.name, bytesAt(this.uri.fsPath));
        await this.load(this.isLog ? '' : await this.content());
        if (this.isLog) this.foundLog.fire();
      } catch (error) {
        const gone = error instanceof vscode.FileSystemError && error.code === 'FileNotFound';
        this.refuse(gone ? 'The file has been deleted.' : toFailure(error).message);
      }
    }));
  }

  /** Unsaved edits count. */
  private async content(): Promise<string | Uint8Array> {
    const edited = vscode.workspace.textDocuments.find(
      ({ uri, isDirty }) => isDirty && uri.toString() === this.uri.toString(),
    );
    if (edited) return edited.getText();
    checkSize((await vscode.workspace.fs.stat(this.uri)).size);
    return vscode.workspace.fs.readFile(this.uri);
  }

  override dispose(): void {
    clearTimeout(this.timer);
    this.listeners.dispose();
    super.dispose();
  }
}
