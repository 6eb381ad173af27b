// Drives one canvas with the real mouse, in the polygon's coordinates, and reads back what it shows.

import type { Frame, Locator, Page } from 'playwright-core';
import { expect } from 'vitest';

type XY = readonly [number, number];

export class CanvasDriver {
  constructor(
    readonly page: Page,
    /** The webview's own frame. */
    readonly frame: Frame,
  ) {}

  locator(selector: string, options?: { hasText: string | RegExp }): Locator {
    return this.frame.locator(selector, options);
  }

  button(name: string): Locator {
    return this.frame.getByRole('button', { name, exact: true }).first();
  }

  /** A side-bar panel, by its id. */
  panel(id: string): Locator {
    return this.locator(`[data-panel="${id}"]`);
  }

  /** Calls webview/probe.ts. Typed arrays come back as plain ones. */
  async probe(name: string, ...args: unknown[]) {
    const json = await this.frame.evaluate(
      ([name, args]) =>
        JSON.stringify(window.sightline[name](...args) ?? null, (_, value) =>
          ArrayBuffer.isView(value) ? [...value] : value,
        ),
      [name, args],
    );
    return JSON.parse(json) ?? undefined;
  }

  /** The visible layers, the box in view and the theme. */
  scene() {
    return this.probe('scene');
  }

  /** A visible layer, or undefined. */
  async layer(id: string) {
    return (await this.scene()).layers.find((layer) => layer.id === id);
  }

  /** The coordinates of the boundary as it is drawn. */
  async outline(): Promise<number[] | undefined> {
    return (await this.layer('polygon.boundary'))?.shapes.at(-1).xy;
  }

  /** The area of the answer that is shown, if there is one. */
  async area(): Promise<number | undefined> {
    return (await this.state()).answer?.view?.area;
  }

  /** The viewpoint, the answer, the saved query and the selection. */
  state() {
    return this.probe('state');
  }

  /** The labels that found room. */
  labels(): Promise<string[]> {
    return this.probe('labels');
  }

  /** The red, green and blue that are painted at a point. */
  pixel(point: XY): Promise<number[]> {
    return this.probe('pixel', point);
  }

  readout(): Promise<string> {
    return this.locator('.readout').innerText();
  }

  /** The text of all banners. */
  async notices(): Promise<string> {
    return (await this.locator('.notice .text').allInnerTexts()).join('\n');
  }

  /** Waits for the answer to the current viewpoint. */
  async answer() {
    let state;
    await expect
      .poll(async () => {
        state = await this.state();
        return state.answer && JSON.stringify(state.answer.viewpoint) === JSON.stringify(state.viewpoint);
      })
      .toBe(true);
    return state.answer;
  }

  /** Where a point is on the workbench's page. */
  async onPage(point: XY): Promise<[number, number]> {
    await this.settle();
    const [x, y] = await this.probe('toScreen', point);
    const stage = await this.locator('.stage').boundingBox();
    return [stage.x + x, stage.y + y];
  }

  async hover(point: XY) {
    await this.page.mouse.move(...(await this.onPage(point)), { steps: 2 });
  }

  /** The place is as near as a pixel allows. Use `lookFrom` for an exact one. */
  async click(point: XY, options?: { button?: 'right'; clickCount?: number }) {
    await this.page.mouse.click(...(await this.onPage(point)), options);
    await this.settle();
  }

  /** `midway` runs at the end of the move, with the button still down. */
  async drag(from: XY, to: XY, midway?: () => Promise<unknown>) {
    const end = await this.onPage(to);
    await this.hover(from);
    await this.page.mouse.down();
    await this.page.mouse.move(...end, { steps: 6 });
    await midway?.();
    await this.page.mouse.up();
    await this.settle();
  }

  /** Chooses from the canvas's context menu. */
  async menu(point: XY, item: string) {
    await this.click(point, { button: 'right' });
    await chooseMenuItem(this.page, item);
  }

  /** Types a viewpoint (`3, 1`, `v4`, `e2 0.5`) and waits for its answer. */
  async lookFrom(text: string) {
    await this.typeViewpoint(text);
    return this.answer();
  }

  async typeViewpoint(text: string) {
    const field = this.locator('.toolbar vscode-text-field input').first();
    await field.fill(text);
    await field.press('Enter');
  }

  async chooseMethod(method: string) {
    const picker = this.locator('vscode-dropdown[aria-label="Method"]');
    await picker.click();
    await picker.getByRole('option', { name: method, exact: true }).click();
    await expect.poll(async () => (await this.probe('options')).method).toBe(method);
  }

  /** Presses a key with the focus on the canvas. A letter goes round by the workbench, so its action is waited for. */ async press(
    key: string,
  ) {
    const before = await this.probe('acted');
    await this.locator('.stage').focus();
    // The workbench looks four times a second whether a webview has the focus.
    const text = this.page.locator(
      '.editor-group-container.active .editor-instance :is(.monaco-editor, .gettingStartedContainer)',
    );
    if (/^[a-z]$/.test(key)) await expect.poll(() => text.filter({ visible: true }).count()).toBe(0);
    await this.locator('.stage').press(key);
    if (/^[a-z]$/.test(key)) await expect.poll(() => this.probe('acted')).toBeGreaterThan(before);
  }

  /** Waits until what has been asked for so far is painted. */
  async settle() {
    await this.frame.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  }
}

/** A menu ignores the mouse for a moment after it opens, so the click is repeated until the menu closes. */
export async function chooseMenuItem(page: Page, name: string) {
  const item = page.locator('.monaco-menu').getByRole('menuitem', { name }).first();
  await item.waitFor();
  await expect
    .poll(async () => {
      if (await item.isVisible()) await item.click({ timeout: 2000 }).catch(() => undefined);
      return item.isVisible();
    })
    .toBe(false);
}
