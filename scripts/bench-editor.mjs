// Measures how fluid the canvas is on one file, in a real workbench: `npm run bench:editor -- FILE [x,y]`.
// The viewpoint is dragged round x,y, by default the middle of the polygon's box. Chromium draws without a GPU here.
// With `--release`, the first release is built from the history and measured too.

import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { installPackages, installSystemPackages } from './lib/prerequisites.mjs';
import { main, root } from './lib/shell.mjs';

const FRAMES = 180;
const RELEASE = 'e4eba2b';

/**
 * Runs in the webview. Moves a pressed pointer round a circle, one step a frame, and returns the time between frames,
 * the script's share of it, and the round trips of the queries that the moves caused.
 */
async function circle(stage, { from, radius, frames }) {
  const { left, top } = stage.getBoundingClientRect();
  const measures = { query: [], paint: [] };
  const observer = new PerformanceObserver((list) => {
    for (const { name, duration } of list.getEntries()) measures[name]?.push(duration);
  });
  observer.observe({ type: 'measure' });
  const between = [];
  let last = await new Promise(requestAnimationFrame);
  for (let frame = 1; frame <= frames; frame++) {
    const angle = (frame / 60) * 2 * Math.PI;
    const clientX = left + from[0] + radius * Math.sin(angle);
    const clientY = top + from[1] + radius * (1 - Math.cos(angle));
    stage.dispatchEvent(
      new PointerEvent('pointermove', { clientX, clientY, isPrimary: true, buttons: 1, altKey: true }),
    );
    const now = await new Promise(requestAnimationFrame);
    between.push(now - last);
    last = now;
  }
  observer.disconnect();
  return { between, ...measures };
}

function summary(times) {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share) => sorted[Math.floor(share * (sorted.length - 1))].toFixed(1);
  return sorted.length > 0 ? `${at(0.5)} / ${at(0.95)}` : '';
}

async function measure(page, typed) {
  const canvas = page.frameLocator('iframe.webview.ready').frameLocator('iframe#active-frame');
  const stage = canvas.locator('.stage');
  console.log(await canvas.locator('.size', { hasText: 'vertices' }).innerText());

  const { minX, maxX, minY, maxY } = await stage.evaluate(() => window.sightline.scene().view);
  const at = typed?.split(',').map(Number) ?? [(minX + maxX) / 2, (minY + maxY) / 2];
  const field = canvas.locator('.toolbar vscode-text-field input').first();
  await field.fill(at.join(', '));
  await field.press('Enter');
  const readout = await canvas.locator('.readout', { hasText: /Area|outside/ }).innerText();
  if (readout.includes('outside')) throw new Error(`${at} is outside the polygon. Name a point after the file.`);
  console.log(`From ${at.join(', ')}: ${readout.replace(/\s+/g, ' ')}\n`);

  const box = await stage.boundingBox();
  const drag = async (from, radius) => {
    await page.mouse.move(box.x + from[0], box.y + from[1]);
    await page.mouse.down();
    const { between, paint, query } = await stage.evaluate(circle, { from, radius, frames: FRAMES });
    await page.keyboard.press('Escape');
    await page.mouse.up();
    return { frame: summary(between), 'script in a frame': summary(paint), 'query round trip': summary(query) };
  };
  const viewpoint = () => stage.evaluate((_, point) => window.sightline.toScreen(point), at);
  const rows = { 'drag the viewpoint': await drag(await viewpoint(), 25) };
  rows['pan, whole polygon'] = await drag([40, 40], 60);
  await page.mouse.move(...(await viewpoint()).map((pixel, axis) => pixel + (axis ? box.y : box.x)));
  for (let turn = 0; turn < 3; turn++) await page.mouse.wheel(0, -300);
  rows['pan, zoomed in 6 times'] = await drag([40, 40], 60);
  console.log('Milliseconds, median / 95th percentile. At 60 Hz a frame takes at least 16.7.');
  console.table(rows);
  return parseFloat(rows['drag the viewpoint']['query round trip']);
}

/** The median round trip, by the release's own copy of this script. */
function measureRelease(source, typed) {
  const folder = path.join(root, '.cache/release', `${RELEASE}-whole`);
  if (!existsSync(folder)) {
    mkdirSync(folder, { recursive: true });
    execFileSync('tar', ['-x', '-C', folder], {
      input: execFileSync('git', ['archive', RELEASE], { cwd: root, maxBuffer: 2 ** 28 }),
    });
  }
  const printed = execFileSync(process.execPath, ['scripts/bench-editor.mjs', source, ...(typed ? [typed] : [])], {
    cwd: folder,
    encoding: 'utf8',
  });
  return Number(/drag the viewpoint.*'([\d.]+) \//.exec(printed)[1]);
}

await main(async () => {
  const [file, typed] = process.argv.slice(2).filter((word) => word !== '--release');
  if (!file) throw new Error('Usage: npm run bench:editor -- FILE [x,y] [--release]');
  installPackages();
  installSystemPackages(['chromium']);
  const { launchWorkbench, prepareExtension } = await import('./lib/workbench.mjs');
  prepareExtension();
  const source = path.resolve(process.env.INIT_CWD ?? '.', file);
  const { page, stop } = await launchWorkbench({
    settings: { 'sightline.openOnStartup': 'measured.poly.json' },
    fill: (folder) => copyFileSync(source, path.join(folder, 'measured.poly.json')),
  });
  const ours = await measure(page, typed).finally(stop);
  if (!process.argv.includes('--release')) return;
  const theirs = measureRelease(source, typed);
  console.log(
    `Release ${RELEASE} takes ${theirs} ms for the round trip: ${(theirs / ours).toFixed(2)} times as long. The target is 2.5.`,
  );
});
