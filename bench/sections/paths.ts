// The visibility graph and shortest paths beside npm's, among generated islands, and what a short range costs.

import { createIndex, type Point, type Ring } from '../../src';
import { generate, seeded } from '../../src/fuzz/generators';
import { times } from '../../src/fuzz/generators/random';
import { extentOf } from '../../src/geometry/containment';
import { lengthOf } from '../../src/paths/shortest';
import { timed } from '../meters';
import { load } from '../release';
import { against, figure, printTable } from '../report';
import type { Section } from '../section';
import { interior } from '../workload';

/** In degrees, since turf takes longitudes and latitudes. */
const SIDE = 10;
// prettier-ignore
const SEA: Ring = [[-2, -2], [SIDE + 2, -2], [SIDE + 2, SIDE + 2], [-2, SIDE + 2]];
/** Turf's cells, in kilometres: about 130 across. Its default of 100 gives paths through most islands. */
const RESOLUTION = 10;

/** Islands of 20 vertices, one somewhere in each cell of a square grid. */
function islands(size: number): Ring[] {
  const [random, across] = [seeded(1), Math.round(Math.sqrt(size / 20))];
  return times(across * across, (i) => {
    const { vertices } = generate('coast', 20, i);
    const [left, bottom, right, top] = extentOf(vertices);
    const [x0, y0, scale] = [
      (i % across) + 0.3 * random(),
      Math.floor(i / across) + 0.3 * random(),
      0.65 / Math.max(right - left, top - bottom),
    ];
    return vertices.map(([x, y]): Point => [
      ((x0 + scale * (x - left)) * SIDE) / across,
      ((y0 + scale * (y - bottom)) * SIDE) / across,
    ]);
  });
}

const closed = (ring: Ring): Ring[] => [[...ring, ring[0]]];

export const pathsSection: Section = {
  name: 'paths',
  title: 'The graph, paths and range',
  run({ rounds, quick, files }) {
    const best = (work: () => unknown): number => Math.min(...times(rounds + 2, () => timed(work)[1]));
    const [small, large] = [2000, 20_000].map((size) => {
      const holes = islands(size);
      const [index, random, sampler] = [createIndex(SEA, { holes }), seeded(2), interior({ vertices: SEA, holes })];
      const trips = times(quick ? 8 : 40, () => [sampler.draw(random), sampler.draw(random)]);
      const paths = (): number[] => trips.map(([a, b]) => index.shortestPath({ point: a }, { point: b })!.length);
      const graphMs = best(() => createIndex(SEA, { holes }).visibilityGraph());
      return {
        holes,
        index,
        trips,
        lengths: paths(),
        pairs: index.visibilityGraph(),
        graphMs,
        pathMs: best(paths) / trips.length,
        setUpMs: best(() => createIndex(SEA, { holes })),
      };
    });

    const { holes, index, trips, lengths } = small;
    const Graph = load('visibility-graph.js');
    const [peer, peerMs] = timed(() => new Graph({ type: 'MultiPolygon', coordinates: holes.map(closed) }));
    const links = new Set<string>();
    peer.graph.forEachLink(({ fromId, toId }: Record<string, string>) => void links.add(String([fromId, toId].sort())));
    const amongIslands = small.pairs.filter((id, i) => i % 2 === 0 && id >= SEA.length).length;

    const { shortestPath } = load('@turf/shortest-path');
    const features = holes.map((ring) => ({
      type: 'Feature',
      properties: {},
      geometry: { type: 'Polygon', coordinates: closed(ring) },
    }));
    const [theirs, turfMs] = timed(() =>
      trips.map(
        ([a, b]): Ring =>
          shortestPath(a, b, { obstacles: { type: 'FeatureCollection', features }, resolution: RESOLUTION }).geometry
            .coordinates,
      ),
    );
    const valid = [...theirs.keys()].filter((i) =>
      theirs[i].slice(1).every((point, at) => index.sees({ point }, { point: theirs[i][at] })),
    );
    if (valid.some((i) => lengthOf(theirs[i]) < lengths[i]))
      throw new Error("A valid path of turf's is shorter than ours.");
    const turf = turfMs / trips.length;
    printTable(
      `Among ${holes.length} islands of ${holes.flat().length} vertices. The graph includes the set-up. It has ${amongIslands} pairs of islands' vertices, and the peer's ${links.size}. Of turf's ${trips.length} paths ${valid.length} are valid, and none of those is shorter.`,
      ['work', 'ms', 'peer, ms', 'times as fast', 'time at ten times the size'],
      [
        [
          'graph, against visibility-graph.js',
          figure(small.graphMs),
          figure(peerMs),
          against('the graph', peerMs / small.graphMs, '≥', 100),
          `${figure(large.graphMs / small.graphMs)}×, for ${figure(large.pairs.length / small.pairs.length)}× the pairs`,
        ],
        [
          'a path, against @turf/shortest-path',
          figure(small.pathMs),
          figure(turf),
          against('a path', turf / small.pathMs, '≥', 100),
          `${figure(large.pathMs / small.pathMs)}×`,
        ],
        [
          'the same with the set-up',
          figure(small.pathMs + small.setUpMs),
          figure(turf),
          `${figure(turf / (small.pathMs + small.setUpMs))}×`,
          `${figure((large.pathMs + large.setUpMs) / (small.pathMs + small.setUpMs))}×`,
        ],
      ],
    );

    const halls = [1000, 10_000].map((size) =>
      timed(() => createIndex(generate('hall', size, 1).vertices).visibilityGraph().length / 2),
    );
    console.log(
      `\nIn the hall, ten times the size has ${figure(halls[1][0] / halls[0][0])}× the pairs, and takes ${figure(halls[1][1] / halls[0][1])}× the time.`,
    );
    const rows = files.map((input) => {
      const [own, random, sampler] = [
        createIndex(input.vertices, { method: 'direct', holes: input.holes }),
        seeded(2),
        interior(input),
      ];
      const [left, bottom, right, top] = extentOf(input.vertices);
      const points = times(200, () => ({ point: sampler.draw(random) }));
      const micros = (work: (i: number) => unknown): string =>
        figure((1000 * best(() => points.forEach((_, i) => work(i)))) / points.length);
      return [
        input.name,
        ...[Infinity, Math.hypot(right - left, top - bottom) / 100].map((range) =>
          micros((i) => own.query(points[i], { range })),
        ),
        micros((i) => own.shortestPath(points[i], points.at(i - 1)!)),
      ];
    });
    if (rows.length > 0)
      printTable(
        'Microseconds under direct.',
        ['polygon', 'whole view', 'range of 1% of the diagonal', 'shortest path'],
        rows,
      );
  },
};
