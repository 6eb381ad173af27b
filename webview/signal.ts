// The webview's two ways of keeping things up to date: values that announce changes, and work that never queues up.

export class Emitter<T = void> {
  private readonly listeners = new Set<(value: T) => void>();

  /** Returns a function that stops listening. */
  on(listener: (value: T) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  fire(value: T): void {
    for (const listener of [...this.listeners]) listener(value);
  }
}

export class Signal<T> extends Emitter<T> {
  constructor(private current: T) {
    super();
  }

  get value(): T {
    return this.current;
  }

  set value(value: T) {
    if (value === this.current) return;
    this.current = value;
    this.fire(value);
  }
}

/** Runs `update` now, and whenever one of the sources fires. */
export function watch(sources: { on(listener: () => void): unknown }[], update: () => void): void {
  for (const source of sources) source.on(update);
  update();
}

/** Keeps one run of `work` in flight. Requests made meanwhile collapse into one more run, which sees the latest state. */
export function latestWins(work: () => Promise<void>): () => void {
  let running = false;
  let wanted = false;
  const request = (): void => {
    wanted = running;
    if (running) return;
    running = true;
    void work().finally(() => {
      running = false;
      if (wanted) request();
    });
  };
  return request;
}
