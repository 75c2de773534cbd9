import fc from 'fast-check';
import { expect } from 'vitest';
import { fuzz, soup } from '../../distribution/test/fuzz.ts';
import { readLink, writeLink } from '../src/link/format.ts';
import { DEFAULTS, VIEWS } from '../src/link/settings.ts';

const NAMES = [...Object.values(DEFAULTS).flatMap(Object.keys), 'view', '__proto__', 'constructor', 'toString', ''];
const VALUES = [
  ...'#&=+% 1.(',
  '%2',
  '%20',
  '%2B',
  '%E2%82',
  '%F0%9F%98%80',
  '16',
  '-2',
  'hex',
  'yes',
  'floor',
  ...VIEWS,
];
const pair = fc.tuple(fc.constantFrom(...NAMES), soup(VALUES, 3)).map((parts) => parts.join('='));

fuzz('the link reader', {
  input: fc.tuple(fc.constantFrom('#', '', ...VIEWS.map((view) => `#view=${view}&`)), fc.array(pair, { maxLength: 5 })),
  read([start, pairs]) {
    const { view, settings } = readLink(start + pairs.join('&'));
    expect(Object.keys(settings)).toEqual(Object.keys(DEFAULTS[view]));
    // Writing a link replaces any lone surrogate.
    const whole = Object.fromEntries(Object.entries(settings).map(([name, value]) => [name, value.toWellFormed()]));
    expect(readLink(writeLink(view, settings))).toEqual({ view, settings: whole, errors: [] });
  },
  refusals: [],
  runs: 2000,
});
