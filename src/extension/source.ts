// A polygon with its worker and its options. Every canvas that shows the polygon shares them.

import * as vscode from 'vscode';
import type { WorkerCalls } from '../protocol/calls';
import type { EngineOptions, Reading } from '../protocol/polygon';
import { type Name, type Params, type Result, toFailure } from '../protocol/rpc';
import { WorkerClient } from '../worker/client';
import { plain } from './messages';
import { configuredOptions } from './settings';

/** Work that ends sooner than this shows nothing. */
const SLOW_MS = 700;

export class PolygonSource implements vscode.Disposable {
  private readonly read = new vscode.EventEmitter<Reading>();
  private readonly configured = new vscode.EventEmitter<EngineOptions>();
  private readonly busy = new vscode.EventEmitter<boolean>();
  readonly onDidRead = this.read.event;
  readonly onDidConfigure = this.configured.event;
  readonly onDidChangeBusy = this.busy.event;

  /** Of the latest text. */
  reading: Reading | undefined;
  /** The latest reading that gave a polygon, which is the one that the worker answers for. */
  lastGood: Reading | undefined;
  options: EngineOptions;

  private readonly client: WorkerClient;
  private readonly settings: vscode.Disposable;
  private chosen: Partial<EngineOptions> = {};
  private versions = 0;
  private slow: NodeJS.Timeout | undefined;
  private task = '';
  private progress: { report(message: string): void; end(): void } | undefined;

  constructor(
    context: vscode.ExtensionContext,
    readonly name: string,
    readonly uri?: vscode.Uri,
  ) {
    this.options = configuredOptions(uri);
    this.client = new WorkerClient(context.asAbsolutePath('dist/worker.js'), this.options, {
      working: (working) => this.setWorking(working),
      progress: (message) => {
        this.task = message;
        this.progress?.report(message);
      },
      died: (cause) =>
        void vscode.window.showWarningMessage(
          plain(`Sightline's engine for ${name} stopped (${cause}) and was restarted.`),
        ),
    });
    this.settings = vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('sightline', uri)) this.configure({});
    });
  }

  /** Reads a text in any format that Sightline takes. A blank one removes the polygon. */
  async load(text: string, version = ++this.versions): Promise<Reading> {
    const reading = await this.client.load(text, version).catch((error): Reading => {
      const message = `The text was not read. ${toFailure(error).message} Edit or reopen the file to try again.`;
      return { version, empty: false, problems: [{ message, span: { start: 0, end: 0 } }] };
    });
    this.reading = reading;
    if (reading.polygon || reading.empty) this.lastGood = reading;
    this.read.fire(reading);
    return reading;
  }

  /** Overrides the settings for this polygon. */
  configure(options: Partial<EngineOptions>): void {
    this.chosen = { ...this.chosen, ...options };
    const next = { ...configuredOptions(this.uri), ...this.chosen };
    if (JSON.stringify(next) === JSON.stringify(this.options)) return;
    this.options = next;
    this.client.configure(next);
    this.configured.fire(next);
  }

  /** Calls the worker. A slow call shows progress, and can be cancelled. */
  call<N extends Name<WorkerCalls>>(name: N, ...params: Params<WorkerCalls, N>): Promise<Result<WorkerCalls, N>> {
    return this.client.call(name, ...params);
  }

  /** Fails every call in progress. */
  cancel(): void {
    this.client.cancel();
  }

  dispose(): void {
    for (const part of [this.read, this.configured, this.busy, this.settings, this.client]) part.dispose();
  }

  private setWorking(working: boolean): void {
    clearTimeout(this.slow);
    this.task = 'working';
    if (working) this.slow = setTimeout(() => this.showProgress(), SLOW_MS);
    else this.progress?.end();
  }

  private showProgress(): void {
    const options = { location: vscode.ProgressLocation.Notification, title: plain(this.name), cancellable: true };
    void vscode.window.withProgress(options, async (progress, token) => {
      token.onCancellationRequested(() => this.cancel());
      this.busy.fire(true);
      await new Promise<void>((end) => {
        this.progress = { report: (message) => progress.report({ message: `${message}…` }), end };
        this.progress.report(this.task);
      });
      this.progress = undefined;
      this.busy.fire(false);
    });
  }
}
