// One cell of an arrangement that the query consulted, and the way into the cells next to it.

import type { Box } from '../../src/protocol/scene';
import { counted } from '../../src/protocol/wording';
import { callWorker } from '../host';
import { fill, h, link } from '../ui/dom';
import { iconButton } from '../ui/toolkit';
import { Chips } from './entries';
import type { Inspection, Tab } from './inspection';
import { LookPicker } from './look-picker';

/** Pixels round a cell that is zoomed to, so that its neighbours show too. */
export const CELL_PADDING = 130;

export function cellTab(inspection: Inspection): Tab {
  const { app } = inspection;
  const picker = new LookPicker(inspection, true);
  const body = h('div', { class: 'scroll' });
  let box: Box | undefined;
  let last: { passage: number; cell: number; cameFrom?: number } | undefined;
  inspection.invalidated.on(() => (last = undefined));
  const zoom = iconButton('zoom-in', 'Zoom to the cell', () => box && app.camera.fit(box, CELL_PADDING));
  return {
    title: 'Cell',
    element: h(
      'div',
      { 'data-tab': 'cell', hidden: true },
      h('div', { class: 'controls' }, picker.element, zoom),
      body,
    ),
    async update(viewpoint) {
      const chosen = await picker.choose(viewpoint);
      if ('text' in chosen) return chosen;
      const { ref, passage, stored, name } = chosen;
      const before = last?.passage === passage ? last : undefined;
      const cameFrom = before?.cell === ref.version ? before.cameFrom : before?.cell;
      last = { passage, cell: ref.version, cameFrom };
      const cell = await callWorker('inspect.cell', ref, cameFrom);
      const chips = new Chips(app, viewpoint, ref.look);
      const own = ref.version === stored.version;
      const drawn = cell.linesDrawn < cell.lines ? ` (the nearest ${cell.linesDrawn} are drawn)` : '';
      const sides = cell.sides.map(({ through, across }) => {
        const text = `Cross ${through.join('–')}`;
        return across === undefined
          ? h('span', { class: 'quiet', title: 'The cell there is too thin to step into.' }, text)
          : link(text, () => inspection.showVersion(across));
      });
      box = cell.box;
      fill(
        body,
        h(
          'p',
          { class: 'sentence' },
          `${counted(cell.lines, 'line')}${drawn} make ${counted(stored.versions, 'cell')}. Every point of cell ${ref.version}`,
          `${own ? ', where the viewpoint is,' : ''} has the same ${counted(cell.entries.length, 'element')} in sight through ${name}, nearer walls aside.`,
          !box && ' This cell lies far outside the polygon, so it is not drawn.',
        ),
        h('h3', {}, 'Neighbouring cells'),
        h(
          'p',
          { class: 'links' },
          ...sides,
          !own && link("Back to the viewpoint's", () => inspection.showVersion(undefined)),
        ),
        cell.change
          ? h('div', {}, h('h3', {}, `Coming from cell ${cameFrom}`), chips.change(cell.change))
          : h('p', { class: 'quiet' }, 'Cross a line, or drag the viewpoint over one, to see what enters and leaves.'),
        h('h3', {}, own ? 'Stored elements, with those that the query kept filled in' : 'Stored elements'),
        chips.list(cell.entries),
        h('p', { class: 'quiet' }, 'Point at an element for its cone, or at a line for what generates it.'),
      );
      return cell.layers;
    },
  };
}
