// From the lists of points that were found in a value to its shapes.

import type { WatchKind } from '../../protocol/debug';
import type { Part } from '../figure';
import { inGroups } from '../types/library';

/** A list of points as it was found, before it is closed or merged with others. */
export interface Chain {
  xy: number[];
  /** A `triangle` is one face, and joins those beside it in a mesh. */
  kind: 'points' | 'segments' | 'path' | 'ring' | 'hole' | 'triangle' | 'mesh' | 'circle' | 'ray' | 'line' | 'label';
  /** Its kind comes from a name alone. */
  guessed?: boolean;
  faces?: number[][];
  radius?: number;
  name?: string;
}

export const isClosed = (xy: number[]): boolean => xy.length >= 8 && xy[0] === xy.at(-2) && xy[1] === xy.at(-1);

const joined = (chains: Chain[]): number[] => (chains.length === 1 ? chains[0].xy : chains.flatMap(({ xy }) => xy));

/** With the kind that the user chose. */
export function overridden(chains: Chain[], kind: Exclude<WatchKind, 'auto'>): Chain[] {
  // Points that were found one at a time, as in a list of GeoJSON points, make up one line.
  const lists =
    chains.length > 1 && chains.every(({ xy }) => xy.length === 2) ? [{ ...chains[0], xy: joined(chains) }] : chains;
  return lists.flatMap((chain, i): Chain | Chain[] => {
    const { xy } = chain;
    if (kind === 'triangles')
      return chain.kind === 'mesh'
        ? chain
        : inGroups(xy, 6).map((corners) => ({ kind: 'triangle', xy: corners as number[] }));
    if (kind === 'rectangle')
      return xy.length === 4 ? { kind: 'ring', xy: [0, 1, 2, 1, 2, 3, 0, 3].map((at) => xy[at]) } : chain;
    return { xy, kind: kind !== 'polygon' ? kind : i > 0 ? 'hole' : 'ring' };
  });
}

/** Joins runs of points, of segments and of triangles, and each ring with its holes. */
export function assemble(chains: Chain[], notes: Set<string>): Part[] {
  const groups: Chain[][] = [];
  for (const chain of chains) {
    const { kind, xy: given } = chain;
    const unpaired = kind === 'segments' && given.length % 4 !== 0;
    if (unpaired) notes.add('A last point has no partner to make a segment with, and is left out.');
    const xy = unpaired || ((kind === 'ring' || kind === 'hole') && isClosed(given)) ? given.slice(0, -2) : given;
    const before = groups.at(-1)?.[0].kind;
    const joins =
      kind === 'hole' ? before === 'ring' : kind === before && ['points', 'segments', 'triangle'].includes(kind);
    if (joins) groups.at(-1)!.push({ ...chain, xy });
    else groups.push([{ ...chain, xy, kind: kind === 'hole' ? 'ring' : kind }]);
  }
  return groups.map((group): Part => {
    const [{ kind, ...rest }] = group;
    const whole = { ...rest, xy: Float64Array.from(joined(group)), ringStarts: [0] };
    if (kind === 'triangle')
      return { ...whole, kind: 'mesh', faces: group.map((_, i) => [3 * i, 3 * i + 1, 3 * i + 2]) };
    if (kind !== 'ring' && kind !== 'hole') return { ...whole, kind };
    for (const { xy } of group.slice(0, -1)) whole.ringStarts.push(whole.ringStarts.at(-1)! + xy.length / 2);
    return { ...whole, kind: 'polygon' };
  });
}
