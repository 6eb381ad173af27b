// A version of a persistent tree, drawn. A large one is unfolded only along the ways to what has changed.

import type { Change, VersionNode } from '../../src/protocol/inspect';
import { counted } from '../../src/protocol/wording';
import { type Attributes, h, link } from '../ui/dom';
import { branch, diagram } from './diagram';
import { type Chips, shortName } from './entries';

/** A subtree with no more keys than this is drawn whole. */
const KEYS_AT_ONCE = 400;
/** Past this many, keys shrink to marks and the tree runs down the panel, so that its shape fits. */
export const NAMED_KEYS = 40;

const STATUSES = { shared: 'shared', changed: 'changed in place', new: 'new' };

const nodesOf = (node: VersionNode): VersionNode[] => [node, ...(node.children ?? []).flatMap(nodesOf)];

const hasChanges = (node: VersionNode): boolean =>
  node.status !== 'shared' || (node.children?.some(hasChanges) ?? false);

const attributesOf = ({ id, status }: VersionNode, title: string): Attributes => ({
  class: `node ${status}`,
  'data-node': id,
  title,
});

export function tallyOf(root: VersionNode | null): HTMLElement {
  const nodes = root ? nodesOf(root) : [];
  const counts = Object.entries(STATUSES).map(([status, text]) =>
    h('span', { class: `node ${status}` }, `${nodes.filter((node) => node.status === status).length} ${text}`),
  );
  return h('p', { class: 'tally' }, ...counts);
}

export function versionDiagram(label: string, root: VersionNode, chips: Chips, change: Change): HTMLElement {
  const entered = new Set(change.entered.map(({ key }) => key));
  const unfolded = (top: VersionNode): HTMLElement => {
    let room = KEYS_AT_ONCE;
    const wanted = (node: VersionNode): boolean =>
      node === top || top.size <= KEYS_AT_ONCE || (room > 0 && hasChanges(node));
    const draw = (node: VersionNode): HTMLElement => {
      const { status, size, split, pivot, children, entries } = node;
      if (!wanted(node)) {
        const unfold = link(`${counted(size, 'key')}…`, () => folded.replaceWith(unfolded(node)));
        const folded = branch(h('div', attributesOf(node, hasChanges(node) ? 'Has changes' : 'All shared'), unfold));
        return folded;
      }
      if (entries) {
        room -= size;
        const keys = chips.list(entries, ({ key }) => (entered.has(key) ? 'entered' : ''));
        const ends = [...new Set([entries[0], entries.at(-1)!])].map(({ item }) => shortName(item));
        const range = h('div', { class: 'range' }, ends.join(' … '));
        return branch(h('div', attributesOf(node, `Leaf, ${STATUSES[status]}`), range, keys));
      }
      const title = `Branch, ${STATUSES[status]}: keys below ${split} are in its upper subtree`;
      return branch(
        h('div', attributesOf(node, title), pivot ? chips.one(pivot, 'pivot') : `<${split}`),
        children!.map(draw),
      );
    };
    return draw(top);
  };
  return diagram(label, [unfolded(root)]);
}
