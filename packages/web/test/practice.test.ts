import { exerciseFrom, exercises, squares } from '@bxc/teaching';
import axe from 'axe-core';
import { expect, test } from 'vitest';
import { button, describeInBrowser, eventually, field, follow, hash, open, settled } from './browser.ts';

const marking = (page) => eventually(() => page.getByRole('status', { name: 'Marking' }).innerText());

async function enterEach(page, entries) {
  for (const entry of entries) await page.keyboard.type(`${entry}\n`);
}

const controlBoxes = (page) =>
  page
    .locator('.answer-form :is(input, button), .round .check')
    .evaluateAll((controls) => controls.map((control) => control.getBoundingClientRect().toJSON()));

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

  test('the grid by touch, with entries typed faster than they are marked', async () => {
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
    await enterEach(
      page,
      squares(exercise).map(({ cell }) => cell.text),
    );
    await field(page, 'Answer').fill(exercise.answer);
    await page.keyboard.press('Enter');
    await button(page, 'See the score').tap();
    await page.getByRole('heading', { name: 'Round over: 0 of 1 right first time' }).waitFor();
  });

  test('the controls stay still and the square stays in view through a long working', async () => {
    const questions = encodeURIComponent('98765 * 4321\n1+1 # A comment that takes several lines on a narrow screen.');
    const page = await open(`#view=practice&topic=own&questions=${questions}&grid=yes`, {
      viewport: { width: 360, height: 640 },
    });
    const before = await controlBoxes(page);
    const isSquareInView = () =>
      page.locator('.bxc-asked').evaluate((square) => {
        const { x, y, width, height } = square.getBoundingClientRect();
        return square.contains(document.elementFromPoint(x + width / 2, y + height / 2));
      });
    await button(page, 'Hint').click();
    await marking(page).toContain('Hint: ');
    expect(await controlBoxes(page)).toEqual(before);
    await page.locator('#entry').focus();
    const entries = squares(exerciseFrom('98765 * 4321')).map(({ cell }) => cell.text);
    await enterEach(page, entries.slice(0, -1));
    await eventually(() => page.locator('.paper .bxc-result').count()).toBe(9);
    expect(await isSquareInView()).toBe(true);
    expect(await controlBoxes(page)).toEqual(before);
    await enterEach(page, [entries.at(-1), '426763565']);
    await button(page, 'Next question').waitFor();
    expect(await controlBoxes(page)).toEqual(before);
    await button(page, 'Next question').click();
    await page.getByRole('heading', { name: 'Question 2 of 2' }).waitFor();
    expect(await controlBoxes(page)).toEqual(before);
  });

  test('two digits in a square are one entry, and a double click is one try', async () => {
    const page = await open('#view=practice&topic=own&questions=6%2B7%0A1%2B2&grid=yes');
    await page.locator('#entry').pressSequentially('13');
    expect(await page.locator('#entry').inputValue()).toBe('13');
    await button(page, 'Check').click();
    await marking(page).toMatch(/^(?!Right)./);
    await button(page, 'Hint').dblclick();
    await marking(page).toContain('Hint: ');
    await page.getByLabel('Fill in the working').uncheck();
    await field(page, 'Answer').fill('13');
    await button(page, 'Check').dblclick({ delay: 100 });
    await button(page, 'Next question').click();
    await field(page, 'Answer').fill('4');
    await button(page, 'Check').dblclick();
    await page.keyboard.press('Enter');
    await enterEach(page, '5');
    await marking(page).toContain('Hint: ');
    expect(await button(page, 'Show me').isEnabled()).toBe(true);
  });

  test('a round and its hint survive ticking the working, a reload, and New questions followed by Back', async () => {
    const page = await open('#view=practice&topic=addition&base=5&level=2&seed=3', {});
    await field(page, 'Answer').fill('241');
    await button(page, 'Check').click();
    await button(page, 'Next question').click();
    await button(page, 'Hint').click();
    const expectSameRound = async () => {
      await page.getByRole('heading', { name: 'Question 2 of 10' }).waitFor();
      await marking(page).toContain('Hint: ');
      expect(await page.locator('.score').innerText()).toBe('Score: 1 of 1 right first time');
    };
    await page.getByLabel('Fill in the working').check();
    await hash(page).toContain('grid=yes');
    await expectSameRound();
    await page.reload();
    await expectSameRound();
    await button(page, 'New questions').click();
    await page.getByRole('heading', { name: 'Question 1 of 10' }).waitFor();
    await button(page, 'Hint').click();
    await page.goBack();
    await expectSameRound();
  });

  test('a round saved by an earlier version opens where it was left', async () => {
    const page = await open('#view=tables', {});
    for (const [saved, control] of [
      [
        '{"name":"#view=practice&topic=addition&base=5&level=2&seed=3","finished":[true],"position":1,"wrong":0,"isFlawless":false}',
        button(page, 'Next question'),
      ],
      [
        '{"name":"#view=practice&topic=own&base=5&level=1&seed=1&questions=1%2B1%0A1%2B2%0A34%2B23&grid=yes","finished":[true,false],"position":1,"wrong":2,"isFlawless":false}',
        field(page, 'Add the units column: 4 + 3. What do you carry?'),
      ],
    ]) {
      await page.evaluate((text) => sessionStorage.setItem('bxc-round', text), saved);
      await follow(page, JSON.parse(saved).name);
      await control.waitFor();
      expect(await page.locator('.score').innerText()).toBe('Score: 1 of 2 right first time');
    }
    await button(page, 'Show me').waitFor();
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
    await field(page, 'Questions, one per line').fill('- 5 + 3');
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
    await field(page, 'Add the units column: 1 + 1. Which digit do you write?').focus();
    await enterEach(page, '2');
    await answer('2');
    await reload();
    await button(page, 'Next question').click();
    await field(page, 'Add the units column: 4 + 3. Which digit do you write?').focus();
    await enterEach(page, '42');
    await field(page, 'Add the units column: 4 + 3. What do you carry?').waitFor();
    await reload();
    expect(await page.locator('.score').innerText()).toBe('Score: 1 of 1 right first time');
    await field(page, 'Add the units column: 4 + 3. What do you carry?').focus();
    await enterEach(page, '1111');
    await answer('112');
    await button(page, 'See the score').click();
    await reload();
    expect(await page.locator('#round').innerText()).toBe('Round over: 1 of 2 right first time');
    expect(await page.evaluate(() => localStorage.length)).toBe(0);
    await button(page, 'Try these again').click();
    await page.getByRole('heading', { name: 'Question 1 of 2' }).waitFor();
  });

  test('a round starts afresh when storage holds invalid data, and works when storage is blocked', async () => {
    const link = '#view=practice&topic=own&level=1&seed=1&questions=1%2B1';
    const key = `bxc-round${link}`;
    const page = await open(link, {});
    await button(page, 'Hint').click();
    await marking(page).toContain('Hint: ');
    const kept = JSON.parse(await page.evaluate((name) => sessionStorage.getItem(name), key));
    const damaged = [{ finished: [true, true] }, { finished: 'x' }, { position: 7 }, { feedback: [{}] }].map((part) =>
      JSON.stringify({ ...kept, ...part }),
    );
    for (const rubbish of ['{', 'null', ...damaged]) {
      await follow(page, '#view=tables');
      await page.evaluate((item) => sessionStorage.setItem(...item), [key, rubbish]);
      await follow(page, link);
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
    await eventually(() => field(page, 'Base').inputValue()).toBe('10');
    await field(page, 'Base').selectOption('5');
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
    await field(page, 'Questions, one per line').fill('1\n7');
    await eventually(() => page.getByRole('alert').allInnerTexts()).toEqual([expect.stringMatching(/^Line 2: /)]);
    expect(await button(page, 'Copy link').isDisabled()).toBe(true);
    expect(await page.locator('#own').getAttribute('autocorrect')).toBe('off');
    await field(page, 'Questions, one per line').fill(await page.locator('#own').getAttribute('placeholder'));
    await page.getByRole('heading', { name: 'Question 1 of 2' }).waitFor();
    expect(await button(page, 'Copy link').isDisabled()).toBe(false);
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
    await page.emulateMedia({ media: 'screen' });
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
    await field(page, 'Questions, one per line').fill('1\n7');
    await eventually(() => page.getByRole('alert').allInnerTexts()).toEqual([expect.stringMatching(/^Line 2: /)]);
  });
});
