// The extension host's end of a worker. Calls go to it one at a time, so that one that is no longer wanted can be taken
// out of the queue or stopped. A worker that is ended or dies is replaced on the next call, and the new one is given the
// options and the last text that could be read.

import { Worker } from 'node:worker_threads';
import type { ClientCalls, WorkerCalls } from '../protocol/calls';
import type { EngineOptions, Reading } from '../protocol/polygon';
import { type AnyCalls, CallError, type Name, type Params, type Result, Rpc } from '../protocol/rpc';
import { readsIndex, WITHDRAWN, type Work } from '../protocol/work';

/** How long work that has been told to stop may go on, where its worker is not worth keeping. */
const GRACE_MS = 1000;

export interface WorkerEvents {
  /** The first call began, or the last one ended. */
  working(working: boolean): void;
  progress(work: Work): void;
  died(cause: string): void;
}

export interface Ticket<T> {
  result: Promise<T>;
  /** Fails the call at once. Its work stops after the part in hand, and the worker keeps what it has built. */
  withdraw(): void;
}

interface Call {
  name: string;
  params: unknown[];
  resolve(result: never): void;
  reject(error: unknown): void;
}

export class WorkerClient {
  private running: { worker: Worker; rpc: Rpc<ClientCalls, WorkerCalls> } | undefined;
  private readable: Params<WorkerCalls, 'load'> | undefined;
  /** The worker has the first. */
  private readonly queue: Call[] = [];
  /** Set to 1 to stop that call. The engine is synchronous, so a message would come too late. */
  private readonly unwanted = new Int32Array(new SharedArrayBuffer(4));
  private deadline: NodeJS.Timeout | undefined;
  private disposed = false;

  constructor(
    private readonly script: string,
    private options: EngineOptions,
    private readonly events: WorkerEvents,
  ) {}

  load(...params: Params<WorkerCalls, 'load'>): Promise<Reading> {
    return this.call('load', ...params);
  }

  configure(options: EngineOptions): void {
    this.options = options;
    this.stopIndexWork();
    this.running?.rpc.notify('configure', options);
  }

  call<N extends Name<WorkerCalls>>(name: N, ...params: Params<WorkerCalls, N>): Promise<Result<WorkerCalls, N>> {
    return this.request(name, ...params).result;
  }

  request<N extends Name<WorkerCalls>>(name: N, ...params: Params<WorkerCalls, N>): Ticket<Result<WorkerCalls, N>> {
    let call: Call;
    const result = new Promise<Result<WorkerCalls, N>>((resolve, reject) => {
      call = { name, params, resolve, reject };
      if (this.disposed) return reject(new CallError('stopped', 'The polygon has been closed.'));
      if (this.queue.push(call) > 1) return;
      this.events.working(true);
      this.send(call);
    });
    return { result, withdraw: () => this.withdraw(call) };
  }

  /** Withdraws every call that reads the index. If the one in hand does not stop soon, its worker is replaced. */
  stopIndexWork(): void {
    const [inHand] = this.queue;
    for (const call of this.queue.filter(({ name }) => readsIndex(name))) this.withdraw(call);
    if (!inHand || !readsIndex(inHand.name)) return;
    this.deadline ??= setTimeout(() => this.endWorker(new CallError(WITHDRAWN, '')), GRACE_MS);
  }

  /** Fails every call, and ends the worker. */
  cancel(): void {
    this.stop(new CallError('cancelled', 'The work was cancelled.'));
  }

  dispose(): void {
    this.disposed = true;
    this.stop(new CallError('stopped', 'The polygon has been closed.'));
  }

  private withdraw(call: Call): void {
    const place = this.queue.indexOf(call);
    if (place < 0) return;
    call.reject(new CallError(WITHDRAWN, 'The result is no longer wanted.'));
    if (place > 0) this.queue.splice(place, 1);
    else Atomics.store(this.unwanted, 0, 1);
  }

  private async send(call: Call): Promise<void> {
    const { name, params } = call;
    try {
      const { rpc } = this.running ?? this.start();
      Atomics.store(this.unwanted, 0, 0);
      const result = await (rpc as Rpc<ClientCalls, AnyCalls>).call(name, ...params);
      const reading = name === 'load' ? (result as Reading) : undefined;
      if (reading?.sheet || reading?.empty) this.readable = params as Params<WorkerCalls, 'load'>;
      call.resolve(result as never);
    } catch (error) {
      call.reject(error);
    }
    clearTimeout(this.deadline);
    this.deadline = undefined;
    this.queue.shift();
    if (this.queue.length > 0) void this.send(this.queue[0]);
    else this.events.working(false);
  }

  private start(): NonNullable<typeof this.running> {
    const worker = new Worker(this.script, {
      workerData: this.unwanted,
      resourceLimits: { maxOldGenerationSizeMb: 4096 },
    });
    const rpc = new Rpc<ClientCalls, WorkerCalls>((message) => worker.postMessage(message));
    const died = (cause: string): void => {
      if (this.running?.worker !== worker) return;
      this.stop(new CallError('stopped', `The engine stopped unexpectedly: ${cause}`));
      this.events.died(cause);
    };
    rpc.handle('progress', (work) => this.events.progress(work));
    worker.on('message', (message) => void rpc.receive(message));
    worker.on('error', (error) => died(error.message));
    worker.on('exit', (status) => died(`exit status ${status}`));
    rpc.notify('configure', this.options);
    if (this.readable) rpc.notify('load', ...this.readable);
    return (this.running = { worker, rpc });
  }

  private stop(reason: CallError): void {
    for (const call of this.queue.splice(1)) call.reject(reason);
    this.endWorker(reason);
  }

  /** Fails the call in hand. Those that wait go to a new worker. */
  private endWorker(reason: CallError): void {
    const running = this.running;
    this.running = undefined;
    running?.rpc.abandon(reason);
    void running?.worker.terminate();
  }
}
