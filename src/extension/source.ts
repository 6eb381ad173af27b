// A polygon with its worker and its options. Every canvas that shows the polygon shares them.

import * as vscode from 'vscode';
import type { WorkerCalls } from '../protocol/calls';
import type { EngineOptions, Reading } from '../protocol/polygon';
import { type Name, type Params, type Result, toFailure } from '../protocol/rpc';
import { type Ticket, WorkerClient } from '../worker/client';
import { plain } from './messages';
import { Progress } from './progress';
import { configuredOptions } from './settings';

export class PolygonSource implements vscode.Disposable {
  private readonly read = new vscode.EventEmitter<Reading>();
  private readonly configured = new vscode.EventEmitter<EngineOptions>();
  readonly onDidRead = this.read.event;
  readonly onDidConfigure = this.configured.event;
  readonly progress: Progress;

  /** Of the latest text. */
  reading: Reading | undefined;
  /** The latest reading that gave a polygon, which is the one that the worker answers for. */
  lastGood: Reading | undefined;
  options: EngineOptions;

  private readonly client: WorkerClient;
  private readonly settings: vscode.Disposable;
  private chosen: Partial<EngineOptions> = {};
  private versions = 0;

  constructor(
    context: vscode.ExtensionContext,
    readonly name: string,
    readonly uri?: vscode.Uri,
  ) {
    this.options = configuredOptions(uri);
    this.progress = new Progress(name, () => this.cancel());
    this.client = new WorkerClient(context.asAbsolutePath('dist/worker.js'), this.options, {
      working: (working) => (working ? this.progress.begin() : this.progress.end()),
      progress: (work) => this.progress.report(work),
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

  /** The same, for a call that may stop being wanted. */
  request<N extends Name<WorkerCalls>>(name: N, ...params: Params<WorkerCalls, N>): Ticket<Result<WorkerCalls, N>> {
    return this.client.request(name, ...params);
  }

  /** For when nothing shows the index any more. */
  stopIndexWork(): void {
    this.client.stopIndexWork();
  }

  /** Fails every call in progress. */
  cancel(): void {
    this.client.cancel();
  }

  dispose(): void {
    for (const part of [this.read, this.configured, this.progress, this.settings, this.client]) part.dispose();
  }
}
