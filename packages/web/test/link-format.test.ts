import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readLink, writeLink } from '../src/link/format.ts';
import { CHOICES, DEFAULTS, VIEWS } from '../src/link/settings.ts';

test.each([
  ['#expression=1%2F7&base=12', '1/7'],
  ['#expression=1/7', '1/7'],
  ['#expression=34+23', '34+23'],
  ['#expression=(1+2)+3!+$x', '(1+2)+3!+$x'],
  ['#expression=2+*+3+%2B+4', '2 * 3 + 4'],
  ['#expression=2%20×%203', '2 × 3'],
  ['#expression=$x=3;$x', '$x=3;$x'],
  ['#&expression=1&expression=2&', '2'],
])('%s holds the expression %s', (link, expression) => {
  expect(readLink(link)).toMatchObject({ view: 'calculate', settings: { expression }, errors: [] });
});

test('outside an expression a plus is a space', () => {
  expect(readLink('#view=convert&numeral=1010+1010').settings.numeral).toBe('1010 1010');
});

test('a link leaves out the defaults, and escapes the punctuation that a chat program would drop', () => {
  expect(writeLink('calculate', { ...DEFAULTS.calculate, expression: '1/7', base: '12' })).toBe(
    '#expression=1%2F7&base=12',
  );
  expect(writeLink('calculate', { expression: '(2*3)!+1.' })).toBe('#expression=%282%2A3%29%21%2B1%2E');
  expect(writeLink('calculate', DEFAULTS.calculate)).toBe('#expression=');
  expect(writeLink('calculate', { expression: '\ud800' })).toBe('#expression=%EF%BF%BD');
  expect(writeLink('tables', { base: '10' })).toBe('#view=tables');
});

test.each([
  ['#expression=1%2', 'The value of "expression" is cut short or damaged.'],
  ['#base=63', '"base" must be a base from 2 to 62, not "63".'],
  ['#view=graph', '"view" must be calculate or convert or tables or practice or worksheet or race, not "graph".'],
  ['#bsae=12', 'This view has no setting named "bsae".'],
  ['#__proto__=1', 'This view has no setting named "__proto__".'],
  ['#constructor=1', 'This view has no setting named "constructor".'],
])('%s is reported, and changes no setting', (link, error) => {
  expect(readLink(link)).toEqual({ view: 'calculate', settings: DEFAULTS.calculate, errors: [error] });
});

test.each(VIEWS)('any settings of %s survive a round trip through a URL', (view) => {
  const anyValue = (name) =>
    CHOICES[view][name]
      ? fc.constantFrom(DEFAULTS[view][name], ...CHOICES[view][name])
      : fc.string({ unit: 'binary' }).chain((text) => fc.string().map((ascii) => text + ascii));
  const anySettings = fc.record(Object.fromEntries(Object.keys(DEFAULTS[view]).map((name) => [name, anyValue(name)])));
  fc.assert(
    fc.property(anySettings, (settings) => {
      const { hash } = new URL(writeLink(view, settings), 'file:///index.html');
      expect(readLink(hash)).toEqual({ view, settings, errors: [] });
    }),
  );
});

test('the manual names every setting', () => {
  const manual = readFileSync(new URL('../../../docs/page.md', import.meta.url), 'utf8');
  const names = VIEWS.flatMap((view) => Object.keys(DEFAULTS[view]));
  expect(names.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
});
