// The program under test, as something that answers a line with a line. It is started when first asked, and again
// after it has been stopped.

import { setTimeout as sleep } from 'node:timers/promises';
import { excerpt } from '../../format/errors';
import { SightlineError } from '../../geometry/errors';
import { type CommandLine, type Running, startCommand } from './process';

export type Reply =
  | { kind: 'line'; line: string }
  | { kind: 'crash'; how: string; stderr: string; clean: boolean }
  | { kind: 'thrown'; stack: string; stderr: string }
  | { kind: 'hang'; stderr: string }
  | { kind: 'flood' };

export interface Program {
  ask(line: string): Promise<Reply>;
  stop(): void;
  /** True until it has shown that it runs: by an answer, or by loading the function that is to be called. */
  readonly silent?: boolean;
}

export interface ProgramOptions {
  cwd?: string;
  /** Added to our own. */
  env?: NodeJS.ProcessEnv;
  timeoutMs: number;
  /** In place of the usual time for the very first start. */
  startMs?: number;
  signal?: AbortSignal;
  /** For a runner of ours: what starts each of its own lines. All else on standard output is the user's printing. */
  marker?: string;
}

export function notStarted(how: string, printed: string, advice = ''): SightlineError {
  const lines = printed
    .split(/\r?\n/)
    .filter((line) => /\S/.test(line))
    .slice(-PRINTED_LINES);
  const words =
    lines.length > 0 ? `It printed: ${lines.map((line) => excerpt(line, 300)).join('\n')}` : 'It printed nothing.';
  return new SightlineError(
    'invalid-input',
    ['The command could not be started:', how, advice, words].filter(Boolean).join(' '),
  );
}

/** On top of the time-out, for the very first answer: the command may have to load or compile. */
const FIRST_START_MS = 15_000;
/** After a restart, it is twice what a start has been seen to take, and at least this. */
const RESTART_MS = 1000;
const MAX_LINE = 2 ** 24;
/** The answer to a long line may be this many times as long. */
const GROWTH = 8;
const PRINTED_LINES = 20;
/** A first line that is no JSON may be a complaint before an end. It is held back this long to see. */
const GRACE_MS = 1000;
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
  private longest = MAX_LINE;
  silent = true;
  private onReady: (() => void) | undefined;
  private wake: (() => void) | undefined;

  constructor(
    private readonly command: CommandLine,
    private readonly options: ProgramOptions,
  ) {}

  /** Throws if the run is cancelled, or if the command cannot be started at all. */
  async ask(line: string): Promise<Reply> {
    const { timeoutMs, startMs = FIRST_START_MS, signal } = this.options;
    signal?.throwIfAborted();
    const began = performance.now();
    const starting = !this.running;
    const allowed = timeoutMs + (!starting ? 0 : this.starts++ === 0 ? startMs : this.restartMs);
    const { child } = (this.running ??= this.start());
    let late = false;
    const wake = (): void => this.wake?.();
    // After the time-out, output that is already waiting is read first: the delay may have been ours.
    const expire = (): unknown => setImmediate(() => ((late = true), wake()));
    let timer = setTimeout(expire, allowed);
    // A runner says when it has started, and from then on only the answer is waited for.
    this.onReady = () => (clearTimeout(timer), (timer = setTimeout(expire, Math.min(allowed, timeoutMs + RESTART_MS))));
    signal?.addEventListener('abort', wake);
    this.stderr = '';
    this.longest = Math.max(MAX_LINE, GROWTH * line.length);
    child.stdin.write(`${line}\n`);
    try {
      for (;;) {
        signal?.throwIfAborted();
        if (this.silent && !this.options.marker && this.lines.length > 0 && !isJson(this.lines[0])) await this.grace();
        const reply = this.reply(late);
        if (reply?.kind === 'line' || reply?.kind === 'thrown') {
          this.silent = false;
          if (starting) this.restartMs = Math.max(this.restartMs, 2 * (performance.now() - began));
        } else if (reply) this.stop();
        if (reply?.kind === 'thrown') {
          // What it printed first is in another pipe, which one more turn of the event loop reads.
          await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
          return { ...reply, stderr: this.stderr.trimEnd() };
        }
        if (reply) return reply;
        await new Promise<void>((resolve) => (this.wake = resolve));
      }
    } finally {
      clearTimeout(timer);
      this.onReady = undefined;
      signal?.removeEventListener('abort', wake);
    }
  }

  stop(): void {
    this.running?.kill();
    this.running = this.ending = undefined;
    this.lines = [];
    this.partial = '';
  }

  /** If the program ends in failure meanwhile, its lines were no answers. */
  private async grace(): Promise<void> {
    for (let waited = 0; !this.ending && waited < GRACE_MS; waited += 20) await sleep(20);
    if (!this.ending || this.ending.status === 0) return;
    this.stderr = [...this.lines.splice(0), this.partial, this.stderr].join('\n').slice(-STDERR_KEPT);
  }

  private reply(late: boolean): Reply | undefined {
    if (this.ending?.status === 0) this.receive('\n');
    const stderr = this.stderr.trimEnd();
    const line = this.lines.shift();
    if (line !== undefined) return this.options.marker ? runnersReply(line, stderr) : { kind: 'line', line };
    if (this.partial.length > this.longest) return { kind: 'flood' };
    if (!this.ending) return late ? { kind: 'hang', stderr } : undefined;
    const { status, signal } = this.ending;
    const how = signal ? `signal ${signal}` : `exit status ${status}`;
    if (this.silent && (this.options.marker || NOT_STARTED.includes(status ?? 0)))
      throw notStarted(`it ended with ${how}.`, stderr);
    return { kind: 'crash', how, stderr, clean: status === 0 };
  }

  private receive(text: string): void {
    const { marker } = this.options;
    const [first, ...rest] = text.split('\n');
    const lines = [this.partial + first, ...rest];
    this.partial = lines.pop()!;
    for (const line of lines) {
      if (!/\S/.test(line)) continue;
      if (marker && !line.startsWith(marker)) this.keep(`${line}\n`);
      else if (marker && line.trimEnd() === `${marker}ready`) {
        this.silent = false;
        this.onReady?.();
      } else if (this.lines.length < MAX_LINES) this.lines.push(line.slice(marker?.length));
    }
    if (!marker || this.partial.length < STDERR_KEPT || this.partial.startsWith(marker)) return;
    this.keep(this.partial);
    this.partial = '';
  }

  private keep(printed: string): void {
    this.stderr = (this.stderr + printed).slice(-STDERR_KEPT);
  }

  private start(): Running {
    const running = startCommand(this.command, this.options.cwd, this.options.env);
    const { child } = running;
    const update = (change: () => void): void => {
      if (this.running !== running) return;
      change();
      this.wake?.();
    };
    child.stdout.setEncoding('utf8').on('data', (text: string) => update(() => this.receive(text)));
    child.stderr.setEncoding('utf8').on('data', (text: string) => update(() => this.keep(text)));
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

function isJson(line: string): boolean {
  try {
    JSON.parse(line);
    return true;
  } catch {
    return false;
  }
}

/** A runner says `answer JSON`, `thrown "stack"` or `unusable "why"`. */
function runnersReply(line: string, stderr: string): Reply {
  const [, word, rest] = /^(\w*) ?(.*)$/s.exec(line)!;
  if (word === 'unusable')
    throw new SightlineError('invalid-input', `The function could not be started. ${JSON.parse(rest)}`);
  return word === 'thrown' ? { kind: 'thrown', stack: JSON.parse(rest), stderr } : { kind: 'line', line: rest };
}
