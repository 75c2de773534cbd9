import { expect, test } from 'vitest';
import { button, describeInBrowser, eventually, follow, open } from './browser.ts';

const weights = (page) =>
  page.locator('.byte button').evaluateAll((bits) => bits.map(({ dataset }) => dataset.weight).join(' '));

describeInBrowser('Pictures', () => {
  test('blocks regroup at the step that carries or borrows', async () => {
    const page = await open('#expression=34%2B23&base=5&step=1');
    const blocks = () => eventually(() => page.locator('.blocks').getAttribute('aria-label'));
    await blocks().toBe('0 blocks of 25, 5 blocks of 5, 7 blocks of 1');
    expect(await page.locator('.bundle').count()).toBe(0);
    await button(page, 'Next').click();
    await blocks().toBe('0 blocks of 25, 6 blocks of 5, 2 blocks of 1');
    expect([await page.locator('.bundle i').count(), await page.locator('[data-block=regrouped]').count()]).toEqual([
      5, 1,
    ]);
    await follow(page, '#expression=32-14&base=5&step=2');
    await blocks().toBe('2 blocks of 5, 7 blocks of 1');
  });

  test('the marker on the number circle follows the bits', async () => {
    const page = await open('#view=convert&numeral=4&to=2&bits=4');
    const mark = () =>
      eventually(() =>
        page.locator('.marker').evaluate(({ cx, cy }) => [cx, cy].map((at) => Math.round(at.baseVal.value) + 0)),
      );
    await mark().toEqual([72, 0]);
    await page.getByRole('button', { name: 'Bit 3 is' }).click();
    await mark().toEqual([-72, 0]);
    await page.getByRole('img', { name: '1100 is −4 signed and 12 unsigned' }).waitFor();
  });

  test('each bit is labelled with its value', async () => {
    const page = await open();
    for (const [link, expected] of [
      ['expression=5&bits=8', '128 64 32 16 8 4 2 1'],
      ['expression=5&bits=8&signed=yes', '−128 64 32 16 8 4 2 1'],
      ['view=convert&numeral=200&to=2&bits=8', '128 64 32 16 8 4 2 1'],
      ['view=convert&numeral=-1.5&to=2&bits=4&fractionBits=2', '−2 1 1/2 1/4'],
      ['view=convert&numeral=-3&to=2&bits=4&sign=magnitude', '± 4 2 1'],
      ['view=convert&numeral=1&to=float:3:7', '± 4 2 1 1/2 1/4 1/8 1/16 1/32 1/64 2⁻⁷'],
      ['view=convert&numeral=1&to=exam:4:3', '−1 1/2 1/4 1/8 −4 2 1'],
    ]) {
      await follow(page, `#${link}`);
      expect(await weights(page), link).toBe(expected);
    }
  });
});
