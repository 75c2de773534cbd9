import { expect, test } from 'vitest';
import { describeInBrowser, follow, open } from './browser.ts';

const WIDTHS = [360, 768, 1366];

/** Runs in the page. Lists sideways overflow, and the controls that are clipped or that overlap. */
async function layoutFaults() {
  for (const details of document.querySelectorAll('details')) details.open = true;
  await document.fonts.ready;
  await new Promise(requestAnimationFrame);
  const { scrollWidth, clientWidth } = document.documentElement;
  const faults = scrollWidth > clientWidth ? [`The page is ${scrollWidth} pixels wide`] : [];
  const nameOf = (control) => control.ariaLabel || (control.labels?.[0] ?? control).textContent.slice(0, 40);
  const ancestors = (element) => (element ? [element, ...ancestors(element.parentElement)] : []);
  const controls = [...document.querySelectorAll('a[href], button, input, select, textarea, summary')]
    .filter((control) => control.checkVisibility({ visibilityProperty: true, opacityProperty: true }))
    .map((control) => ({
      control,
      box: control.getBoundingClientRect(),
      // Content may pass under a sticky bar or out of a scrolling box, so controls are compared within such a layer.
      layer: ancestors(control).find((element) => {
        const { position, overflowX } = getComputedStyle(element);
        return (
          ['sticky', 'fixed'].includes(position) || (element !== control && ['auto', 'scroll'].includes(overflowX))
        );
      }),
    }));
  const overlap = (a, b) =>
    Math.min(
      Math.min(a.right, b.right) - Math.max(a.left, b.left),
      Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top),
    );
  for (const [index, { control, box, layer }] of controls.entries()) {
    const canScroll = layer !== undefined && layer.scrollWidth > layer.clientWidth;
    const frames = ancestors(control.parentElement)
      .filter((element) => element.matches('html, .card') || getComputedStyle(element).overflowX === 'hidden')
      .map((element) => element.getBoundingClientRect());
    const isOutside = !canScroll && frames.some(({ left, right }) => box.left < left - 1 || box.right > right + 1);
    const text = document.createRange();
    text.selectNodeContents(control);
    const isTextCut = control.matches('button') && text.getBoundingClientRect().width > box.width + 1;
    if (isOutside || isTextCut) faults.push(`"${nameOf(control)}" is clipped`);
    for (const other of controls.slice(0, index))
      if (other.layer === layer && !other.control.contains(control) && overlap(box, other.box) > 1)
        faults.push(`"${nameOf(control)}" overlaps "${nameOf(other.control)}"`);
  }
  return controls.length === 0 ? ['The page has no controls'] : faults;
}

describeInBrowser('The layout of every view', () => {
  test.each([
    'expression=100%2B100&bits=8&signed=yes',
    'expression=9876%2F17&step=9',
    'view=convert&numeral=-73&to=2&bits=8',
    'view=tables&base=12',
    'view=practice&topic=multiplication&level=2&grid=yes',
    'view=worksheet&count=2',
    'view=race',
    'expression=34%2B23&base=5&step=2&board=yes',
  ])('has no sideways overflow, and no clipped or overlapping controls: %s', async (link) => {
    const page = await open(`#${link}`);
    for (const width of WIDTHS) {
      await page.setViewportSize({ width, height: 768 });
      // The first frame at a new width lets the page choose its markup for that width.
      await page.evaluate(() => new Promise(requestAnimationFrame));
      expect.soft((await page.evaluate(layoutFaults)).join('; '), `${width} pixels`).toBe('');
    }
  });

  test('fits the workings that are tables on a phone', async () => {
    const page = await open('');
    await page.setViewportSize({ width: 360, height: 768 });
    for (const link of [
      '5/12%2B7/18-1/4',
      '(14/15)*(25/28)',
      'gcd(1071,462)',
      'lcm(1071,462)',
      '12^7',
      '1234*5678&method=karatsuba',
    ]) {
      await follow(page, `#expression=${link}`);
      const overflows = await page
        .getByRole('figure', { name: /on paper$/ })
        .evaluateAll((papers) => papers.map((paper) => paper.scrollWidth - paper.clientWidth));
      expect.soft(Math.max(...overflows), link).toBe(0);
    }
  });

  test.each(['expression=34%2B23', 'view=convert&numeral=200&to=2', 'view=practice', 'view=worksheet', 'view=race'])(
    'on a desktop, starts the sheet beside the settings and level with them: %s',
    async (link) => {
      const page = await open(`#${link}`);
      await page.setViewportSize({ width: 1366, height: 768 });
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
