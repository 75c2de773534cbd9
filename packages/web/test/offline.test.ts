import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from 'vitest';
import { DIST, describeInBrowser, eventually, field, follow, open, result, runRace } from './browser.ts';

/** A link for each view and each area of the libraries, and some text that the page then shows. */
const FEATURES = [
  ['view=tables&base=12', 'Multiplication in base 12'],
  ['view=practice', 'Question 1'],
  ['view=worksheet', 'As practice'],
  ['expression=34%2B23&step=1&board=yes', 'Step 1 of'],
  ['view=convert&numeral=0.1&to=2', '0.0(0011)'],
  ['view=convert&numeral=200&to=gray', '10101100'],
  ['view=convert&numeral=0.1&to=float32', '3DCCCCCD'],
  ['view=convert&numeral=Hello&from=text&to=base64', 'SGVsbG8='],
  ['expression=1%2F7&base=12', '0.(186A35)'],
  ['expression=12%2B', 'a number is missing'],
  ['expression=34*56&method=lattice', 'diagonal'],
  ['expression=7^10000', String(7n ** 10000n).slice(0, 20)],
  ['expression=factor(2^128%2B1)', '59649589127497217 * 5704689200685129054721'],
  ['expression=ln(2)', '0.69314718055994'],
];

async function openAndDisconnect(options) {
  const page = await open('', options);
  await page.context().setOffline(true);
  return page;
}

describeInBrowser('With no network after the first load', () => {
  const HOSTS = [
    ['a server', {}],
    ['a folder', { home: pathToFileURL(join(DIST, 'web/index.html')).href }],
  ];

  test.each(HOSTS)('every feature works, when opened from %s', async (_, options) => {
    const page = await openAndDisconnect(options);
    for (const [link, text] of FEATURES) {
      await follow(page, link);
      await eventually(() => page.locator('main').textContent()).toContain(text);
    }
    await follow(page, 'view=race&operation=add&measure=counts');
    await runRace(page);
  });

  test.each(HOSTS)('a worker that was stopped is replaced, when opened from %s', async (_, options) => {
    const page = await openAndDisconnect(options);
    await follow(page, 'expression=1');
    await eventually(() => page.workers().length).toBe(1);
    const terminated = page.workers()[0].waitForEvent('close');
    // This would take hours on any machine.
    await field(page, 'Expression').fill('modpow(3, 7^1000000, 10^1000000 + 1)');
    await result(page).toContain('Working…');
    await field(page, 'Expression').fill('nextPrime(100)');
    await terminated;
    await result(page).toBe('101');
  });
});
