// Building elements. Strings always become text nodes, so users' text can never become markup.

export type Child = Node | string | false | undefined;
export type Attributes = Record<string, string | number | boolean | undefined | ((event: never) => unknown)>;

/** Attributes that are functions become listeners: `onclick`. Those that are false or undefined are left out. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name.slice(2), value as EventListener);
    else if (value !== false && value !== undefined) element.setAttribute(name, value === true ? '' : String(value));
  }
  fill(element, ...children);
  return element;
}

export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

/** Outlines on a 16 × 16 grid, for the two things that no codicon shows. */
const OWN_ICONS: Record<string, string> = {
  polygon: 'M2 5.5 8 1.5l6 3.5-4.5 3.5L13 14H3.5z',
  turn: 'M1.5 13.5h11L6.5 2.5M6 7l.5-4.5L10.5 4.5',
};

/** A codicon, by name. */
export function icon(name: string): Element {
  if (!(name in OWN_ICONS)) return h('span', { class: `codicon codicon-${name}`, 'aria-hidden': 'true' });
  const [svg, path] = ['svg', 'path'].map((tag) => document.createElementNS('http://www.w3.org/2000/svg', tag));
  svg.setAttribute('class', 'own-icon');
  svg.appendChild(path).setAttribute('d', OWN_ICONS[name]);
  return svg;
}

/** A button that looks like a link. */
export function link(text: string, onclick: () => void): HTMLElement {
  return h('button', { class: 'link', onclick }, text);
}

/** Names and values in two columns. */
export function facts(values: Record<string, string>): HTMLElement {
  const rows = Object.entries(values).flatMap(([name, value]) => [h('dt', {}, name), h('dd', {}, value)]);
  return h('dl', { class: 'facts' }, ...rows);
}
