import { expect, test } from 'vitest';
import { describeInBrowser, open } from './browser.ts';

describeInBrowser('The layout on a desktop', () => {
  test.each(['expression=34%2B23', 'view=convert&numeral=200&to=2', 'view=practice', 'view=worksheet', 'view=race'])(
    'starts the sheet beside the settings and level with them: %s',
    async (link) => {
      const page = await open(`#${link}`, { viewport: { width: 1366, height: 768 } });
      const [settings, sheet] = await Promise.all(
        ['.view-layout > .input-panel', '.view-layout > .main-column'].map((selector) =>
          page.locator(selector).boundingBox(),
        ),
      );
      expect(sheet.y).toBe(settings.y);
      expect(sheet.x).toBeGreaterThan(settings.x + settings.width);
    },
  );
});
