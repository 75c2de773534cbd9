import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { button, describeInBrowser, eventually, field, follow, hash, open, raceStatus, runRace } from './browser.ts';

const cellsOf = (table) =>
  table.locator('tbody tr').evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));
const measurements = (page) => cellsOf(page.getByRole('figure', { name: 'Measurements' }));
const picture = (page) => page.locator('canvas').evaluate((canvas) => canvas.toDataURL());
const controlPositions = (page) =>
  page.locator('button, select, input, nav a').evaluateAll((controls) =>
    controls.map((control) => {
      const { x, y } = control.getBoundingClientRect();
      return [x + scrollX, y + scrollY];
    }),
  );

describeInBrowser('Race', () => {
  test('counts operations, and gives their chart, exponents, crossover and CSV', async () => {
    const page = await open('#view=race&base=7&measure=counts&contenders=textbook-schoolbook,textbook-karatsuba');
    const emptyChart = await picture(page);
    await runRace(page);
    expect(await picture(page)).not.toBe(emptyChart);

    const [schoolbook, karatsuba] = await cellsOf(page.getByRole('table', { name: 'Exponents' }));
    expect([schoolbook[2], karatsuba[2]]).toEqual(['2', '1.585']);
    expect(Number(schoolbook[1])).toBeCloseTo(2, 1);
    expect(Math.abs(karatsuba[1] - Math.log2(3))).toBeLessThan(0.1);
    expect(await page.locator('.race-crossovers').textContent()).toMatch(
      /Karatsuba.* overtakes Schoolbook.* at about \d+/,
    );

    const [saved] = await Promise.all([page.waitForEvent('download'), button(page, 'Download CSV').click()]);
    const [header, ...lines] = readFileSync(await saved.path(), 'utf8')
      .trim()
      .split(/\r?\n/)
      .map((line) => line.split(','));
    const rows = lines.map((cells) => Object.fromEntries(header.map((name, column) => [name, cells[column]])));
    const row = rows.find(({ contender, size }) => contender === 'textbook-schoolbook' && size === '100');
    expect(row.multiplications).toBe('10000');
    const total = Number(row.additions) + Number(row.multiplications) + Number(row.divisions);
    expect((await measurements(page)).find(([size]) => size === '100')[1]).toBe(total.toLocaleString('en'));
  });

  test('stopping ends the worker and keeps the times, and no control moves on a phone', async () => {
    const page = await open('#view=race', { viewport: { width: 360, height: 740 } });
    const positions = await controlPositions(page);
    const [worker] = await Promise.all([page.waitForEvent('worker'), button(page, 'Start').click()]);
    await eventually(async () => (await measurements(page))[0].at(-1)).toMatch(/^[\d.]+ [nµm]?s$/);
    expect(await controlPositions(page)).toEqual(positions);
    const [firstRow] = await measurements(page);

    await Promise.all([worker.waitForEvent('close'), button(page, 'Stop').click()]);
    await raceStatus(page).toContain('Stopped');
    expect((await measurements(page))[0]).toEqual(firstRow);
    expect(await controlPositions(page)).toEqual(positions);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);

    await field(page, 'Base').selectOption('3');
    await eventually(async () => (await measurements(page))[0].slice(1).join('')).toBe('');
  });

  test('the link holds the settings, and an unknown contender is named', async () => {
    const page = await open('#view=race&operation=divide&contenders=bigint');
    await page.getByRole('checkbox', { name: 'BXC', exact: true }).check();
    await hash(page).toBe('#view=race&operation=divide&contenders=bxc%2Cbigint');
    await field(page, 'Operation').selectOption('add');
    await hash(page).toBe('#view=race&operation=add');

    await follow(page, '#view=race&contenders=none');
    await raceStatus(page).toBe('Tick at least one contender.');
    await follow(page, '#view=race&contenders=bxc,abacus');
    await raceStatus(page).toContain('"abacus"');
    expect(await button(page, 'Start').isDisabled()).toBe(true);
    await page.getByRole('checkbox', { name: 'BigInt', exact: true }).check();
    await raceStatus(page).toContain('Press Start');
  });
});
