// Elements as small chips. Pointing at one, or focusing it, lights it on the canvas with its cone.

import { type Change, type Entry, type Item, nameItem, subsetColor } from '../../src/protocol/inspect';
import type { Viewpoint } from '../../src/protocol/polygon';
import type { App } from '../app';
import { theme } from '../canvas/theme';
import { callWorker } from '../host';
import { h, link } from '../ui/dom';

const PAGE = 120;

let pointedAt: Entry | undefined;

export function shortName(item: Item): string {
  if ('diagonal' in item) return item.diagonal.join('–');
  return 'vertex' in item ? `v${item.vertex}` : `e${item.edge}`;
}

/** Makes the chips for one look-up's entries. */
export class Chips {
  constructor(
    private readonly app: App,
    private readonly viewpoint: Viewpoint,
    private readonly look: number,
  ) {}

  one(entry: Entry, mark = ''): HTMLElement {
    const { item, key, kept, subset } = entry;
    const [on, off] = [(): void => void this.light(entry), (): void => void this.light(undefined)];
    const clipping = kept === undefined ? '' : kept ? 'kept' : 'clipped';
    const attributes = {
      class: `chip ${Object.keys(item)[0]} ${clipping} ${mark}`,
      title: [nameItem(item), `key ${key}`, clipping].filter(Boolean).join(', '),
      onpointerenter: on,
      onfocus: on,
      onpointerleave: off,
      onblur: off,
    };
    const chip = h('button', attributes, shortName(item));
    if (subset !== undefined) chip.style.borderColor = theme.value.color(subsetColor(subset));
    return chip;
  }

  /** A long list comes a page at a time. */
  list(entries: Entry[], mark?: (entry: Entry) => string): HTMLElement {
    const list = h('div', { class: 'chips' });
    const addPage = (first: number): void => {
      list.append(...entries.slice(first, first + PAGE).map((entry) => this.one(entry, mark?.(entry))));
      const rest = entries.length - first - PAGE;
      const more = link(`${rest} more…`, () => {
        more.remove();
        addPage(first + PAGE);
      });
      if (rest > 0) list.append(more);
    };
    addPage(0);
    return list;
  }

  change({ entered, left }: Change): HTMLElement {
    const line = (name: string, entries: Entry[]): HTMLElement => {
      const chips = entries.length > 0 ? this.list(entries, () => name.toLowerCase()) : 'nothing';
      return h('div', { 'data-change': name.toLowerCase() }, h('span', { class: 'quiet' }, name), chips);
    };
    return h('div', { class: 'change' }, line('Entered', entered), line('Left', left));
  }

  private async light(entry: Entry | undefined): Promise<void> {
    pointedAt = entry;
    // If the index has changed under the pointer, the tab says so.
    const layers = entry ? await callWorker('inspect.entry', this.viewpoint, this.look, entry.key).catch(() => []) : [];
    if (pointedAt === entry) this.app.layers.set('inspect.entry', layers);
  }
}
