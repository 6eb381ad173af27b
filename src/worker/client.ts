// The extension host's end of a worker. Calls go to it one at a time, so that one that is no longer wanted can be taken
// out of the queue or stopped. A worker that is ended or dies is replaced on the next call, and the new one is given the
// options and the last text that could be read.

import { Worker } from 'node:worker_threads';
import type { ClientCalls, WorkerCalls } from '../protocol/calls';
import type { EngineOptions, Reading } from '../protocol/polygon';
import { type AnyCalls, CallError, type Name, type Params, type Result, Rpc } from '../protocol/rpc';
import { HELD_MB, readsIndex, UNWANTED, WITHDRAWN, type Work } from '../protocol/work';
import { HEAP_MB, HeapPool, type Tenant } from './heap-pool';

/** How long work that has been told to stop may go on, where its worker is not worth keeping. */
const GRACE_MS = 1000;
/** The longest text, and the largest index, for the usual heap. Such a text takes up to 290 MB, and an index a seventh of its size. */
const USUAL_LENGTH = 4e6;
const USUAL_BUDGET_MB = 2048;

const SHARED_POOL = new HeapPool();

const isLong = (param: unknown): boolean =>
  (typeof param === 'string' || param instanceof Uint8Array) && param.length > USUAL_LENGTH;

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

export class WorkerClient implements Tenant {
  private running: { worker: Worker; rpc: Rpc<ClientCalls, WorkerCalls>; limitMb: number } | undefined;
  private readable: Params<WorkerCalls, 'load'> | undefined;
  /** The worker has the first. */
  private readonly queue: Call[] = [];
  /** The engine is synchronous, so a message to stop that call would come too late. */
  private readonly shared = new Int32Array(new SharedArrayBuffer(8));
  /** The first call is waiting for room in the pool. */
  private isWaiting = false;
  private deadline: NodeJS.Timeout | undefined;
  private disposed = false;

  constructor(
    private readonly script: string,
    private options: EngineOptions,
    private readonly events: WorkerEvents,
    private readonly pool = SHARED_POOL,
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
      this.next();
    });
    return { result, withdraw: () => this.withdraw(call) };
  }

  /** Withdraws every call that reads the index. If the one in hand does not stop soon, its worker is replaced. */
  stopIndexWork(): void {
    const [inHand] = this.queue;
    for (const call of this.queue.filter(({ name }) => readsIndex(name))) this.withdraw(call);
    if (!inHand || inHand !== this.queue[0] || !readsIndex(inHand.name)) return;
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

  heldMb(): number {
    return this.running ? Atomics.load(this.shared, HELD_MB) : 0;
  }

  evict(): void {
    this.endWorker(new CallError(WITHDRAWN, ''));
  }

  private withdraw(call: Call): void {
    const place = this.queue.indexOf(call);
    if (place < 0) return;
    call.reject(new CallError(WITHDRAWN, 'The result is no longer wanted.'));
    if (place > 0) this.queue.splice(place, 1);
    else if (this.isWaiting) this.finish();
    else Atomics.store(this.shared, UNWANTED, 1);
  }

  private next(): void {
    const [call] = this.queue;
    const isLarge =
      this.options.memoryBudgetMb > USUAL_BUDGET_MB || call.params.some(isLong) || isLong(this.readable?.[0]);
    const limitMb = Math.max(isLarge ? HEAP_MB.large : HEAP_MB.usual, this.running?.limitMb ?? 0);
    if (this.running && this.running.limitMb < limitMb) this.evict();
    this.isWaiting = true;
    this.pool.enter(this, limitMb, () => void this.send(call, limitMb));
  }

  private async send(call: Call, limitMb: number): Promise<void> {
    const { name, params } = call;
    this.isWaiting = false;
    try {
      const { rpc } = this.running ?? this.start(limitMb);
      Atomics.store(this.shared, UNWANTED, 0);
      const result = await (rpc as Rpc<ClientCalls, AnyCalls>).call(name, ...params);
      const reading = name === 'load' ? (result as Reading) : undefined;
      if (reading?.sheet || reading?.empty) this.readable = params as Params<WorkerCalls, 'load'>;
      call.resolve(result as never);
    } catch (error) {
      call.reject(error);
    }
    this.finish();
  }

  private finish(): void {
    clearTimeout(this.deadline);
    this.deadline = undefined;
    this.isWaiting = false;
    this.queue.shift();
    this.pool.leave(this);
    if (this.queue.length > 0) this.next();
    else this.events.working(false);
  }

  private start(limitMb: number): NonNullable<typeof this.running> {
    const worker = new Worker(this.script, {
      workerData: this.shared,
      resourceLimits: { maxOldGenerationSizeMb: limitMb },
    });
    const rpc = new Rpc<ClientCalls, WorkerCalls>((message) => worker.postMessage(message));
    const died = (cause: string): void => {
      if (this.running?.worker !== worker) return;
      this.stop(new CallError('stopped', `The engine stopped unexpectedly: ${cause}`));
      this.events.died(cause);
    };
    rpc.handle('progress', (work) => this.events.progress(work));
    worker.on('message', (message) => void rpc.receive(message));
    worker.on('error', (error: NodeJS.ErrnoException) =>
      died(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? `it needed more than its ${limitMb} MB of heap` : error.message),
    );
    worker.on('exit', (status) => died(`exit status ${status}`));
    rpc.notify('configure', this.options);
    if (this.readable) rpc.notify('load', ...this.readable);
    return (this.running = { worker, rpc, limitMb });
  }

  private stop(reason: CallError): void {
    for (const call of this.queue.splice(1)) call.reject(reason);
    this.endWorker(reason);
    if (this.isWaiting) {
      this.queue[0].reject(reason);
      this.finish();
    } else if (this.queue.length === 0) this.pool.leave(this);
  }

  /** Fails the call in hand. Those that wait go to a new worker. */
  private endWorker(reason: CallError): void {
    const running = this.running;
    this.running = undefined;
    running?.rpc.abandon(reason);
    void running?.worker.terminate();
  }
}
