// Lists everything that is wrong with a polygon, exactly. The work is near-linear because it ends with the list's limit.

import type { Polygon } from '../format';
import { turn } from '../geometry/predicates';
import { DefectWriter, type Defect } from './defect';
import { Outline } from './outline';
import { duplicatesOf } from './prune';
import { SegmentSweep, Windings, type Stop } from '../overlay/segment-sweep';

export interface Diagnosis {
  /** Errors, then warnings, then remarks; each in the order of the file. */
  defects: Defect[];
  /** There may be more than are listed. */
  truncated: boolean;
}

export function findDefects(polygon: Polygon, limit = 200): Diagnosis {
  return new Search(new Outline(polygon), limit).run();
}

export const isQueryable = ({ defects }: Diagnosis): boolean => defects.every(({ severity }) => severity !== 'error');

class Search {
  private readonly write: DefectWriter;
  /** Segment s of the sweep is the edge that leaves corners[s]. */
  private readonly corners: number[];
  private readonly sweep: SegmentSweep;
  private readonly windings: Windings;
  private readonly found: Record<Defect['severity'], Defect[]> = { error: [], warning: [], info: [] };
  /** By ring, from its first stop on. */
  private readonly places = new Map<number, 'inside' | 'outside' | 'in-hole'>();
  /** Rings that cross or overlap another: it is idle to ask where they lie. */
  private readonly entangled = new Set<number>();
  /** A forest of the rings that touch each other. A contact within one of its trees fences off a piece of the interior. */
  private readonly linked: number[];
  private readonly cuts: Defect[] = [];
  /** Edges piled on one line are all handled at each stop on it, which alone could take quadratic time. */
  private allowance: number;

  constructor(
    private readonly outline: Outline,
    private readonly limit: number,
  ) {
    const { corners, next, xy, sense } = outline;
    this.write = new DefectWriter(outline);
    this.corners = corners;
    this.linked = [...sense.keys()];
    this.sweep = new SegmentSweep(
      xy,
      corners,
      corners.map((corner) => next[corner]),
    );
    const holeWeight = (s: number): number => (this.ringOf(s) === 0 ? 0 : sense[this.ringOf(s)]);
    this.windings = new Windings(this.sweep, (s) => (this.ringOf(s) === 0 ? 1 : 0), holeWeight);
    this.allowance = 4 * corners.length + 1e6;
  }

  run(): Diagnosis {
    const { outline, write, sweep, corners } = this;
    outline.sense.forEach((sense, ring) => sense === 0 && this.report('error', () => write.noArea(ring)));
    for (const corner of corners) if (outline.isSpike(corner)) this.report('error', () => write.spike(corner));
    for (const [vertex, given] of outline.tiny) this.report('error', () => write.tooSmall(vertex, given));
    for (const vertex of duplicatesOf(outline)) this.report('warning', () => write.duplicate(vertex));
    sweep.run({
      cross: (lower, upper, at) => {
        this.windings.update(lower);
        this.windings.update(upper);
        this.entangle([lower, upper]);
        this.report('error', () => write.crossing(corners[lower], corners[upper], at.rounded));
      },
      stop: (stop) => this.visit(stop),
    });
    for (const [ring, place] of sweep.halted || outline.sense[0] === 0 ? [] : this.places) {
      if (place === 'inside' || this.entangled.has(ring)) continue;
      this.report('error', () => write.misplacedHole(ring, place === 'in-hole'));
    }
    if (this.found.error.length === 0) for (const cut of this.cuts) this.report('warning', () => cut);
    const defects = Object.values(this.found).flatMap((list) => list.sort((a, b) => a.anchor - b.anchor));
    return { defects: defects.slice(0, this.limit), truncated: sweep.halted || defects.length > this.limit };
  }

  private ringOf(segment: number): number {
    return this.outline.ring[this.corners[segment]];
  }

  private report(severity: Defect['severity'], describe: () => Defect): void {
    const list = this.found[severity];
    if (list.length <= this.limit) list.push(describe());
    if (this.found.error.length > this.limit) this.sweep.halted = true;
  }

  private entangle(segments: number[]): void {
    const rings = new Set(segments.map((s) => this.ringOf(s)));
    if (rings.size > 1) for (const ring of rings) this.entangled.add(ring);
  }

  private visit(stop: Stop): void {
    const { sweep, windings } = this;
    for (const segment of stop.leaving) {
      windings.update(segment);
      const ring = this.ringOf(segment);
      if (ring === 0 || this.places.has(ring)) continue;
      const below = sweep.below(segment);
      this.places.set(
        ring,
        !windings.inOuterAbove(below) ? 'outside' : windings.inHoleAbove(below) ? 'in-hole' : 'inside',
      );
    }
    if (stop.arriving.length + stop.leaving.length === 2) return;
    // The ends of an overlap are contacts too, but to list them would say the same thing three times.
    if (!this.findOverlaps(stop)) this.judgeContact(stop);
    if ((this.allowance -= stop.through.length) < 0) sweep.halted = true;
  }

  private findOverlaps({ vertex, arriving, leaving }: Stop): boolean {
    const { sweep, corners, outline } = this;
    const inLine = (list: number[], ends: Int32Array, i: number): boolean =>
      i > 0 && turn(outline.xy, vertex, ends[list[i - 1]], ends[list[i]]) === 0;
    let any = arriving.some((_, i) => inLine(arriving, sweep.left, i));
    leaving.forEach((segment, i) => {
      if (!inLine(leaving, sweep.right, i)) return;
      any = true;
      const [first, second] = [corners[leaving[i - 1]], corners[segment]];
      const isSpike = outline.next[first] === second || outline.next[second] === first;
      if (isSpike || !sweep.startsHere(segment)) return;
      this.entangle([leaving[i - 1], segment]);
      this.report('error', () => this.write.overlap(first, second));
    });
    return any;
  }

  private judgeContact({ arriving, leaving, through }: Stop): void {
    const { sweep, corners } = this;
    const passing = new Set(through);
    // Each pass of a ring through the point has two arms. It is named by its corner, or by ~corner for an edge.
    const passOf = (ends: Int32Array) => (s: number) => (passing.has(s) ? ~corners[s] : ends[s]);
    const arms = [...leaving.map(passOf(sweep.left)), ...arriving.map(passOf(sweep.right)).reverse()];
    const open: number[] = [];
    for (const pass of arms) {
      if (open.at(-1) === pass) open.pop();
      else open.push(pass);
    }
    const crosses = open.length > 0;
    const segments = [...arriving, ...leaving];
    if (crosses) this.entangle(segments);
    const allowed = !crosses && new Set(segments.map((s) => this.ringOf(s))).size === arms.length / 2;
    const meeting = [...new Set(arms)].filter((pass) => pass >= 0);
    const edges = through.map((s) => corners[s]);
    this.report(allowed ? 'info' : 'error', () =>
      this.write.contact(crosses ? 'crossing' : 'touch', meeting, edges, allowed),
    );
    if (allowed && !this.link(segments) && this.cuts.length <= this.limit)
      this.cuts.push(this.write.cutInterior(meeting, edges));
  }

  /** Joins the rings of some segments. False if two of them were joined already. */
  private link(segments: number[]): boolean {
    const { linked } = this;
    const rings = [...new Set(segments.map((s) => this.ringOf(s)))];
    const roots = new Set(
      rings.map((ring) => {
        while (linked[ring] !== ring) [linked[ring], ring] = [linked[linked[ring]], linked[ring]];
        return ring;
      }),
    );
    const [first] = roots;
    for (const root of roots) linked[root] = first;
    return roots.size === rings.length;
  }
}
