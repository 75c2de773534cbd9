import { expect, test } from 'vitest';
import { describeInBrowser, eventually, field, follow, hash, open, result } from './browser.ts';

const notes = (page) => eventually(() => page.getByRole('status', { name: 'Notes' }).textContent());

describeInBrowser('What people type', () => {
  test('a numeral has the same value in both views', async () => {
    const page = await open('#expression=');
    const values = {
      '0xFFULL': '255',
      "8'hFF": '255',
      '1,234,567': '1234567',
      '2½': '2.5',
      '="0012"': '12',
      '١٢٫٥': '12.5',
    };
    for (const [text, value] of Object.entries(values)) {
      for (const link of ['#expression=', '#view=convert&numeral=']) {
        await follow(page, link + encodeURIComponent(text));
        await result(page).toBe(value);
        await notes(page).toBe('');
      }
    }
  });

  test.each([
    ['#expression=1%3C%3C4', '10000', /digits of base 10, not by bits/],
    ['#expression=3%3B30&base=60', '30', /sixtieths/],
    ['#view=convert&numeral=10%2020%2030', '102030', /one number/],
    ['#view=convert&numeral=123%0A456', '123456', /lines are read as one/],
    ['#view=convert&numeral=1.23457E%2B15', '1234570000000000', /spreadsheet/],
    ['#view=convert&numeral=FF&from=16&to=base64', 'D/', /RFC 4648/],
    ['#view=convert&numeral=01&from=bytes&to=2', '1', /one number/],
  ])('%s keeps its meaning, with a note under the result', async (link, answer, note) => {
    const page = await open(link);
    await result(page).toBe(answer);
    await notes(page).toMatch(note);
  });

  test('a range is summed, and a long list is shortened between its items', async () => {
    const page = await open(`#expression=${encodeURIComponent('sum($k = 1..100, $k^2)')}`);
    await result(page).toBe('338350');
    await follow(page, `#expression=${encodeURIComponent('primes(1, 400)')}`);
    await result(page).toMatch(/^2, 3, 5, 7, 11, 13, 17, 19, …, 353, 359, 367, 373, 379, 383, 389, 397\s+78 items$/);
  });

  test('the calculator reads and writes named systems', async () => {
    const page = await open('#expression=1E%2BX&base=dozenal');
    await result(page).toBe('29');
    await eventually(() => page.locator('.keys.digits').textContent()).toBe('0123456789XE');
    await field(page, 'Output base').selectOption('balancedTernary');
    await result(page).toBe('11T0');
    await hash(page).toBe('#expression=1E%2BX&base=dozenal&to=balancedTernary');
    await follow(page, '#expression=255%20to%20hex');
    await result(page).toBe('FF');
    expect(await page.locator('.result-footer').textContent()).toContain('base 16');
  });
});
