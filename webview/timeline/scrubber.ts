// The bar that goes back and forth through a program's stops or a log's steps, with a mark wherever a rule breaks.

import type { Position } from '../../src/protocol/debug';
import type { App } from '../app';
import { type Child, fill, h } from '../ui/dom';
import { iconButton } from '../ui/toolkit';

export class Scrubber {
  private readonly slider: HTMLInputElement = h('input', {
    type: 'range',
    min: 0,
    oninput: () => this.go(this.slider.valueAsNumber),
  });
  private readonly back = iconButton('chevron-left', 'Earlier', () => this.step(-1), ',');
  private readonly forward = iconButton('chevron-right', 'Later', () => this.step(1), '.');
  private readonly first = iconButton('error', 'First broken rule', () => this.toFirstBroken(), 'B');
  private readonly marks = h('div', { class: 'marks' });
  private readonly caption = h('span', { class: 'caption' });
  private readonly bar = h(
    'div',
    { class: 'bar stops', hidden: true },
    h('div', { class: 'group' }, this.back, this.forward, this.first),
    h('div', { class: 'track' }, this.marks, this.slider),
    this.caption,
  );
  private position: Position | undefined;
  private scrub: (index: number) => void = () => undefined;
  /** Where the user has gone, until the reply for it comes. */
  private asked: number | undefined;
  private marked = '';

  constructor(app: App) {
    app.layout.bars.append(this.bar);
    app.keys.bind([',', '.'], ({ key }) => this.position !== undefined && this.step(key === ',' ? -1 : 1));
    app.keys.on('firstBrokenRule', () => this.position !== undefined && this.toFirstBroken());
  }

  /** `word` is "Stop" or "Step". */
  show(position: Position | undefined, word: string, scrub: (index: number) => void, ...links: Child[]): void {
    [this.position, this.scrub] = [position, scrub];
    this.bar.hidden = !position;
    if (!position) return;
    const { index, count, number, place, broken } = position;
    const { slider, back, forward, caption } = this;
    slider.ariaLabel = word;
    back.ariaLabel = `Earlier ${word.toLowerCase()}`;
    forward.ariaLabel = `Later ${word.toLowerCase()}`;
    slider.max = String(count - 1);
    // During a drag, or while a key is held, the thumb is ahead of the replies.
    if (this.asked === index || this.asked === undefined || index === count - 1) this.asked = undefined;
    if (this.asked === undefined && !slider.matches(':active')) slider.valueAsNumber = index;
    back.disabled = index === 0;
    forward.disabled = index === count - 1;
    this.first.hidden = broken.length === 0;
    caption.title = place;
    const [at, all] = [number, number - index + count - 1].map((value) => value.toLocaleString('en-US'));
    fill(caption, `${word} ${at} of ${all} `, ...links, h('span', { class: 'quiet' }, place));
    if (this.marked === (this.marked = `${count} ${broken}`)) return;
    fill(this.marks, ...broken.map(() => h('i')));
    broken.forEach(
      (step, i) => ((this.marks.children[i] as HTMLElement).style.left = `${(100 * step) / Math.max(1, count - 1)}%`),
    );
  }

  private step(by: number): void {
    this.go(this.slider.valueAsNumber + by);
  }

  private toFirstBroken(): void {
    if (this.position?.broken.length) this.go(this.position.broken[0]);
  }

  private go(index: number): void {
    this.slider.valueAsNumber = index;
    this.scrub((this.asked = this.slider.valueAsNumber));
  }
}
