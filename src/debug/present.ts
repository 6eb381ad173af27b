// What the canvas shows for one watch at one stop: its layer, and its words in the list.

import type { Remark, Watch, WatchKind } from '../protocol/debug';
import type { Layer } from '../scene/scene';
import { describeFigure, describeNonFinite, type Figure, type Part } from './figure';
import type { Outcome } from './history';
import { watchLayer } from './layers';
import { recognise } from './recognise';
import type { Snapshot, Value } from './value';

export interface Presented {
  summary: string;
  remarks: Remark[];
  layer?: Layer;
  /** When the value is one whole ring, with or without holes. */
  ring?: Part;
}

/** Scrubbing comes back to the same values again and again. */
const figures = new WeakMap<Snapshot, { kind: WatchKind; figure: Figure }>();

export function present(watch: Watch, outcome: Outcome | undefined): Presented {
  if (!outcome) return { summary: 'not read', remarks: [] };
  if ('failure' in outcome) return { summary: 'no value', remarks: remarksOf('error', [outcome.failure]) };
  const { cut, rounded } = outcome;
  const value = cut ? wholePairs(outcome.value) : outcome.value;
  const { kind, expression } = watch;
  try {
    if (figures.get(outcome)?.kind !== kind) figures.set(outcome, { kind, figure: recognise(value, expression, kind) });
  } catch (error) {
    const remarks = [...remarksOf('error', [(error as Error).message]), ...remarksOf('warning', [cut])];
    return { summary: 'not drawn', remarks };
  }
  const { figure } = figures.get(outcome)!;
  const [first] = figure.parts;
  const gaps = describeNonFinite(figure);
  return {
    summary: `${describeFigure(figure)}${cut ? ', incomplete' : ''}`,
    remarks: [...remarksOf('warning', [cut, rounded, gaps]), ...remarksOf('info', figure.notes)],
    layer: watchLayer(watch, figure, outcome),
    ring:
      figure.parts.length === 1 && first.kind === 'polygon' && first.xy.length >= 6 && !cut && !gaps
        ? first
        : undefined,
  };
}

/** A flat list can be cut off between an x and its y. */
function wholePairs(value: Value): Value {
  return Array.isArray(value) && typeof value[0] === 'number' && value.length % 2 === 1 ? value.slice(0, -1) : value;
}

function remarksOf(severity: Remark['severity'], texts: (string | undefined)[]): Remark[] {
  return texts.flatMap((text) => (text ? [{ severity, text }] : []));
}
