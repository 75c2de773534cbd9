// Runs the listing of docs/build-your-own.md in Chromium, exactly as it is printed.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { findChromium, ROOT } from './built.ts';
import { folderWithPackage } from './examples.ts';

const folder = folderWithPackage();

test('the lesson in the manual steps through a sum, translates, and marks answers', async ({ skip }) => {
  const executablePath = findChromium();
  skip(!executablePath, 'no Chromium was found');
  const [, listing] = /^```html\n([\s\S]*?)^```$/m.exec(readFileSync(join(ROOT, 'docs/build-your-own.md'), 'utf8'));
  writeFileSync(join(folder, 'lesson.html'), listing);
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-background-networking'] });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(String(error)));
  page.on('requestfailed', (request) => errors.push(request.url()));
  await page.goto(pathToFileURL(join(folder, 'lesson.html')).href);
  const texts = (selector) => page.locator(selector).allTextContents();

  expect(errors).toEqual([]);
  expect(await texts('.bxc-heading')).toEqual(['34 + 23 zur Basis 5']);
  expect(await texts('.bxc-current')).toEqual(['Schreibe die Einer untereinander und rechne von rechts.']);
  expect(await texts('.bxc-result')).toEqual([]);
  await page.getByLabel('Step', { exact: true }).press('ArrowRight');
  expect(await texts('.bxc-just-written')).toEqual(['1', '2']);
  expect((await page.locator('td:has(.bxc-result)').boundingBox()).width).toBe(40);
  await page.getByLabel('Step', { exact: true }).press('End');
  expect(await texts('.bxc-current, .bxc-answer')).toEqual(['Das Ergebnis ist 112.', 'Antwort: 112 zur Basis 5']);

  const [question] = await texts('#question');
  const [, x, y] = /(\d+) \+ (\d+)/.exec(question);
  const total = Number.parseInt(x, 5) + Number.parseInt(y, 5);
  const submit = async (value) => {
    await page.locator('#answer').fill(value.toString(5));
    await page.getByRole('button', { name: 'Check' }).click();
    return {
      verdict: await page.getByRole('status').textContent(),
      isNewQuestion: (await texts('#question'))[0] !== question,
    };
  };
  expect(await submit(total + 1)).toEqual({ verdict: expect.stringMatching(/^(?!Right)\w/), isNewQuestion: false });
  expect(await submit(total)).toEqual({ verdict: 'Right.', isNewQuestion: true });
  expect(errors).toEqual([]);
});
