import { systemNames } from '@bxc/convert';
import { expect, test } from 'vitest';
import { button, describeInBrowser, eventually, field, follow, hash, open, result } from './browser.ts';

const picture = (page) => page.locator('.picture').last();
const row = (page, name) => picture(page).locator(`.${name} td`).allTextContents();
const bit = (page, place) => page.getByRole('button', { name: `Bit ${place} is` });
const numeral = (page) => eventually(() => field(page, 'Numeral').inputValue());

describeInBrowser('Convert', () => {
  test('offers every named system and any base, and swaps the two', async () => {
    const page = await open('#view=convert&numeral=22570');
    await field(page, 'To').click();
    const offered = () => page.locator('[role=option] .numeral').allTextContents();
    await eventually(offered).toEqual(expect.arrayContaining(systemNames()));
    expect((await offered()).slice(0, 11).join(' ')).toBe('2 8 10 16 3 4 5 6 7 9 12');
    await page.keyboard.type('Doz');
    await eventually(offered).toContain('dozenal');
    expect(await offered()).not.toContain('16');
    await page.getByRole('option', { name: 'dozenal base 12' }).click();
    await result(page).toBe('1108X');
    await field(page, 'To').fill('octa');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await hash(page).toBe('#view=convert&numeral=22570&to=8');
    expect(await offered()).toEqual([]);
    await field(page, 'To').clear();
    await field(page, 'To').pressSequentially('100');
    await result(page).toBe('2:25:70');
    await button(page, 'Swap the systems').click();
    await result(page).toBe('22570');
    await hash(page).toBe('#view=convert&numeral=2%3A25%3A70&from=100');
  });

  test("takes an alphabet of the user's own, and reports an error against the right field", async () => {
    const page = await open('#view=convert&numeral=5');
    await field(page, 'To').fill('alphabet');
    await page.keyboard.press('Escape');
    await field(page, 'Symbols, lowest first').fill('🍎🍌');
    await result(page).toBe('🍌🍎🍌');
    await field(page, 'Symbols, lowest first').fill('aba');
    await result(page).toMatch(/^To: .*"a"/);
    expect(await page.locator('.mirror mark').count()).toBe(0);
    await field(page, 'Symbols, lowest first').fill('ab');
    await field(page, 'Numeral').fill('5x');
    await eventually(() => page.locator('.mirror mark').allTextContents()).toEqual(['x']);
  });

  test('each option has a field that sets it', async () => {
    const page = await open('#view=convert&numeral=1&to=16');
    for (const summary of await page.locator('summary').all()) await summary.click();
    await page.locator('details').evaluateAll((all) => {
      for (const input of all.flatMap((details) => [...details.querySelectorAll('input[type=text], select')])) {
        input.value = input.options ? input.options[1].value : '4';
        input.dispatchEvent(new Event(input.options ? 'change' : 'input'));
      }
    });
    for (const box of await page.locator('.options').getByRole('checkbox').all()) await box.check();
    await field(page, 'Extra places').fill('2');
    for (const side of ['From', 'To']) {
      await field(page, `${side}: word size`).fill('4');
      await field(page, `${side}: byte order`).selectOption('little');
    }
    await hash(page).toBe(
      '#view=convert&numeral=1&to=16&fromBits=4&fromFractionBits=4&fromByteOrder=little&fromGroup=4&fromGroupSeparator=4&fromSeparator=4&fromPoint=4&fromRepeat=4' +
        '&bits=4&fractionBits=4&byteOrder=little&group=4&groupSeparator=4&separator=4&point=4&repeat=4&places=source&extraPlaces=2&digits=4&minimumPlaces=4&scientific=yes&rounding=halfEven' +
        '&fraction=yes&case=upper&width=4&overflow=throw&prefix=yes&suffix=subscript',
    );
    const settings = page.getByRole('button', { name: /^Remove / });
    while ((await settings.count()) > 0) await settings.last().click();
    await hash(page).toBe('#view=convert&numeral=1&to=16');
  });

  test('each side has its own word, which Swap exchanges and a click beside the answer removes', async () => {
    const page = await open('#view=convert&numeral=10111001&from=2', { viewport: { width: 360, height: 740 } });
    const swap = button(page, 'Swap the systems');
    const positions = () => Promise.all([swap, field(page, 'To: byte order')].map((one) => one.boundingBox()));
    const before = await positions();
    await field(page, 'From: sign').selectOption('twos');
    await result(page).toBe('-71');
    expect((await bit(page, 7).boundingBox()).y).toBeLessThan(740);
    await swap.click();
    await result(page).toBe('10111001');
    expect(await field(page, 'From: word size').inputValue()).toBe('');
    expect(await field(page, 'To: word size').inputValue()).toBe('8');
    expect(await positions()).toEqual(before);
    await button(page, "Remove To: 8 bits, two's complement").click();
    await result(page).toBe('-1000111');

    // The click comes before the worker can have answered.
    await field(page, 'Numeral').evaluate(async (input) => {
      input.value = '5';
      await input.dispatchEvent(new Event('input'));
      document.querySelector('.systems > button').click();
    });
    await numeral(page).toBe('101');
    await hash(page).toBe('#view=convert&numeral=101&from=2');

    await follow(page, '#view=convert&numeral=0.1&to=FP16');
    await page.getByText('Round the answer').click();
    await field(page, 'Rounding').selectOption('ceil');
    await result(page).toBe('≈ 2E67');
  });

  test('pictures the place values of positive, negative, balanced and bijective bases', async () => {
    const page = await open('#view=convert&numeral=2026.5&to=16');
    expect(await row(page, 'symbols')).toEqual(['7', 'E', 'A', '8']);
    expect(await row(page, 'contributions')).toEqual(['1792', '224', '10', '0.5']);
    expect(await picture(page).locator('.counters i').count()).toBe(7 + 14 + 10 + 8);
    await follow(page, '#view=convert&numeral=-13&to=-2');
    expect(await row(page, 'contributions')).toEqual(['-32', '16', '0', '4', '-2', '1']);
    await follow(page, '#view=convert&numeral=-5&to=balancedTernary');
    expect(await row(page, 'contributions')).toEqual(['-9', '3', '1']);
    await follow(page, '#view=convert&numeral=3&to=bijective&symbols=ABC&start=0');
    expect(await picture(page).textContent()).toContain('add up to 4 in decimal, which here stands for 3.');
    await follow(page, '#view=convert&numeral=-0.25&to=3');
    expect(await row(page, 'contributions')).toEqual(['0', '0', '2/9']);
    expect(await picture(page).locator('table .period').allTextContents()).toEqual(['0', '2']);
  });

  test('the working comes first, and neither a byte on a phone nor a float on a laptop is cut off', async () => {
    const page = await open('#view=convert&numeral=-30&to=2&bits=8', { viewport: { width: 360, height: 740 } });
    const cutOff = (selector) =>
      page.locator(selector).evaluateAll((all) => all.map((one) => one.scrollWidth - one.clientWidth));
    expect(await cutOff('.places')).toEqual([0, 0]);
    await follow(page, '#view=convert&numeral=200&to=2&hide=yes&step=2');
    expect((await page.locator('.paper').boundingBox()).y).toBeLessThan(740);
    expect(await page.locator('.places:visible').count()).toBe(0);
    await page.setViewportSize({ width: 1280, height: 720 });
    await follow(page, '#view=convert&numeral=0.1&to=float32');
    expect(await cutOff('.paper')).toEqual([0, 0, 0]);
  });

  test('groups of digits decode as character codes, and whole bytes as UTF-8', async () => {
    const page = await open();
    const sevenBits = [...'Hi there'].map((letter) => letter.charCodeAt(0).toString(2).padStart(7, '0')).join('+');
    for (const [from, numeral, text] of [
      ['16', '48+69', 'Hi'],
      ['bytes', '4F+4B', 'OK'],
      ['10', '72+105', 'Hi'],
      ['2', sevenBits, 'Hi there'],
      ['2', '1001000+1101001', 'Hi'],
      ['2', '0100+1000', 'H'],
      ['10', '18537', 'Hi'],
    ]) {
      await follow(page, `#view=convert&from=${from}&to=text&numeral=${numeral}`);
      await result(page).toBe(text);
    }
  });

  test('bits can be toggled, however quickly', async () => {
    const page = await open('#view=convert&numeral=98&to=16');
    await field(page, 'To: word size').fill('8');
    await bit(page, 7).click();
    await numeral(page).toBe('-30');
    await result(page).toBe('E2');
    await eventually(() => page.locator('.bit-facts b').allTextContents()).toEqual(['-30', '226']);
    await page.locator('.byte button').evaluateAll(async (bits) => {
      for (const one of bits) await one.click();
    });
    await numeral(page).toBe('29');
    await result(page).toBe('1D');
  });

  test("toggled bits are written in the source's notation, or give an error", async () => {
    const page = await open('#view=convert&numeral=0x7F&from=auto&to=2&bits=8');
    await bit(page, 7).click();
    await numeral(page).toBe('0xFF');
    await follow(page, '#view=convert&numeral=E2&from=16&fromBits=8');
    await bit(page, 0).press('Space');
    await result(page).toBe('-29');
    await follow(page, '#view=convert&numeral=A&from=spreadsheet&bits=8');
    await bit(page, 0).click();
    expect(await page.getByRole('alert').textContent()).toContain('Those bits cannot be written');
    await numeral(page).toBe('A');
    await eventually(() => bit(page, 0).getAttribute('aria-pressed')).toBe('true');
  });
});
