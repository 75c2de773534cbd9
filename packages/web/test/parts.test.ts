import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { DIST, describeInBrowser, eventually, field, follow, open, result, settled } from './browser.ts';

const NOT_LOADED = 'A part of the page could not be loaded';
const main = (page) => eventually(() => page.locator('main').textContent());

/** A part, a link that needs it, and what the page then shows. */
const USES = [
  ['tables-view', 'view=tables&base=12', 'Multiplication in base 12'],
  ['board-view', 'expression=34%2B23&step=1&board=yes', 'Step 1 of'],
  ['codes', 'view=convert&numeral=200&to=gray', '10101100'],
  ['floats', 'view=convert&numeral=0.1&to=float32', '3DCCCCCD'],
  ['bytes', 'view=convert&numeral=Hello&from=text&to=base64', 'SGVsbG8='],
  ['other-methods', 'expression=34*56&method=lattice', 'diagonal'],
  ['long-numbers', 'expression=7^10000', String(7n ** 10000n).slice(0, 20)],
  ['number-theory', 'expression=factor(2^128%2B1)', '59649589127497217 * 5704689200685129054721'],
  ['real-functions', 'expression=ln(2)', '0.69314718055994'],
  ['exercises', 'view=practice', 'Question 1'],
];

const EVERYDAY = [
  ['expression=3424%2B1343&base=5', '10322'],
  ['expression=110001-1011&base=2', '100110'],
  ['expression=1.5*2.25', '3.375'],
  ['expression=1%2F7&base=12', '0.(186A35)'],
  ['expression=2^10', '1024'],
  ['expression=12%2B', 'a number is missing'],
  ['view=convert&numeral=0.1&to=2', '0.0(0011)'],
  ['view=convert&numeral=FF&from=16&to=2', '11111111'],
];

const FAILURES = {
  'is refused': (route) => route.abort(),
  'comes back empty': (route) => route.fulfill({ contentType: 'text/javascript', body: '' }),
};

describeInBrowser('Lazy parts', () => {
  test.each([
    ['a server', {}],
    ['a folder', { home: pathToFileURL(join(DIST, 'web/index.html')).href }],
  ])('each is loaded from %s when it is first used, and only once', async (_, options) => {
    const page = await open('', options);
    const fetched = [];
    page.on('request', (request) => fetched.push(/([^/]+)-\w+\.js$/.exec(request.url())?.[1]));
    for (const [part, link, shown] of USES) {
      await follow(page, link);
      await main(page).toContain(shown);
      await settled(page);
      expect(fetched.filter((name) => name === part)).toEqual([part]);
    }
  });

  test('everyday work and its steps need none', async () => {
    const page = await open('', {});
    await page.waitForLoadState('networkidle');
    await page.context().setOffline(true);
    for (const [link, shown] of EVERYDAY) {
      await follow(page, link);
      await result(page).toContain(shown);
      await settled(page);
      await main(page).not.toContain(NOT_LOADED);
    }
  });

  test.each([
    ['real-functions', 'is refused'],
    ['long-numbers', 'comes back empty'],
    ['other-methods', 'is refused'],
    ['tables-view', 'is refused'],
  ])('when %s %s, the page says so and tries again', async (part, failure) => {
    const [, link, shown] = USES.find(([name]) => name === part);
    const page = await open('', { failsToLoad: true });
    await page.route(`**/${part}-*.js`, FAILURES[failure]);
    await follow(page, link);
    await main(page).toContain(NOT_LOADED);
    await main(page).not.toContain(shown);
    await page.unrouteAll();
    await main(page).toContain(shown);
    await main(page).not.toContain(NOT_LOADED);
  });

  test('a part that stalls is reported, and does not bring back old input when it comes', async () => {
    const page = await open('#expression=1', {});
    await page.clock.install();
    const held = new Promise((resolve) => page.route('**/number-theory-*.js', resolve));
    await field(page, 'Expression').fill('nextPrime(100)');
    const route = await held;
    await page.clock.fastForward(15_000);
    await result(page).toContain(NOT_LOADED);
    await field(page, 'Expression').fill('6*7');
    await result(page).toBe('42');
    await route.continue();
    await page.waitForFunction(() => Object.keys(bxcParts).some((file) => file.startsWith('number-theory')));
    await page.clock.runFor(20_000);
    await settled(page);
    await result(page).toBe('42');
  });

  test('a field of a lazy view keeps the focus when it is first changed', async () => {
    const page = await open('#view=tables');
    await field(page, 'Base').focus();
    await page.keyboard.press('ArrowDown');
    await main(page).toContain('Addition in base 11');
    expect(await field(page, 'Base').evaluate((select) => select === document.activeElement)).toBe(true);
  });
});
