// What a release offered still works, and what it stored still opens. test/released holds what that release itself wrote.

import { readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import manifest from '../../../package.json';
import * as library from '../../../src';
import { readPolygon } from '../../../src/format';
import released from '../../released/e4eba2b/interface.json';
import { look, refusal, shoot } from '../../released/e4eba2b/program';
import readings from '../../released/e4eba2b/readings.json';
import { useCommand } from '../../support/command';

const stored = (name) => path.resolve('test/released/e4eba2b', name);
const command = useCommand();

test('the exports, commands, editors and settings are all there', () => {
  const { commands, customEditors, configuration } = manifest.contributes;
  expect(manifest).toMatchObject(released.manifest);
  expect(Object.keys(library)).toEqual(expect.arrayContaining(released.exports));
  expect(library.METHODS).toEqual(expect.arrayContaining(released.methods.map((one) => expect.objectContaining(one))));
  expect(commands.map(({ command }) => command)).toEqual(expect.arrayContaining(released.commands));
  expect(customEditors.map(({ viewType }) => viewType)).toEqual(expect.arrayContaining(released.editors));
  for (const [name, { enum: values, ...rest }] of Object.entries(released.settings))
    expect(configuration.properties[name], name).toMatchObject({
      ...rest,
      ...(values && { enum: expect.arrayContaining(values) }),
    });
});

test('a program written against it compiles, and gets the same answers', () => {
  const { options } = ts.parseJsonConfigFileContent(
    ts.readConfigFile('tsconfig.json', ts.sys.readFile).config,
    ts.sys,
    '.',
  );
  const program = ts.createProgram([stored('program.ts')], options);
  expect(
    program.getSemanticDiagnostics(program.getSourceFile(stored('program.ts'))).map(({ messageText }) => messageText),
  ).toEqual([]);
  for (const { name } of released.methods)
    expect(look(name)).toEqual({
      areas: [22.5, 22.5, 22.5],
      edges: [2, 5],
      sizes: [10, 10, 10, 2],
      at: [6, 0],
      names: [name, name],
      numbers: Array(6).fill(expect.any(Number)),
      isImproving: false,
    });
  expect([shoot([2, 1]), shoot([2, 2])]).toEqual([
    { point: [6, 1], edge: 1 },
    { point: [3, 3], vertex: 3 },
  ]);
  expect(
    refusal([
      [0, 0],
      [2, 2],
      [2, 0],
      [0, 2],
    ]),
  ).toMatchObject(['invalid-polygon', { edges: [0, 2] }]);
});

describe('the command line', () => {
  const ROOM = {
    vertices: [
      [0, 0],
      [4, 0],
      [4, 2],
      [2, 2],
      [2, 4],
      [0, 4],
    ],
  };
  const INDEX = '--polygon 0 --method tradeoff --epsilon 0.5 --r 2 --memory-budget-mb 64 --lazy';
  const SUBJECT = `node "${path.resolve('examples/adapters/visibility-polygon.cjs')}"`;
  const USES = {
    query: [
      [`room.json --at 3,1 --json --svg out.svg ${INDEX}`, 0, '"area":10'],
      ['room.json --vertex 3', 0, '12'],
      ['room.json --edge 0,0.25', 0, '12'],
    ],
    check: [[`room.json ${INDEX}`, 0, 'room.json']],
    inspect: [
      [`room.json --at 3,1 ${INDEX}`, 0, '"kind":"report"'],
      ['room.json --vertex 3', 0, '"kind":"report"'],
      ['room.json --edge 0,0.25', 0, '"kind":"report"'],
    ],
    repair: [
      ['room.json --polygon 0 --out out.wkt', 0, 'out.wkt'],
      ['room.json --in-place', 0, 'valid already'],
    ],
    fuzz: [
      [
        '--run SUBJECT --seed 2 --cases 3 --out f.json --families convex --transforms plain --no-boundary --size 8 --timeout-ms 20000 --tolerance 1e-6',
        0,
        '3 cases',
      ],
    ],
  };

  test.each(Object.entries(released.flags))('%s takes every flag that it took', async (name, flags) => {
    const uses = [...USES[name], ['--help', 0, 'Usage']];
    const used = uses.flatMap(([line]) => line.split(' '));
    expect(used).toEqual(expect.arrayContaining(flags.map((flag) => flag.split(' ')[0])));
    command.write('room.json', ROOM);
    for (const [line, status, says] of uses) {
      const words = line.split(' ').map((word) => (word === 'SUBJECT' ? SUBJECT : word));
      expect(await command.run(name, ...words), line).toEqual({ status, text: expect.stringContaining(says) });
    }
  });
});

test.each(Object.entries(readings))(
  '%s opens whole, and means what it meant',
  async (name, { areas, check, ...parts }) => {
    const file = readPolygon(readFileSync(stored(name), 'utf8'));
    expect(file).toMatchObject(parts);
    const index = library.createIndex(file.vertices, { holes: file.holes });
    expect(file.queries.map(({ viewpoint, limits }) => index.query(viewpoint, limits)?.area ?? null)).toEqual(
      areas.map((area) => area && expect.closeTo(area, 9)),
    );
    expect((await command.run('check', stored(name))).status).toBe(check);
  },
);
