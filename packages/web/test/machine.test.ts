import { expect, test } from 'vitest';
import { button, describeInBrowser, eventually, field, follow, hash, open, result } from './browser.ts';

const bit = (page, place) => page.getByRole('button', { name: `Bit ${place} is` });
const texts = (page, selector) => eventually(() => page.locator(selector).allTextContents());

describeInBrowser('Machine numbers', () => {
  test('Calculate works in a word, with its flags, keys and bits, all in the link', async () => {
    const page = await open('#expression=100%2B100&bits=8');
    await result(page).toBe('200');
    await texts(page, '.flags .badge').toEqual(['Unsigned overflow (carry) 0', 'Signed overflow 1']);
    await field(page, 'Signed').check();
    await result(page).toBe('-56');
    await page.locator('.byte button').evaluateAll(async (bits) => {
      for (const one of bits.slice(-2)) await one.click();
    });
    await result(page).toBe('-53');
    await field(page, 'Expression').press('End');
    for (const key of ['And', '7']) await button(page, key).click();
    await result(page).toBe('3');
    await hash(page).toBe('#expression=-53%267&bits=8&signed=yes');
  });

  test.each([
    ['numeral=mcmxcix&from=roman&to=7-adic', '5554'],
    ['numeral=10&from=phi&to=10&places=5', '≈ 1.61803'],
    ['numeral=7.0&to=3/2&places=source', '≈ 10010.01'],
    ['numeral=0.6&to=phi&places=1', '≈ 0.1'],
    ['numeral=0.15625&to=Q4.4', '≈ 02'],
    ['numeral=1&to=float80', '3FFF8000000000000000'],
  ])('Convert works out %s', async (link, text) => {
    const page = await open(`#view=convert&${link}`);
    await result(page).toBe(text);
    await eventually(() => page.locator('main').textContent()).toMatch(/(?:result is|side by side:) [\d.]/);
  });

  test("Convert shows a float's fields, and a flipped bit changes the numeral", async () => {
    const page = await open('#view=convert&numeral=0.1&to=float32');
    expect(await field(page, 'To: word size').inputValue()).toBe('32');
    await result(page).toBe('≈ 3DCCCCCD');
    await texts(page, '.legend li').toEqual([
      'sign: positive',
      'exponent: 123 - 127 = -4',
      'fraction: significand 1.60000002384185791015625',
    ]);
    const colours = await page
      .locator('.byte button')
      .evaluateAll((bits) => bits.map((one) => getComputedStyle(one).borderColor));
    expect(new Set(colours).size).toBe(3);
    await bit(page, 23).click();
    await hash(page).toBe('#view=convert&numeral=0.05&to=float32');
  });

  test.each([
    ['view=convert&numeral=-0.0&to=float32', '80000000'],
    ['view=convert&numeral=-inf&to=float16', 'FC00'],
    ['view=convert&numeral=7FC00000&from=float32&to=float16', '7E00'],
    ['expression=inf%20to%20float16', '7C00'],
  ])('%s is %s', async (link, pattern) => {
    await result(await open(`#${link}`)).toContain(pattern);
  });

  test('a flip to NaN keeps the bits visible', async () => {
    const page = await open('#view=convert&numeral=1.5&to=float16');
    await bit(page, 14).click();
    await result(page).toContain('NaN');
    await bit(page, 14).click();
    await result(page).toBe('1.5');
  });

  test('a fixed-point word has fields, and its top bit a negative weight', async () => {
    const page = await open('#view=convert&numeral=-7.25&to=2&bits=8&fractionBits=2');
    await result(page).toBe('11100011');
    await texts(page, '.legend li').toEqual(['sign', 'whole', 'fraction']);
    await texts(page, '.picture:last-child .contributions td').toEqual([
      '-32',
      '16',
      '8',
      '0',
      '0',
      '0',
      '0.5',
      '0.25',
    ]);
    await bit(page, 0).click();
    await eventually(() => field(page, 'Numeral').inputValue()).toBe('-7.5');
    await follow(page, '#view=convert&numeral=-30&to=16&bits=8');
    await eventually(() => page.locator('.picture').last().textContent()).toContain('add up to -30 in decimal.');
  });

  test.each([
    ['numeral=-5&to=2&bits=8&sign=magnitude', '10000101'],
    ['numeral=0002&from=16&fromByteOrder=little', '512'],
    ['numeral=6.5&to=exam:8:4', '01101000 0011'],
    ['numeral=0.1&to=float16&floatRounding=ceil', '≈ 2E67'],
    ['numeral=59&to=bcd', '0101 1001'],
    ['numeral=25:01:01&from=time&to=mixed:24:60:60', '1:1:1:1'],
  ])('the link %s opens', async (link, answer) => {
    await result(await open(`#view=convert&${link}`)).toBe(answer);
  });
});
