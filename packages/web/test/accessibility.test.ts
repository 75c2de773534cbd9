import axe from 'axe-core';
import { expect, test } from 'vitest';
import { describeInBrowser, follow, open, runRace } from './browser.ts';

const RACE = '#view=race&operation=add&measure=counts';
const SCENES = [
  '#expression=1%2F7&base=12&places=3&step=5',
  '#expression=4003-1234&base=5&to=10',
  '#expression=7^1000',
  `#expression=19&base=8&${'long'.repeat(20)}=1`,
  '#view=convert&numeral=-2026&to=alphabet&symbols=ACGT&bits=16&group=4',
  '#view=convert&numeral=-3&to=2&bits=4',
  '#expression=34%2B23&base=5&step=2&board=yes',
  '#view=convert&numeral=200&to=2&board=yes',
  '#view=tables&base=12',
  '#view=practice&topic=subtraction&level=3&grid=yes',
  '#view=worksheet&count=2&answers=working',
  '#view=race',
  RACE,
];

describeInBrowser('accessibility', () => {
  test.each([
    [375, 'light'],
    [1280, 'dark'],
  ])('at %i px in %s colours, no view has an axe violation or scrolls sideways', async (width, colorScheme) => {
    const page = await open('', { viewport: { width, height: 800 }, colorScheme, reducedMotion: 'reduce' });
    await page.evaluate(axe.source);
    for (const link of SCENES) {
      await follow(page, link);
      if (link === RACE) await runRace(page);
      const found = await page.evaluate(async () => {
        for (const details of document.querySelectorAll('details')) details.open = true;
        document.querySelector('[role=combobox]')?.click();
        await document.fonts.ready;
        // Preloading would fetch the style sheet again, which the policy forbids.
        const { violations } = await globalThis.axe.run({ preload: false, resultTypes: ['violations'] });
        const { scrollWidth, clientWidth } = document.documentElement;
        return {
          violations: violations.flatMap(({ id, nodes }) =>
            nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
          ),
          overflow: scrollWidth - clientWidth,
        };
      });
      expect.soft(found, link).toEqual({ violations: [], overflow: 0 });
    }
  });

  test('the widest things scroll inside a 375 px page', async () => {
    const page = await open('', { viewport: { width: 375, height: 800 } });
    for (const link of [
      '#expression=1%2F47',
      `#expression=${'z'.repeat(90)}%2B1&base=62&to=2`,
      '#view=convert&numeral=-1&to=2&bits=64',
      `#view=convert&numeral=1&to=${'long'.repeat(40)}`,
      '#view=tables&base=62',
    ]) {
      await follow(page, link);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), link).toBe(375);
    }
  });

  test('a screen reader hears that digits repeat, and that an answer is rounded', async () => {
    const page = await open('#expression=1%2F6');
    const session = await page.context().newCDPSession(page);
    const names = async () =>
      (await session.send('Accessibility.getFullAXTree')).nodes.map(({ name }) => name?.value?.trim());
    expect(await names()).toContain('repeating');
    await follow(page, '#expression=sqrt(2)');
    expect(await names()).toContain('about');
  });
});
