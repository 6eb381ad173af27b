// A single-choice list for the side bar, worked by mouse or by the arrow keys.

import { h, icon } from './dom';

export interface Row {
  text: string;
  detail?: string;
  /** A codicon. */
  icon?: string;
  /** Makes a control for the start of the row, when the row is first shown. */
  lead?(): HTMLElement;
  /** Codicons for its end. */
  marks?: { icon: string; title: string }[];
}

const PAGE = 200;

export class List {
  readonly element: HTMLElement;
  private rows: readonly Row[] = [];
  private selected: number | undefined;

  constructor(
    private readonly label: string,
    private readonly chosen: (index: number) => void,
  ) {
    this.element = h('div', {
      class: 'list',
      role: 'listbox',
      tabindex: 0,
      'aria-label': label,
      onkeydown: (event: KeyboardEvent) => this.step(event),
      onscroll: () => {
        const { scrollTop, scrollHeight, clientHeight, childElementCount } = this.element;
        if (scrollTop + 2 * clientHeight > scrollHeight) this.showUpTo(childElementCount + PAGE);
      },
    });
  }

  setRows(rows: readonly Row[]): void {
    const { scrollTop, childElementCount } = this.element;
    this.rows = rows;
    this.selected = undefined;
    this.element.replaceChildren();
    this.element.hidden = rows.length === 0;
    this.showUpTo(Math.max(PAGE, childElementCount));
    this.element.scrollTop = scrollTop;
  }

  select(index: number | undefined): void {
    if (index === this.selected) return;
    this.element.children[this.selected ?? -1]?.setAttribute('aria-selected', 'false');
    this.selected = index;
    this.showUpTo((index ?? 0) + 1);
    const row: Element | undefined = this.element.children[index ?? -1];
    row?.setAttribute('aria-selected', 'true');
    row?.scrollIntoView({ block: 'nearest' });
    this.element.setAttribute('aria-activedescendant', row?.id ?? '');
  }

  private showUpTo(count: number): void {
    for (let index = this.element.childElementCount; index < Math.min(count, this.rows.length); index++) {
      const row = this.rows[index];
      const attributes = {
        class: 'row',
        role: 'option',
        id: `${this.label.replace(/\W/g, '-')}-${index}`,
        title: [row.text, row.detail].filter(Boolean).join('\n'),
        'aria-selected': 'false',
        onclick: () => this.chosen(index),
      };
      const detail = row.detail && h('span', { class: 'detail' }, row.detail);
      const marks = (row.marks ?? []).map((mark) =>
        h('i', { class: `mark ${mark.icon}`, role: 'img', title: mark.title }, icon(mark.icon)),
      );
      this.element.append(
        h('div', attributes, row.lead?.(), row.icon && icon(row.icon), h('span', {}, row.text, detail), ...marks),
      );
    }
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
