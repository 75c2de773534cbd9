import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findChromium, ROOT, scratchFolder } from './built.ts';
import { EXPECTED } from './smoke.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const executablePath = findChromium();

test('the CDNs are pointed at the script, which has the licence of what it bundles', () => {
  const { unpkg, jsdelivr } = JSON.parse(read('package.json'));
  for (const path of [unpkg, jsdelivr]) expect(read(path).slice(0, 80)).toContain('bxc-licenses.txt');
  expect(read('dist/bxc-licenses.txt')).toContain(read('node_modules/@scure/base/LICENSE'));
});

describe.skipIf(!executablePath)('the script, alone beside a page that is opened from a file in Chromium', () => {
  const folder = scratchFolder();
  let browser;
  let page;

  beforeAll(async () => {
    copyFileSync(join(ROOT, 'dist/bxc.min.js'), join(folder, 'bxc.min.js'));
    writeFileSync(join(folder, 'page.html'), '<meta charset="windows-1252"><script src="bxc.min.js"></script>');
    browser = await chromium.launch({ executablePath });
    page = await browser.newPage();
    await page.goto(pathToFileURL(join(folder, 'page.html')).href);
  });
  afterAll(() => browser?.close());

  test('has the exports of each entry', async () => {
    const namesOf = async (entry) => Object.keys(await import(join(ROOT, `dist/${entry}.js`)));
    const others = ['convert', 'math', 'calculator', 'teaching', 'algorithms'];
    const found = async (path) => new Set(await page.evaluate(`Object.keys(${path})`));
    expect(await found('BXC')).toEqual(new Set([...(await namesOf('index')), ...others]));
    for (const entry of others) expect(await found(`BXC.${entry}`)).toEqual(new Set(await namesOf(entry)));
  });

  test('calculates, whatever the encoding of the page', async () => {
    const source = read('packages/distribution/test/smoke.js').replaceAll('export ', '');
    expect(await page.evaluate(`${source}; smoke(BXC, BXC.convert, BXC.math, BXC.calculator)`)).toEqual(EXPECTED);
    expect(await page.evaluate("BXC.calculator.evaluate('−6 × 7').text")).toBe('-42');
  });

  test.each([
    ['BXCNumber', "BXC.BXCNumber.from('-FF.8', 16)", '-FF.8'],
    ['Accumulator', "new BXC.Accumulator('FF', 16).add(1)", '100'],
  ])('lets the console show the digits of a %s', async (description, expression, value) => {
    const tools = await page.context().newCDPSession(page);
    const { result } = await tools.send('Runtime.evaluate', { expression, generatePreview: true });
    expect(result.preview).toMatchObject({
      description,
      properties: expect.arrayContaining([{ name: 'asText', type: 'string', value }]),
    });
  });
});
