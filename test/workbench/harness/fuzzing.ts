// Answers the fuzz command's four questions.

import type { Workbench } from '.';

export async function startFuzzing(
  workbench: Workbench,
  command: string,
  seed: number,
  toggles: string[] = [],
  task = 'visibility',
) {
  await workbench.command('Sightline Test: Fuzz My Implementation…');
  await workbench.page.getByPlaceholder('What your code computes').waitFor();
  await workbench.pick(task);
  if (command.includes('cursor')) {
    await workbench.page.getByPlaceholder('The code to run').waitFor();
    await workbench.pick(command);
  } else await workbench.input('A command', command);
  await workbench.page.getByPlaceholder('What to send').waitFor();
  for (const toggle of toggles) await workbench.pick(toggle);
  await workbench.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  await workbench.input('The seed', String(seed));
}
