// One webview and the polygon that it shows. It passes readings and options to the webview, and its calls to the worker.

import * as vscode from 'vscode';
import type { Shape } from '../geometry/shape';
import { withFewBuffers } from '../protocol/buffers';
import type { HostCalls, ViewCalls } from '../protocol/calls';
import type { Viewpoint } from '../protocol/polygon';
import { CallError, type Handler, type Name, type Params, type Result, Rpc } from '../protocol/rpc';
import { DocumentSource } from './documents';
import { showFailure } from './messages';
import { loadPage } from './page';
import { Requests } from './requests';
import { setBudget } from './settings';
import type { PolygonSource } from './source';

export class Canvas {
  private readonly loaded = new vscode.EventEmitter<void>();
  private readonly moved = new vscode.EventEmitter<Viewpoint | undefined>();
  private readonly gained = new vscode.EventEmitter<void>();
  /** The page has loaded, or loaded again after its tab moved to another window: send it your state. */
  readonly onDidLoad = this.loaded.event;
  readonly onDidChangeViewpoint = this.moved.event;
  readonly onDidGain = this.gained.event;
  /** Disposed when the canvas closes. */
  readonly subscriptions: vscode.Disposable[] = [this.loaded, this.moved, this.gained];
  /** Undefined on a canvas of its own. */
  readonly document: vscode.TextDocument | undefined;
  viewpoint: Viewpoint | undefined;
  closed = false;
  /** On a timeline: the shapes of the step that is shown. */
  snapshot: (() => Shape[]) | undefined;
  /** Whether some of its shapes have been judged. */
  isJudged = false;

  private readonly rpc: Rpc<HostCalls, ViewCalls>;
  /** Messages wait here until the page listens. */
  private outbox: unknown[] | undefined = [];

  constructor(
    readonly panel: vscode.WebviewPanel,
    readonly source: PolygonSource,
    extensionUri: vscode.Uri,
  ) {
    const { webview } = panel;
    this.document = source instanceof DocumentSource ? source.document : undefined;
    this.rpc = new Rpc((message) => {
      if (this.outbox) this.outbox.push(message);
      else if (!this.closed) void webview.postMessage(withFewBuffers(message));
    }, showFailure);

    this.handle('ready', (restored) => this.greet(restored));
    const requests = new Requests(source);
    this.handle('worker', (name, ...params) => requests.pass(name, params));
    this.handle('configure', (options) => source.configure(options));
    this.handle('choose', (choices) => source.choose(choices));
    this.handle('setBudget', (mb) => setBudget(mb, source.uri));
    this.handle('viewpointChanged', (viewpoint) => this.moved.fire((this.viewpoint = viewpoint)));
    this.subscriptions.push(
      webview.onDidReceiveMessage((message) => this.rpc.receive(message)),
      source.onDidRead((reading) => this.outbox || this.notify('reading', reading)),
      source.onDidConfigure((options) => this.outbox || this.notify('options', options)),
      source.progress.onDidChange((work) => this.notify('busy', work)),
      this.onDidChangeViewpoint((viewpoint) => requests.movedTo(viewpoint)),
      requests,
    );
    panel.onDidDispose(() => {
      this.closed = true;
      this.rpc.abandon(new CallError('cancelled', 'The canvas has been closed.'));
      vscode.Disposable.from(...this.subscriptions).dispose();
    });
    loadPage(webview, extensionUri, source.name, this.document !== undefined);
  }

  gain(traits: Partial<Pick<Canvas, 'snapshot' | 'isJudged'>>): void {
    Object.assign(this, traits);
    this.gained.fire();
  }

  handle<N extends Name<HostCalls>>(name: N, handler: Handler<HostCalls, N>): void {
    this.rpc.handle(name, handler);
  }

  call<N extends Name<ViewCalls>>(name: N, ...params: Params<ViewCalls, N>): Promise<Result<ViewCalls, N>> {
    if (this.closed) return Promise.reject(new CallError('cancelled', 'The canvas has been closed.'));
    return this.rpc.call(name, ...params);
  }

  notify<N extends Name<ViewCalls>>(name: N, ...params: Params<ViewCalls, N>): void {
    this.rpc.notify(name, ...params);
  }

  private greet(restored: Params<HostCalls, 'ready'>[0]): void {
    const { source } = this;
    const waiting = this.outbox ?? [];
    source.configure(restored);
    this.outbox = undefined;
    this.notify('options', source.options);
    for (const reading of new Set([source.lastGood, source.reading])) if (reading) this.notify('reading', reading);
    this.loaded.fire();
    for (const message of waiting) void this.panel.webview.postMessage(withFewBuffers(message));
  }
}
