// The Testing view's items: one for each polygon file that has tests, and under it one for each query with an
// `expected`, and for its case. They follow the files on disk, and the text of those that are open.

import * as path from 'node:path';
import * as vscode from 'vscode';
import { toFailure } from '../../protocol/rpc';
import type { QueryTest } from '../../protocol/testing';
import { plain } from '../messages';
import { isPolygonFile, type PolygonSource } from '../source';

const PATTERN = '**/*.poly.json';
const TYPING_MS = 300;

export const itemsOf = (collection: vscode.TestItemCollection): vscode.TestItem[] =>
  [...collection].map(([, item]) => item);

export const CASE_TAG = new vscode.TestTag('case');

export const isCase = (item: vscode.TestItem): boolean => item.id === 'case';

/** The index of a test's query. Undefined for a file's item, and for a case. */
export const queryOf = (item: vscode.TestItem): number | undefined =>
  item.parent && !isCase(item) ? Number(item.id) : undefined;

export class TestTree implements vscode.Disposable {
  private readonly listeners: vscode.Disposable;
  private readonly timers = new Map<string, NodeJS.Timeout>();
  /** Files are read one at a time, so that an older reading never lands after a newer one. */
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly controller: vscode.TestController,
    private readonly engine: PolygonSource,
  ) {
    const watcher = vscode.workspace.createFileSystemWatcher(PATTERN);
    const changed = (uri: vscode.Uri): void => {
      if (!isPolygonFile(uri) || !vscode.workspace.fs.isWritableFileSystem(uri.scheme)) return;
      clearTimeout(this.timers.get(uri.toString()));
      this.timers.set(
        uri.toString(),
        setTimeout(() => void this.read(uri), TYPING_MS),
      );
    };
    this.listeners = vscode.Disposable.from(
      watcher,
      ...[watcher.onDidCreate, watcher.onDidChange, watcher.onDidDelete].map((event) => event(changed)),
      vscode.workspace.onDidOpenTextDocument(({ uri }) => changed(uri)),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => changed(uri)),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length === 0) return;
        changed(document.uri);
        const file = controller.items.get(document.uri.toString());
        if (file) controller.invalidateTestResults(file);
      }),
    );
  }

  async discover(): Promise<void> {
    const known = itemsOf(this.controller.items).map(({ uri }) => uri!);
    const open = vscode.workspace.textDocuments.filter(({ uri }) => uri.scheme === 'file').map(({ uri }) => uri);
    const found = await vscode.workspace.findFiles(PATTERN, '**/node_modules/**');
    const all = new Map([...found, ...known, ...open.filter(isPolygonFile)].map((uri) => [uri.toString(), uri]));
    await Promise.all([...all.values()].map((uri) => this.read(uri)));
  }

  /** Brings a file's items up to date. Returns the content that they stand for, unless it cannot be read. */
  read(uri: vscode.Uri): Promise<string | Uint8Array | undefined> {
    const reading = this.queue.then(async () => {
      const content = await contentOf(uri);
      try {
        this.update(uri, content === undefined ? [] : await this.engine.call('testing.list', content));
        return content;
      } catch (error) {
        // Its tests stay listed: a slip in the text must not look like a file with none.
        const { code, message } = toFailure(error);
        if (code !== 'cancelled' && code !== 'stopped') this.fileItem(uri).error = message;
        return undefined;
      }
    });
    this.queue = reading;
    return reading;
  }

  dispose(): void {
    this.listeners.dispose();
    for (const timer of this.timers.values()) clearTimeout(timer);
  }

  private fileItem(uri: vscode.Uri): vscode.TestItem {
    let item = this.controller.items.get(uri.toString());
    if (!item) {
      item = this.controller.createTestItem(uri.toString(), plain(path.posix.basename(uri.path)), uri);
      const folder = path.posix.dirname(vscode.workspace.asRelativePath(uri));
      if (folder !== '.') item.description = plain(folder);
      this.controller.items.add(item);
    }
    return item;
  }

  private update(uri: vscode.Uri, tests: QueryTest[]): void {
    if (tests.length === 0) return this.controller.items.delete(uri.toString());
    const file = this.fileItem(uri);
    file.error = undefined;
    file.tags = tests.some(({ index }) => index === 'case') ? [CASE_TAG] : [];
    file.children.replace(
      tests.map(({ index, name, about, line, column }) => {
        const item =
          file.children.get(String(index)) ?? this.controller.createTestItem(String(index), plain(about), uri);
        item.label = plain(name || about);
        item.description = name ? plain(about) : undefined;
        item.tags = isCase(item) ? [CASE_TAG] : [];
        item.range = new vscode.Range(line - 1, column - 1, line - 1, column - 1);
        return item;
      }),
    );
  }
}

/** Unsaved edits included. Undefined for a file that is gone. */
async function contentOf(uri: vscode.Uri): Promise<string | Uint8Array | undefined> {
  const open = vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
  return open?.isDirty ? open.getText() : vscode.workspace.fs.readFile(uri).then(undefined, () => undefined);
}
