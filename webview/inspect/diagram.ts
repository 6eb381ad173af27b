// A tree drawn from left to right, as nested lists that the style sheet joins with lines.

import { type Child, h } from '../ui/dom';

/** `lit` thickens the line from its parent. */
export function branch(content: Child, children: HTMLElement[] = [], lit = false): HTMLElement {
  return h('li', { class: lit && 'lit' }, content, children.length > 0 && h('ul', {}, ...children));
}

export const diagram = (label: string, roots: HTMLElement[]): HTMLElement =>
  h('ul', { class: 'diagram', 'aria-label': label }, ...roots);

/** Lights the upright part of each lit line. Its length is known only once the tree has been laid out. */
export function joinLitLines(within: HTMLElement): void {
  for (const child of within.querySelectorAll<HTMLElement>('li.lit')) {
    const list = child.parentElement!;
    const ends = [list.offsetHeight / 2, child.offsetTop + child.offsetHeight / 2];
    list.style.setProperty('--top', `${Math.min(...ends) - 1.5}px`);
    list.style.setProperty('--height', `${Math.abs(ends[0] - ends[1]) + 3}px`);
  }
}
