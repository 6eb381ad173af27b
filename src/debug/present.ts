// What is shown for one watch at one stop: its shapes, and its words in the list.

import type { Question, Remark, Track, TypeMappings, Watch } from '../protocol/debug';
import { describeFigure, describeNonFinite, type Figure, isFiniteAt, type Part } from './figure';
import type { Outcome } from './history';
import { type Choices, recognise } from './recognise';
import { isRingRule } from './rules';
import type { Snapshot, Value } from './value';

export interface Presented {
  summary: string;
  how?: string;
  remarks: Remark[];
  question?: Question;
  shapes: Track['shapes'];
  doubt?: string;
  /** When they are all of the value, and are not in question. */
  whole?: Part[];
}

/** The watches, and what they held at one stop. */
export interface Moment {
  watches: readonly Watch[];
  outcomes?: Map<string, Outcome>;
  mappings?: TypeMappings;
}

/** Scrubbing comes back to the same values again and again. */
const known = new WeakMap<Snapshot, { key: string; other?: Outcome; presented: Presented }>();

export function present(watch: Watch, moment: Moment): Presented {
  const outcome = moment.outcomes?.get(watch.expression);
  if (!outcome) return { summary: 'not read', remarks: [], shapes: [] };
  if ('failure' in outcome) return { summary: 'no value', remarks: remarksOf('error', [outcome.failure]), shapes: [] };
  const others = moment.watches.map(
    ({ expression, stride, pointsFrom }) => expression !== watch.expression && [expression, stride, pointsFrom],
  );
  const key = JSON.stringify([
    watch.kind,
    watch.stride,
    watch.pointsFrom,
    watch.rules,
    moment.mappings,
    known.get(outcome)?.presented.whole && !watch.pointsFrom ? [] : others,
  ]);
  const other = moment.outcomes?.get(watch.pointsFrom ?? '');
  if (known.get(outcome)?.key !== key || known.get(outcome)?.other !== other)
    known.set(outcome, { key, other, presented: presentAnew(watch, outcome, moment) });
  return known.get(outcome)!.presented;
}

function presentAnew(watch: Watch, outcome: Snapshot, moment: Moment): Presented {
  const { cut, first } = outcome;
  let figure: Figure;
  try {
    figure = figureOf(watch, outcome, moment);
  } catch (error) {
    return {
      summary: 'not drawn',
      remarks: [...remarksOf('error', [(error as Error).message]), ...remarksOf('warning', [cut])],
      shapes: [],
    };
  }
  const [gaps, rounded] = [describeNonFinite(figure), outcome.rounded ?? figure.rounded];
  const question =
    figure.indicesUpTo === undefined
      ? figure.question
      : withSources(figure.question!, figure.indicesUpTo, watch, moment);
  const how = [...(first === undefined ? [] : [`the first ${first}`]), ...figure.how.slice(0, 6)];
  return {
    summary:
      figure.indicesUpTo === undefined ? `${describeFigure(figure)}${cut ? ', incomplete' : ''}` : 'not drawn yet',
    how: how.length > 0 ? `Read as: ${how.join('; ')}.` : undefined,
    remarks: [...remarksOf('warning', [cut, rounded, gaps]), ...remarksOf('info', figure.notes)],
    question,
    shapes: figure.parts.flatMap((part) => drawable(part, Boolean(cut))),
    doubt: cut ?? question?.text ?? rounded,
    whole: cut || gaps || question ? undefined : figure.parts,
  };
}

function figureOf(
  { expression, kind, stride, pointsFrom, rules = [] }: Watch,
  { value, cut }: Snapshot,
  moment: Moment,
): Figure {
  const choices: Choices = { kind, stride, mappings: moment.mappings };
  if (pointsFrom !== undefined) choices.over = { name: pointsFrom, xy: pointsOf(pointsFrom, moment) };
  const read = (more?: Choices): Figure =>
    recognise(cut ? wholePoints(value, stride) : value, expression, { ...choices, ...more });
  const figure = read();
  const isList = figure.parts.some((part) => part.kind === 'points' || part.guessed);
  return kind === 'auto' && isList && rules.some(isRingRule) ? read({ kind: 'ring' }) : figure;
}

/** All of another watch's points, in order, with any that close a ring. */
function pointsOf(expression: string, { watches, outcomes, mappings }: Moment): number[] {
  const [watch, outcome] = [watches.find((one) => one.expression === expression), outcomes?.get(expression)];
  if (!watch || !outcome || 'failure' in outcome)
    throw new Error(
      `Its points are to come from ${expression}, which ${watch ? 'has no value' : 'is no longer watched'}.`,
    );
  const { parts, question } = recognise(outcome.value, expression, { kind: 'points', stride: watch.stride, mappings });
  if (question) throw new Error(`Its points are to come from ${expression}. Answer the question about that first.`);
  return parts.flatMap(({ xy }) => [...xy]);
}

/** The other watches that have enough points come first among the choices. */
function withSources({ text, choices }: Question, highest: number, { expression }: Watch, moment: Moment): Question {
  const hasEnough = (other: Watch): boolean => {
    try {
      return (
        other.expression !== expression && !other.pointsFrom && pointsOf(other.expression, moment).length > 2 * highest
      );
    } catch {
      return false;
    }
  };
  const sources = moment.watches.filter(hasEnough).slice(0, 3);
  return {
    text,
    choices: [
      ...sources.map((other) => ({
        text: `Indices into ${other.expression}`,
        change: { pointsFrom: other.expression },
      })),
      { text: 'Indices into…' },
      ...choices,
    ],
  };
}

/** A flat list can be cut off between an x and its y. */
function wholePoints(value: Value, stride = 2): Value {
  return Array.isArray(value) && typeof value[0] === 'number'
    ? value.slice(0, value.length - (value.length % stride))
    : value;
}

function remarksOf(severity: Remark['severity'], texts: (string | undefined)[]): Remark[] {
  return texts.flatMap((text) => (text ? [{ severity, text }] : []));
}

/** The part itself, or the runs between its points that are not finite. A ring that is cut off stays open. */
function drawable(part: Part, cut: boolean): Track['shapes'] {
  const { kind, xy, ringStarts, faces } = part;
  if (xy.every(Number.isFinite) && !(cut && kind === 'polygon')) return [part];
  if (kind === 'mesh')
    return [{ ...part, faces: faces!.filter((face) => face.every((index) => isFiniteAt(xy, index))) }];
  if (!['points', 'path', 'segments', 'polygon'].includes(kind)) return [];
  const runs: Track['shapes'] = [];
  const step = kind === 'segments' ? 2 : 1;
  const starts = new Set(ringStarts);
  for (let from = 0, i = 0; i <= xy.length / 2; i += step) {
    const broken = !isFiniteAt(xy, i) || !isFiniteAt(xy, i + step - 1);
    if (!broken && !starts.has(i)) continue;
    if (i > from)
      runs.push({
        firstIndex: from,
        kind: kind === 'polygon' ? 'path' : kind,
        xy: xy.slice(2 * from, 2 * i),
        ringStarts: [0],
      });
    from = broken ? i + step : i;
  }
  return runs;
}
