// The watch list: kept with the workspace, read at each stop while its canvas is open, and drawn for the chosen stop.

import { polygonOf, unpack } from '../../geometry/shape';
import { History, type Stop } from '../../debug/history';
import { present } from '../../debug/present';
import { writePolyJson } from '../../format';
import type { Watch } from '../../protocol/debug';
import type { Canvas } from '../canvas';
import { showFailure } from '../messages';
import { openNewFile } from '../new-files';
import type { Sightline } from '../sightline';
import { Display } from './display';
import { Pauses } from './pauses';
import { readWatches } from './reading';

const STORED = 'debug.watches';

export class Watches {
  readonly display: Display;
  private list: Watch[];
  private readonly pauses = new Pauses();
  private readonly history = new History();
  /** An earlier stop that the user has gone back to. */
  private scrubbed: Stop | undefined;
  private reading = new AbortController();
  private recorded: Promise<void> = Promise.resolve();
  private drawn: Promise<void> = Promise.resolve();
  private drawWanted = false;

  constructor(private readonly sightline: Sightline) {
    this.display = new Display(sightline.canvases);
    this.list = sightline.context.workspaceState.get(STORED, []);
    sightline.own(
      this.pauses,
      this.pauses.onDidChange(() => this.refresh()),
      this.pauses.onDidResume(() => this.reading.abort()),
      sightline.canvases.onDidOpen((canvas) => this.listenTo(canvas)),
    );
  }

  add(typed: string): void {
    const expression = typed.trim().replace(/;$/, '');
    if (!expression) return;
    if (!this.list.some((watch) => watch.expression === expression)) {
      let color = 0;
      while (this.list.some((watch) => watch.color === color)) color++;
      this.store([...this.list, { expression, kind: 'auto', color, labels: true, arrows: true }]);
    }
    this.display.open();
    this.refresh();
    this.draw();
  }

  moveTo(place: Canvas | 'own'): void {
    const wasClosed = !this.display.canvas;
    this.display.moveTo(place);
    if (wasClosed) this.refresh();
    this.draw();
  }

  private get stop(): Stop | undefined {
    return this.scrubbed ?? this.history.stops.at(-1);
  }

  private listenTo(canvas: Canvas): void {
    canvas.subscriptions.push(canvas.onDidLoad(() => canvas === this.display.canvas && this.draw()));
    canvas.handle('debug.add', (expression) => this.add(expression));
    canvas.handle('debug.change', (expression, change) =>
      this.store(this.list.map((watch) => (watch.expression === expression ? { ...watch, ...change } : watch))),
    );
    canvas.handle('debug.remove', (expression) => {
      if (this.display.queried === expression) this.display.queried = undefined;
      this.history.forget(expression);
      this.store(this.list.filter((watch) => watch.expression !== expression));
    });
    canvas.handle('debug.scrub', (index) => {
      this.scrubbed = this.history.stops[index];
      this.draw();
    });
    canvas.handle('debug.query', (expression) => {
      this.display.queried = expression;
      this.moveTo('own');
    });
    canvas.handle('debug.save', (expression) => this.save(expression));
  }

  private store(list: Watch[]): void {
    this.list = list;
    void this.sightline.context.workspaceState.update(STORED, list);
    this.draw();
  }

  private refresh(): void {
    const pause = this.display.canvas && this.list.length > 0 && this.pauses.current();
    if (!pause) return;
    this.reading.abort();
    this.reading = new AbortController();
    const expressions = this.list.map(({ expression }) => expression);
    const reading = readWatches(pause, expressions, this.reading);
    // Stops are recorded in the order that they happened, however long each takes to read.
    this.recorded = this.recorded.then(async () => {
      this.history.record(pause.run, { ...(await pause.where), outcomes: await reading });
      this.scrubbed = undefined;
      this.draw();
    });
  }

  /** Requests that arrive during a drawing collapse into one more. */
  private draw(): void {
    if (this.drawWanted) return;
    this.drawWanted = true;
    const drawNow = (): Promise<void> => {
      this.drawWanted = false;
      const { stop } = this;
      const { stops } = this.history;
      const position = stop && {
        index: stops.indexOf(stop),
        count: stops.length,
        number: stop.number,
        place: stop.place,
      };
      return this.display.draw(this.list, stop, position);
    };
    this.drawn = this.drawn.then(drawNow).catch(showFailure);
  }

  private async save(expression: string): Promise<void> {
    const watch = this.list.find((one) => one.expression === expression);
    const outcome = this.stop?.outcomes.get(expression);
    const ring = watch && present(watch, outcome).ring;
    if (!ring) throw new Error(`${expression} is not one whole ring at this stop.`);
    const name = outcome && 'rounded' in outcome && outcome.rounded ? `${expression} (rounded)` : expression;
    const stem =
      expression
        .replace(/[^\p{L}\p{N}_]+/gu, '-')
        .slice(0, 40)
        .replace(/^-|-$/g, '') || 'ring';
    await openNewFile(this.sightline, stem, writePolyJson({ name, ...polygonOf(unpack(ring)) }));
  }
}
