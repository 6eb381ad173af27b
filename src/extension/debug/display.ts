// The canvas that the watches are drawn on: an open polygon's, or their own, where a ring can be looked inside.

import * as vscode from 'vscode';
import type { Stop } from '../../debug/history';
import { type Moment, present } from '../../debug/present';
import { describeBreach } from '../../debug/rules';
import { areSame, freshPoints, marksAmong, shapesOfTracks } from '../../debug/tracks';
import { polygonOf, unpack } from '../../geometry/shape';
import type { Track, WatchList, WatchRow } from '../../protocol/debug';
import type { Canvas } from '../canvas';
import type { Canvases } from '../canvases';
import { showFailure } from '../messages';
import { lockGroupOf } from './room';
import { ringIn, verdictOn } from './verdicts';

export interface Showing extends Omit<Moment, 'outcomes'> {
  stops: readonly Stop[];
  stop?: Stop;
  stale?: string;
}

export class Display {
  private readonly drawn = new vscode.EventEmitter<void>();
  readonly onDidDraw = this.drawn.event;
  /** The watch that the user chose to look inside. */
  queried: string | undefined;
  list: WatchList = { rows: [], tracks: [] };
  private target: Canvas | undefined;
  private loaded = '';

  constructor(private readonly canvases: Canvases) {}

  get canvas(): Canvas | undefined {
    return this.target?.closed ? undefined : this.target;
  }

  /** Stays where it is, else takes the polygon that is in view, else opens a canvas. */
  open(): void {
    const { canvas } = this;
    this.moveTo(canvas ?? this.canvases.all.find(({ document, panel }) => document && panel.visible) ?? 'own');
  }

  moveTo(place: Canvas | 'own'): void {
    const old = this.canvas;
    const own = old?.document ? undefined : old;
    this.target = place === 'own' ? (own ?? this.canvases.create('Watches')) : place;
    if (!this.target.panel.visible) this.target.panel.reveal(undefined, true);
    if (old === this.target) return;
    this.loaded = '';
    if (!this.target.document)
      this.target.gain({
        snapshot: () =>
          shapesOfTracks(
            this.list.tracks.filter(({ name }) => this.list.rows.some((row) => row.expression === name && row.whole)),
          ),
      });
    if (!this.target.document || vscode.debug.activeDebugSession) lockGroupOf(this.target).catch(showFailure);
    if (own) return void own.panel.dispose();
    old?.notify('debug.list');
  }

  /** Whether a rule breaks at a stop. */
  async isBroken({ watches, mappings }: Moment, { outcomes }: Stop): Promise<boolean> {
    const { canvas } = this;
    const ruled = watches.filter(({ rules }) => canvas && rules?.length);
    return (
      await Promise.all(
        ruled.map((watch) => verdictOn(canvas!, watch, present(watch, { watches, mappings, outcomes }))),
      )
    ).some(({ broken }) => broken);
  }

  async draw({ stops, stop, stale, ...choices }: Showing): Promise<void> {
    const { canvas } = this;
    const index = stop ? stops.indexOf(stop) : -1;
    const [rows, tracks]: [WatchRow[], Track[]] = [[], []];
    let text = '';
    for (const watch of choices.watches) {
      const now = present(watch, { ...choices, outcomes: stop?.outcomes });
      const { expression: name, color, labels, arrows, hidden } = watch;
      const { summary, how, question, shapes, doubt } = now;
      const { remarks = [], faults = [] } = canvas ? await verdictOn(canvas, watch, now) : {};
      const ring = ringIn(now);
      const queried = !canvas?.document && name === this.queried;
      if (ring && queried && !hidden) text = JSON.stringify(polygonOf(unpack(ring)));
      rows.push({
        ...watch,
        summary,
        how,
        question,
        remarks: [...now.remarks, ...remarks],
        whole: Boolean(now.whole?.length),
        ring: ring && { queried },
      });
      const before = stops[index - 1]?.outcomes.has(name)
        ? present(watch, { ...choices, outcomes: stops[index - 1].outcomes }).shapes
        : undefined;
      const changed = before && !areSame(shapes, before);
      const drawn = faults.map((fault) => ({ message: `“${name}”. ${describeBreach(fault)}`, shapes: fault.shapes }));
      if (!hidden)
        tracks.push({
          name,
          color,
          labels,
          arrows,
          shapes,
          doubt,
          changed,
          fresh: changed ? freshPoints(shapes, before) : undefined,
          faults: drawn,
        });
    }
    const flags = await Promise.all(stops.map((one) => this.isBroken(choices, one)));
    const broken = marksAmong(
      [...flags.keys()].filter((at) => flags[at]),
      stops.length,
    );
    this.list = {
      rows,
      tracks,
      stale,
      stop: stop && { index, count: stops.length, number: stop.number, place: stop.place, broken },
    };
    this.drawn.fire();
    if (!canvas || canvas !== this.canvas) return;
    canvas.notify('debug.list', this.list);
    if (text !== this.loaded) await canvas.source.load((this.loaded = text));
  }
}
