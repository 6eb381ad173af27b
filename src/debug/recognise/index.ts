// A program's value as shapes, with an account of how it was read. A doubtful reading comes with a question.

import type { TypeMappings, Watch } from '../../protocol/debug';
import type { Figure } from '../figure';
import { librariesWith } from '../types';
import { aboutOf, numbersIn, type Value } from '../value';
import { assemble, type Chain, overridden } from './assemble';
import { Finder } from './finder';
import { couldBeIndices, overPoints } from './indices';
import { hintIn } from './names';
import { PointReader, refuse } from './points';

export interface Choices extends Partial<Pick<Watch, 'kind' | 'stride'>> {
  mappings?: TypeMappings;
  /** The value is indices into these. */
  over?: { name: string; xy: number[] };
}

/** Throws an error that shows what was found, when the value is no geometry. */
export function recognise(given: Value, name: string, { kind = 'auto', stride, mappings, over }: Choices = {}): Figure {
  const reader = new PointReader(librariesWith(mappings), stride);
  const { how, notes } = reader;
  const figureOf = (chains: Chain[], more?: Partial<Figure>): Figure => {
    const parts = assemble(
      chains.filter(({ xy }) => xy.length > 0),
      notes,
    );
    return { parts, how: [...how], notes: [...notes], rounded: reader.rounded, question: reader.question, ...more };
  };
  const value = reader.resolve(given);
  const isWhole = /^(Uint|Int)(8|16|32)Array$/.test(aboutOf(value)?.types[0] ?? '');
  const hint = hintIn(name);
  if (over) {
    if (!Array.isArray(value)) refuse(value, '', 'Expected a list of indices');
    how.add(`indices into ${over.name}`);
    return figureOf(value.length > 0 ? [overPoints(value, over.xy, kind, hint)] : []);
  }
  if (
    Array.isArray(value) &&
    value.length > 0 &&
    !stride &&
    couldBeIndices(value, hint ?? (isWhole && value.length % 2 === 1 ? 'indices' : undefined))
  ) {
    const highest = numbersIn(value).reduce((most, index) => Math.max(most, index));
    const size = Array.isArray(value[0]) ? value[0].length : value.length % 2 === 0 ? 2 : 3;
    const text = `These whole numbers, up to ${highest}, could be indices. What are they?`;
    return figureOf([], {
      indicesUpTo: highest,
      question: { text, choices: [{ text: 'Coordinates', change: { stride: size === 3 ? 3 : 2 } }] },
    });
  }
  const { pointer, link, fixed } = aboutOf(given) ?? {};
  if (fixed && Array.isArray(given) && given.length > 4)
    notes.add(`All ${given.length} items of the array are read. For the first n, watch “${name}, n”.`);
  const finder = new Finder(reader);
  finder.find(value, kind === 'auto' ? hint : undefined, '');
  if (pointer && !link && finder.chains.length === 1 && finder.chains[0].xy.length === 2)
    notes.add(`Only the first item behind the pointer is read. For n of them, watch “${name}, n”.`);
  if (kind === 'auto') return figureOf(finder.chains);
  for (const line of how) if (line.startsWith('as ')) how.delete(line);
  how.add(`as ${kind}, as you chose`);
  return figureOf(overridden(finder.chains, kind));
}
