// The `@sightline` lines in a debug session's output. They go to a file of their own, which is shown like any other log.

import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import * as path from 'node:path';
import { headOf, MARKER, sourceOf } from '../../debug/log/line';
import type { Canvases } from '../canvases';
import { showFailure } from '../messages';
import { LogView } from './log-view';
import type { Printed } from './pauses';
import { lockGroupOf } from './room';

const LONGEST_LINE = 2 ** 26;
/** A debugger may report a stop before the output that came ahead of it. */
const QUIET_MS = 100;

export class LiveLogs {
  private shown: { run: string; file: string; view: LogView } | undefined;
  /** The beginning of the next line of each stream. */
  private readonly partial = new Map<string, string>();

  private taken = 0;

  constructor(private readonly canvases: Canvases) {}

  has(run: string): boolean {
    return this.shown?.run === run && !this.shown.view.canvas.closed;
  }

  async brokenIn(run: string): Promise<number> {
    for (let seen = -1, waits = 0; this.has(run) && seen !== this.taken && waits < 10; waits++) {
      seen = this.taken;
      await new Promise((resolve) => setTimeout(resolve, QUIET_MS));
    }
    return this.has(run) ? this.shown!.view.catchUp() : 0;
  }

  /** Without a text, the stream has ended. */
  take({ run, stream, text, source }: Printed): void {
    this.taken++;
    const lines = ((this.partial.get(stream) ?? '') + (text ?? '\n')).split('\n');
    const rest = lines.pop()!;
    if (rest && rest.length < LONGEST_LINE) this.partial.set(stream, rest);
    else this.partial.delete(stream);
    const steps = lines.flatMap((line) => {
      const head = line.includes(MARKER) && headOf(line);
      return !head ? [] : source && !sourceOf(line, head) ? `[${source}] ${line.slice(head.column)}\n` : `${line}\n`;
    });
    const file = steps.length > 0 && this.fileFor(run);
    if (file) appendFileSync(file, steps.join(''));
  }

  /** A new run takes over the canvas. One that the user has closed stays closed for the rest of its run. */
  private fileFor(run: string): string | undefined {
    const { shown } = this;
    if (shown?.run === run) return this.has(run) ? shown.file : undefined;
    if (shown && !shown.view.canvas.closed) {
      shown.run = run;
      writeFileSync(shown.file, `Run of ${new Date().toISOString()}\n`);
      return shown.file;
    }
    const folder = mkdtempSync(path.join(tmpdir(), 'sightline-'));
    const file = path.join(folder, 'output.log');
    writeFileSync(file, '');
    const canvas = this.canvases.create('Debug Output');
    canvas.subscriptions.push({ dispose: () => rmSync(folder, { recursive: true, force: true }) });
    lockGroupOf(canvas).catch(showFailure);
    this.shown = { run, file, view: new LogView(canvas, file) };
    return file;
  }

  dispose(): void {
    this.shown?.view.canvas.panel.dispose();
  }
}
