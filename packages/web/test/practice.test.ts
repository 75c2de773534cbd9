import { exercises, squares } from '@bxc/teaching';
import axe from 'axe-core';
import { expect, test } from 'vitest';
import { button, describeInBrowser, eventually, field, follow, hash, open, settled } from './browser.ts';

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
    expect(await page.locator('.paper .bxc-result').count()).toBe(0);
    await page.locator('#entry').tap();
    await page.keyboard.type(
      squares(exercise)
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

  test('a list of questions loses its bullets, and an ambiguous question gets a note', async () => {
    const page = await open('#view=worksheet&topic=own&base=10');
    const buffer = Buffer.from('\uFEFF- 34 + 23 =\r\n- 41 x 2\r\n', 'utf16le');
    await page.locator('input[type=file]').setInputFiles({ name: 'questions.txt', mimeType: 'text/plain', buffer });
    await eventually(() => page.locator('.key li').allInnerTexts()).toEqual(['57', '82']);
    await field(page, 'Questions, one a line').fill('- 5 + 3');
    await eventually(() => page.locator('.notice').allInnerTexts()).toEqual([
      expect.stringMatching(/^Line 1: .*minus sign/),
    ]);
  });

  test('a reload keeps the question, the square, the slips and the score, in this tab only', async () => {
    const link = '#view=practice&topic=own&base=5&questions=1%2B1%0A34%2B23&grid=yes';
    const page = await open(link);
    const reload = async () => {
      await page.reload();
      await settled(page);
    };
    const answer = async (text) => {
      await field(page, 'Answer').fill(text);
      await button(page, 'Check').click();
      await marking(page).toBe('Right.');
    };
    await field(page, 'Add the units column: 1 + 1. Which digit do you write?').fill('2');
    await answer('2');
    await reload();
    await button(page, 'Next question').click();
    await field(page, 'Add the units column: 4 + 3. Which digit do you write?').pressSequentially('42');
    await field(page, 'Add the units column: 4 + 3. What do you carry?').waitFor();
    await reload();
    expect(await page.locator('.score').innerText()).toBe('Score: 1 of 1 right first time');
    await field(page, 'Add the units column: 4 + 3. What do you carry?').focus();
    await page.keyboard.type('1111');
    await answer('112');
    await button(page, 'See the score').click();
    await reload();
    expect(await page.locator('#round').innerText()).toBe('Round over: 1 of 2 right first time');
    expect(await page.evaluate(() => localStorage.length)).toBe(0);
    await button(page, 'Try these again').click();
    await page.getByRole('heading', { name: 'Question 1 of 2' }).waitFor();
  });

  test('a round starts afresh when storage holds invalid data, and works when storage is blocked', async () => {
    const page = await open('#view=practice&topic=own&questions=1%2B1', {});
    await button(page, 'Hint').click();
    await marking(page).toContain('Hint: ');
    const kept = JSON.parse(await page.evaluate(() => sessionStorage.getItem('bxc-round')));
    const damaged = [{ finished: [true, true] }, { finished: 'x' }, { position: 7 }].map((part) =>
      JSON.stringify({ ...kept, ...part }),
    );
    for (const rubbish of ['{', 'null', ...damaged]) {
      await follow(page, '#view=tables');
      await page.evaluate((text) => sessionStorage.setItem('bxc-round', text), rubbish);
      await follow(page, kept.name);
      await button(page, 'Hint').waitFor();
    }
    await page.addInitScript(() =>
      Object.defineProperty(globalThis, 'sessionStorage', {
        get() {
          throw new DOMException('Refused', 'SecurityError');
        },
      }),
    );
    await page.reload();
    await field(page, 'Answer').fill('2');
    await button(page, 'Check').click();
    await button(page, 'See the score').click();
    await page.getByRole('heading', { name: 'Round over: 1 of 1 right first time' }).waitFor();
  });

  test("a teacher's own list makes a link that shows a pupil the questions alone", async () => {
    const page = await open('#view=practice&base=5');
    await field(page, 'Topic').selectOption('own');
    const buffer = Buffer.from('1) 34 + 23 = # Zo\xeb\x92s <b>\r\n2) 4 x 3\r\n', 'latin1');
    await page.locator('input[type=file]').setInputFiles({ name: 'questions.txt', mimeType: 'text/plain', buffer });
    await page.getByText('read as Windows-1252').waitFor();
    await hash(page).toContain('questions=');
    await settled(page);
    expect(await violations(page)).toEqual([]);
    await page.reload();
    expect(await page.locator('#question').innerText()).toBe('Zoë’s <b> Work out 34 + 23 in base 5.');
    expect(await page.locator('textarea, select').count()).toBe(0);
    expect(await violations(page)).toEqual([]);
    await button(page, 'Change the questions').click();
    await field(page, 'Questions, one a line').fill('1\n7');
    await eventually(() => page.getByRole('alert').allInnerTexts()).toEqual([expect.stringMatching(/^Line 2: /)]);
  });

  test('a printed worksheet has columns that hold their grids, and the grids can be left out', async () => {
    const questions = encodeURIComponent(['1+1', '2+2', '3+3', `${'9'.repeat(50)}+1`, '1/47'].join('\n'));
    const page = await open(`#view=worksheet&topic=own&questions=${questions}`, {
      viewport: { width: 720, height: 1000 },
    });
    await page.emulateMedia({ media: 'print' });
    const boxes = await page.locator('.questions > li').evaluateAll((items) =>
      items.map((item) => ({
        top: item.offsetTop,
        fits: item.scrollWidth <= item.clientWidth && item.offsetHeight < (240 / 25.4) * 96,
        breaks: getComputedStyle(item).breakInside,
      })),
    );
    expect(boxes.map(({ top }) => top === boxes[0].top)).toEqual([true, true, true, false, false]);
    for (const box of boxes) expect(box).toMatchObject({ fits: true, breaks: 'avoid' });
    await page.emulateMedia({ media: 'screen' });
    await field(page, 'Grids for the working').uncheck();
    await hash(page).toContain('grids=no');
    await eventually(() => page.locator('.questions table').count()).toBe(0);
  });

  test('a link that names no topic says so', async () => {
    const page = await open('#view=practice&topic=sums');
    expect(await page.getByRole('alert').innerText()).toContain('not a topic');
  });

  test('the notice about repeated questions is shown to the teacher, and is not printed', async () => {
    const page = await open('#view=worksheet&topic=multiplication&base=2&level=1&count=20');
    const notice = page.locator('.notice');
    await eventually(() => notice.allInnerTexts()).toEqual([expect.stringMatching(/^Only 8 of the 20 .* Level \d/)]);
    await page.emulateMedia({ media: 'print' });
    expect(await notice.isVisible()).toBe(false);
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
