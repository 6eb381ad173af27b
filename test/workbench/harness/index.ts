// One real workbench for a test file, with the packaged extension in it.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { root } from '../../../scripts/lib/shell.mjs';
import { extensionKnown, launchWorkbench } from '../../../scripts/lib/workbench.mjs';
import { CanvasDriver } from './canvas';

export { CanvasDriver, chooseMenuItem } from './canvas';

const THEMES = {
  light: ['Default Light Modern', 'vs'],
  dark: ['Default Dark Modern', 'vs-dark'],
  'high-contrast': ['Default High Contrast', 'hc-black'],
  'high-contrast-light': ['Default High Contrast Light', 'hc-light'],
};

const SETTINGS = {
  'workbench.colorTheme': THEMES.dark[0],
  'workbench.tips.enabled': false,
  'workbench.reduceMotion': 'on',
  'editor.minimap.enabled': false,
  'security.workspace.trust.startupPrompt': 'never',
};

interface Options {
  /** Written before the workbench starts. Anything but text or bytes is written as JSON. */
  files?: Record<string, unknown>;
  settings?: Record<string, unknown>;
  keybindings?: { key: string; command: string }[];
  /** Opens the folder in Restricted Mode. */
  restricted?: boolean;
  deviceScaleFactor?: number;
}

/** The text of a file in examples/. */
export const example = (name: string) => readFileSync(path.join(root, 'examples', name), 'utf8');

export class Workbench {
  page: Page;
  folder: string;
  /** Uncaught errors and policy violations in Sightline's webviews. Any left at the end of a test fail it. */
  errors: string[] = [];
  private launched;

  async start({ files = {}, settings, ...options }: Options) {
    const fill = (folder: string) => {
      this.folder = folder;
      for (const [name, content] of Object.entries(files)) this.write(name, content);
    };
    this.launched = await launchWorkbench({ ...options, fill, settings: { ...SETTINGS, ...settings } });
    this.page = this.launched.page;
    this.page.on('pageerror', (error) => error.stack?.includes('dist/webview') && this.errors.push(error.stack));
    this.page.on('console', (message) => {
      if (message.type() === 'error' && message.location().url.includes('dist/webview'))
        this.errors.push(message.text());
    });
  }

  async stop() {
    await this.launched?.stop();
  }

  write(name: string, content: unknown) {
    const file = path.join(this.folder, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(
      file,
      typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
    );
  }

  read(name: string): string {
    return readFileSync(path.join(this.folder, name), 'utf8');
  }

  /** Runs a command by the title that the palette shows. */
  async command(title: string) {
    // A debugger that stops takes the focus, which closes the palette.
    const attempt = async () => {
      await this.openPicker(`>${title}`);
      return this.pick(title, 5000).then(
        () => true,
        () => false,
      );
    };
    await expect.poll(attempt, { message: title }).toBe(true);
  }

  /** Clicks the row with this text in the open picker. */
  async pick(text: string, timeout?: number) {
    const rows = this.page.locator('.quick-input-list .monaco-list-row').filter({ hasText: text, visible: true });
    const exact = rows.filter({ has: this.page.getByText(text, { exact: true }) });
    await rows.first().waitFor({ timeout });
    await ((await exact.count()) > 0 ? exact : rows).first().click({ timeout });
  }

  /** Answers an input box, once it shows this prompt. */
  async input(prompt: string, text: string) {
    await this.page.locator('.quick-input-widget').filter({ hasText: prompt }).waitFor();
    await this.page.locator('.quick-input-box input').fill(text);
    await this.page.keyboard.press('Enter');
  }

  /** Opens a file of the folder in its default editor. */
  async openFile(name: string) {
    await this.openPicker(path.join(this.folder, name));
    await this.pick(path.basename(name));
    await this.page
      .locator('.tab.active', { hasText: path.basename(name) })
      .first()
      .waitFor();
  }

  /** Writes a polygon file, if content is given, opens it, and waits until it is drawn or refused. */
  async open(name: string, content?: unknown): Promise<CanvasDriver> {
    if (content !== undefined) this.write(name, content);
    // In the first moments after start-up, the workbench can still choose the text editor. Opening again corrects that.
    const onCanvas = async () => {
      await this.openFile(name);
      const editor = this.page.locator('.editor-group-container.active .editor-instance');
      return (await editor.locator('.monaco-editor').count()) === 0;
    };
    await expect.poll(onCanvas).toBe(true);
    const canvas = await this.canvas(path.basename(name));
    await canvas.frame.waitForFunction(() => window.sightline.hasShapes() || document.querySelector('.notice'));
    await canvas.settle();
    return canvas;
  }

  /** Waits for a canvas on screen: the one with this file name or title, else any. `nth` counts from the left. */
  async canvas(title?: string, nth = 0): Promise<CanvasDriver> {
    let found: CanvasDriver | undefined;
    const look = async () => {
      const shown = [];
      for (const frame of this.page.frames()) {
        const name = await frame.evaluate(() => window.sightline && document.title).catch(() => undefined);
        if (!name || (title && name !== title)) continue;
        const outer = await frame.parentFrame().frameElement();
        if (await outer.isVisible()) shown.push({ frame, x: (await outer.boundingBox()).x });
      }
      const frame = shown.sort((a, b) => a.x - b.x)[nth]?.frame;
      return (found = frame && new CanvasDriver(this.page, frame));
    };
    await expect.poll(look, { message: `a canvas for ${title}` }).toBeDefined();
    return found;
  }

  /** Opens the active canvas's text beside it, and returns the text editor. */
  async textBeside() {
    await this.command('Sightline: Open as Text');
    const editor = this.page.locator('.editor-instance .monaco-editor').first();
    await editor.and(this.page.locator('.focused')).waitFor();
    return editor;
  }

  /** Puts the active text editor's cursor at a line and column, from 1. */
  async goTo(line: number, column: number) {
    await this.openPicker(`:${line}:${column}`);
    await this.pick(`Go to line ${line}`);
  }

  /** Saves every file, and returns the text of one. */
  async saved(name: string): Promise<string> {
    await this.page.locator('.tab.dirty', { hasText: name }).first().waitFor();
    await this.command('File: Save All Files');
    await expect.poll(() => this.page.locator('.tab.dirty').count()).toBe(0);
    return this.read(name);
  }

  /** Closes every editor, dropping unsaved changes. */
  async closeEditors() {
    const tabs = this.page.locator('.tabs-container .tab');
    await this.page.keyboard.press('Escape');
    for (let open = await tabs.count(); open > 0; open = await tabs.count()) {
      // Only a tab with changes needs the palette, which a debug session that is ending can close.
      if ((await tabs.first().getAttribute('class')).includes('dirty')) {
        await tabs.first().click();
        await this.command('View: Revert and Close Editor');
      } else await tabs.first().click({ button: 'middle' });
      await expect.poll(() => tabs.count()).toBeLessThan(open);
    }
  }

  async notifications(): Promise<string> {
    return (await this.page.locator('.notification-list-item-message').allInnerTexts()).join('\n');
  }

  async setTheme(theme: keyof typeof THEMES) {
    await this.command('Preferences: Color Theme');
    await this.page.getByPlaceholder('Select Color Theme').fill(THEMES[theme][0]);
    await this.pick(THEMES[theme][0]);
    await this.page.locator(`.monaco-workbench.${THEMES[theme][1]}`).waitFor();
    for (const frame of this.page.frames()) {
      await frame
        .waitForFunction((kind) => !window.sightline || window.sightline.scene().theme === kind, theme)
        .catch(() => undefined);
    }
  }

  async reload() {
    await Promise.all([this.page.waitForEvent('load'), this.command('Developer: Reload Window')]);
    await extensionKnown(this.page);
  }

  /** Writes test-results/NAME.png. */
  async screenshot(name: string) {
    await this.page.screenshot({ path: path.join(root, 'test-results', `${name}.png`) });
  }

  /** The same, and NAME-small.png in a window of 900 × 600. */
  async screenshots(name: string) {
    await this.screenshot(name);
    const usual = this.page.viewportSize();
    await this.resize(900, 600);
    await this.screenshot(`${name}-small`);
    await this.resize(usual.width, usual.height);
  }

  async resize(width: number, height: number) {
    await this.page.setViewportSize({ width, height });
    await expect.poll(async () => (await this.page.locator('.part.statusbar').boundingBox()).width).toBe(width);
    // Webviews follow a moment later, and give no sign.
    await this.page.waitForTimeout(600);
  }

  /** Writes docs/images/NAME.webp. As PNG, the manual would not fit in the package. */
  async docsImage(name: string) {
    await this.page.addStyleTag({ content: '.workbench-hover-container { display: none !important }' });
    const session = await this.page.context().newCDPSession(this.page);
    const clip = { x: 0, y: 0, ...this.page.viewportSize(), scale: await this.page.evaluate(() => devicePixelRatio) };
    const { data } = await session.send('Page.captureScreenshot', { format: 'webp', quality: 75, clip });
    await session.detach();
    writeFileSync(path.join(root, 'docs/images', `${name}.webp`), Buffer.from(data, 'base64'));
  }

  private async openPicker(text: string) {
    const input = this.page.locator('.quick-input-box input');
    // A webview that is still loading can take the focus, which closes the picker.
    await expect
      .poll(async () => {
        if (!(await input.isVisible())) await this.page.keyboard.press('F1');
        return input.fill(text, { timeout: 2000 }).then(
          () => true,
          () => false,
        );
      })
      .toBe(true);
  }
}

/** Call at the top of a test file. A test that fails leaves a screenshot in test-results/. */
export function useWorkbench(options: Options = {}): Workbench {
  const workbench = new Workbench();
  beforeAll(() => workbench.start(options));
  afterAll(() => workbench.stop());
  afterEach(async ({ task }) => {
    if (task.result?.state === 'fail')
      await workbench.screenshot(`failed-${task.name.replace(/\W+/g, '-').slice(0, 60)}`);
    expect(workbench.errors.splice(0)).toEqual([]);
  });
  return workbench;
}
