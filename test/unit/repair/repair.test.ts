import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applyEdits, readPolygon, replaceRings, writePolyJson } from '../../../src/format';
import { dropDuplicates, dropSpikes, findDefects, repairPolygon } from '../../../src/repair';
import { area, engineAccepts, polygon, ring, roundedTangles, tangles } from './tangles';

const SQUARE = '0 0, 9 0, 9 9, 0 9';

describe('quick fixes', () => {
  const shape = polygon('0 0, 0 0, 9 0, 12 0, 12 3, 12 0, 9 0, 9 9, 9 9, 0 9, -3 9, 0 9, 0 0');

  it('drop all duplicates, or those at one vertex', () => {
    expect(dropDuplicates(shape).sources).toEqual([0, 2, 3, 4, 5, 6, 7, 9, 10, 11, 12]);
    expect(dropDuplicates(shape, 8).changes).toEqual(['Dropped repeated points: vertex 8.']);
  });

  it('drop all spikes, or one, down to the base', () => {
    expect(dropSpikes(shape).sources).toEqual([0, 1, 2, 7, 8, 9, 12]);
    expect(dropSpikes(shape, 4).changes).toEqual(['Dropped spikes, which have no area: vertices 3, 4, 5 and 6.']);
  });
});

describe('a whole repair', () => {
  it('keeps the larger lobe of a bow tie, and says what went', () => {
    expect(repairPolygon(polygon('0 0, 6 6, 6 0, 0 3'))).toEqual({
      vertices: ring('6 6, 6 0, 2 2'),
      holes: [],
      sources: [1, 2, -1],
      dropped: [{ kind: 'polygon', name: 'dropped piece 1', points: ring('0 0, 2 2, 0 3') }],
      changes: [
        'Dropped a separate piece of area 3 (20% of the whole) at (0, 0).',
        'Dropped vertices 0 and 3, no longer needed.',
        'Added 1 vertex where edges met: (2, 2).',
      ],
    });
  });

  it('opens a self-contact, so that a simple polygon stays without holes', () => {
    const repair = repairPolygon(polygon('0 0, 4 0, 3 3, 5 3, 4 0, 9 0, 9 9, 0 9'));
    expect(repair.sources).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
    expect(repair.holes).toEqual([]);
    expect(area(repair.vertices)).toBeCloseTo(78, 1);
    expect(repair.changes).toEqual([expect.stringMatching(/^Moved vertex [14] to /)]);
  });

  it('turns a keyhole into a hole', () => {
    const repair = repairPolygon(polygon('0 0, 3 3, 3 6, 6 3, 3 3, 0 0, 9 0, 9 9, 0 9'));
    expect([area(repair.vertices), repair.holes.map(area)]).toEqual([81, [4.5]]);
  });

  it('drops misplaced and empty holes, and leaves the rest alone', () => {
    const repair = repairPolygon(polygon(SQUARE, '10 0, 12 0, 12 2', '4 0, 5 3, 3 3', '1 1, 2 2'));
    expect(repair).toMatchObject(polygon(SQUARE, '4 0, 5 3, 3 3'));
    expect(repair.changes).toEqual(['Dropped holes 0 and 2, which cut nothing out of what is kept.']);
  });

  it('joins holes that overlap, and makes a notch of one that sticks out', () => {
    const joined = repairPolygon(polygon(SQUARE, '1 1, 4 1, 4 4, 1 4', '3 3, 3 6, 6 6, 6 3'));
    expect(joined.holes.map(area)).toEqual([17]);
    const notched = repairPolygon(polygon(SQUARE, '8 1, 11 1, 11 4, 8 4'));
    expect([area(notched.vertices), notched.holes]).toEqual([78, []]);
  });

  it('tells a ring with no area so', () => {
    expect(() => repairPolygon(polygon('4 4, 3 4, 1 4, 4 4, 1 2'))).toThrow(/has no area/);
  });

  it('refuses a hopeless tangle', () => {
    const angle = (i) => (2 * Math.PI * ((i * 2499) % 5001)) / 5001;
    const vertices = Array.from({ length: 5001 }, (_, i) => [Math.cos(angle(i)), Math.sin(angle(i))]);
    expect(() => repairPolygon({ vertices, holes: [] })).toThrow(/too tangled/);
  });
});

const hasArea = ({ vertices }) => findDefects({ vertices, holes: [] }).defects[0]?.kind !== 'no-area';

it('always gives a valid polygon that needs no second repair and survives the trip through the text', () => {
  const repairs = fc.property(fc.oneof(tangles, roundedTangles).filter(hasArea), (shape) => {
    const repair = repairPolygon(shape);
    expect(engineAccepts(repair)).toBe(true);
    expect(repairPolygon(repair).changes).toEqual([]);
    if (!engineAccepts(shape)) expect(repair.changes).not.toEqual([]);
    const document = readPolygon(writePolyJson(shape));
    const { vertices, holes } = readPolygon(applyEdits(document.text, replaceRings(document, repair)));
    expect(JSON.stringify({ vertices, holes })).toBe(
      JSON.stringify({ vertices: repair.vertices, holes: repair.holes }),
    );
  });
  fc.assert(repairs, { seed: 3, numRuns: 2500 });
});

it('keeps or accounts for the area that the ring winds round, by a count of sample points', () => {
  const winding = (points, x, y) =>
    points.reduce((sum, b, i) => {
      const a = points.at(i - 1);
      const crosses = a[1] <= y !== b[1] <= y && a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0]) > x;
      return crosses ? sum + Math.sign(b[1] - a[1]) : sum;
    }, 0);
  const accounts = fc.property(tangles.filter(hasArea), ({ vertices }) => {
    const repair = repairPolygon({ vertices, holes: [] });
    let enclosed = 0;
    let invented = 0;
    for (let i = 1; i <= 20_000; i++) {
      const [x, y] = [12 * ((i * 0.7548776662466927) % 1), 12 * ((i * 0.5698402909980532) % 1)];
      if (winding(vertices, x, y) !== 0) enclosed += 144 / 20_000;
      else if (winding(repair.vertices, x, y) && !repair.holes.some((hole) => winding(hole, x, y))) invented++;
    }
    const kept = area(repair.vertices) - repair.holes.reduce((sum, hole) => sum + area(hole), 0);
    const dropped = repair.changes.map((line) => Number(/ of area (\S+)/.exec(line)?.[1] ?? 0));
    expect(invented).toBe(0);
    expect(Math.abs(dropped.reduce((a, b) => a + b, kept) - enclosed)).toBeLessThan(0.6);
    expect(kept).toBeGreaterThanOrEqual(0.98 * (dropped.find((size) => size > 0) ?? 0));
  });
  fc.assert(accounts, { seed: 4, numRuns: 150 });
});
