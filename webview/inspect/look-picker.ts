// Chooses among the structures that a query consulted, for the cell and version tabs.

import type { LookSummary, VersionRef } from '../../src/protocol/inspect';
import { type MethodName, METHODS, vertexCount, type Viewpoint } from '../../src/protocol/polygon';
import { counted } from '../../src/protocol/wording';
import { offerMethod } from '../query/failures';
import { fill, h } from '../ui/dom';
import type { Action } from '../ui/layout';
import { type Excuse, type Inspection, OUTSIDE } from './inspection';

export type Chosen = LookSummary & { stored: NonNullable<LookSummary['stored']>; ref: VersionRef; own: boolean };

export class LookPicker {
  readonly element: HTMLSelectElement;
  private looks: LookSummary[] = [];

  /** With `cells`, only arrangements are offered. Without, every persistent tree is. */
  constructor(
    private readonly inspection: Inspection,
    private readonly cells: boolean,
  ) {
    this.element = h('select', {
      'aria-label': cells ? 'Arrangement' : 'Tree',
      onkeydown: (event: KeyboardEvent) => event.key.startsWith('Arrow') && event.stopPropagation(),
      onchange: () => {
        inspection.choose(Number(this.element.value), this.looks[Number(this.element.value)]);
        inspection.changed.fire();
      },
    });
  }

  /** Stays on the same passage for as long as the query looks through it, and starts on the largest structure. */
  async choose(viewpoint: Viewpoint): Promise<Chosen | Excuse> {
    const { inspection, cells } = this;
    const { inside, looks } = await inspection.trace(viewpoint);
    const usable = looks.flatMap(({ stored, ...rest }, look) =>
      stored && (!cells || stored.in === 'arrangement') ? [{ ...rest, stored, look }] : [],
    );
    if (usable.length === 0) return inside ? this.excuse() : OUTSIDE;
    const same = usable.filter(({ passage }) => passage === inspection.choice.passage);
    const size = ({ stored }: (typeof usable)[number]): number => stored.versions + (stored.tile ? 2 ** 30 : 0);
    const chosen =
      same.find(({ look }) => look === inspection.choice.look) ??
      same[0] ??
      usable.reduce((best, other) => (size(other) > size(best) ? other : best));
    if (same.length === 0) inspection.choose(chosen.look, chosen);
    const options = usable.map(({ look, name, stored }) =>
      h(
        'option',
        { value: look },
        `${name} · ${stored.tile ? 'in tiles' : counted(stored.versions, cells ? 'cell' : 'version')}`,
      ),
    );
    if (looks !== this.looks) fill(this.element, ...options);
    this.looks = looks;
    this.element.value = String(chosen.look);
    const { version, tile } = inspection.choice.cell ?? chosen.stored;
    const own = version === chosen.stored.version && tile === chosen.stored.tile;
    return { ...chosen, own, ref: { viewpoint, look: chosen.look, version, tile } };
  }

  private excuse(): Excuse {
    const { app } = this.inspection;
    const { method } = app.options.value;
    const offer = (other: MethodName): Action[] =>
      vertexCount(app.polygon.value!) > 3 ? [offerMethod(app, other)] : [];
    const { hasArrangements, viewpoints } = METHODS.find(({ name }) => name === method)!;
    const thing = this.cells ? 'arrangement' : 'persistent tree';
    if (hasArrangements) {
      const text = `The viewpoint's own triangle gave the whole view, so this query consulted no ${thing}.`;
      return { text, actions: method === 'balanced' ? [] : offer('balanced') };
    }
    const has = !this.cells && viewpoints !== 'any';
    const text = has ? `This query needed no ${thing}.` : `The method ${method} has no ${thing}.`;
    return { text, actions: offer(has && method === 'vertex' ? 'boundary' : 'psi') };
  }
}
