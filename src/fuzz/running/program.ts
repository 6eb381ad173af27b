// The program under test, as something that answers a line with a line. It is started when first asked, and again
// after it has been stopped.

import { SightlineError } from '../../geometry/errors';
import { type Running, startCommand } from './process';

export type Reply =
  | { kind: 'line'; line: string }
  | { kind: 'crash'; how: string; stderr: string; clean: boolean }
  | { kind: 'hang'; stderr: string }
  | { kind: 'flood' };

export interface Program {
  ask(line: string): Promise<Reply>;
  stop(): void;
}

export interface ProgramOptions {
  cwd?: string;
  timeoutMs: number;
  signal?: AbortSignal;
}

/** On top of the time-out, for the very first answer: the command may have to load or compile. */
const FIRST_START_MS = 15_000;
/** After a restart, it is twice what a start has been seen to take, and at least this. */
const RESTART_MS = 1000;
const MAX_LINE = 2 ** 24;
const MAX_LINES = 100;
const STDERR_KEPT = 4000;
/** How long to wait for the last output of a program that has ended, if a child of its own holds the pipes open. */
const DRAIN_MS = 200;
/** What a shell exits with when it cannot find or start a program. */
const NOT_STARTED = [126, 127];

export class ShellProgram implements Program {
  private running: Running | undefined;
  /** Whole lines that have not been taken yet, and the beginning of the next. */
  private lines: string[] = [];
  private partial = '';
  private stderr = '';
  private ending: { status: number | null; signal: string | null } | undefined;
  private starts = 0;
  private restartMs = RESTART_MS;
  private hasAnswered = false;
  private wake: (() => void) | undefined;

  constructor(
    private readonly command: string,
    private readonly options: ProgramOptions,
  ) {}

  /** Throws if the run is cancelled, or if the command cannot be started at all. */
  async ask(line: string): Promise<Reply> {
    const { timeoutMs, signal } = this.options;
    signal?.throwIfAborted();
    const began = performance.now();
    const starting = !this.running;
    const allowed = timeoutMs + (!starting ? 0 : this.starts++ === 0 ? FIRST_START_MS : this.restartMs);
    const { child } = (this.running ??= this.start());
    let late = false;
    const wake = (): void => this.wake?.();
    // After the time-out, output that is already waiting is read first: the delay may have been ours.
    const timer = setTimeout(() => setImmediate(() => ((late = true), wake())), allowed);
    signal?.addEventListener('abort', wake);
    this.stderr = '';
    child.stdin.write(`${line}\n`);
    try {
      for (;;) {
        signal?.throwIfAborted();
        const reply = this.reply(late);
        if (reply?.kind === 'line') {
          this.hasAnswered = true;
          if (starting) this.restartMs = Math.max(this.restartMs, 2 * (performance.now() - began));
        } else if (reply) this.stop();
        if (reply) return reply;
        await new Promise<void>((resolve) => (this.wake = resolve));
      }
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', wake);
    }
  }

  stop(): void {
    this.running?.kill();
    this.running = this.ending = undefined;
    this.lines = [];
    this.partial = '';
  }

  private reply(late: boolean): Reply | undefined {
    if (this.ending?.status === 0) this.receive('\n');
    const line = this.lines.shift();
    if (line !== undefined) return { kind: 'line', line };
    if (this.partial.length > MAX_LINE) return { kind: 'flood' };
    const stderr = this.stderr.trimEnd();
    if (!this.ending) return late ? { kind: 'hang', stderr } : undefined;
    const { status, signal } = this.ending;
    if (!this.hasAnswered && NOT_STARTED.includes(status ?? 0)) {
      throw new SightlineError('invalid-input', `The command could not be started. ${stderr}`.trim());
    }
    return { kind: 'crash', how: signal ? `signal ${signal}` : `exit status ${status}`, stderr, clean: status === 0 };
  }

  private receive(text: string): void {
    const [first, ...rest] = text.split('\n');
    const lines = [this.partial + first, ...rest];
    this.partial = lines.pop()!;
    this.lines = [...this.lines, ...lines.filter((line) => /\S/.test(line))].slice(0, MAX_LINES);
  }

  private start(): Running {
    const running = startCommand(this.command, this.options.cwd);
    const { child } = running;
    const update = (change: () => void): void => {
      if (this.running !== running) return;
      change();
      this.wake?.();
    };
    child.stdout.setEncoding('utf8').on('data', (text: string) => update(() => this.receive(text)));
    child.stderr
      .setEncoding('utf8')
      .on('data', (text: string) => update(() => (this.stderr = (this.stderr + text).slice(-STDERR_KEPT))));
    child.on('error', ({ message }) =>
      update(() => {
        this.stderr = message;
        this.ending = { status: NOT_STARTED[0], signal: null };
      }),
    );
    const drained = Promise.all(
      [child.stdout, child.stderr].map((stream) => new Promise((done) => stream.on('close', done))),
    );
    child.on('exit', (status, signal) => {
      const waited = new Promise((done) => setTimeout(() => setImmediate(done), DRAIN_MS));
      void Promise.race([drained, waited]).then(() => update(() => (this.ending = { status, signal })));
    });
    return running;
  }
}
