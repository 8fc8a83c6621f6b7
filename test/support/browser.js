import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import { chromium } from 'playwright-core';

/** Keep Chromium from calling any host on its own account. */
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** Starts the Chromium that `CHROMIUM` names, or else the one on the PATH. */
export function launchChromium() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
  );
  const executablePath = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path));
  if (!executablePath) throw new Error('Chromium is not on the PATH: install it, or set CHROMIUM to its path');
  return chromium.launch({ executablePath, args: FLAGS });
}

const PHONE = { width: 360, height: 740 };

/** Asserts that axe finds no violation in a page, as it is and on a phone, and that it fits the phone. */
export async function assertAccessible(page) {
  const size = page.viewportSize();
  await page.evaluate(axe.source);
  for (const viewport of [size, PHONE]) {
    await page.setViewportSize(viewport);
    const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
    const faults = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 200)}`));
    assert.deepEqual(faults, [], `${page.url()} at ${viewport.width} pixels`);
  }
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width, page.url());
  await page.setViewportSize(size);
}

/** A new window that notes every error in `faults`, and makes no request outside `root`. */
export async function windowOn(browser, root, faults, options) {
  const page = await browser.newPage(options);
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  await page.route(
    (url) => !url.href.startsWith(root),
    (route) => {
      faults.push(`called ${route.request().url()}`);
      return route.abort();
    },
  );
  return page;
}
