// "Fuzz My Implementation" and "Shrink This Case".

import * as vscode from 'vscode';
import {
  FUZZ_DEFAULTS,
  hunt,
  type HuntOptions,
  newSeed,
  planFor,
  SHRINK_POLISH,
  shrinkInput,
  sizeOfInput,
} from '../../fuzz';
import { TRANSFORMS } from '../../fuzz/generators';
import { type Task, taskNamed } from '../../judge';
import { plain } from '../messages';
import type { Commands, Sightline } from '../sightline';
import { askProgram, askTask, chooseFolder } from './asking';
import { launcherOf, limitsIn, type Target } from './launcher';
import { Outcomes } from './outcome';

type Choices = Pick<HuntOptions, 'boundary' | 'families' | 'transforms'>;

const BOUNDARY = 'on vertices and edges too';

const step = (number: number): string => `Fuzz My Implementation (${number}/4)`;

export function fuzzCommands(sightline: Sightline): Commands<'fuzz' | 'shrink'> {
  const launcher = launcherOf(sightline);
  const state = sightline.context.workspaceState;
  const outcomes = new Outcomes(sightline, launcher);
  sightline.own(outcomes);

  return {
    fuzz: async () => {
      launcher.requireTrust('Fuzzing');
      const folder = await chooseFolder();
      const task = folder && (await askTask(step(1), state));
      const target = task && (await askProgram(step(2), task, folder, state, launcher));
      const choices = target && (await askChoices(task, state));
      const seed = choices && (await askSeed());
      if (!task || !target || seed === undefined) return;
      const options: HuntOptions = { ...FUZZ_DEFAULTS, ...limitsIn(target.cwd), ...choices, task, seed };
      await outcomes.carryOut({ title: 'Fuzzing', stem: 'failure', target, options, run: hunt });
    },

    shrink: async () => {
      launcher.requireTrust('Shrinking');
      const title = 'Shrink This Case';
      const canvas = await sightline.canvases.requireShapes();
      const saved = await canvas.source.call('judge.case', await canvas.call('judge.subject'));
      const task = saved ? taskNamed(saved.task) : await askTask(title, state);
      if (!task) return;
      const { input, notes } = saved
        ? { input: saved.input, notes: [] }
        : await canvas.source.call('judge.input', task.name);
      if (notes.length > 0) void vscode.window.showInformationMessage(plain(notes.join(' ')));
      let target = saved && canvas.source.uri && (await launcher.stored(saved, canvas.source.uri));
      const folder = target ? undefined : await chooseFolder();
      target ??= folder && (await askProgram(title, task, folder, state, launcher));
      if (!target) return;
      const options = { task, tolerance: saved?.tolerance ?? limitsIn(target.cwd).tolerance, polish: SHRINK_POLISH };
      await outcomes.carryOut({
        title: 'Shrinking',
        stem: 'shrunk',
        target,
        options,
        extraMs: sizeOfInput(task, input),
        run: (program, all) => shrinkInput(program, input, all),
      });
    },
  };
}

/** Fuzzes a hull that `write` puts on the disk, with nothing to ask. */
export async function fuzzExample(sightline: Sightline, write: () => Promise<Target>): Promise<void> {
  const launcher = launcherOf(sightline);
  launcher.requireTrust('Fuzzing');
  const outcomes = new Outcomes(sightline, launcher);
  sightline.own(outcomes);
  const options: HuntOptions = {
    ...FUZZ_DEFAULTS,
    task: taskNamed('hull'),
    families: ['grid'],
    transforms: ['rotated'],
    seed: 5,
  };
  await outcomes.carryOut({
    title: 'Fuzzing',
    stem: 'failure',
    target: launcher.accept(await write()),
    options,
    run: hunt,
  });
}

async function askChoices(task: Task, state: vscode.Memento): Promise<Choices | undefined> {
  const { families, usualFamilies, hasViewpoints } = planFor(task);
  const key = task === FUZZ_DEFAULTS.task ? 'fuzz.choices' : `fuzz.choices.${task.name}`;
  const before = state.get<Choices>(key, { ...FUZZ_DEFAULTS, families: usualFamilies });
  const section = (label: string, names: readonly string[], picked: readonly string[]): vscode.QuickPickItem[] => [
    { label, kind: vscode.QuickPickItemKind.Separator },
    ...names.map((name) => ({ label: name, picked: picked.includes(name) })),
  ];
  const picked = await vscode.window.showQuickPick(
    [
      ...(hasViewpoints ? section('viewpoints', [BOUNDARY], before.boundary ? [BOUNDARY] : []) : []),
      ...section('families', families, before.families),
      ...section('transforms', TRANSFORMS, before.transforms),
    ],
    { title: step(3), placeHolder: 'What to send', canPickMany: true, ignoreFocusOut: true },
  );
  if (!picked) return undefined;
  const has = (name: string): boolean => picked.some(({ label }) => label === name);
  if (!families.some(has)) throw new Error('Choose at least one family.');
  const transforms = TRANSFORMS.some(has) ? TRANSFORMS.filter(has) : ['plain' as const];
  const choices = { boundary: has(BOUNDARY), families: families.filter(has), transforms };
  await state.update(key, choices);
  return choices;
}

async function askSeed(): Promise<number | undefined> {
  const typed = await vscode.window.showInputBox({
    title: step(4),
    prompt: 'The seed. The same seed repeats a run.',
    value: String(newSeed()),
    validateInput: (text) => (/^\s*\d{1,15}\s*$/.test(text) ? undefined : 'A seed is a whole number from 0.'),
    ignoreFocusOut: true,
  });
  return typed === undefined ? undefined : Number(typed);
}
