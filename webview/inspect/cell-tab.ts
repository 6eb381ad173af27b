// One cell of an arrangement that the query consulted, and the way into the cells next to it.

import type { CellRef } from '../../src/protocol/inspect';
import type { Box } from '../../src/scene/scene';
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
  let last: { passage: number; cell: CellRef; cameFrom?: CellRef } | undefined;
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
      const { ref, passage, name, own } = chosen;
      const { version, tile } = ref;
      const before = last?.passage === passage ? last : undefined;
      const stayed = before?.cell.version === version && before.cell.tile === tile;
      const cameFrom = stayed ? before.cameFrom : before?.cell;
      const cell = await callWorker('inspect.cell', ref, cameFrom);
      last = { passage, cell: { version, tile }, cameFrom };
      const chips = new Chips(app, viewpoint, ref.look);
      const drawn = cell.linesDrawn < cell.lines ? ` (the nearest ${cell.linesDrawn} are drawn)` : '';
      // It fails only when the viewpoint or the method has changed, and then the tab is about to be filled again.
      const crossTile = (side: number): void =>
        void callWorker('inspect.crossTile', ref, side).then(
          (next) => inspection.showCell(next),
          () => undefined,
        );
      const from = `Coming from cell ${cameFrom?.version}${cameFrom?.tile === tile ? '' : ' of another tile'}`;
      box = cell.box;
      fill(
        body,
        h(
          'p',
          { class: 'sentence' },
          `${counted(cell.lines, 'line')}${drawn} ${cell.lines === 1 ? 'makes' : 'make'} ${counted(cell.cells, 'cell')}${tile ? ' in this tile' : ''}.`,
          ` Every point of cell ${version}${own ? ', where the viewpoint is,' : ''} has the same`,
          ` ${counted(cell.entries.length, 'element')} in sight through ${name}, nearer walls aside.`,
          !box && ' This cell lies far outside the polygon, so it is not drawn.',
        ),
        tile &&
          h(
            'p',
            { class: 'quiet tiled' },
            `Cells are numbered within the tile. The whole arrangement, of ${counted(cell.linesInAll!, 'line')}, is not built.`,
          ),
        h('h3', {}, 'Neighbouring cells'),
        h(
          'p',
          { class: 'links' },
          ...cell.sides.map(({ through, across }) =>
            link(`Cross ${through.join('–')}`, () => inspection.showCell({ version: across, tile })),
          ),
          ...cell.tileSides.map(({ side, name }) => link(`Cross the tile's ${name} edge`, () => crossTile(side))),
          !own && link("Back to the viewpoint's", () => inspection.showCell()),
        ),
        cell.change
          ? h('div', {}, h('h3', {}, from), chips.change(cell.change))
          : h('p', { class: 'quiet' }, 'Cross a line, or drag the viewpoint over one, to see what enters and leaves.'),
        h('h3', {}, own ? 'Stored elements, with those that the query kept filled in' : 'Stored elements'),
        chips.list(cell.entries),
        h('p', { class: 'quiet' }, 'Point at an element for its cone, or at a line for what generates it.'),
      );
      return cell;
    },
  };
}
