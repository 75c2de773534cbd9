import { FUNCTIONS } from '@bxc/calculator/syntax';
import { expect, test } from 'vitest';
import {
  button,
  clipboard,
  describeInBrowser,
  eventually,
  field,
  follow,
  hash,
  open,
  result,
  settled,
  status,
} from './browser.ts';

describeInBrowser('Calculate', () => {
  test('opens on a worked example in another base, with the examples in sight', async () => {
    const page = await open('', { viewport: { width: 360, height: 640 } });
    await result(page).toBe((Number.parseInt('3424', 5) + Number.parseInt('1343', 5)).toString(5));
    expect((await page.locator('.examples a').first().boundingBox()).y).toBeLessThan(600);
    expect(await page.locator('.bxc-cell.bxc-carry').count()).toBeGreaterThan(0);
  });

  test('answers as you type, in the output base and in others that can be copied', async () => {
    const page = await open('#expression=&base=16');
    await field(page, 'Expression').pressSequentially('FF.8*A');
    await result(page).toBe('9FB');
    await field(page, 'Output base').selectOption('10');
    await result(page).toBe('2555');
    await eventually(() => page.locator('.other-bases .numeral').allTextContents()).toEqual(
      [2, 8, 12, 16, 36].map((base) => (2555).toString(base).toUpperCase()),
    );
    await button(page, 'Copy in base 2').click();
    await clipboard(page).toBe('100111111011');
  });

  test('overlines repeating digits and copies them with brackets, even with no clipboard API', async () => {
    const page = await open('#expression=1/6');
    const period = status(page).locator('.period');
    expect(await period.textContent()).toBe('(6)');
    expect(await period.evaluate((element) => getComputedStyle(element).textDecorationLine)).toBe('overline');
    await page.evaluate(() => Object.assign(navigator.clipboard, { writeText: undefined }));
    await button(page, 'Copy the answer').click();
    await clipboard(page).toBe('0.1(6)');
  });

  test('marks a rounded answer, and rounds each other base from the true value', async () => {
    const page = await open('#expression=1/3&to=3');
    expect(await page.locator('.badge').textContent()).toBe('Exact');
    await page.getByText('Round the answer').click();
    await field(page, 'Output base').selectOption('10');
    await field(page, 'Places').fill('2');
    await result(page).toBe('≈ 0.33');
    expect(await page.locator('.badge').textContent()).toBe('Rounded');
    await eventually(() => page.locator('.other-bases li').allTextContents()).toContain('Base 120.40Copy');
    await field(page, 'Places').fill('two');
    await result(page).toBe('Places must be a whole number in decimal, not "two".');
  });

  test('underlines the place of an error and says what is wrong', async () => {
    const page = await open('#expression=12%2B19*3&base=8');
    const upToMark = () =>
      page.locator('.mirror mark').evaluate((mark) => [mark.previousSibling.data, mark.textContent]);
    await result(page).toContain('"9" is not a digit of base 8');
    expect(await upToMark()).toEqual(['12+1', '9']);
    expect(await field(page, 'Expression').getAttribute('aria-invalid')).toBe('true');
    await follow(page, '#expression=12*');
    expect(await upToMark()).toEqual(['12*', ' ']);
    await follow(page, `#expression=${'1'.repeat(2000)}%2B2¿`);
    await result(page).toContain('At character 2,003:');
    expect(await status(page).locator('mark').textContent()).toBe('¿');
    await follow(page, '#expression=9^9^9');
    await result(page).toContain('the limit is 100 million');
  });

  test('shows a readable result first, a long exact form on request, and copies either', async () => {
    const page = await open('#expression=1234/5678');
    await result(page).toBe('≈ 0.217330045791 = 617/2839');
    await button(page, 'Copy short').click();
    await clipboard(page).toBe('0.217330045791');
    await follow(page, '#expression=3^500/7^300');
    const exact = `${3n ** 500n}/${7n ** 300n}`;
    expect(await page.getByText(exact).first().isVisible()).toBe(false);
    await page.getByText('The exact form, of').click();
    expect(await page.getByText(exact).first().isVisible()).toBe(true);
    await button(page, 'Copy the answer').click();
    await clipboard(page).toBe(exact);
  });

  test('a button applies the suggestion of a note or of an error', async () => {
    const page = await open('#expression=1<<10');
    expect(await page.locator('.suggestion strong').textContent()).toBe('1024');
    await page.locator('.suggestion button').click();
    await result(page).toBe('1024');
    await follow(page, '#expression=6/2(1%2B2)');
    const promised = await page.locator('.suggestion strong').textContent();
    await page.locator('.suggestion button').click();
    await result(page).toBe(promised);
  });

  test('with no output base, the expression chooses it', async () => {
    const page = await open('#expression=34%2B23 in base 5');
    await result(page).toBe('112');
    expect(await page.locator('.result-footer p').textContent()).toContain('base 5');
  });

  test('the reference lists the functions', async () => {
    const page = await open('#expression=');
    await page.getByText('What can I type?').click();
    expect(await page.locator('.reference dt').allTextContents()).toEqual(
      expect.arrayContaining(Object.values(FUNCTIONS).map(({ usage }) => usage)),
    );
  });

  test('the keypad has just the digits of the base, and types at the caret', async () => {
    const page = await open('#expression=9&base=12');
    const digits = () => page.getByRole('toolbar', { name: 'Digits' }).getByRole('button').allTextContents();
    expect((await digits()).join('')).toBe('0123456789AB');
    for (const name of ['1', 'Clear', 'B', 'Times', '3', 'Delete', '2']) await button(page, name).click();
    await result(page).toBe('1A');
    await field(page, 'Expression').press('Home');
    await button(page, '1').click();
    expect(await field(page, 'Expression').inputValue()).toBe('1B×2');
    await field(page, 'Input base').selectOption('2');
    await eventually(digits).toEqual(['0', '1']);
  });

  test('the keypad is one tab stop, with arrow keys inside it', async () => {
    const page = await open('#expression=&base=62');
    await field(page, 'Output base').focus();
    for (const key of ['Tab', 'End', 'ArrowLeft', 'Enter', 'Tab', 'Space']) await page.keyboard.press(key);
    expect(await field(page, 'Expression').inputValue()).toBe('y+');
  });

  test.each([360, 1366])('no control moves as answers, notes and errors come and go, at %i pixels', async (width) => {
    const page = await open('#expression=1&bits=8', { viewport: { width, height: 900 } });
    if (width === 360) await page.getByText('Keypad').click();
    const positions = () =>
      page
        .locator('.calculator :is(select, input, summary, .keys button), .byte button')
        .evaluateAll((all) => all.map((one) => one.getBoundingClientRect()).map(({ x, y }) => [x, y + scrollY]));
    const before = await positions();
    for (const expression of ['', '7', '7+', '200+100', '1.5', '1+'.repeat(20).concat('1')]) {
      await field(page, 'Expression').fill(expression);
      await settled(page);
      expect(await positions(), expression).toEqual(before);
    }
    const answer = await status(page).boundingBox();
    for (const control of [field(page, 'Word size'), page.locator('.byte').first()]) {
      expect((await control.boundingBox()).y - answer.y).toBeLessThan(700);
    }
  });

  test('Undo and Back restore an expression that flipped bits replaced', async () => {
    const page = await open('#expression=200%2B100&bits=8');
    for (const restore of [() => button(page, 'Undo: back to 200+100').click(), () => page.goBack()]) {
      for (const place of [0, 1]) await page.getByRole('button', { name: `Bit ${place} is` }).click();
      await hash(page).toBe('#expression=47&bits=8');
      await restore();
      await result(page).toBe('44');
      await hash(page).toBe('#expression=200%2B100&bits=8');
    }
  });

  test('the expression survives a visit to Convert, and Undo restores it after another number', async () => {
    const page = await open('#expression=6*7');
    const visitConvert = async (edit, answer) => {
      await page.getByRole('link', { name: 'Convert' }).click();
      await edit();
      await result(page).toBe(answer);
      await settled(page);
      await page.getByRole('link', { name: 'Calculate' }).click();
    };
    await visitConvert(() => field(page, 'Numeral').fill('42'), '2A');
    await result(page).toBe('42');
    expect(await field(page, 'Expression').inputValue()).toBe('6*7');
    await visitConvert(() => field(page, 'Numeral').fill('255'), 'FF');
    await result(page).toBe('255');
    await button(page, 'Undo: back to 6*7').click();
    await result(page).toBe('42');
  });

  test('the caption says why an answer is a fraction, and how it was rounded', async () => {
    const page = await open('#expression=1/2 to fraction');
    const caption = () => eventually(() => page.locator('.result-footer p').textContent());
    await caption().toBe('Exact base 10 · a fraction');
    await follow(page, '#expression=1234&digits=2');
    await caption().toBe('Rounded base 10 · 2 significant digits');
    await follow(page, '#expression=1234&digits=0');
    await result(page).toMatch(/^“Significant digits” must be/);
  });

  test('one click moves a precision from the expression to its field', async () => {
    const page = await open('#expression=pi to 10000 places');
    await button(page, 'Set Places to 10000').click();
    await hash(page).toBe('#expression=pi&places=10000');
    await result(page).toContain('3.14159');
    expect(await page.locator(':focus').inputValue()).toBe('10000');
    await field(page, 'Expression').fill('2/3 to 3 s.f.');
    await button(page, 'Set Significant digits to 3').click();
    await result(page).toBe('≈ 0.667');
  });

  test('equations can be keyed in', async () => {
    const page = await open('#expression=');
    for (const name of ['3', '1', 'Unknown base', 'Equals', '2', '5']) await button(page, name).click();
    await result(page).toBe('base x = 8');
    for (const name of ['Clear', '4', 'Unknown digit', '2', 'Subscript for a base', '8', 'Equals', ...'290']) {
      await button(page, name).click();
    }
    await result(page).toMatch(/= 4$/);
  });

  test('solves an equation, with its working', async () => {
    const page = await open(`#expression=${encodeURIComponent('31x = 25')}`);
    await result(page).toBe('base x = 8');
    await page.getByText('Collect the terms: 3x = 24.').first().waitFor();
  });
});
