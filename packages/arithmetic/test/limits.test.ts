import { expect, test } from 'vitest';
import { BXCNumber } from '../src/index.ts';
import { allocateBytes } from '../src/limits.ts';
import { allocateLimbs } from '../src/memory.ts';
import { errorFrom } from './operands.ts';

const n = (value, base?) => BXCNumber.from(value, base);
const BILLION = { places: 1e9 };

test.each([
  () => n(9).power(9 ** 9),
  () => n(2).power(10n ** 400n),
  () => n('1/3').power(1e10),
  () => n('0.1').power(1e10),
  () => n(3).power(-1e10),
  () => n('1e999999999'),
  () => n('1e-999999999'),
  () => n(`1e${'9'.repeat(400)}`),
  () => n('1e100000000'),
  () => n('1e-100000001'),
  () => n(1).shift(1e12),
  () => n(1).shift(2 ** 32 * 7),
  () => n(1).shift(-1e300),
  () => n(1).shift(10n ** 400n),
  () => n(1).divide(3, BILLION),
  () => n(1).divide(3, { significantDigits: 1e9 }),
  () => n('1e99999999').divide(3, { places: 99_999_999 }),
  () => n('1e99999999').toFixed(2),
  () => n(1).toFixed(1e9),
  () => n(2).sqrt(BILLION),
  () => n('2e99999998').sqrt({ places: 99_999_999 }),
  () => BXCNumber.pi(10, BILLION),
  () => BXCNumber.e(10, { places: 1e8 }),
  () => n('1e60000000').multiply('1e60000000'),
  () => n('1e60000000').add('1e-60000000'),
  () => n('1e60000000').divide('1e-60000000'),
  () => n('1e60000000').quotient('3e-60000000'),
  () => n('1e60000000').toBase(2),
  () => n('1e-60000000').toBase(3),
])('%s is refused before the work starts', (call) => {
  expect(errorFrom(call)).toMatchObject({ code: 'LIMIT_EXCEEDED', message: expect.stringMatching(/100 million/) });
});

test('a number may reach the limit on either side of the point', () => {
  expect(n('1e99999999').multiply('1e-100000000').toString()).toBe('0.1');
  expect(n(10).power(99_999_999).compare('1e99999999')).toBe(0);
  expect(n('1e-100000000').round({ places: 5, rounding: 'ceil' }).toString()).toBe('0.00001');
  expect(n('1e99999999').sqrt({ significantDigits: 3 }).shift(-49_999_999).toString()).toBe('3.16');
});

test('an allocation that fails is a BXCError', () => {
  expect(errorFrom(() => allocateLimbs(2 ** 52)).code).toBe('LIMIT_EXCEEDED');
  expect(errorFrom(() => allocateBytes(2 ** 53)).message).toMatch(/ 8589934592 MB of memory/);
});
