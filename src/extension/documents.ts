// Polygon files that are open. Each has one source, which follows its text.

import * as path from 'node:path';
import * as vscode from 'vscode';
import type { Reading, TextSpan } from '../protocol/polygon';
import { isPolygonFile, PolygonSource } from './source';

export function rangeOf(document: vscode.TextDocument, { start, end }: TextSpan): vscode.Range {
  return new vscode.Range(document.positionAt(start), document.positionAt(end));
}

export class DocumentSource extends PolygonSource {
  private loading: Promise<unknown> | undefined;

  constructor(
    context: vscode.ExtensionContext,
    readonly document: vscode.TextDocument,
  ) {
    super(context, path.posix.basename(document.uri.path), document.uri);
  }

  /** Waits until the text as it is now has been read. Versions that come and go during a read are skipped. */
  async current(): Promise<Reading> {
    while (this.reading?.version !== this.document.version) {
      this.loading ??= this.load(this.document.getText(), this.document.version).finally(
        () => (this.loading = undefined),
      );
      await this.loading;
    }
    return this.reading;
  }
}

export class Documents implements vscode.Disposable {
  private readonly opened = new vscode.EventEmitter<DocumentSource>();
  private readonly closed = new vscode.EventEmitter<DocumentSource>();
  readonly onDidOpen = this.opened.event;
  readonly onDidClose = this.closed.event;
  private readonly sources = new Map<vscode.TextDocument, DocumentSource>();
  private readonly listeners = vscode.Disposable.from(
    vscode.workspace.onDidChangeTextDocument(({ document }) => void this.find(document)?.current()),
    vscode.workspace.onDidCloseTextDocument((document) => this.close(document)),
    vscode.window.onDidChangeVisibleTextEditors(() => this.openVisible()),
  );

  constructor(private readonly context: vscode.ExtensionContext) {}

  find(document: vscode.TextDocument): DocumentSource | undefined {
    return this.sources.get(document);
  }

  /** Starts a worker that lives until the document closes. */
  open(document: vscode.TextDocument): DocumentSource {
    let source = this.find(document);
    if (!source) {
      this.sources.set(document, (source = new DocumentSource(this.context, document)));
      this.opened.fire(source);
      void source.current();
    }
    return source;
  }

  /** Files shown as text get diagnostics too. Old revisions in a diff do not. */
  openVisible(): void {
    for (const { document } of vscode.window.visibleTextEditors) {
      const writable = vscode.workspace.fs.isWritableFileSystem(document.uri.scheme) || document.isUntitled;
      if (writable && isPolygonFile(document.uri)) this.open(document);
    }
  }

  dispose(): void {
    vscode.Disposable.from(this.listeners, this.opened, this.closed, ...this.sources.values()).dispose();
  }

  private close(document: vscode.TextDocument): void {
    const source = this.find(document);
    // A change of language is announced as a close, too.
    if (!source || !document.isClosed) return;
    this.sources.delete(document);
    source.dispose();
    this.closed.fire(source);
  }
}
