import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { DIST, describeInBrowser, open, result } from './browser.ts';

describeInBrowser('Size', () => {
  test.each(['', '#view=convert&numeral=5'])('the first view at "%s" loads at most 170 KB gzipped', async (link) => {
    const page = await open(link, {});
    await result(page).toMatch(/\d/);
    await page.waitForLoadState('networkidle');
    const addresses = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    const files = new Set(addresses.filter((name) => name.startsWith('http')).map((name) => new URL(name).pathname));
    const sizes = ['index.html', ...files].map((path) => gzipSync(readFileSync(join(DIST, 'web', path))).length);
    expect([...files].filter((path) => path.endsWith('.js')).length).toBeGreaterThan(1);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(170_000);
  });
});
