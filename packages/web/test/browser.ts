// Drives the built page in Chromium, served by the built `bxc web`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect } from 'vitest';

export const DIST = fileURLToPath(new URL('../../../dist/', import.meta.url));

/** This timeout only ends a hang. No test waits for a fixed time. */
export const TIMEOUT_MS = Number(process.env.BXC_BROWSER_TIMEOUT_MS ?? 60_000);
const QUIET = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];

/** Returns the path of the first of these programs that is on the PATH. */
export const findProgram = (...names) =>
  names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

const executablePath = process.env.BXC_CHROMIUM || findProgram('chromium', 'chromium-browser', 'google-chrome');

/** Skips a suite whose browser is missing, with a notice. Where browsers are required, it fails instead. */
export function skipSuite(title, tests, reason) {
  if (process.env.BXC_REQUIRE_BROWSER === '1') throw new Error(`BXC_REQUIRE_BROWSER is set, and ${reason}`);
  // Write to stderr directly, because some reporters hide console output unless a test fails.
  process.stderr.write(`Skipped the browser tests of ${title}: ${reason}\n`);
  describe.skip(title, tests);
}

/** Starts `bxc web` on a free port, and returns its process and its address. */
export async function servePage() {
  const child = spawn(process.execPath, [join(DIST, 'cli.cjs'), 'web', '--port', '0'], {
    stdio: ['ignore', 'pipe', 2],
  });
  const lines = createInterface(child.stdout);
  const [firstLine] = await Promise.race([once(lines, 'line'), once(lines, 'close')]);
  if (!firstLine) throw new Error('bxc web did not start. Run "npm run build" first.');
  return { server: child, address: firstLine };
}

let browser;
let server;
let address;
let tab;
const pageErrors = [];

/**
 * Declares a suite that needs the browser. A console error or warning, or a request to another site, fails the test.
 */
export function describeInBrowser(title, tests) {
  if (executablePath === undefined) {
    skipSuite(title, tests, 'no Chromium was found. Install it, or set BXC_CHROMIUM to its path.');
    return;
  }
  describe(title, () => {
    beforeAll(async () => {
      ({ server, address } = await servePage());
      browser = await chromium.launch({ executablePath, args: QUIET });
    });
    afterEach(async () => {
      for (const context of browser.contexts()) if (context !== tab?.context()) await context.close();
      await tab?.goto('about:blank');
      expect(pageErrors.splice(0)).toEqual([]);
    });
    afterAll(async () => {
      server?.kill();
      await browser?.close();
    });
    tests();
  });
}

async function newTab({ home = address, ...options }) {
  const page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'], ...options });
  page.setDefaultTimeout(TIMEOUT_MS);
  page.on('console', (message) => {
    // Chromium asks for the tab's icon again at each change of address, even when a test has cut the network.
    const isIconOffline = message.text().includes('DISCONNECTED') && message.location().url.includes('/icon-');
    if (['error', 'warning'].includes(message.type()) && !isIconOffline) pageErrors.push(message.text());
  });
  page.on('pageerror', (error) => pageErrors.push(String(error)));
  page.on('request', (request) => {
    const url = request.url();
    if (!url.startsWith(new URL('.', home).href) && !url.startsWith('blob:')) pageErrors.push(`Fetched ${url}`);
  });
  return page;
}

/** Opens a link. A new tab is slow to start, so the tests of a file share one, unless they pass options. */
export async function open(link = '', options = undefined) {
  if (options === undefined) tab ??= await newTab({});
  const page = options === undefined ? tab : await newTab(options);
  await page.goto((options?.home ?? address) + link);
  await settled(page);
  return page;
}

export const settled = (page) => page.locator('[data-busy="false"]').waitFor();

/** Follows a link without a reload, as when it is pasted into the address bar. */
export async function follow(page, link) {
  await page.evaluate(async (hash) => {
    const changed = new Promise((resolve) => addEventListener('hashchange', resolve, { once: true }));
    location.hash = hash;
    await changed;
  }, link);
  await settled(page);
}

export const eventually = (read) => expect.poll(read, { timeout: TIMEOUT_MS, interval: 20 });
export const field = (page, label) => page.getByLabel(label, { exact: true });
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const status = (page) => page.getByRole('status', { name: 'Result' });
export const result = (page) => eventually(() => status(page).textContent());
export const clipboard = (page) => eventually(() => page.evaluate(() => navigator.clipboard.readText()));
export const hash = (page) => eventually(() => page.evaluate(() => location.hash));

export const raceStatus = (page) => eventually(() => page.getByRole('status', { name: 'Race' }).textContent());

/** Starts the race that the page shows, and waits for it to finish. */
export async function runRace(page) {
  await button(page, 'Start').click();
  await raceStatus(page).toContain('Finished');
}
