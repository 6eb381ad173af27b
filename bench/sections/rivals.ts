// Sightline beside CGAL, npm's visibility-polygon, and the cost of merely writing the answer.

import { sizeOf } from '../../src/format';
import { generated } from '../families';
import { BATCH } from '../job';
import { differences, measure } from '../measure';
import { against, figure, printTable } from '../report';
import { viewpointCount, type Section } from '../section';
import { interior, workload } from '../workload';

/** How many times as fast as CGAL, on the public polygons of these names. */
const TARGETS: Record<string, { direct?: number; auto?: number; setUp?: number } | undefined> = {
  'atlas-britain': { direct: 15, auto: 35 },
  'atlas-greenland-repaired': { direct: 15, auto: 25 },
  'atlas-afroeurasia-repaired': { auto: 25, setUp: 1 },
  'office-1600': { direct: 8, auto: 12 },
};

export const rivalsSection: Section = {
  name: 'cgal',
  title: 'Against CGAL and visibility-polygon',
  run(setup) {
    const own = setup.filesOnly
      ? []
      : [generated('random', 2000), generated('orthogonal', 2000), generated('hall', 2000)];
    const tables: (string | number)[][][] = [[], [], []];
    let version = 'CGAL';
    for (const input of [...own, ...setup.files]) {
      const size = sizeOf(input);
      const work = workload(input, interior(input), viewpointCount(setup, size), setup.warmUp);
      const limit = BATCH * Math.ceil((setup.quick ? 4000 : 20_000) / size);
      const [direct, auto, single, floor, cgal, list, library] = measure(
        work,
        [
          { name: 'direct' },
          { name: 'auto' },
          { name: 'auto', allocating: true },
          { name: 'floor' },
          { name: 'cgal' },
          { name: 'cgal-list' },
          { name: 'visibility-polygon', limit },
        ],
        setup.rounds,
      );
      const { name } = input;
      const targets = TARGETS[name];
      const ourSetUp = direct.loadMs! + direct.buildMs;
      version = cgal.used ?? version;
      tables[0].push([
        name,
        size,
        figure(direct.edgesSeen),
        ...[cgal, list, library, direct, auto, single, floor].map((one) => figure(one.micros())),
      ]);
      tables[1].push([
        name,
        against(`direct against CGAL on ${name}`, cgal.micros() / direct.micros(), '≥', targets?.direct),
        against(`auto against CGAL on ${name}`, cgal.micros() / auto.micros(), '≥', targets?.auto),
        ...[direct, auto].map((ours) => `${figure(list.micros() / ours.micros())}×`),
        `${figure(cgal.micros() / single.micros())}×`,
        `${figure(library.micros() / auto.micros(limit))}×`,
        `${figure(auto.micros() / floor.micros())}×`,
        `${differences(library, direct).length} of ${library.areas.length}`,
      ]);
      tables[2].push([
        name,
        ...[cgal.buildMs, direct.loadMs, direct.buildMs].map(figure),
        against(`set-up against CGAL on ${name}`, cgal.buildMs / ourSetUp, '≥', targets?.setUp),
        figure(auto.warmUpMs),
      ]);
    }
    printTable(
      `µs a query on uniform interior points, point location and output included. auto has answered ${figure(setup.warmUp)} other points first. CGAL's list is its time without its output arrangement.`,
      [
        'polygon',
        'n',
        'edges seen',
        version,
        'its list',
        'visibility-polygon',
        'direct',
        'auto',
        'auto, allocating',
        'floor',
      ],
      tables[0],
    );
    printTable(
      'Ratios of those times.',
      [
        'polygon',
        'CGAL / direct',
        'CGAL / auto',
        'list / direct',
        'list / auto',
        'CGAL / allocating',
        'visibility-polygon / auto',
        'auto / floor',
        'visibility-polygon wrong',
      ],
      tables[1],
    );
    printTable(
      "Set-up in ms, in a fresh process. CGAL's is its arrangement and triangulation, without reading or validating.",
      ['polygon', 'CGAL', 'read', 'validate and triangulate', 'CGAL / ours', "auto's warm-up"],
      tables[2],
    );
  },
};
