import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { root } from '../../scripts/lib/shell.mjs';
import { toSvg } from '../../src/scene/svg';
import type { CanvasDriver, Workbench } from '../workbench/harness';

/** Saves the canvas as the picture of a step of the walkthrough. */
export async function illustrate({ canvas }: { canvas: CanvasDriver }, step: string) {
  const { layers, ...scene } = await canvas.scene();
  const folder = path.join(root, 'media', 'walkthrough');
  mkdirSync(folder, { recursive: true });
  const plain = layers.filter(({ id }) => !['polygon.labels', 'polygon.vertices'].includes(id));
  writeFileSync(path.join(folder, `${step}-${scene.theme}.svg`), toSvg({ ...scene, layers: plain }));
}

/** The same in both themes, ending in the dark one. */
export async function illustrateInBoth(workbench: Workbench, canvas: CanvasDriver, step: string) {
  for (const theme of ['light', 'dark'] as const) {
    await workbench.setTheme(theme);
    await canvas.settle();
    await illustrate({ canvas }, step);
  }
}
