// Drives the inspector's panel and its tree views.

import { expect } from 'vitest';
import type { CanvasDriver, Workbench } from './index';

const COMMANDS = {
  trace: 'Step Through Query',
  cell: 'Inspect Arrangement Cell at Point',
  version: 'Inspect Persistent Tree Version at Point',
  compare: 'Compare Methods',
};

export class InspectorDriver {
  constructor(
    readonly workbench: Workbench,
    readonly canvas: CanvasDriver,
  ) {}

  tab(name: string) {
    return this.canvas.locator(`[data-tab="${name}"]`);
  }

  /** Opens a tab from the palette, and waits until it has something to show. */
  async open(name: keyof typeof COMMANDS) {
    await this.workbench.command(`Sightline Inspect: ${COMMANDS[name]}`);
    await this.tab(name).waitFor();
  }

  sentence(name: string): Promise<string> {
    return this.tab(name).locator('.sentence').innerText();
  }

  excuse(): Promise<string> {
    return this.canvas.panel('inspector').locator('.excuse').innerText();
  }

  /** Clicks one of the steps of a kind. */
  async goToStep(kind: string, nth = 0) {
    const row = this.tab('trace').getByRole('option').filter({ hasText: kind }).nth(nth);
    await row.click();
    await expect.poll(() => row.getAttribute('aria-selected')).toBe('true');
  }

  async toggleLayers(...ids: string[]) {
    for (const id of ids) await this.canvas.locator(`[data-layer="${id}"]`).click();
  }

  /** Waits for a layer to have shapes. */
  async shapes(id: string) {
    let shapes;
    await expect
      .poll(async () => (shapes = (await this.canvas.layer(id))?.shapes)?.length, { message: id })
      .toBeGreaterThan(0);
    return shapes;
  }

  /** A row of the side bar's trees, by the start of its label. */
  row(label: string | RegExp) {
    return this.workbench.page.locator('.sidebar .monaco-list-row').filter({ hasText: label }).first();
  }

  selectedRow() {
    return this.workbench.page.locator('.sidebar .monaco-list-row.selected');
  }
}
