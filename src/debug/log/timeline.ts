// A log as a timeline: all its shapes as they stand at any step, and the steps at which a rule breaks. Geometry is read
// from the file when it is wanted, so memory does not grow with the log's size.

import { counted } from '../../format';
import { pack, type PackedShape } from '../../geometry/shape';
import type { Breach, LogStep, Remark, Track } from '../../protocol/debug';
import { checkRules, describeBreach } from '../rules';
import { freshPoints, marksAmong } from '../tracks';
import { type Content, contentOf, sourceOf } from './line';
import { type Bytes, Steps } from './steps';

const MOST_NAMES = 500;
/** Points in the steps that are kept read. A step counts 50 more, for what is round its points. */
const MOST_CACHED = 1_000_000;

interface Parsed extends Omit<Content, 'shapes'> {
  shapes: PackedShape[];
  breaches: Breach[];
  source?: LogStep['source'];
  weight: number;
}

export class Timeline {
  readonly steps: Steps;
  private broken: number[] = [];
  private checked = 0;
  /** Tells a step from the one that had its number before the file changed. */
  private readonly drops: number[] = [];
  private readonly cache = new Map<number, Parsed>();
  private cached = 0;

  constructor(bytes: Bytes) {
    this.steps = new Steps(bytes, (from) => {
      this.broken = this.broken.filter((step) => step < from);
      this.checked = Math.min(this.checked, from);
      this.drops.push(from);
      for (const step of this.cache.keys()) if (step >= from) this.evict(step);
    });
  }

  /** Takes in what is new, and then checks rules, until the time is up. */
  advance(ms: number): { changed: boolean; more: boolean } {
    const deadline = performance.now() + ms;
    let changed = false;
    while (performance.now() < deadline) {
      if (this.steps.follow()) changed = true;
      else if (this.checked === this.steps.count) return { changed, more: false };
      else {
        for (; this.checked < this.steps.count && performance.now() < deadline; this.checked++) {
          const { problem, breaches = [] } = this.steps.hasRules(this.checked) ? this.parse(this.checked) : {};
          if (problem || breaches.length > 0) this.broken.push(this.checked);
        }
        changed = true;
      }
    }
    return { changed, more: true };
  }

  at(wanted = Infinity): LogStep {
    const { steps, checked } = this;
    const { count } = steps;
    if (count === 0) return { tracks: [], remarks: [], checked, breaks: 0 };
    const index = Math.max(0, Math.min(count - 1, wanted));
    const latest = new Map<number, number>();
    let before: number | undefined;
    for (let step = index; step >= 0 && (latest.size < steps.names.length || before === undefined); step--) {
      const name = steps.nameOf(step);
      if (!latest.has(name)) latest.set(name, step);
      else if (name === steps.nameOf(index)) before ??= step;
    }
    const shown = [...latest].slice(0, MOST_NAMES).sort(([a], [b]) => a - b);
    const tracks = shown.map(([name, step]): Track => {
      const { shapes, breaches } = this.read(step);
      const faults = breaches
        .filter(({ unchecked }) => !unchecked)
        .map((breach) => ({ message: `“${steps.names[name]}”. ${describeBreach(breach)}`, shapes: breach.shapes }));
      const fresh = step === index && before !== undefined ? freshPoints(shapes, this.read(before).shapes) : undefined;
      const key = `${step} ${this.drops.findLastIndex((from) => from <= step)}`;
      return {
        name: steps.names[name],
        key,
        color: name,
        shapes,
        labels: step === index || shown.length < 4,
        arrows: true,
        changed: step === index,
        fresh,
        faults,
      };
    });
    const { problem, notes, breaches, source } = this.read(index);
    const stale = shown
      .filter(([, step]) => step !== index && this.read(step).problem)
      .map(([name, step]) => `“${steps.names[name]}” is not drawn, since line ${steps.lineOf(step)} cannot be read.`);
    const warnings = [
      problem && `Line ${steps.lineOf(index)}, column ${problem.column + 1}: ${problem.message}`,
      ...breaches.map((breach) => breach.unchecked && describeBreach(breach)),
      ...stale.slice(0, 3),
      latest.size > MOST_NAMES &&
        `Of ${counted(latest.size, 'name')}, only the ${MOST_NAMES} that changed last are drawn.`,
    ];
    const remarks = [
      ...warnings.flatMap((text): Remark[] => (text ? [{ severity: 'warning', text }] : [])),
      ...notes.map((text): Remark => ({ severity: 'info', text })),
    ];
    const position = {
      index,
      count,
      number: index + 1,
      place: steps.names[steps.nameOf(index)],
      broken: marksAmong(this.broken, count),
    };
    return { tracks, position, line: steps.lineOf(index), source, remarks, checked, breaks: this.broken.length };
  }

  private parse(step: number): Parsed {
    const { text, head } = this.steps.read(step) ?? {};
    const content: Content = head
      ? contentOf(text!, head)
      : { shapes: [], rules: [], notes: [], problem: { message: 'The file has changed.', column: 0 } };
    const shapes = content.shapes.map(pack);
    const weight = shapes.reduce((sum, { xy, faces = [] }) => sum + 10 + xy.length / 2 + 4 * faces.length, 50);
    return {
      ...content,
      shapes,
      breaches: checkRules(content.shapes, content.rules),
      source: head && sourceOf(text!, head),
      weight,
    };
  }

  /** The least recently used go first. */
  private read(step: number): Parsed {
    const parsed = this.cache.get(step) ?? this.parse(step);
    this.evict(step);
    for (const old of this.cache.keys()) {
      if (this.cached + parsed.weight <= MOST_CACHED) break;
      this.evict(old);
    }
    this.cache.set(step, parsed);
    this.cached += parsed.weight;
    return parsed;
  }

  private evict(step: number): void {
    this.cached -= this.cache.get(step)?.weight ?? 0;
    this.cache.delete(step);
  }
}
