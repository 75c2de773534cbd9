import { explain, renderLatex, renderText } from '@bxc/teaching';
import { expect, test } from 'vitest';
import { button, clipboard, describeInBrowser, eventually, field, follow, hash, open, result } from './browser.ts';

const narration = (page) => eventually(() => page.locator('.narration').textContent());

/** The digit grid as the browser laid it out, a line of text for each row of squares. */
const drawn = (page, selector = '.bxc-cell') =>
  page.locator(`.bxc-digits ${selector}`).evaluateAll((cells) => {
    const lines = [];
    for (const cell of cells) {
      const [square, grid] = ['td', 'table'].map((name) => cell.closest(name).getBoundingClientRect());
      const row = Math.round((square.y - grid.y) / square.width);
      lines[row] = (lines[row] ?? '').padEnd(Math.round((square.x - grid.x) / square.width)) + cell.textContent;
    }
    return lines.filter(Boolean);
  });

describeInBrowser('Steps', () => {
  test('draws carries, borrows, points and repeating digits in their squares', async () => {
    const page = await open('#expression=34%2B23&base=5');
    const columnsFromRight = async (selector) =>
      (await drawn(page, selector)).map((line) => [line.trim(), line.length]);
    const [[, units]] = await columnsFromRight('.bxc-result');
    expect(await columnsFromRight('.bxc-operand')).toEqual([
      ['34', units],
      ['23', units],
    ]);
    expect(await columnsFromRight('.bxc-result')).toEqual([['112', units]]);
    expect((await columnsFromRight('.bxc-carry'))[0][1]).toBe(units - 1);

    await follow(page, '#expression=52-17');
    expect(await page.locator('.bxc-struck-out').allTextContents()).toEqual(['5', '2']);
    expect(await page.locator('.bxc-borrow').allTextContents()).toEqual(['4', '12']);

    await follow(page, '#expression=1/6');
    expect(await page.locator('.bxc-result.bxc-has-point').allTextContents()).toEqual(['0']);
    expect(await page.locator('.bxc-repeating').allTextContents()).toEqual(['6']);
    expect(await page.locator('.bxc-table caption').textContent()).toBe('Multiples of 6');
  });

  test('Next and Back highlight the cells of each step beside its sentence, through every part', async () => {
    const expression = '(34+23)*4';
    const page = await open(`#expression=${encodeURIComponent(expression)}&base=5`);
    const all = explain(expression, { base: 5 }).workings.flatMap(({ steps, grids }) =>
      steps.map((step, index) => ({ step, index, cells: grids.flatMap((grid) => grid.cells) })),
    );
    for (const [position, { step, index, cells }] of all.entries()) {
      await button(page, 'Next').click();
      await narration(page).toBe(`Step ${position + 1} of ${all.length} ${step.text}`);
      const texts = (keep) => cells.filter(keep).map((cell) => cell.text);
      expect(await page.locator('.bxc-highlighted').allTextContents()).toEqual(
        texts((cell) => step.cells.includes(cell.id)),
      );
      expect(await page.locator('.bxc-cell:visible').allTextContents()).toEqual(texts((cell) => cell.step <= index));
      expect(await page.locator('[aria-current="step"]').textContent()).toContain(step.text);
    }
    expect(await button(page, 'Next').isDisabled()).toBe(true);
    await button(page, 'Back').click();
    await hash(page).toContain(`&step=${all.length - 1}`);
    await field(page, 'Step').press('Home');
    await narration(page).toContain('Step 1 of');
    await button(page, 'Show all').click();
    await eventually(() => page.locator('.part').count()).toBe(2);
  });

  test('Play advances by itself, pauses, and stops at the end', async () => {
    const page = await open('#expression=34%2B23&base=5', {});
    const count = explain('34+23', { base: 5 }).workings[0].steps.length;
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(3_600_000);
    await button(page, 'Play').click();
    await narration(page).toContain('Step 1 of');
    await page.clock.fastForward(10_000);
    await narration(page).toContain('Step 2 of');
    await button(page, 'Pause').click();
    await page.clock.fastForward(10_000);
    await narration(page).toContain('Step 2 of');
    await button(page, 'Play').click();
    for (let step = 3; step <= count; step++) {
      await page.clock.fastForward(10_000);
      await narration(page).toContain(`Step ${step} of`);
    }
    await eventually(() => page.locator('.primary').textContent()).toBe('Play');
  });

  test('a link opens at its step, and a new expression leaves it', async () => {
    const page = await open('#expression=34%2B23&base=5&step=2');
    await narration(page).toContain('Step 2 of');
    await field(page, 'Expression').fill('44*44');
    await hash(page).toBe('#expression=44%2A44&base=5');
    await follow(page, '#expression=34%2B23&step=999');
    await narration(page).toContain('Press Play');
  });

  test('on a phone, a step scrolls its cells into view', async () => {
    const page = await open('#expression=1%2F47', { viewport: { width: 375, height: 667 }, reducedMotion: 'reduce' });
    await page.getByRole('button', { name: 'Subtract' }).last().click();
    const { x, y } = await page.locator('.bxc-just-written').first().boundingBox();
    const player = await page.locator('.player').boundingBox();
    expect([x > 0 && x < 375, y > 0 && y < player.y]).toEqual([true, true]);
  });

  test.each([
    [360, 640],
    [1366, 768],
  ])('at %i by %i, Next stays put and the current cells and sentence are in view', async (width, height) => {
    const page = await open('', { viewport: { width, height }, reducedMotion: 'reduce' });
    for (const expression of ['9876/17', '(348+275)*46-9', '2/3+3/4', 'gcd(1071,462)']) {
      await follow(page, `#expression=${encodeURIComponent(expression)}`);
      const faults = await button(page, 'Next').evaluate(async (next) => {
        scrollTo(0, 0);
        next.scrollIntoView({ block: 'nearest' });
        scrollBy(0, 10);
        const start = next.getBoundingClientRect();
        const isSeen = (element) => {
          const { x, y, width, height } = element.getClientRects()[0];
          return element.parentElement.contains(document.elementFromPoint(x + width / 2, y + height / 2));
        };
        const found = [];
        for (let step = 1; next.getAttribute('aria-disabled') !== 'true'; step++) {
          next.click();
          await new Promise(requestAnimationFrame);
          const { x, y } = next.getBoundingClientRect();
          if (Math.hypot(x - start.x, y - start.y) > 1) found.push(`${step}: Next moved by ${y - start.y}`);
          // A long division can write two cells that are further apart than the paper is tall.
          const written = [...document.querySelectorAll('.bxc-just-written')];
          const spread = written.at(-1)?.getBoundingClientRect().bottom - written[0]?.getBoundingClientRect().top;
          const cells = spread > written[0]?.closest('.paper').clientHeight ? written.slice(-1) : written;
          for (const element of [...cells, document.querySelector('.narration mark')])
            if (!isSeen(element)) found.push(`${step}: cannot see ${element.textContent}`);
        }
        return found;
      });
      expect.soft(faults.join('; '), expression).toBe('');
    }
  });

  test('a new digit is animated unless reduced motion is preferred', async () => {
    const page = await open('#expression=34%2B23&base=5&step=2', { reducedMotion: 'no-preference' });
    const animation = () =>
      page
        .locator('.bxc-just-written')
        .first()
        .evaluate((cell) => getComputedStyle(cell).animationName);
    expect(await animation()).toBe('write');
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await eventually(animation).toBe('none');
  });

  test('copies as text and as LaTeX', async () => {
    const page = await open('#expression=1%2F7&base=12');
    await button(page, 'Copy as text').click();
    await clipboard(page).toBe(renderText(explain('1/7', { base: 12 })));
    await button(page, 'Copy as LaTeX').click();
    await clipboard(page).toBe(renderLatex(explain('1/7', { base: 12 })));
  });

  test('prints the whole working in dark ink, with no controls and nothing cut off', async () => {
    const page = await open('#expression=1%2F47%2B1&method=division&step=1', {
      colorScheme: 'dark',
      viewport: { width: 700, height: 900 },
    });
    // The browser captures the page after the last listener, so this listener sees what is printed.
    await page.evaluate(() =>
      addEventListener('beforeprint', () => {
        globalThis.printed = ['.part', '.bxc-highlighted, .bxc-unwritten'].map(
          (selector) => document.querySelectorAll(selector).length,
        );
      }),
    );
    await button(page, 'Print').click();
    await eventually(() => page.evaluate(() => globalThis.printed)).toEqual([2, 0]);
    await follow(page, '#expression=1%2F47%2B1&method=division');
    await page.emulateMedia({ media: 'print' });
    expect(await page.locator('nav:visible, :not(li) > button:visible').count()).toBe(0);
    expect(
      await page
        .locator('.paper')
        .first()
        .evaluate((paper) => paper.scrollWidth - paper.clientWidth),
    ).toBe(0);
    expect(await page.evaluate(() => getComputedStyle(document.body).color)).toBe('rgb(28, 35, 51)');
  });

  test('a switch hides what is still to come, and another method can be chosen', async () => {
    const page = await open('#expression=47*85');
    await field(page, 'Method').selectOption('lattice');
    await eventually(() => page.locator('.bxc-diagonal').count()).toBe(8);
    expect(await page.locator('.bxc-box-left, .bxc-box-right').count()).toBe(16);
    await field(page, 'Hide what is still to come').check();
    await hash(page).toBe('#expression=47%2A85&method=lattice&hide=yes&step=1');
    expect(await page.locator('.sentences li:visible').count()).toBe(1);
    expect(await page.locator('body').innerText()).not.toContain('3995');
  });

  test('on a phone the Steps card starts on the first screen, and neither a table nor the highlighted multiple is cut off', async () => {
    const page = await open('#expression=2026.625&to=16', { viewport: { width: 375, height: 667 } });
    expect((await page.locator('.steps').boundingBox()).y).toBeLessThan(667);
    expect(
      await page.locator('.paper').evaluateAll((all) => all.map((paper) => paper.scrollWidth - paper.clientWidth)),
    ).toEqual([0, 0]);
    await follow(page, '#expression=98765432%2F17&step=14');
    await button(page, 'Next').click();
    await narration(page).toContain('largest multiple');
    const { x, y, width, height } = await page.locator('.bxc-table .bxc-highlighted').last().boundingBox();
    expect([x >= 0, y >= 0, x + width <= 375, y + height <= 667]).toEqual([true, true, true, true]);
  });

  test('Convert has steps, and a number is passed between the views', async () => {
    const page = await open('#expression=12%2B13');
    await page.getByRole('link', { name: 'Convert' }).click();
    await result(page).toBe('19');
    await eventually(() => page.locator('.sentences').innerText()).toContain('25 ÷ 16');
    await field(page, 'Numeral').fill('99');
    await eventually(() => page.locator('.sentences').innerText()).toContain('99 ÷ 16');
    await page.getByRole('link', { name: 'Calculate' }).click();
    await result(page).toBe('99');
  });

  test('text goes to binary in whole bytes, and comes back', async () => {
    const page = await open('#view=convert&numeral=Hi&from=text&to=2');
    await result(page).toBe('01001000 01101001');
    await button(page, 'Swap the systems').click();
    await result(page).toBe('Hi');
  });

  test('a very long working is drawn only on request', async () => {
    const page = await open(`#expression=${'987'.repeat(20)}*${'654'.repeat(20)}`);
    expect(await page.locator('.bxc-cell').count()).toBe(0);
    await page.getByRole('button', { name: /^Show its [\d,]+ steps$/ }).click();
    await narration(page).toContain('Step 1 of');
    expect(await page.locator('.bxc-cell.bxc-operand').count()).toBe(120);
  });
});
