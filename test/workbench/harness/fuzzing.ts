// Answers the fuzz command's three questions.

import type { Workbench } from '.';

export async function startFuzzing(workbench: Workbench, command: string, seed: number, toggles: string[] = []) {
  await workbench.command('Sightline: Fuzz My Implementation…');
  await workbench.input('A command', command);
  await workbench.page.getByPlaceholder('What to send').waitFor();
  for (const toggle of toggles) await workbench.pick(toggle);
  await workbench.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  await workbench.input('The seed', String(seed));
}
