// The page: a toolbar, the canvas with its notices, a side bar of panels, bars under the canvas, and a status line.

import { remembered } from '../host';
import { Signal, watch } from '../signal';
import { type Child, fill, h, icon } from './dom';
import { button, iconButton, setPressed } from './toolkit';

export interface Action {
  text: string;
  run(): void;
}

export interface Notice {
  kind: 'info' | 'warning' | 'error';
  text: string;
  actions?: Action[];
}

export interface Panel {
  /** Fill this. It scrolls by itself. */
  readonly body: HTMLElement;
  /** Icon buttons put here appear in the heading. */
  readonly actions: HTMLElement;
  /** Whether the panel is listed at all. */
  readonly present: Signal<boolean>;
  /** Whether the body can be seen now: skip costly work when it cannot. */
  readonly showing: Signal<boolean>;
  /** Lists and expands the panel, and opens the side bar. */
  reveal(): void;
}

export interface PanelOptions {
  id: string;
  title: string;
  /** Panels are listed in rising order. The built-in ones have 5 to 40. Default 50. */
  order?: number;
  /** Widens the side bar while it shows, and takes the spare height. */
  wide?: boolean;
  /** Starts absent, and has a close button. */
  closable?: boolean;
  collapsed?: boolean;
}

export class Layout {
  readonly toolbar = {
    tools: h('div', { class: 'group' }),
    query: h('div', { class: 'group' }),
    features: h('div', { class: 'group' }),
    view: h('div', { class: 'group end' }),
  };
  readonly stage = h('div', { class: 'stage' });
  /** Under the canvas. Append an element of class `bar`, and set its `hidden`. */
  readonly bars = h('div');
  readonly status = h('footer', { class: 'status' });
  private readonly notices = h('div', { class: 'notices' });
  private readonly notes = h('div', { class: 'notes' });
  private readonly shownNotices = new Map<string, HTMLElement>();
  private readonly side = h('aside', { class: 'side', 'aria-label': 'Panels' });
  /** Until the user chooses, the side bar is open where there is room for it. */
  private readonly sideChoice = remembered<boolean | undefined>('side.open', undefined);
  private readonly sideOpen = new Signal(false);

  constructor() {
    const roomy = matchMedia('(min-width: 640px)');
    const decide = (): void => void (this.sideOpen.value = this.sideChoice.value ?? roomy.matches);
    roomy.addEventListener('change', decide);
    watch([this.sideChoice], decide);
    const sash = this.makeSash();
    const toggle = iconButton('layout-sidebar-right', 'Panels', () => (this.sideChoice.value = !this.sideOpen.value));
    toggle.style.order = '1';
    this.toolbar.view.append(toggle);
    watch([this.sideOpen], () => {
      this.side.hidden = sash.hidden = !this.sideOpen.value;
      setPressed(toggle, this.sideOpen.value);
    });
    const picture = h(
      'div',
      { class: 'picture' },
      this.stage,
      h('div', { class: 'floating' }, this.notices, this.notes),
    );
    document.body.append(
      h('header', { class: 'toolbar', role: 'toolbar' }, ...Object.values(this.toolbar)),
      h('main', {}, h('div', { class: 'centre' }, picture, this.bars), sash, this.side),
      this.status,
    );
  }

  /** How much of the top of the canvas is behind banners, in pixels. */
  get covered(): number {
    const last = this.notices.lastElementChild as HTMLElement | null;
    return last ? last.offsetTop + last.offsetHeight : 0;
  }

  /** Shows, replaces or removes a banner over the top of the canvas. */
  notice(id: string, notice: Notice | undefined): void {
    let banner = this.shownNotices.get(id);
    if (!notice) {
      banner?.remove();
      this.shownNotices.delete(id);
      return;
    }
    banner ??= this.notices.appendChild(h('div', { role: 'alert', 'data-notice': id }));
    this.shownNotices.set(id, banner);
    banner.className = `notice ${notice.kind}`;
    const actions = (notice.actions ?? []).map((action) => button(action.text, action.run));
    fill(banner, icon(notice.kind), h('span', { class: 'text' }, notice.text), ...actions);
  }

  /** Shows or replaces a small card in the canvas's corner. Without content, removes it. */
  note(id: string, ...content: Child[]): void {
    const old = this.notes.querySelector(`[data-note="${id}"]`);
    if (!content.some(Boolean)) return old?.remove();
    fill(old ?? this.notes.appendChild(h('div', { role: 'status', 'data-note': id })), ...content);
  }

  addPanel({ id, title, order = 50, wide, closable, collapsed }: PanelOptions): Panel {
    const expanded = remembered(`panel.${id}`, !collapsed);
    const present = new Signal(!closable);
    const showing = new Signal(false);
    const twistie = h('span');
    const heading = h('button', { onclick: () => (expanded.value = !expanded.value) }, twistie, title);
    const actions = h('div', { class: 'group' });
    const close = closable && iconButton('close', `Close ${title}`, () => (present.value = false));
    const body = h('div', { class: 'body' });
    const section = h('section', { 'data-panel': id, 'data-order': order, 'aria-label': title });
    section.append(h('h2', {}, heading, actions, close), body);
    const next = [...this.side.children].find((other) => Number(other.getAttribute('data-order')) > order);
    this.side.insertBefore(section, next ?? null);
    watch([expanded, present, this.sideOpen], () => {
      section.hidden = !present.value;
      body.hidden = !expanded.value;
      section.className = present.value && expanded.value ? `open ${wide ? 'wide' : ''}` : '';
      heading.setAttribute('aria-expanded', String(expanded.value));
      fill(twistie, icon(expanded.value ? 'chevron-down' : 'chevron-right'));
      showing.value = present.value && expanded.value && this.sideOpen.value;
    });
    const reveal = (): void => {
      // Having been asked for, it stays when the window is made smaller.
      present.value = expanded.value = this.sideChoice.value = true;
      section.scrollIntoView({ block: 'nearest' });
    };
    return { body, actions, present, showing, reveal };
  }

  private makeSash(): HTMLElement {
    const width = remembered('side.width', 0);
    watch([width], () => (this.side.style.width = width.value ? `${width.value}px` : ''));
    const sash: HTMLElement = h('div', {
      class: 'sash',
      onpointerdown: (event: PointerEvent) => sash.setPointerCapture(event.pointerId),
      onpointermove: (event: PointerEvent) => {
        if (!sash.hasPointerCapture(event.pointerId)) return;
        if (event.buttons === 0) sash.releasePointerCapture(event.pointerId);
        else width.value = Math.max(160, window.innerWidth - event.clientX);
      },
      ondblclick: () => (width.value = 0),
    });
    return sash;
  }
}
