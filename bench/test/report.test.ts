import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { crossover, formatSeconds } from '@bxc/benchmark';
import { expect, onTestFinished, test } from 'vitest';
import { projectPath } from '../src/paths.ts';
import { callTables } from '../src/report/call-tables.ts';
import { readGenerated, replaceGenerated } from '../src/report/generated.ts';
import { speedWithRange } from '../src/report/headline-tables.ts';
import { publish } from '../src/report/publish.ts';
import { faultsIn, reportOn } from '../src/report/report.ts';
import { relativeTable } from '../src/report/speed-tables.ts';
import { FLOORS, floorsMissedIn } from '../src/suite/floors.ts';
import { PROGRAM_MATCHES } from '../src/suite/headline.ts';
import { mergeRuns } from '../src/suite/merge.ts';
import { PARTS, partOf } from '../src/suite/parts.ts';
import { planFor } from '../src/suite/plans.ts';
import { timeCell } from '../src/suite/results.ts';

const machine = {
  processor: 'P',
  cores: 2,
  memory: 2 ** 30,
  system: 'S',
  load: 0,
  versions: { Node: '26.1.0', JSBI: '4' },
};
const runOf = (results, command) => ({ plan: 'test', started: '2026-01-01', seconds: 1, machine, results, command });
const timed = ({ runs: _planned, ...cell }, seconds) => ({ ...cell, status: 'timed', seconds });

/** A full run with made-up figures, in which BXC takes half the time of everyone else. */
function fullRun() {
  const results = planFor({ full: true }).cells.map((cell) =>
    cell.measure === 'memory'
      ? { ...cell, status: 'weighed', before: 1e8, peak: 6e8, after: 1.1e8 }
      : cell.measure === 'retention'
        ? { ...cell, status: 'retained', together: 500, survivor: 500_000 }
        : timed(cell, cell.size * (cell.contender === 'bxc' ? 1e-9 : 2e-9)),
  );
  const [shortFile, longFile] = [1, 4].map((seconds) => ({ lines: 250_000 * seconds, seconds, peak: 1e8 }));
  const run = runOf(results, {
    status: 'measured',
    emptyScript: { seconds: 2 },
    startUp: { seconds: 3 },
    shortFile,
    longFile,
    floatFile: { ...longFile, seconds: 12 },
    expressions: { lines: 200_000, seconds: 3, rivalSeconds: 2 },
    column: { lines: 1_000_000, seconds: 3, rivalSeconds: 2 },
    wholeSum: { lines: 1_000_000, seconds: 1, rivalSeconds: 2 },
    fractionSum: { lines: 100_000, seconds: 1, rivalSeconds: 2 },
  });
  return { ...run, engines: [{ name: 'bun', title: 'Bun 1', results }] };
}

test('a floor is missed only by a figure that was measured and is below it', () => {
  const at = (contender, seconds) => timed(timeCell('multiply', 10, 1e6, contender), seconds);
  const runAt = (ratio) => runOf([at('bxc', 1), at('bigint', ratio)]);
  expect(floorsMissedIn(runAt(2.5))).toEqual([]);
  expect(floorsMissedIn(runAt(2.49))).toMatchObject([
    { title: 'multiply, base 10, 1,000,000 digits: speed against BigInt' },
  ]);
  expect(reportOn(runAt(2.49))).toContain(`Floors measured: 1 of ${FLOORS.length}. Missed: 1.`);
  expect(floorsMissedIn(runOf([at('bxc', 1)]))).toEqual([]);
});

test('a full run has a figure for every floor, the right way up', () => {
  const run = fullRun();
  for (const { title, figure } of FLOORS) {
    const expected = title.includes('speed against') ? 2 : title.includes('one in 1,000') ? 0.001 : 1;
    expect(figure(run), title).toBeCloseTo(expected, 6);
  }
});

test('a skipped rival is shown as skipped, and a wrong one is a fault', () => {
  const cell = (contender) => timeCell('multiply', 10, 100, contender);
  const run = runOf([
    timed(cell('bxc'), 0.001),
    timed(cell('bigint'), 0.003),
    { ...cell('jsbi'), status: 'skipped' },
    { ...cell('decimal.js'), status: 'wrong' },
  ]);
  expect(reportOn(run)).toMatch(/BXC +\| +1 ms \(3×\) \|\n.*\n\| JSBI +\| +skipped \|\n\| decimal.js +\| +wrong \|/);
  expect(faultsIn(run)).toEqual([expect.stringContaining('100 digits: decimal.js')]);
});

const cellsIn = (table) =>
  table
    .split('\n')
    .slice(2)
    .map((row) =>
      row
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );

test("the manual divides a rival's time by BXC's, and shows the time itself where BXC has none", () => {
  const cell = (size, contender) => timeCell('multiply', 10, size, contender);
  const run = runOf([
    timed(cell(100, 'bxc'), 4),
    timed(cell(100, 'bigint'), 2),
    timed(cell(100, 'jsbi'), 1),
    { ...cell(1000, 'bxc'), status: 'skipped' },
    timed(cell(1000, 'jsbi'), 3),
  ]);
  expect(cellsIn(relativeTable(run, { operation: 'multiply', base: 10 }))).toEqual([
    ['BXC', '4 s', 'skipped'],
    ['JSBI', '0.25×', '3 s'],
  ]);
});

test('a single call is shown with its speed against its rival, or with its time alone', () => {
  const at = (base, contender, seconds) => timed(timeCell('xor', base, 10_000, contender), seconds);
  const [table] = callTables(runOf([at(2, 'bxc', 4), at(2, 'bigint', 1), at(10, 'bxc', 5)]));
  expect(cellsIn(table)).toEqual([
    ['exclusive or, base 2', 'BigInt', '4 s (0.25×)', ''],
    ['exclusive or, base 10', '', '5 s', ''],
  ]);
});

test('the crossover is where BXC goes ahead for good', () => {
  const at = (...ratios) => crossover(ratios.map((ratio, index) => ({ size: 100 ** (index + 1), ratio })));
  expect(at(0.5, 2, 4)).toBeCloseTo(1000);
  expect(at(3, 0.5, 2)).toBeCloseTo(100_000);
  expect(at(2, 3)).toBe(0);
  expect(at(2, 0.9)).toBe(Infinity);
});

test('a time is rounded before its unit is chosen', () => {
  expect([0.0009999, 1.234e-5, 5e-8, 1234].map(formatSeconds)).toEqual(['1 ms', '12.3 µs', '50 ns', '1,230 s']);
});

function copyOfPages() {
  const root = mkdtempSync(join(tmpdir(), 'bxc-bench-docs-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const files = ['README.md', 'docs/benchmarks.md', 'docs/benchmark-tables.md'];
  for (const file of files) cpSync(projectPath(file), join(root, file));
  return { root, pages: () => files.map((file) => readFileSync(join(root, file), 'utf8')).join('') };
}

test('publishing fills every generated block, keeps the prose and can be repeated', () => {
  const { root, pages } = copyOfPages();
  const docs = join(root, 'docs');
  const prose = (page) => page.replace(/<!-- generated: [\s\S]*?<!-- end -->/g, '');
  const original = pages();

  publish(fullRun(), root);
  const page = pages();
  expect(prose(page)).toBe(prose(original));
  expect(page).not.toMatch(/not been published|NaN|undefined|verdict|\| +(met|missed) \|/);
  expect(readGenerated(page, 'headline').match(/Node 26\.1\.0/g)).toHaveLength(3);
  expect(readGenerated(page, 'everyday')).toMatch(/add, 20 digits +(\| +2× \(.*?\) ){3}\|[\s\S]*500 bytes/);
  const images = [...page.matchAll(/\]\((images\/.*)\)/g)].map(([, file]) => readFileSync(join(docs, file), 'utf8'));
  expect(images).toHaveLength(6);
  for (const svg of images) expect(svg).toMatch(/^<svg[\s\S]*BigInt/);

  publish(fullRun(), root);
  expect(pages()).toBe(page);
});

test('the README shows six programs, two against native code, and the benchmarks page shows all', () => {
  const { root } = copyOfPages();
  publish(fullRun(), root);
  const tablesIn = (file, block) =>
    readGenerated(readFileSync(join(root, file), 'utf8'), block)
      .split('\n\n')
      .map((table) => table.replace(/ +/g, ' ').split('\n').slice(2));
  const [, programs, native] = tablesIn('README.md', 'headline');
  const [all] = tablesIn('docs/benchmarks.md', 'programs');
  expect(programs).toHaveLength(4);
  expect(native).toEqual([expect.stringMatching(/GP|GMP/), expect.stringMatching(/GP|GMP/)]);
  expect(all).toHaveLength(PROGRAM_MATCHES.length);
  expect(all).toEqual(expect.arrayContaining(programs));
});

test('a part is published alone, and the parts one by one make the same pages as the whole', () => {
  const whole = fullRun();
  const only = (part) => ({
    ...whole,
    results: whole.results.filter((result) => partOf(result) === part),
    command: part === 'command' ? whole.command : undefined,
    engines: part === 'engines' ? whole.engines : [],
  });
  const [atOnce, inParts] = [copyOfPages(), copyOfPages()];
  publish(whole, atOnce.root);
  for (const part of PARTS) expect(publish(only(part), inParts.root)).toEqual([part]);
  expect(inParts.pages()).toBe(atOnce.pages());
});

test('an unfinished part is not published', () => {
  const { root, pages } = copyOfPages();
  const before = pages();
  const results = planFor({ part: ['native'] }).cells.map((cell) => timed(cell, 1));
  expect(publish(runOf(results.slice(1)), root)).toEqual([]);
  expect(pages()).toBe(before);
});

test('the machine is stated once, and only what differs is listed by part', () => {
  const { root, pages } = copyOfPages();
  publish(fullRun(), root);
  const older = { ...machine, versions: { ...machine.versions, Node: '20.0.0' } };
  publish({ ...runOf([], fullRun().command), machine: older }, root);
  expect(readGenerated(pages(), 'machine').split('\n')).toEqual([
    '- **Machine:** P, 2 cores, 1 GiB, S.',
    '- **Runtime (operations, everyday, notations, programs, native, engines):** Node 26.1.0.',
    '- **Runtime (command):** Node 20.0.0.',
    '- **Rivals:** JSBI 4.',
    '- **Measured:** 2026-01-01, at a load average below 1.',
  ]);
});

test('a headline is the ratio of the middle times, with the range of the ratios within a run', () => {
  const cell = (contender) => timeCell('multiply', 10, 1000, contender);
  const run = runOf([
    { ...timed(cell('bxc'), 2), runs: [1, 2, 4] },
    { ...timed(cell('bigint'), 8), runs: [5, 8, 12] },
  ]);
  expect(speedWithRange(run, { operation: 'multiply', size: 1000, rivals: ['bigint'] })).toBe('4× (3–5)');
});

test('in merged runs a later cell replaces an earlier one, and the rest is kept', () => {
  const [a, b] = [100, 1000].map((size) => timeCell('add', 10, size, 'bxc'));
  const merged = mergeRuns([runOf([timed(a, 1), timed(b, 2)], { status: 'measured' }), runOf([timed(b, 3)])]);
  expect(merged).toMatchObject({ results: [timed(a, 1), timed(b, 3)], command: { status: 'measured' }, seconds: 2 });
});

test('a lost marker is refused, so that no prose is overwritten', () => {
  const page = '<!-- generated: a -->\nprose\n<!-- generated: b -->\n<!-- end -->';
  expect(() => replaceGenerated(page, 'a', '')).toThrow('<!-- end -->');
  expect(() => replaceGenerated(page, 'c', '')).toThrow('generated: c');
});

test('every contender has its ratio to BigInt, also without BXC, for a module and at an AxB size', () => {
  const at = (size, contender, seconds) => timed(timeCell('multiply', 10, size, contender), seconds);
  const report = reportOn(
    runOf([
      at(100, 'bigint', 2),
      at(100, 'textbook-toom3', 4),
      at('100x5', 'bigint', 1),
      at('100x5', 'module:a|b', 0.25),
    ]),
  );
  expect(report).toMatch(/100 digits \| +100×5 \|/);
  expect(report).toMatch(/\(textbook\) +\| 4 s \(0.5×\) \| +\|/);
  expect(report).toMatch(/a\\\|b +\| +\| 250 ms \(4×\)/);
});
