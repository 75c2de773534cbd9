import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { button, DIST, describeInBrowser, eventually, field, follow, hash, open, result, settled } from './browser.ts';

const WORKINGS = [
  'expression=3424%2B1343&base=5',
  'expression=9876%2F12',
  'view=convert&numeral=200&to=2',
  'view=convert&numeral=C0FFEE&from=16&to=2',
];

describeInBrowser('The board view', () => {
  test('is reached from the steps, keeps its step in the link, and is left by going back', async () => {
    const page = await open('#expression=34%2B23&base=5&step=2');
    await page.getByRole('link', { name: 'Show alone' }).click();
    await page.locator('.board .paper').waitFor();
    expect(await page.locator('header, a, textarea, select').count()).toBe(0);
    expect(await page.getByRole('button').allTextContents()).toEqual(['Close', 'Back', 'Play', 'Next', 'Show all']);
    await button(page, 'Next').click();
    await hash(page).toBe('#expression=34%2B23&base=5&step=3&board=yes');
    await page.goBack();
    await result(page).toBe('112');
    await follow(page, '#expression=1%2B1&board=yes');
    await follow(page, '#view=tables');
    expect(await page.getByRole('link', { name: 'Calculate' }).getAttribute('href')).toBe('#expression=1%2B1');
  });

  test.each([
    [640, 480],
    [1920, 1080],
  ])('fills %i by %i with nothing to scroll, from a folder', async (width, height) => {
    const home = pathToFileURL(join(DIST, 'web/index.html')).href;
    const page = await open('', { home, viewport: { width, height } });
    for (const link of WORKINGS) {
      await follow(page, `#${link}&step=3&board=yes`);
      const { overflows, share } = await page.locator('.board .paper').evaluate((paper) => {
        const grids = [...paper.querySelectorAll('.bxc-digits, .bxc-table')];
        return {
          overflows: [paper, document.documentElement].flatMap((box) => [
            box.scrollWidth - box.clientWidth,
            box.scrollHeight - box.clientHeight,
          ]),
          share: Math.max(...grids.flatMap((grid) => [grid.offsetWidth / innerWidth, grid.offsetHeight / innerHeight])),
        };
      });
      expect.soft(overflows, link).toEqual([0, 0, 0, 0]);
      expect.soft(share, link).toBeGreaterThan(0.38);
    }
  });

  test('a working too tall for the frame opens at its step', async () => {
    const page = await open('#expression=9876%2F17&step=36&board=yes', { viewport: { width: 640, height: 480 } });
    const { y, height } = await page.locator('.bxc-just-written').last().boundingBox();
    expect([y > 100, y + height < 480]).toEqual([true, true]);
  });

  test("follows a presenter's keys, and is left by Escape or Close", async () => {
    const page = await open('#expression=34%2B23&base=5&board=yes');
    const last = Number(await field(page, 'Step').getAttribute('max'));
    const press = async (key, step) => {
      await page.keyboard.press(key);
      expect(await field(page, 'Step').getAttribute('aria-valuetext'), key).toBe(`${step} of ${last}`);
    };
    for (const key of ['ArrowRight', 'ArrowDown', 'PageDown', 'Space']) {
      await press('Home', 1);
      await press(key, 2);
    }
    for (const key of ['ArrowLeft', 'ArrowUp', 'PageUp', 'Shift+Space']) {
      await press('End', last);
      await press('PageDown', last);
      await press(key, last - 1);
    }
    await field(page, 'Step').focus();
    await press('Home', 1);
    await press('PageDown', 2);
    await button(page, 'Next').focus();
    await press('Space', 3);
    await page.keyboard.press('Escape');
    await hash(page).toBe('#expression=34%2B23&base=5&step=3');
    await settled(page);
    await field(page, 'Expression').focus();
    for (const key of ['Home', 'ArrowRight', 'PageDown']) await press(key, 3);
    await page.getByRole('link', { name: 'Show alone' }).click();
    await button(page, 'Close').click();
    await result(page).toBe('112');
  });

  test('no answer shows while "Hide what is still to come" is ticked', async () => {
    const page = await open('#expression=47*85');
    const text = () => page.locator('body').innerText();
    await field(page, 'Hide what is still to come').check();
    for (const [expression, answer] of [
      ['68*79', '5372'],
      ['(12+13)*311', '7775'],
      ['sqrt(7)', '6457'],
      ['7^40', '6805'],
      ['1/47', '2765'],
    ]) {
      await field(page, 'Expression').fill(expression);
      await result(page).toContain(answer);
      await settled(page);
      expect.soft(await text(), expression).not.toContain(answer);
    }
    await button(page, 'Show all').click();
    expect(await field(page, 'Hide what is still to come').isChecked()).toBe(false);
    expect(await text()).toContain('2765');
    for (const [link, answer] of [
      ['expression=68*79&board=yes&step=999', '5372'],
      ['expression=100%2B73&bits=8', '173'],
      ['view=convert&numeral=2989&to=16', 'BAD'],
      ['view=convert&numeral=-73&to=2&bits=8', '10110111'],
    ]) {
      await follow(page, `#${link}&hide=yes`);
      expect.soft((await text()).replaceAll(' ', ''), link).not.toContain(answer);
    }
  });

  test('says why a link has no working', async () => {
    const page = await open('#expression=19&base=8&board=yes');
    await eventually(() => page.getByRole('status').textContent()).toContain('"9"');
  });
});
