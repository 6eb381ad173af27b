// Rows of points that blank lines, comments, keywords or counts divide into blocks. A keyword or a count always ends a
// ring. A blank line or a comment may only be a stray one, so there the geometry decides.

import { isClosed, samePoint } from '../../geometry/rings';
import { isSimple } from '../../geometry/validity';
import { addGraph, addList, addRings, groupRings, isRing, loopsOf, rebased } from '../assemble';
import { type Chain, type Drawing, joined, opened, sliced } from '../drawing';
import { counted } from '../errors';

/** Stray breaks in the outer ring that are tried, before its holes. */
const MOST_STRAY = 6;

export interface Block {
  chain: Chain;
  /** Whether a keyword, a count or a change of ring number stands before it. */
  apart: boolean;
  /** That keyword, if it says what the block is. */
  name?: string;
}

const sizeOf = ({ points }: Chain): number => points.length;
const closes = ({ points }: Chain): boolean => points.length > 3 && isClosed(points);

export function addBlocks(drawing: Drawing, blocks: readonly Block[]): void {
  if (addWithEdges(drawing, blocks)) return;
  const runs: Block[][] = [];
  for (const block of blocks) if (block.apart || !runs.at(-1)?.push(block)) runs.push([block]);
  if (blocks.length > 2 && blocks.every(({ chain }) => sizeOf(chain) === 2)) {
    const all = joined(blocks.map(({ chain }) => chain));
    if (runs.length > 1 || !isRing(all)) {
      drawing.note('Each block has two points, and is read as a segment.');
      return void drawing.add([all], { kind: 'segments' });
    }
  }
  const lists = runs.flatMap((run) =>
    divide(
      drawing,
      run.map(({ chain }) => chain),
    ).map((chain) => ({ chain, name: run[0].name })),
  );
  if (lists.length === 1) return void addList(drawing, lists[0].chain, {}, true);
  const isPoints = ({ chain, name = '' }: (typeof lists)[number]): boolean =>
    sizeOf(chain) < 3 || /steiner|point|site|quer/i.test(name);
  // Two operands stay two even where one lies inside the other.
  const operand = ({ name = '' }): string | undefined =>
    /subj|clip|solution|result|expected|actual/i.test(name) ? name : undefined;
  const rings = new Map<string | undefined, Chain[]>();
  for (const list of lists.filter((one) => !isPoints(one)))
    if (!rings.get(operand(list))?.push(list.chain)) rings.set(operand(list), [list.chain]);
  for (const [name, chains] of rings) addRings(drawing, chains, { name });
  for (const { chain, name } of lists.filter(isPoints)) drawing.add([chain], { kind: 'points', name });
}

/** The rings that some blocks make, where only blank lines and comments are between them. */
function divide(drawing: Drawing, chains: Chain[]): Chain[] {
  const all = joined(chains);
  const closed = closedRings(all);
  if (closed.length > 1) {
    drawing.note(`The points come back to their start ${closed.length} times, and each time ends a ring.`);
    return closed;
  }
  if (chains.length === 1 || chains.every((chain) => sizeOf(chain) === 1)) return [all];
  const blocks = `${counted(chains.length, 'block')} of rows`;
  const apart =
    asOuterAndHoles(chains, all) ??
    (chains.every(isRing) && (chains.some(closes) || !isRing(all)) ? chains : undefined);
  drawing.note(
    apart
      ? `The ${blocks} are read as separate rings, not as one.`
      : `The ${blocks} are read as one list: they are neither closed, nor inside the first.`,
  );
  return apart ?? [all];
}

/** A list cut wherever it returns to the start of its ring, if that leaves nothing over. */
function closedRings(all: Chain): Chain[] {
  const { points } = all;
  const cuts = [0];
  for (let i = 3; i < points.length; i++) {
    const start = cuts.at(-1)!;
    if (i >= start + 3 && samePoint(points[i], points[start]) && !samePoint(points[i + 1] ?? [NaN, NaN], points[i]))
      cuts.push(i + 1);
  }
  return cuts.length > 2 && cuts.at(-1) === points.length
    ? cuts.slice(1).map((end, i) => sliced(all, cuts[i], end))
    : [];
}

function asOuterAndHoles(chains: Chain[], all: Chain): Chain[] | undefined {
  let faulty: Chain[] | undefined;
  for (let count = 1; count < chains.length && count <= MOST_STRAY; count++) {
    // A block of fewer than three points is a piece of a ring.
    const holes: Chain[][] = [];
    let gathered = 3;
    for (const chain of chains.slice(count)) {
      if (holes.length === 0 || (gathered >= 3 && sizeOf(chain) >= 3)) {
        holes.push([]);
        gathered = 0;
      }
      holes.at(-1)!.push(chain);
      gathered += sizeOf(chain);
    }
    const rings = [joined(chains.slice(0, count)), ...holes.map(joined)];
    if (rings.some((ring) => sizeOf(opened(ring)) < 3)) continue;
    const [group] = groupRings(rings);
    if (group[0] !== rings[0] || group.length < rings.length) continue;
    if (
      isSimple(
        rings[0].points,
        rings.slice(1).map(({ points }) => points),
      )
    )
      return rings;
    faulty ??= rings;
  }
  // The far side of a notch also lies inside the near side's ring, but is no valid hole of it.
  return faulty && !isRing(all) ? faulty : undefined;
}

/** Points followed by pairs of their indices that close into loops: in a block of their own, or as the second half. */
function addWithEdges(drawing: Drawing, blocks: readonly Block[]): boolean {
  const all = joined(blocks.map(({ chain }) => chain));
  const count = blocks.length > 1 ? sizeOf(all) - sizeOf(blocks.at(-1)!.chain) : sizeOf(all) / 2;
  if (!Number.isInteger(count) || !all.points.at(-1)!.every(Number.isInteger)) return false;
  const edges = rebased(
    all.points.slice(count).map((pair) => [...pair]),
    count,
  );
  if (!edges || edges.length < 3 || edges.length < count / 2 || loopsOf(edges).rest.length > 0) return false;
  if (blocks.length === 1 && isRing(all)) return false;
  drawing.note(`The last ${edges.length} rows are read as edges between the first ${count}, not as points.`);
  addGraph(drawing, sliced(all, 0, count), edges);
  return true;
}
