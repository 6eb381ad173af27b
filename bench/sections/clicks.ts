// Clicks on large polygons under the methods that are too large to build in full, as the editor makes them: lazily.

import { spawnSync } from 'node:child_process';
import type { MethodName, Viewpoint } from '../../src';
import { seeded } from '../../src/fuzz/generators';
import { sizeOf } from '../../src/format';
import { type Clicks, CLICKS_FLAG, type ClicksJob } from '../clicks';
import { generated } from '../families';
import { against, figure, printTable } from '../report';
import type { Section } from '../section';
import { type Input, interior, workload } from '../workload';

const METHODS: MethodName[] = ['balanced', 'psi', 'optimal', 'quadratic', 'tradeoff'];
const LARGE = 10_000;
const [MEDIAN_SET_UPS, WORST_SET_UPS] = [10, 60];
/** The default budget, and what the process may take beside it. */
const PEAK_MB = 1024 + 300;
/** A near click is this share of the polygon's width away: about a pixel. */
const NEAR = 1 / 1000;

function inProcess(job: ClicksJob): Clicks {
  const options = { input: JSON.stringify(job), encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [__filename, CLICKS_FLAG], options);
  if (status !== 0) throw new Error(`${job.method} failed: ${stderr.slice(-1500)}`);
  const clicks = JSON.parse(stdout) as Clicks;
  if (clicks.wrong > 0) throw new Error(`DISAGREEMENT: ${job.method} and direct differ at ${clicks.wrong} viewpoints.`);
  return clicks;
}

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Of every eight, six are uniform over the interior, one is a vertex, and one is on an edge. */
function clicksOn(input: Input, count: number): Viewpoint[] {
  const [random, inside] = [seeded(3), interior(input)];
  const id = (): number => Math.floor(random() * sizeOf(input));
  return Array.from({ length: count }, (_, i) =>
    i % 8 === 3 ? { vertex: id() } : i % 8 === 7 ? { edge: id(), t: random() } : { point: inside.draw(random) },
  );
}

function rowsFor(input: Input, quick: boolean): (string | number)[][] {
  const { polygonFile } = workload(input, interior(input), 0, 0);
  const xs = input.vertices.map(([x]) => x).sort((a, b) => a - b);
  const near = (viewpoint: Viewpoint): Viewpoint[] =>
    'point' in viewpoint ? [{ point: [viewpoint.point[0] + NEAR * (xs.at(-1)! - xs[0]), viewpoint.point[1]] }] : [];
  const setUp = Math.min(...[0, 1, 2].map(() => inProcess({ polygonFile, method: 'direct', viewpoints: [] }).setUpMs));
  return METHODS.map((method) => {
    const what = `${method} on ${input.name}`;
    const fresh = clicksOn(input, quick ? 4 : 16).map((first) =>
      inProcess({ polygonFile, method, viewpoints: [first, ...near(first)] }),
    );
    const firsts = fresh.map(({ setUpMs, clickMs }) => (setUpMs + clickMs[0]) / setUp);
    const pairs = fresh.filter(({ clickMs }) => clickMs.length > 1);
    const share = (key: 'clickMs' | 'grownBytes'): string => {
      const [first, second] = [0, 1].map((click) => pairs.reduce((sum, pair) => sum + pair[key][click], 0));
      return `${figure((100 * second) / first)}%`;
    };
    const tour = inProcess({ polygonFile, method, viewpoints: clicksOn(input, quick ? 200 : 6000), drops: 3 });
    return [
      input.name,
      method,
      figure(setUp),
      against(`median first click of ${what}`, median(firsts), '≤', MEDIAN_SET_UPS),
      against(
        `worst click of ${what}`,
        Math.max(...firsts, (tour.setUpMs + Math.max(...tour.clickMs)) / setUp),
        '≤',
        WORST_SET_UPS,
      ),
      share('clickMs'),
      share('grownBytes'),
      `${figure(tour.clickMs.length)}, ${tour.drops}`,
      against(`peak memory of lazy ${what}`, tour.peakMb, '≤', PEAK_MB, ' MB'),
    ];
  });
}

export const clicksSection: Section = {
  name: 'clicks',
  title: 'Clicks on a lazy index',
  run({ files, filesOnly, quick }) {
    const large = files.filter((input) => sizeOf(input) >= LARGE && input.holes.length === 0);
    const inputs = large.length > 0 || filesOnly ? large : [generated('coast', 20_000)];
    printTable(
      "A first click is createIndex and one query in a fresh process, in set-ups of direct. A near click is given as a share of the first one's query. " +
        'The tour goes on clicking in one index until it has dropped parts three times, and counts for the worst click too.',
      ['polygon', 'method', 'set-up ms', 'median', 'worst', 'near: time', 'near: bytes', 'tour: clicks, drops', 'peak'],
      inputs.flatMap((input) => rowsFor(input, quick)),
    );
  },
};
