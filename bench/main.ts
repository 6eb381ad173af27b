// `npm run bench`: measures every speed and memory target, as ratios within one run. A missed target is reported;
// only a wrong answer or a crash fails the run, since timings depend on the machine.

import { readFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { basename, resolve } from 'node:path';
import { Arguments } from '../src/cli/arguments';
import { UsageError, type Option } from '../src/cli/command';
import { loadDrawing, polygonOfFile } from '../src/cli/files';
import { CLICKS_FLAG, type ClicksJob, runClicks } from './clicks';
import { TRIAL_FLAG, type Job } from './job';
import { tally } from './report';
import type { Section, Setup } from './section';
import { autoSection } from './sections/auto';
import { blameSection } from './sections/blame';
import { clicksSection } from './sections/clicks';
import { coldSection } from './sections/cold';
import { growthSection } from './sections/growth';
import { hallSection } from './sections/hall';
import { judgingSection } from './sections/judging';
import { logsSection } from './sections/logs';
import { memorySection } from './sections/memory';
import { partitionSection } from './sections/partition';
import { pathsSection } from './sections/paths';
import { psiSection } from './sections/psi';
import { raysSection } from './sections/rays';
import { readingSection } from './sections/reading';
import { releaseSection } from './sections/release';
import { rivalsSection } from './sections/rivals';
import { tradeoffSection } from './sections/tradeoff';
import { watchingSection } from './sections/watching';
import { runTrial } from './trial';

const SECTIONS: Section[] = [
  rivalsSection,
  releaseSection,
  pathsSection,
  autoSection,
  coldSection,
  clicksSection,
  hallSection,
  raysSection,
  memorySection,
  psiSection,
  growthSection,
  partitionSection,
  tradeoffSection,
  readingSection,
  judgingSection,
  watchingSection,
  logsSection,
  blameSection,
];

const OPTIONS: Option[] = [
  { name: 'only', value: 'SECTION,…', help: SECTIONS.map(({ name }) => name).join(', ') },
  { name: 'quick', help: 'fewer viewpoints, rounds and sizes' },
  { name: 'files-only', help: 'leave out the generated polygons in the sections that take files' },
  { name: 'rounds', value: 'N', help: 'processes for each contender (3, or 1 with --quick)' },
  { name: 'warm-up', value: 'N', help: 'viewpoints that auto answers before it is timed (50000)' },
  { name: 'plots', help: 'write the plots to docs/images' },
  { name: 'help', help: 'show this text' },
];

async function main(args: Arguments): Promise<void> {
  if (args.has('help')) {
    console.log('Usage: npm run bench -- [FILE…] [options]\n');
    for (const { name, value = '', help } of OPTIONS) console.log(`  --${`${name} ${value}`.padEnd(16)}${help}`);
    return;
  }
  const sections = (args.text('only')?.split(',') ?? SECTIONS.map(({ name }) => name)).map((wanted) => {
    const section = SECTIONS.find(({ name }) => name === wanted);
    if (!section) throw new UsageError(`There is no section "${wanted}". Choose from ${OPTIONS[0].help}.`);
    return section;
  });
  const quick = args.has('quick');
  const setup: Setup = {
    // npm runs scripts in the package's folder, but paths are meant from where it was called.
    files: args.files.map((path) => {
      const file = resolve(process.env.INIT_CWD ?? '', path);
      const { vertices, holes } = polygonOfFile(file, loadDrawing(file), args);
      return { name: basename(file).replace(/(\.poly)?\.\w+$/, ''), file, vertices, holes };
    }),
    quick,
    rounds: args.integer('rounds', 1) ?? (quick ? 1 : 3),
    warmUp: args.integer('warm-up', 16) ?? 50_000,
    filesOnly: args.has('files-only'),
    plots: args.has('plots'),
  };
  console.log(
    `${cpus()[0]?.model}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`,
  );
  for (const section of sections) {
    console.log(`\n## ${section.title}`);
    try {
      await section.run(setup);
    } catch (error) {
      console.error(`The section "${section.name}" could not run. ${(error as Error).message}`);
      process.exitCode = 1;
    }
  }
  console.log(`\nTargets: ${tally.met} met, ${tally.missed.length} missed.`);
  for (const missed of tally.missed) console.log(`- ${missed}`);
  console.log(
    process.exitCode
      ? 'FAILED: see the errors above.'
      : 'Wherever exact contenders were compared, their answers agreed.',
  );
}

const words = process.argv.slice(2);
if (words[0] === TRIAL_FLAG) console.log(JSON.stringify(runTrial(JSON.parse(words[1]) as Job)));
else if (words[0] === CLICKS_FLAG)
  console.log(JSON.stringify(runClicks(JSON.parse(readFileSync(0, 'utf8')) as ClicksJob)));
else {
  (async () => main(new Arguments(words, OPTIONS)))().catch((error: Error) => {
    console.error(error.message);
    process.exitCode = 2;
  });
}
