// A single-choice list for the side bar, worked by mouse or by the arrow keys.

import { h, icon } from './dom';

export interface Row {
  text: string;
  detail?: string;
  /** A codicon. */
  icon?: string;
  /** Makes a control for the start of the row, whenever the row comes into the page. */
  lead?(): HTMLElement;
  /** Codicons for its end. */
  marks?: { icon: string; title: string }[];
}

/** Only this many rows round those in view are in the page. */
const WINDOW = 200;
const HEIGHTS = { plain: 22, 'two-line': 36 };

export class List {
  readonly element: HTMLElement;
  private rows: readonly Row[] = [];
  private selected: number | undefined;
  private first = 0;
  private readonly height: number;

  constructor(
    private readonly label: string,
    private readonly chosen: (index: number) => void,
    look: keyof typeof HEIGHTS = 'plain',
  ) {
    this.height = HEIGHTS[look];
    this.element = h('div', {
      class: `list ${look}`,
      role: 'listbox',
      tabindex: 0,
      'aria-label': label,
      onkeydown: (event: KeyboardEvent) => this.step(event),
      onscroll: () => this.showRound(Math.round(this.element.scrollTop / this.height)),
    });
    this.element.style.setProperty('--row-height', `${this.height}px`);
  }

  setRows(rows: readonly Row[]): void {
    this.rows = rows;
    this.selected = undefined;
    this.element.hidden = rows.length === 0;
    this.showRound(this.first + WINDOW / 2, true);
  }

  select(index: number | undefined): void {
    if (index === this.selected) return;
    this.rowAt(this.selected)?.setAttribute('aria-selected', 'false');
    this.selected = index;
    if (index !== undefined) this.showRound(index);
    const row = this.rowAt(index);
    row?.setAttribute('aria-selected', 'true');
    row?.scrollIntoView({ block: 'nearest' });
    this.element.setAttribute('aria-activedescendant', row?.id ?? '');
  }

  private rowAt(index: number | undefined): Element | undefined {
    return this.element.children[(index ?? -1) - this.first];
  }

  private showRound(index: number, anew = false): void {
    const { element, rows, height } = this;
    const first = Math.max(0, Math.min(rows.length - WINDOW, (WINDOW / 4) * Math.round((4 * index) / WINDOW - 2)));
    if (first === this.first && !anew) return;
    this.first = first;
    const { scrollTop } = element;
    element.style.setProperty('--before', `${first * height}px`);
    element.style.setProperty('--after', `${Math.max(0, rows.length - first - WINDOW) * height}px`);
    element.replaceChildren(...rows.slice(first, first + WINDOW).map((row, i) => this.render(row, first + i)));
    element.scrollTop = scrollTop;
  }

  private render(row: Row, index: number): HTMLElement {
    const attributes = {
      class: 'row',
      role: 'option',
      id: `${this.label.replace(/\W/g, '-')}-${index}`,
      title: [row.text, row.detail].filter(Boolean).join('\n'),
      'aria-selected': String(index === this.selected),
      onclick: () => this.chosen(index),
    };
    const detail = row.detail && h('span', { class: 'detail' }, row.detail);
    const marks = (row.marks ?? []).map((mark) =>
      h('i', { class: `mark ${mark.icon}`, role: 'img', title: mark.title }, icon(mark.icon)),
    );
    return h('div', attributes, row.lead?.(), row.icon && icon(row.icon), h('span', {}, row.text, detail), ...marks);
  }

  private step(event: KeyboardEvent): void {
    const at = this.selected ?? -1;
    const last = this.rows.length - 1;
    const target = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: last, Enter: at }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    this.chosen(Math.max(0, Math.min(last, target)));
  }
}
