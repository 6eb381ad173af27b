// The extension host's end of a worker. A worker that is cancelled or dies is replaced on the next call, and the new
// one is given the options and the last text that could be read.

import { Worker } from 'node:worker_threads';
import type { ClientCalls, WorkerCalls } from '../protocol/calls';
import type { EngineOptions, Reading } from '../protocol/polygon';
import { CallError, type Name, type Params, type Result, Rpc } from '../protocol/rpc';

export interface WorkerEvents {
  /** The first call began, or the last one ended. */
  working(working: boolean): void;
  progress(message: string): void;
  died(cause: string): void;
}

export class WorkerClient {
  private running: { worker: Worker; rpc: Rpc<ClientCalls, WorkerCalls> } | undefined;
  private readable: [text: string, version: number] | undefined;
  private waiting = 0;
  private disposed = false;

  constructor(
    private readonly script: string,
    private options: EngineOptions,
    private readonly events: WorkerEvents,
  ) {}

  async load(text: string, version: number): Promise<Reading> {
    const reading = await this.call('load', text, version);
    if (reading.polygon || reading.empty) this.readable = [text, version];
    return reading;
  }

  configure(options: EngineOptions): void {
    this.options = options;
    this.running?.rpc.notify('configure', options);
  }

  async call<N extends Name<WorkerCalls>>(name: N, ...params: Params<WorkerCalls, N>): Promise<Result<WorkerCalls, N>> {
    if (this.disposed) throw new CallError('stopped', 'The polygon has been closed.');
    const { rpc } = this.running ?? this.start();
    if (this.waiting++ === 0) this.events.working(true);
    try {
      return await rpc.call(name, ...params);
    } finally {
      if (--this.waiting === 0) this.events.working(false);
    }
  }

  /** Ends whatever the worker is doing. The engine is synchronous, so that means ending the worker. */
  cancel(): void {
    this.stop(new CallError('cancelled', 'The work was cancelled.'));
  }

  dispose(): void {
    this.disposed = true;
    this.stop(new CallError('stopped', 'The polygon has been closed.'));
  }

  private start(): NonNullable<typeof this.running> {
    const worker = new Worker(this.script, { resourceLimits: { maxOldGenerationSizeMb: 4096 } });
    const rpc = new Rpc<ClientCalls, WorkerCalls>((message) => worker.postMessage(message));
    const died = (cause: string): void => {
      if (this.running?.worker !== worker) return;
      this.stop(new CallError('stopped', `The engine stopped unexpectedly: ${cause}`));
      this.events.died(cause);
    };
    rpc.handle('progress', (message) => this.events.progress(message));
    worker.on('message', (message) => void rpc.receive(message));
    worker.on('error', (error) => died(error.message));
    worker.on('exit', (status) => died(`exit status ${status}`));
    rpc.notify('configure', this.options);
    if (this.readable) rpc.notify('load', ...this.readable);
    return (this.running = { worker, rpc });
  }

  private stop(reason: CallError): void {
    const running = this.running;
    this.running = undefined;
    running?.rpc.abandon(reason);
    void running?.worker.terminate();
  }
}
