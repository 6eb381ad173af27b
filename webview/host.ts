// The line to the extension, and state that outlives a reload of the window.

import type { HostCalls, ViewCalls, WorkerCalls } from '../src/protocol/calls';
import { type Message, type Name, type Params, type Result, Rpc } from '../src/protocol/rpc';
import { Signal } from './signal';

declare function acquireVsCodeApi(): {
  postMessage(message: Message): void;
  getState(): Record<string, unknown> | undefined;
  setState(state: Record<string, unknown>): void;
};

const vscode = acquireVsCodeApi();

export const host = new Rpc<ViewCalls, HostCalls>((message) => vscode.postMessage(message));
window.addEventListener('message', (event: MessageEvent<Message>) => void host.receive(event.data));

/** Calls the worker that holds this canvas's polygon. */
export function callWorker<N extends Name<WorkerCalls>>(
  name: N,
  ...params: Params<WorkerCalls, N>
): Promise<Result<WorkerCalls, N>> {
  return host.call('worker', name, ...params) as Promise<Result<WorkerCalls, N>>;
}

const state = vscode.getState() ?? {};
let saving: number | undefined;

/** A signal that is restored after a reload. Its value must survive JSON. */
export function remembered<T>(key: string, initial: T): Signal<T> {
  const signal = new Signal((state[key] ?? initial) as T);
  signal.on((value) => {
    state[key] = value;
    saving ??= window.setTimeout(() => {
      saving = undefined;
      vscode.setState(state);
    }, 200);
  });
  return signal;
}
