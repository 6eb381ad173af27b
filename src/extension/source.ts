// A text's shapes, with their worker, the options and the user's choices. Every canvas that shows the text shares them.

import * as vscode from 'vscode';
import type { WorkerCalls } from '../protocol/calls';
import type { EngineOptions, Reading } from '../protocol/polygon';
import { type Name, type Params, type Result, toFailure } from '../protocol/rpc';
import type { Choices } from '../protocol/sheet';
import { type Ticket, WorkerClient } from '../worker/client';
import { plain } from './messages';
import { Progress } from './progress';
import { configuredOptions } from './settings';

export const isPolygonFile = (uri: vscode.Uri): boolean => uri.path.toLowerCase().endsWith('.poly.json');

export class PolygonSource implements vscode.Disposable {
  private readonly read = new vscode.EventEmitter<Reading>();
  private readonly configured = new vscode.EventEmitter<EngineOptions>();
  readonly onDidRead = this.read.event;
  readonly onDidConfigure = this.configured.event;
  readonly progress: Progress;

  /** Of the latest text. */
  reading: Reading | undefined;
  /** The latest reading that did not fail, which is the one that the worker answers for. */
  lastGood: Reading | undefined;
  options: EngineOptions;

  private readonly client: WorkerClient;
  private readonly settings: vscode.Disposable;
  private chosen: Partial<EngineOptions> = {};
  private choices: Choices = {};
  private input: [content: string | Uint8Array, version: number] = ['', 0];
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

  /** Reads any format that Sightline takes. A blank text removes the shapes. */
  async load(content: string | Uint8Array, version = ++this.versions): Promise<Reading> {
    this.input = [content, version];
    const own = this.uri !== undefined && isPolygonFile(this.uri);
    return this.client.load(content, version, this.choices, own).then(
      (reading) => this.announce(reading),
      (error) =>
        this.refuse(
          `The text was not read. ${toFailure(error).message} Edit or reopen the file to try again.`,
          version,
        ),
    );
  }

  /** Adds to the user's choices about the shapes, and reads them again. */
  async choose({ inside, kinds, pasted = [] }: Choices): Promise<void> {
    const old = this.choices;
    this.choices = {
      inside: inside ?? old.inside,
      kinds: { ...old.kinds, ...kinds },
      pasted: [...(old.pasted ?? []), ...pasted],
    };
    await this.load(...this.input);
  }

  protected refuse(message: string, version = ++this.versions): Reading {
    return this.announce({ version, empty: false, problems: [{ message, span: { start: 0, end: 0 } }] });
  }

  private announce(reading: Reading): Reading {
    this.reading = reading;
    if (reading.sheet || reading.empty) this.lastGood = reading;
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
