// The headless Chromium that drives a workbench. It can reach loopback and nothing else.

import { chromium } from 'playwright-core';
import { findChromium } from './prerequisites.mjs';

export async function openPage({ deviceScaleFactor = 1 } = {}) {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('Chromium is missing. Install it, or set SIGHTLINE_CHROMIUM to its path.');
  const browser = await chromium.launch({
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
  const context = await browser.newContext({
    viewport: { width: 1280, height: 800 },
    deviceScaleFactor,
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  context.setDefaultTimeout(Number(process.env.SIGHTLINE_PATIENCE_MS ?? 60_000));
  return { browser, page: await context.newPage() };
}
