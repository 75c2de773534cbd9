// Runs the page's main paths in Firefox. Playwright cannot drive a stock Firefox, so this uses Puppeteer.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { exercises } from '@bxc/teaching';
import puppeteer from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { proxyPreferences } from '../../distribution/test/firefox-proxy.ts';
import { eventually, findProgram, servePage, skipSuite, TIMEOUT_MS } from './browser.ts';

const executablePath = findProgram('firefox-esr', 'firefox');

function mainPaths() {
  // This proxy answers nothing, so that the browser's own traffic goes nowhere. Loopback addresses bypass it.
  const proxy = createServer((_, response) => response.writeHead(404).end());
  const pageErrors = [];
  let served;
  let browser;
  let page;

  beforeAll(async () => {
    served = await servePage();
    await once(proxy.listen(0, '127.0.0.1'), 'listening');
    const { port } = proxy.address();
    browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath,
      timeout: TIMEOUT_MS,
      defaultViewport: { width: 1366, height: 768 },
      extraPrefsFirefox: proxyPreferences(port),
    });
    page = await browser.newPage();
    page.setDefaultTimeout(TIMEOUT_MS);
    page.on('pageerror', (error) => pageErrors.push(String(error)));
  }, 2 * TIMEOUT_MS);
  afterEach(() => expect(pageErrors.splice(0)).toEqual([]));
  afterAll(async () => {
    served?.server.kill();
    await browser?.close();
    proxy.close();
  });

  async function open(link) {
    await page.goto('about:blank');
    await page.goto(served.address + link);
    await page.waitForSelector('[data-busy="false"]');
  }
  const byRole = (role, name) => page.waitForSelector(`::-p-aria([name="${name}"][role="${role}"])`);
  const press = async (name) => (await byRole('button', name)).click();
  const type = async (name, text) => (await byRole('textbox', name)).type(text);
  const status = (name) => eventually(async () => (await byRole('status', name)).evaluate((box) => box.textContent));

  test('calculates', async () => {
    await open('#base=12');
    await type('Expression', '2^10');
    await status('Result').toBe('2454');
  });

  test('converts', async () => {
    await open('#view=convert&to=16');
    await type('Numeral', '2989');
    await status('Result').toBe('BAD');
  });

  test('steps through a working while Next stays put', async () => {
    await open('#expression=9876%2F17');
    const next = await byRole('button', 'Next');
    const { x, y } = await next.boundingBox();
    for (let count = 0; count < 3; count++) await page.mouse.click(x + 5, y + 5);
    await page.keyboard.press('PageDown');
    await eventually(() => page.evaluate(() => location.hash)).toContain('step=4');
    expect(Math.abs((await next.boundingBox()).y - y)).toBeLessThan(1);
  });

  test('marks a practice answer', async () => {
    const [{ answer }] = exercises('addition', { base: 5, level: 2, seed: 3 });
    await open('#view=practice&topic=addition&base=5&level=2&seed=3');
    await type('Answer', answer);
    await page.keyboard.press('Enter');
    await status('Marking').toContain('Right.');
  });

  test('runs a short race', async () => {
    await open('#view=race&operation=add&measure=counts');
    await press('Start');
    await status('Race').toContain('Finished');
  });
}

if (executablePath) describe('Firefox', mainPaths);
else skipSuite('Firefox', mainPaths, 'no Firefox was found. Install firefox-esr.');
