// The visibility graph, from the view of each vertex: the vertices that bound its pieces are those that it sees first in their
// direction. Without holes, long corridors are jumped as in `auto`, so the time follows the graph's size and not the triangles crossed.

import { IntList } from '../geometry/buffers';
import { SightlineError } from '../geometry/errors';
import { isOneRing } from '../geometry/polygon';
import { Stance } from '../geometry/stance';
import { STRETCH, VIEWPOINT } from '../visibility/answer/answer';
import { Corridors } from '../visibility/auto/corridors';
import { Workshop } from '../visibility/auto/workshop';
import { Expansion } from '../visibility/expansion/expansion';
import type { Settings } from '../visibility/options/settings';

/** Past this many pairs they are only counted at first, so that a refusal takes little memory. */
const PAIRS_KEPT = 2 ** 21;

export function visibilityGraph(
  { mesh, locator }: Stance,
  { memoryBudgetMb, monitor }: Pick<Settings, 'memoryBudgetMb' | 'monitor'>,
): Int32Array {
  const { fromFile } = mesh.polygon;
  const [stance, expansion, workshop] = [
    new Stance(mesh, locator),
    new Expansion(mesh),
    new Workshop(memoryBudgetMb * 2 ** 19, true),
  ];
  if (isOneRing(mesh.polygon)) expansion.shortcut = new Corridors(mesh, workshop);
  // The ids at each vertex of the mesh, as linked lists from the highest.
  const [lastId, idBefore] = [new Int32Array(mesh.polygon.n).fill(-1), new Int32Array(fromFile.length)];
  fromFile.forEach((vertex, id) => {
    idBefore[id] = lastId[mesh.standIn[vertex]];
    lastId[mesh.standIn[vertex]] = id;
  });
  const seenIn = new Int32Array(mesh.polygon.n);
  const partners = new IntList();
  let looks = 0;
  const partnersOf = (id: number): Int32Array => {
    partners.length = 0;
    if (mesh.wallAt[mesh.standIn[fromFile[id]]] < 0) return partners.items();
    stance.placeOnVertex(fromFile[id]);
    expansion.lookAround(stance);
    while (workshop.busy) workshop.work();
    looks++;
    const { data, length } = expansion.pieces;
    const meet = (vertex: number): void => {
      if (seenIn[vertex] === looks) return;
      seenIn[vertex] = looks;
      for (let other = lastId[vertex]; other > id; other = idBefore[other]) partners.push(other);
    };
    for (let i = 0; i < length; i += 3) {
      if (data[i] === VIEWPOINT) continue;
      meet(data[i + 1]);
      for (let v = data[i] === STRETCH ? data[i + 1] + 1 : data[i + 2]; v <= data[i + 2]; v++) meet(v);
    }
    return partners.items();
  };

  const most = Math.floor(Math.min(memoryBudgetMb * 2 ** 17, 2 ** 30 - 1));
  const kept = new IntList();
  let [count, resume] = [0, 0];
  for (let id = 0; id < fromFile.length; id++) {
    monitor?.(id / fromFile.length);
    const found = partnersOf(id);
    if ((count += found.length) > most) throw tooLarge(most, id, fromFile.length, memoryBudgetMb);
    if (count > PAIRS_KEPT) continue;
    const at = kept.extend(2 * found.length);
    writePairs(kept.data, at, id, found);
    resume = id + 1;
  }
  const pairs = new Int32Array(2 * count);
  pairs.set(kept.items());
  for (let id = resume, at = kept.length; id < fromFile.length; id++) at = writePairs(pairs, at, id, partnersOf(id));
  return pairs;
}

function writePairs(pairs: Int32Array, at: number, id: number, others: Int32Array): number {
  others.sort();
  for (let i = 0; i < others.length; i++) {
    pairs[at++] = id;
    pairs[at++] = others[i];
  }
  return at;
}

function tooLarge(most: number, id: number, vertices: number, budgetMb: number): SightlineError {
  const [limit, done, all] = [most, id + 1, vertices].map((value) => value.toLocaleString('en-US'));
  const message = `The visibility graph does not fit in ${budgetMb} MB, at 8 bytes a pair: the first ${done} of ${all} vertices already have more than ${limit} pairs.`;
  return new SightlineError('over-budget', message, { budgetMb });
}
