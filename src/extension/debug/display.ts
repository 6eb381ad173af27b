// The canvas that the watches are drawn on: an open polygon's, or their own, where one watched ring is the polygon.

import { type Part } from '../../debug/figure';
import type { Stop } from '../../debug/history';
import { present } from '../../debug/present';
import { polygonOf, unpack } from '../../geometry/shape';
import type { Remark, Watch, WatchList, WatchRow } from '../../protocol/debug';
import type { Canvas } from '../canvas';
import type { Canvases } from '../canvases';

export class Display {
  /** The watch that the user chose to look into. Without one, it is the first ring. */
  queried: string | undefined;
  private target: Canvas | undefined;
  private loaded = '';
  private readonly verdicts = new WeakMap<Part, Remark>();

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
    if (own) return void own.panel.dispose();
    old?.setLayers('debug', []);
    old?.notify('debug.list');
  }

  async draw(watches: readonly Watch[], stop: Stop | undefined, position: WatchList['stop']): Promise<void> {
    const { canvas } = this;
    if (!canvas) return;
    const shown = watches.map((watch) => ({ watch, ...present(watch, stop?.outcomes.get(watch.expression)) }));
    const rings = canvas.document ? [] : shown.filter(({ ring }) => ring);
    const queried = this.queried ? rings.find(({ watch }) => watch.expression === this.queried) : rings[0];
    const rows = await Promise.all(
      shown.map(async (one): Promise<WatchRow> => {
        const { watch, summary, remarks, ring } = one;
        if (!ring) return { ...watch, summary, remarks };
        const verdict = await this.validate(canvas, ring);
        return { ...watch, summary, remarks: [...remarks, verdict], ring: { queried: one === queried } };
      }),
    );
    if (canvas !== this.canvas) return;
    const layers = shown.flatMap(({ layer }) => layer ?? []);
    canvas.setLayers('debug', layers);
    canvas.notify('debug.list', { rows, stop: position });
    const text = queried?.ring ? JSON.stringify(polygonOf(unpack(queried.ring))) : '';
    if (text !== this.loaded) await canvas.source.load((this.loaded = text));
  }

  private async validate(canvas: Canvas, ring: Part): Promise<Remark> {
    try {
      if (!this.verdicts.has(ring)) {
        const { defect } = await canvas.source.call('debug.validate', ring.xy, ring.ringStarts);
        this.verdicts.set(ring, { severity: defect ? 'error' : 'info', text: defect ?? 'A valid polygon.' });
      }
      return this.verdicts.get(ring)!;
    } catch (error) {
      return { severity: 'warning', text: `Not validated. ${(error as Error).message}` };
    }
  }
}
