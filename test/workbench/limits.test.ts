import { expect, test } from 'vitest';
import { example, useWorkbench } from './harness';

const workbench = useWorkbench({ settings: { 'sightline.memoryBudgetMb': 0.001, 'sightline.method': 'balanced' } });

test('over the budget, the canvas gives the estimate, and raising the budget leads to an answer', async () => {
  const canvas = await workbench.open('cave.poly.json', example('cave.poly.json'));
  await expect.poll(() => canvas.notices()).toMatch(/\d MB/);
  await workbench.screenshot('over-budget');
  await canvas.frame
    .getByRole('button', { name: /Raise the budget/ })
    .first()
    .click();
  expect((await canvas.answer()).view.used).toBe('balanced');
  expect(await canvas.notices()).toBe('');
});
