import { exercises } from '@bxc/teaching';
import { squaresOf } from '@bxc/teaching/internal';
import axe from 'axe-core';
import { expect, test } from 'vitest';
import { button, describeInBrowser, eventually, field, hash, open } from './browser.ts';

const marking = (page) => eventually(() => page.getByRole('status', { name: 'Marking' }).innerText());

async function violations(page) {
  await page.evaluate(axe.source);
  return page.evaluate(async () =>
    (await globalThis.axe.run({ preload: false })).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
  );
}

describeInBrowser('practice', () => {
  test('a whole round by keyboard, with a slip, a hint and the step', async () => {
    const round = exercises('addition', { base: 5, level: 2, seed: 3 });
    const page = await open('#view=practice&topic=addition&base=5&level=2&seed=3');
    const enter = async (text) => {
      await page.keyboard.type(text);
      await page.keyboard.press('Enter');
    };
    await field(page, 'Answer').focus();
    expect(await page.locator('#question').innerText()).toBe('Work out 132 + 104 in base 5.');
    await enter('236');
    await marking(page).toContain('You worked in decimal');
    await enter('231');
    await marking(page).toMatch(/carry was left out.*Hint: /s);
    expect(await violations(page)).toEqual([]);
    await enter('1');
    await marking(page).toContain('The answer is 241');
    for (const [index, { answer }] of round.slice(1).entries()) {
      await page.keyboard.press('Enter');
      await page.getByRole('heading', { name: `Question ${index + 2} of 10` }).waitFor();
      await enter(answer);
      await marking(page).toBe('Right.');
    }
    await page.keyboard.press('Enter');
    await page.getByRole('heading', { name: 'Round over: 9 of 10 right first time' }).waitFor();
    expect(await violations(page)).toEqual([]);
    await button(page, 'Another round').click();
    await hash(page).toMatch(/^#view=practice&topic=addition&base=5&level=2&seed=(?!3$)\d+$/);
  });

  test('the grid by touch, where each digit is marked as it is typed', async () => {
    const [exercise] = exercises('multiplication', { base: 5, level: 2 });
    const page = await open('#view=practice&topic=multiplication&base=5&level=2&count=1&grid=yes', {
      hasTouch: true,
      viewport: { width: 375, height: 667 },
    });
    await page.locator('#entry').tap();
    await button(page, 'Hint').tap();
    await marking(page).toContain('Hint: ');
    expect(await page.locator('.paper .result').count()).toBe(0);
    await page.locator('#entry').tap();
    await page.keyboard.type(
      squaresOf(exercise)
        .map(({ cell }) => cell.text)
        .join(''),
    );
    await field(page, 'Answer').fill(exercise.answer);
    await button(page, 'Check').tap();
    await button(page, 'See the score').tap();
    await page.getByRole('heading', { name: 'Round over: 0 of 1 right first time' }).waitFor();
  });

  test('an entry that cannot be read costs no point', async () => {
    const page = await open('#view=practice&topic=addition&base=5&level=2&seed=3&count=1');
    for (const [entry, message] of [
      ['249', /^"9" is not a digit[^\n]*$/],
      ['what', /^That cannot be read[^\n]*$/],
      ['241 five', /^Right\.$/],
    ]) {
      await field(page, 'Answer').fill(entry);
      await button(page, 'Check').click();
      await marking(page).toMatch(message);
    }
    await button(page, 'See the score').click();
    await page.getByRole('heading', { name: 'Round over: 1 of 1 right first time' }).waitFor();
  });

  test('a list of questions loses its bullets, and a doubtful one gets a note', async () => {
    const page = await open('#view=worksheet&topic=own&base=10');
    const buffer = Buffer.from('\uFEFF- 34 + 23 =\r\n- 41 x 2\r\n', 'utf16le');
    await page.locator('input[type=file]').setInputFiles({ name: 'questions.txt', mimeType: 'text/plain', buffer });
    await eventually(() => page.locator('.key li').allInnerTexts()).toEqual(['57', '82']);
    await field(page, 'Questions, one a line').fill('- 5 + 3');
    await eventually(() => page.locator('.notice').allInnerTexts()).toEqual([
      expect.stringMatching(/^Line 1: .*minus sign/),
    ]);
  });

  test('a link that names no topic says so', async () => {
    const page = await open('#view=practice&topic=sums');
    expect(await page.getByRole('alert').innerText()).toContain('not a topic');
  });

  test("a worksheet of the teacher's own questions keeps their text as text", async () => {
    const page = await open('#view=worksheet&topic=own&base=5');
    const buffer = Buffer.from('\uFEFF34 + 23 # <b>Sweets</b>\r\n');
    await page.locator('input[type=file]').setInputFiles({ name: 'questions.txt', mimeType: 'text/plain', buffer });
    await eventually(() => page.locator('.questions p').allInnerTexts()).toContain(
      '<b>Sweets</b> Work out 34 + 23 in base 5.',
    );
    expect(await page.locator('.key li').allInnerTexts()).toEqual(['112']);
    const [saved] = await Promise.all([page.waitForEvent('download'), button(page, 'Save as LaTeX').click()]);
    expect(saved.suggestedFilename()).toBe('worksheet.tex');
    await field(page, 'Questions, one a line').fill('1\n7');
    await eventually(() => page.getByRole('alert').allInnerTexts()).toEqual([expect.stringMatching(/^Line 2: /)]);
  });
});
