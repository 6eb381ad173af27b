// The bar that goes back and forth through a program's stops.

import type { WatchList } from '../../src/protocol/debug';
import type { App } from '../app';
import { host } from '../host';
import { type Signal, watch } from '../signal';
import { fill, h } from '../ui/dom';
import { iconButton } from '../ui/toolkit';

export function installScrubber(app: App, list: Signal<WatchList | undefined>): void {
  const go = (index: number): void => {
    slider.valueAsNumber = index;
    host.notify('debug.scrub', slider.valueAsNumber);
  };
  const slider: HTMLInputElement = h('input', {
    type: 'range',
    min: 0,
    'aria-label': 'Stop',
    oninput: () => go(slider.valueAsNumber),
  });
  const back = iconButton('chevron-left', 'Earlier stop', () => go(slider.valueAsNumber - 1));
  const forward = iconButton('chevron-right', 'Later stop', () => go(slider.valueAsNumber + 1));
  const caption = h('span', { class: 'caption' });
  const bar = h('div', { class: 'bar stops' }, h('div', { class: 'group' }, back, forward), slider, caption);
  app.layout.bars.append(bar);

  watch([list], () => {
    const stop = list.value?.stop;
    bar.hidden = !stop;
    if (!stop) return;
    const { index, count, number, place } = stop;
    slider.max = String(count - 1);
    // During a drag the thumb is ahead of the replies.
    if (!slider.matches(':active')) slider.valueAsNumber = index;
    back.disabled = index === 0;
    forward.disabled = index === count - 1;
    caption.title = place;
    fill(caption, `Stop ${number} of ${number - index + count - 1} `, h('span', { class: 'quiet' }, place));
  });
}
