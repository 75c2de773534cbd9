import { expect, test } from 'vitest';
import { describeInBrowser, eventually, field, follow, hash, open, result } from './browser.ts';

const offered = (page) => eventually(() => page.getByRole('listbox').locator('.numeral').allTextContents());
const option = (page, name) => page.getByRole('listbox').getByText(name, { exact: true });

describeInBrowser('The From and To fields', () => {
  test('take names as the library does, and data with white space', async () => {
    const page = await open('#view=convert');
    const uuid = '00000000-0000-0000-0000-000000012345';
    for (const [from, to, numeral, expected] of [
      ['Text', 'Binary', 'Hi', '01001000 01101001'],
      ['bin', 'TEXT', '0100 1000 0110 1001', 'Hi'],
      ['UUID', 'base58flickr', ` ${uuid}\n`, '1111111111111111111oaB'],
      ['base58flickr', 'uuid', ' 1111111111111111111oaB ', uuid],
      ['base64', 'Bytes', ' SGk=\n', '4869'],
      ['bytes', 'base64', '00 48 69', 'AEhp'],
      ['10', 'base 32', '100', 'DE'],
      ['hex', 'text', '4865 6c6c 6f21', 'Hello!'],
    ]) {
      await follow(page, `#${new URLSearchParams({ view: 'convert', from, to, numeral })}`);
      await result(page).toBe(expected);
    }
    await page.getByText('䡥汬漡').first().waitFor();
  });

  test('offer both meanings of base 32, and find systems by other words', async () => {
    const page = await open('#view=convert&numeral=100');
    const to = field(page, 'To');
    for (const [typed, found] of [
      ['IEEE 754', 'float32'],
      ['ascii', 'text'],
      ['signed', 'int16'],
    ]) {
      await to.fill(typed);
      await offered(page).toContain(found);
    }
    await to.clear();
    await to.pressSequentially('base 32');
    await to.press('Enter');
    await offered(page).toEqual(expect.arrayContaining(['32', 'base32']));
    await result(page).toContain('Choose a system');
    await option(page, '32').click();
    await result(page).toBe('34');
    await to.fill('int8');
    await to.press('Enter');
    await hash(page).toBe('#view=convert&numeral=100&to=2&bits=8');
    await result(page).toBe('01100100');
  });

  test('replace their text after every click, and are not autocorrected', async () => {
    const page = await open('#view=convert&numeral=255');
    for (const base of ['2', '16', '8']) {
      await field(page, 'To').click();
      await page.keyboard.type(base);
      expect(await field(page, 'To').inputValue()).toBe(base);
    }
    const settings = await page
      .locator('textarea, input[type=text]')
      .evaluateAll((all) =>
        all.map((input) =>
          ['autocorrect', 'autocapitalize', 'spellcheck'].map((name) => input.getAttribute(name)).join(),
        ),
      );
    expect([...new Set(settings)]).toEqual(['off,off,false']);
  });

  test('give way to a message in a browser that is too old', async () => {
    const page = await open('#view=convert', {});
    expect(await page.getByText('too old').count()).toBe(0);
    await page.addInitScript(() => delete Array.prototype.toSorted);
    await page.reload();
    await page.getByText('this browser is too old').waitFor();
  });
});
