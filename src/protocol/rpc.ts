// Typed calls with reply ids over any message port. The webview, the extension and the worker all talk through it.

import type { ErrorDetails } from '../geometry/errors';

export type Name<Calls> = keyof Calls & string;
export type Params<Calls, N extends keyof Calls> = Calls[N] extends (...params: infer P) => unknown ? P : never;
export type Result<Calls, N extends keyof Calls> = Calls[N] extends (...params: never) => infer R ? R : never;
export type Handler<Calls, N extends keyof Calls> = (
  ...params: Params<Calls, N>
) => Result<Calls, N> | PromiseLike<Result<Calls, N>>;

/** An error as it crosses a port. */
export interface Failure {
  message: string;
  /** A `SightlineError` code, `cancelled`, `withdrawn`, `stopped` (the other end is gone), or `internal`. */
  code: string;
  details: ErrorDetails;
}

export class CallError extends Error implements Failure {
  constructor(
    readonly code: string,
    message: string,
    readonly details: ErrorDetails = {},
  ) {
    super(message);
  }
}

export function toFailure(error: unknown): Failure {
  if (!(error instanceof Error)) return { code: 'internal', message: String(error), details: {} };
  const { code, details } = error as Partial<Failure>;
  return { code: typeof code === 'string' ? code : 'internal', message: error.message, details: details ?? {} };
}

export type Message =
  { id?: number; name: string; params: unknown[] } | { reply: number; result?: unknown; failure?: Failure };

/** For passing on calls without looking at them. */
export type AnyCalls = Record<string, AnyHandler>;

type AnyHandler = (...params: unknown[]) => unknown;

/** One end of a port: it answers the calls in `Mine` and makes those in `Theirs`. */
export class Rpc<Mine, Theirs> {
  private readonly handlers = new Map<string, AnyHandler>();
  private readonly waiting = new Map<number, { resolve(result: never): void; reject(error: Error): void }>();
  private lastId = 0;

  constructor(
    private readonly post: (message: Message) => void,
    /** Hears of handlers that threw when no caller was waiting. */
    private readonly report: (error: unknown) => void = console.error,
  ) {}

  handle<N extends Name<Mine>>(name: N, handler: Handler<Mine, N>): void {
    if (this.handlers.has(name)) throw new Error(`"${name}" has a handler already.`);
    this.handlers.set(name, handler as AnyHandler);
  }

  /** Rejects with a `CallError`. */
  call<N extends Name<Theirs>>(name: N, ...params: Params<Theirs, N>): Promise<Result<Theirs, N>> {
    const id = ++this.lastId;
    return new Promise((resolve, reject) => {
      this.post({ id, name, params: withoutTrailingGaps(params) });
      this.waiting.set(id, { resolve, reject });
    });
  }

  /** A call that gets no reply. */
  notify<N extends Name<Theirs>>(name: N, ...params: Params<Theirs, N>): void {
    this.post({ name, params: withoutTrailingGaps(params) });
  }

  /** Feed every message from the port to this. */
  async receive(message: Message): Promise<void> {
    if ('reply' in message) {
      const caller = this.waiting.get(message.reply);
      this.waiting.delete(message.reply);
      const { failure } = message;
      if (failure) caller?.reject(new CallError(failure.code, failure.message, failure.details));
      else caller?.resolve(message.result as never);
      return;
    }
    try {
      const handler = this.handlers.get(message.name);
      if (!handler) throw new Error(`Nothing handles "${message.name}".`);
      const result = await handler(...message.params);
      if (message.id !== undefined) this.post({ reply: message.id, result });
    } catch (error) {
      if (message.id === undefined) this.report(error);
      else this.post({ reply: message.id, failure: toFailure(error) });
    }
  }

  /** Fails every call that is still waiting, for when the other end is gone. */
  abandon(error: CallError): void {
    for (const caller of this.waiting.values()) caller.reject(error);
    this.waiting.clear();
  }
}

/** JSON would turn a left-out last argument into null. */
function withoutTrailingGaps(params: unknown[]): unknown[] {
  return params.slice(0, params.findLastIndex((value) => value !== undefined) + 1);
}
