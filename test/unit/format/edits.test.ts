import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as format from '../../../src/format';
import { repairPolygon } from '../../../src/repair';

const { addQuery, addRing, deleteVertex, insertVertex, moveVertex, removeQuery, replaceRings, setExpected } = format;
const edited = (text, gesture, ...args) => format.applyEdits(text, gesture(format.readPolygon(text), ...args));
const viewpoints = (text) => format.readPolygon(text).queries.map(({ viewpoint }) => viewpoint);

const ROOM = [
  '{',
  '\t"vertices": [',
  '\t\t[0.0, 0.00], // origin',
  '\t\t[4e0, 0],',
  '\t\t[4, 4.0],',
  '\t\t[0, 4] // last',
  '\t],',
  '\t"mine": [1, 2]',
  '}',
].join('\r\n');

describe('a gesture changes only its own text', () => {
  it.each([
    [moveVertex, [1, [4, -1]], '[4e0, 0]', '[4e0, -1]'],
    [insertVertex, [0, [2, 0]], 'origin', 'origin\r\n\t\t[2, 0.00],'],
    [insertVertex, [3, [-1, 2]], '[0, 4] // last', '[0, 4], // last\r\n\t\t[-1, 2]'],
    [deleteVertex, [1], '\t\t[4e0, 0],\r\n', ''],
    [deleteVertex, [0], '[0.0, 0.00], ', ''],
    [deleteVertex, [3], ',\r\n\t\t[0, 4] ', '\r\n\t\t'],
    [
      addQuery,
      [{ name: 'a "b"', viewpoint: { vertex: 1 } }],
      '[1, 2]',
      '[1, 2],\r\n\t"queries": [\r\n\t\t{ "name": "a \\"b\\"", "vertex": 1 }\r\n\t]',
    ],
    [
      addRing,
      [
        [
          [1, 1],
          [2, 1],
          [1, 2],
        ],
      ],
      '\t"mine"',
      '\t"holes": [\r\n\t\t[[1, 1], [2, 1], [1, 2]]\r\n\t],\r\n\t"mine"',
    ],
  ])('%o %j', (gesture, args, before, after) =>
    expect(edited(ROOM, gesture, ...args)).toBe(ROOM.replace(before, after)),
  );

  it('follows the style of the points', () => {
    expect(edited('[{"Y":"0","X":"0"},{"Y":"0","X":"4"},{"Y":"4","X":"0"},]', insertVertex, 2, [-1, 2])).toBe(
      '[{"Y":"0","X":"0"},{"Y":"0","X":"4"},{"Y":"4","X":"0"},{"Y":"2","X":"-1"},]',
    );
    expect(edited('[[0,0,7],[4,0,8],[0,4,9]]', moveVertex, 1, [5, 1])).toBe('[[0,0,7],[5,1,8],[0,4,9]]');
  });

  it('keeps a closed ring closed', () => {
    const closed = '[[0, 0], [4, 0], [4, 4], [0, 4], [0, 0]]';
    expect(edited(closed, moveVertex, 0, [1, 1])).toBe('[[1, 1], [4, 0], [4, 4], [0, 4], [1, 1]]');
    expect(edited(closed, deleteVertex, 0)).toBe('[[4, 0], [4, 4], [0, 4], [4, 0]]');
  });

  it('wraps a bare array to save a query, records its answer and removes it', () => {
    let text = edited('[[0,0],[4,0],[0,4]]', addQuery, { viewpoint: { point: [1, 1] } });
    text = edited(edited(text, setExpected, 0, [[0, 0]]), setExpected, 0, null);
    expect(text).toBe('{ "vertices": [[0,0],[4,0],[0,4]], "queries": [{ "point": [1, 1], "expected": null }] }');
    expect(edited(text, removeQuery, 0)).toBe('{ "vertices": [[0,0],[4,0],[0,4]], "queries": [] }');
  });

  it('refuses what it cannot do', () => {
    expect(() => edited('POLYGON ((0 0, 1 0, 0 1))', moveVertex, 0, [1, 1])).toThrow(/Import/);
    expect(() => edited('[[0,0],[4,0],[0,4]]', deleteVertex, 0)).toThrow(/at least 3/);
    expect(() => edited(ROOM, moveVertex, 0, [NaN, 1])).toThrow(/not a number/);
    expect(() => edited(ROOM, moveVertex, 4, [1, 1])).toThrow(/no vertex 4/);
  });
});

describe('saved queries stay at their place', () => {
  const text = `{"vertices": [[0,0],[4,0],[8,0],[8,8],[0,8]], "holes": [[[1,1],[2,1],[1,2]]], "queries": [
    {"vertex": 1}, {"edge": 0, "t": 0.50}, {"edge": 2, "t": 0.75, "name": "x"}, {"vertex": 6}]}`;

  it('when an edge is split', () => {
    const after = edited(text, insertVertex, 2, [8, 4]);
    expect(viewpoints(after)).toEqual([{ vertex: 1 }, { edge: 0, t: 0.5 }, { edge: 3, t: 0.5 }, { vertex: 7 }]);
    expect(after).toContain('0.50');
  });

  it('when a vertex, a corner or a hole goes', () => {
    expect(viewpoints(edited(text, deleteVertex, 1))).toEqual([
      { point: [4, 0] },
      { edge: 0, t: 0.25 },
      { edge: 1, t: 0.75 },
      { vertex: 5 },
    ]);
    expect(edited(text, deleteVertex, 3)).toContain('{"point": [8, 6], "name": "x"}');
    expect(viewpoints(edited(text, deleteVertex, 5))[3]).toEqual({ point: [2, 1] });
  });

  it('through a repair', () => {
    const bowTie = '{"vertices": [[0,0],[6,6],[6,6],[6.0,0],[0,3]], "queries": [{"vertex": 2}, {"edge": 0, "t": 0.5}]}';
    const after = edited(bowTie, replaceRings, repairPolygon(format.readPolygon(bowTie)));
    expect(after).toContain('[[6,6],[6.0,0],[2,2]]');
    expect(viewpoints(after)).toEqual([{ vertex: 0 }, { edge: 2, t: expect.closeTo(0.25, 14) }]);
  });
});

it('gives the wanted ring and keeps every comment, in any layout', () => {
  const gap = fc.constantFrom('', ' ', '\n  ', '\r\n\t', ' /* c, ] */ ', ' // c, [\n', '\n\n// c\n');
  const member = fc.record({ before: gap, after: gap, stays: fc.boolean(), added: fc.nat(2) });
  const rewrites = fc.property(
    fc.array(member, { maxLength: 6 }),
    fc.boolean(),
    gap,
    fc.nat(2),
    (members, trailing, end, first) => {
      const body = members.map(({ before, after }, i) => `${before}[${i}.0, 1]${after}`).join(',');
      const text = `{"vertices": [${body}${trailing && body ? ',' : ''}${end}]}`;
      const sources = [
        ...Array(first).fill(-1),
        ...members.flatMap(({ stays, added }, i) => [...(stays ? [i] : []), ...Array(added).fill(-1)]),
      ];
      const vertices = sources.map((source, i) => (source < 0 ? [-1, i] : [source, 1]));
      const edits = replaceRings(format.readPolygon(text), { vertices, holes: [], sources });
      edits.forEach((edit, i) => expect(edit.start).toBeGreaterThan(edits[i - 1]?.end ?? -1));
      const after = format.applyEdits(text, edits);
      expect(format.readPolygon(after).vertices).toEqual(vertices);
      expect(after.match(/\/\*.*?\*\/|\/\/.*/g)).toEqual(text.match(/\/\*.*?\*\/|\/\/.*/g));
      for (const source of sources) if (source >= 0) expect(after).toContain(`[${source}.0, 1]`);
    },
  );
  fc.assert(rewrites, { seed: 1, numRuns: 5000 });
});
