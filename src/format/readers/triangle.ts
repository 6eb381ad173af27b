// Triangle's .node and .poly files: numbered vertices, segments between them, and a point in each hole.

import { nest } from '../../geometry/containment';
import { addGraph } from '../assemble';
import { type Chain, type Drawing, picked, Trail } from '../drawing';
import { isWhole, type Row, RowReader } from './rows';

export function readTriangle(drawing: Drawing): boolean {
  const rows = new RowReader(drawing);
  const [header, first] = [rows.next(), rows.next()];
  if (!header || !first || !header.words.every(isWhole)) return false;
  const [count, dimension, attributes, markers] = header.words.map(Number);
  const numbered = /^[01]$/.test(first.words[0]);
  if (
    header.words.length === 3 &&
    dimension === 3 &&
    numbered &&
    first.words.length === 4 + attributes &&
    first.words.every(isWhole)
  )
    drawing.fail(
      header,
      "This is one of Triangle's .ele files, which has no coordinates. Open its .node or .poly file.",
    );
  if (header.words.length !== 4 || dimension !== 2 || markers > 1) return false;
  if (count === 0 && first.words.length === 2)
    drawing.fail(header, 'This .poly file leaves its vertices to a .node file. Put that text in place of this line.');
  if (!numbered || first.words.length < 3 || first.words.length > 3 + attributes + markers) return false;

  const base = Number(first.words[0]);
  const points = new Trail();
  for (let i = 0; i < count; i++) {
    const row = i === 0 ? first : rows.need(`vertex ${i + base}`);
    if (rows.number(row, 0) !== i + base)
      drawing.fail(row, `Expected vertex ${i + base} here: the header counts ${count}.`);
    points.add(rows.point(row, 1), row);
  }
  drawing.format = 'triangle';
  const section = <T>(what: string, read: (row: Row) => T): T[] => {
    const head = rows.next();
    if (head && (!isWhole(head.words[0]) || head.words.length > 2))
      drawing.fail(head, `Expected the number of ${what}s here.`);
    const items: T[] = [];
    while (items.length < Number(head?.words[0])) items.push(read(rows.need(`the last ${what}`)));
    return items;
  };
  const edges = section('segment', (row) => [1, 2].map((column) => rows.index(row, column, count, base)));
  const seeds = new Trail();
  section('hole', (row) => seeds.add(rows.point(row, 1), row));
  if (section('region', () => 0).length > 0) drawing.passOver("the regions' attributes");
  if (base === 1) drawing.note("The file counts its vertices from 1, and Sightline's ids count from 0.");
  if (edges.length === 0) drawing.add([points], { kind: 'points', loose: true });
  else addGraph(drawing, points, edges, undefined, (rings) => addLoops(drawing, rings, seeds));
  return true;
}

/** A loop is a hole only if it is the innermost round one of the holes' points. Any other inner loop divides nothing. */
function addLoops(drawing: Drawing, rings: Chain[], seeds: Chain): void {
  const parents = nest([...rings.map(({ points }) => points), ...seeds.points.map((point) => [point])]);
  const holes = new Set(parents.slice(rings.length).filter((ring) => ring >= 0 && parents[ring] >= 0));
  const isOuter = (ring: number): boolean => !holes.has(ring) && (parents[ring] < 0 || holes.has(parents[ring]));
  const groups = new Map([...rings.keys()].filter(isOuter).map((ring) => [ring, [rings[ring]]]));
  const inner: Chain[] = [];
  rings.forEach((chain, ring) => {
    let outer = ring;
    while (outer >= 0 && !groups.has(outer)) outer = parents[outer];
    if (holes.has(ring)) groups.get(outer)?.push(chain);
    else if (outer !== ring) inner.push(chain);
  });
  for (const group of groups.values()) drawing.add(group, { kind: 'polygon' });
  for (const chain of inner) drawing.add([picked(chain, [...chain.points.keys(), 0])], { kind: 'path' });
  if (inner.length > 0) drawing.note('An inner loop with no point of a hole in it is read as a path, not as a hole.');
  const idle = [...seeds.points.keys()].filter((seed) => !holes.has(parents[rings.length + seed]));
  if (idle.length === 0) return;
  drawing.add([picked(seeds, idle)], { kind: 'points', name: 'points of holes' });
  drawing.note(
    "Some of the holes' points lie in no inner loop that is closed and apart from the others. No hole is cut there.",
  );
}
