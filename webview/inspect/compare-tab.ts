// Every method at the viewpoint, in a table that fills row by row.

import type { Comparison } from '../../src/protocol/inspect';
import { METHODS, type Viewpoint } from '../../src/protocol/polygon';
import { toFailure } from '../../src/protocol/rpc';
import { describeTime, describeViewpoint, rounded } from '../../src/protocol/wording';
import { WITHDRAWN } from '../../src/protocol/work';
import { callWorker, host } from '../host';
import { type Child, fill, h, link } from '../ui/dom';
import type { Inspection, Tab } from './inspection';

/** Twelve indexes are not built again for every frame of a drag. */
const REST_MS = 250;
const COLUMNS = ['Method', 'Agrees', 'Time', 'Steps', 'Bytes'];
const NOTE =
  'Each answer is checked against that of direct. Times are for a repeated query, and bytes count only the parts of an index that this query needed.';

const describeBytes = (bytes: number): string =>
  bytes >= 1000 * 1024 ? `${rounded(bytes / 2 ** 20, 3)} MB` : `${rounded(bytes / 1024, 3)} kB`;

const across = (text: string, title?: string): HTMLElement => h('td', { colspan: 4, class: 'quiet', title }, text);

function cellsOf(result: Comparison): Child[] {
  if ('refused' in result) return [across(result.refused, result.reason)];
  const figures = [describeTime(result.ms), result.steps.toLocaleString('en-US'), describeBytes(result.bytes)];
  const verdict = h('td', { class: !result.agrees && 'differs' }, result.agrees ? 'yes' : 'NO');
  return [verdict, ...figures.map((figure) => h('td', {}, figure))];
}

export function compareTab(inspection: Inspection): Tab {
  const sentence = h('p', { class: 'sentence', 'aria-live': 'polite' });
  const rows = METHODS.map(() => h('tr'));
  const heading = h('tr', {}, ...COLUMNS.map((name) => h('th', { scope: 'col' }, name)));
  const table = h('table', {}, h('thead', {}, heading), h('tbody', {}, ...rows));
  const fillRow = (i: number, ...cells: Child[]): void => {
    const use = link(METHODS[i].name, () => host.notify('configure', { method: METHODS[i].name }));
    fill(rows[i], h('th', { scope: 'row', title: METHODS[i].summary }, use), ...cells);
  };
  let runs = 0;
  inspection.showing.on(() => runs++);
  const measure = async (viewpoint: Viewpoint, run: number): Promise<void> => {
    const verdicts: boolean[] = [];
    for (const [i, { name }] of METHODS.entries()) {
      const result = run === runs && (await callWorker('inspect.compare', viewpoint, name));
      if (!result || run !== runs) return;
      fillRow(i, ...cellsOf(result));
      if ('agrees' in result) verdicts.push(result.agrees);
    }
    const differing = verdicts.filter((agrees) => !agrees).length;
    const outcome =
      differing > 0
        ? `${differing} of the ${verdicts.length} methods that answer disagree`
        : `all ${verdicts.length} methods that answer agree`;
    sentence.textContent = `From ${describeViewpoint(viewpoint)}, ${outcome}.`;
  };
  const body = h('div', { class: 'scroll' }, sentence, table, h('p', { class: 'quiet' }, NOTE));
  return {
    title: 'Compare',
    keepsAnswer: true,
    element: h('div', { 'data-tab': 'compare', hidden: true }, body),
    async update(viewpoint) {
      const run = ++runs;
      const failed = (error: unknown): void => {
        const again = link('Try again', () => inspection.changed.fire());
        const { code, message } = toFailure(error);
        if (run === runs && code !== WITHDRAWN) fill(sentence, `${message} `, again);
      };
      sentence.textContent = `Asking each method from ${describeViewpoint(viewpoint)}…`;
      rows.forEach((_, i) => fillRow(i, across('…')));
      setTimeout(() => measure(viewpoint, run).catch(failed), REST_MS);
      return { layers: [] };
    },
  };
}
