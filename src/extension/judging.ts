// Judging shapes where they are on a canvas, and keeping the result as a case or as a test.

import * as vscode from 'vscode';
import { writePolyJson } from '../format';
import { type Task, TASKS } from '../judge';
import { TEST_KINDS } from '../judge/as-test';
import type { Role } from '../judge/task';
import type { Operand, Question } from '../protocol/judging';
import { plain } from './messages';
import { openNewFile } from './new-files';
import type { Commands, Sightline } from './sightline';

const TITLE = 'Judge Shapes';

export function judgingCommands(sightline: Sightline): Commands<'judge' | 'saveCase' | 'copyTest'> {
  const { canvases } = sightline;
  return {
    judge: async () => {
      const canvas = await canvases.requireShapes();
      const question = await askQuestion(await canvas.source.call('judge.operands'));
      if (!question) return;
      canvas.gain({ isJudged: true });
      canvas.notify('judge.show', { question });
    },
    saveCase: async () => {
      const canvas = canvases.require();
      const saved = await canvas.source.call('judge.case', await canvas.call('judge.subject'));
      if (!saved) throw new Error('Judge some shapes first.');
      const beside =
        canvas.document?.uri.scheme === 'file' ? vscode.Uri.joinPath(canvas.document.uri, '..') : undefined;
      await openNewFile(sightline, saved.task, writePolyJson({ case: saved }), beside);
    },
    copyTest: async (given?: unknown) => {
      const canvas = canvases.require();
      const subject = await canvas.call('judge.subject');
      const picked =
        given ?? (await vscode.window.showQuickPick(TEST_KINDS, { placeHolder: 'The kind of test to copy' }));
      const kind = TEST_KINDS.find((known) => known === picked);
      if (!kind) return;
      await vscode.env.clipboard.writeText(await canvas.source.call('judge.test', subject, kind));
      vscode.window.setStatusBarMessage(`Copied the case as a test for ${kind}.`, 4000);
    },
  };
}

/** The answer, and then the inputs. */
const rolesOf = (task: Task): Role[] => [task.output.drawn!, ...task.input.roles];

/** The operands that can take the next role, and leave one for each role after it. Points can be the answer's own. */
function candidates(roles: Role[], operands: Operand[], chosen: number[]): number[] {
  const role = roles[chosen.length];
  const fits = (index: number): boolean =>
    operands[index].kinds.some((kind) => role.kinds.includes(kind)) &&
    (role.name === 'points' || !chosen.includes(index));
  const canGoOn = (index: number): boolean =>
    chosen.length + 1 === roles.length ||
    operands.length > 50 ||
    candidates(roles, operands, [...chosen, index]).length > 0;
  return [...operands.keys()].filter((index) => fits(index) && canGoOn(index));
}

async function askQuestion(operands: Operand[]): Promise<Question | undefined> {
  const possible = TASKS.filter((task) => task.question && candidates(rolesOf(task), operands, []).length > 0);
  if (possible.length === 0)
    throw new Error('There is nothing here to judge. It takes a mesh or a ring, and what it was made from.');
  const items = possible.map((task) => {
    const [answer, ...inputs] = rolesOf(task).map(({ name }, i) =>
      i === 0 ? `this ${name}` : name.includes(' ') ? name : `${name.endsWith('s') ? 'those' : 'that'} ${name}`,
    );
    return { label: task.name, description: task.question!(answer, ...inputs), task };
  });
  const task = (await vscode.window.showQuickPick(items, { title: TITLE, placeHolder: 'The question to ask' }))?.task;
  if (!task) return undefined;
  const chosen: number[] = [];
  for (const { name } of rolesOf(task)) {
    const choices = candidates(rolesOf(task), operands, chosen).map((index) => ({
      label: plain(operands[index].name),
      description: operands[index].summary,
      index,
    }));
    const placeHolder =
      chosen.length === 0 ? `The ${name} to judge` : `Which is ${name.includes(' ') ? name : `the ${name}`}`;
    const choice =
      choices.length === 1 ? choices[0] : await vscode.window.showQuickPick(choices, { title: TITLE, placeHolder });
    if (!choice) return undefined;
    chosen.push(choice.index);
  }
  return { task: task.name, output: chosen[0], inputs: chosen.slice(1) };
}
