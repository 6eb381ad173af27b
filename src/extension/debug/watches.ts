// The watch list: kept with the workspace, read at each stop while its canvas is open, and drawn for the chosen stop.

import * as vscode from 'vscode';
import { History, type Stop } from '../../debug/history';
import type { Moment } from '../../debug/present';
import type { Watch, WatchChange } from '../../protocol/debug';
import type { Canvas } from '../canvas';
import { showFailure } from '../messages';
import type { Sightline } from '../sightline';
import { Display } from './display';
import { configuredMappings, SETTING } from './fields';
import { STORED_WATCHES } from './names';
import type { Pauses } from './pauses';
import { readWatches } from './reading';

/** A step that is over sooner than this does not dim the picture. */
const STALE_MS = 250;

export class Watches {
  private readonly stopped = new vscode.EventEmitter<Stop>();
  /** A stop has been read. */
  readonly onDidRecord = this.stopped.event;
  readonly display: Display;
  list: Watch[];
  private readonly history = new History();
  /** An earlier stop that the user has gone back to. */
  private scrubbed: Stop | undefined;
  private stale: string | undefined;
  private staleTimer: NodeJS.Timeout | undefined;
  private reading = new AbortController();
  private recorded: Promise<void> = Promise.resolve();
  private drawn: Promise<void> = Promise.resolve();
  private drawWanted = false;

  constructor(
    private readonly sightline: Sightline,
    private readonly pauses: Pauses,
  ) {
    this.display = new Display(sightline.canvases);
    this.list = sightline.context.workspaceState.get(STORED_WATCHES, []);
    sightline.own(
      this.stopped,
      pauses.onDidChange(() => this.refresh()),
      pauses.onDidResume(() => (this.reading.abort(), this.markStale('The program is running.'))),
      vscode.debug.onDidTerminateDebugSession(
        ({ parentSession }) => parentSession || this.markStale('The program has ended.'),
      ),
      vscode.workspace.onDidChangeConfiguration(
        (change) => change.affectsConfiguration(SETTING) && (this.refresh(), this.draw()),
      ),
      sightline.canvases.onDidOpen((canvas) => this.listenTo(canvas)),
    );
    for (const canvas of sightline.canvases.all) this.listenTo(canvas);
    if (this.list.length > 0) this.draw();
  }

  /** The stop that is shown. */
  get moment(): Moment {
    return {
      watches: this.list,
      mappings: configuredMappings(),
      outcomes: (this.scrubbed ?? this.history.stops.at(-1))?.outcomes,
    };
  }

  /** Returns the expression as it is kept. */
  add(typed: string): string {
    const expression = typed.trim().replace(/;$/, '');
    if (!expression) return expression;
    if (!this.list.some((watch) => watch.expression === expression)) {
      let color = 0;
      while (this.list.some((watch) => watch.color === color)) color++;
      this.store([...this.list, { expression, kind: 'auto', color, labels: true, arrows: true }]);
    }
    this.display.open();
    this.refresh();
    this.draw();
    return expression;
  }

  change(expression: string, change: WatchChange): void {
    this.store(this.list.map((watch) => (watch.expression === expression ? { ...watch, ...change } : watch)));
  }

  remove(expression: string): void {
    if (this.display.queried === expression) this.display.queried = undefined;
    this.history.forget(expression);
    this.store(this.list.filter((watch) => watch.expression !== expression));
  }

  moveTo(place: Canvas | 'own'): void {
    const wasClosed = !this.display.canvas;
    this.display.moveTo(place);
    if (wasClosed) this.refresh();
    this.draw();
  }

  private listenTo(canvas: Canvas): void {
    canvas.subscriptions.push(canvas.onDidLoad(() => canvas === this.display.canvas && this.draw()));
    canvas.handle('debug.add', (expression) => void this.add(expression));
    canvas.handle('debug.change', (expression, change) => this.change(expression, change));
    canvas.handle('debug.scrub', (index) => {
      this.scrubbed = this.history.stops[index];
      this.draw();
    });
  }

  private store(list: Watch[]): void {
    this.list = list;
    void this.sightline.context.workspaceState.update(STORED_WATCHES, list);
    this.draw();
  }

  private markStale(why: string | undefined): void {
    clearTimeout(this.staleTimer);
    if (why === undefined) this.stale = undefined;
    else if (this.history.stops.length > 0)
      this.staleTimer = setTimeout(() => ((this.stale = why), this.draw()), STALE_MS);
  }

  private refresh(): void {
    const pause = this.display.canvas && this.list.length > 0 && this.pauses.current();
    if (!pause) return;
    this.reading.abort();
    const controller = (this.reading = new AbortController());
    this.markStale('The watches are being read.');
    const expressions = this.list.map(({ expression }) => expression);
    const reading = readWatches(pause, expressions, configuredMappings(), controller);
    // Stops are recorded in the order that they happened, however long each takes to read.
    this.recorded = this.recorded.then(async () => {
      this.history.record(pause.run, { ...(await pause.where), outcomes: await reading });
      this.scrubbed = undefined;
      if (controller === this.reading && !this.pauses.isRunning) this.markStale(undefined);
      this.draw();
      if (controller === this.reading) this.stopped.fire(this.history.stops.at(-1)!);
    });
  }

  /** Requests that arrive during a drawing collapse into one more. */
  private draw(): void {
    if (this.drawWanted) return;
    this.drawWanted = true;
    const drawNow = (): Promise<void> => {
      this.drawWanted = false;
      const stops = [...this.history.stops];
      const stop = this.scrubbed ?? stops.at(-1);
      return this.display.draw({ ...this.moment, stops, stop, stale: this.scrubbed ? undefined : this.stale });
    };
    this.drawn = this.drawn.then(drawNow).catch(showFailure);
  }
}
