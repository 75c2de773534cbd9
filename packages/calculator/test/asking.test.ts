import { describe, expect, test } from 'vitest';
import { explain } from '../../teaching/src/calculator-entry.ts';
import { evaluateChecked as evaluate, refusal } from './refusal.ts';

const FIVE = { places: 5 };
const rows = (text, options) =>
  text
    .trim()
    .split(/\s*[¦\n]\s*/)
    .map((row) => [...row.split(' ⇒ '), options]);

describe('what people type', () => {
  test.each([
    ...rows(
      'pi ⇒ 3.14159 ¦ 2PI() ⇒ 6.28319 ¦ 2π ⇒ 6.28319 ¦ 2e ⇒ 5.43656 ¦ 3 sqrt(2) ⇒ 4.24264 ¦ 2exp(1) ⇒ 5.43656 ¦ 2√2 ⇒ 2.82843 ¦ √2/2 ⇒ 0.70711 ¦ sin(20deg) ⇒ 0.34202 ¦ 90 to radians ⇒ 1.57080 ¦ 1 rad to deg ⇒ 57.29578',
      FIVE,
    ),
    ...rows(`2(3) ⇒ 6 ¦ 1.5(3 + 4) ⇒ 10.5 ¦ (1+2)(3+4) ⇒ 21 ¦ (1+2)3 ⇒ 9 ¦ 2.5(4) * 90 ⇒ 229 ¦ 3 x 4 ⇒ 12 ¦ 3x4x5 ⇒ 60 ¦ 3 x -4 ⇒ -12 ¦ 1/2 * 4(3) ⇒ 6
      2; ans*3 ⇒ 6 ¦ $a = 2; $b = 3; 2$a $b = ⇒ 12 ¦ 5² ⇒ 25 ¦ -2² ⇒ -4 ¦ 10⁻³ ⇒ 0.001 ¦ 2^3² ⇒ 512 ¦ ∛27 ⇒ 3 ¦ 84 : 4 ⇒ 21 ¦ 2 + 2 = ? ⇒ 4 ¦ =1+2 ⇒ 3 ¦ 5!= ⇒ 120
      12% ⇒ 0.12 ¦ 12% * 3 ⇒ 0.36 ¦ 10% of 200 ⇒ 20 ¦ 80000+8% ⇒ 86400 ¦ 100 - 10% - 10% ⇒ 81 ¦ 10% + 5% ⇒ 0.15 ¦ 800 + (5%) ⇒ 800.05 ¦ 17 % 5 ⇒ 2 ¦ 50% to binary ⇒ 0.1
      cos(60 deg) ⇒ 0.5 ¦ tan(-45°) ⇒ -1 ¦ sin(30° + 2*30°) ⇒ 1 ¦ sin(390°) ⇒ 0.5 ¦ acos(-0.5) to degrees ⇒ 120 ¦ atan2(-2, -2) in degrees ⇒ -135 ¦ pi/4 to degrees ⇒ 45
      0.1 + 0.2 == 0.3 ⇒ 1 ¦ 1 | 2 != 3 ⇒ 0 ¦ 5! == 120 ⇒ 1 ¦ pi > 3 ⇒ 1 ¦ 2 ≤ 1 ⇒ 0 ¦ $x = 1; $x == 1 ⇒ 1
      7^(10^30) mod 1009 ⇒ 256 ¦ 7**(10**30) % 1009 ⇒ 256 ¦ pow(7, 10^30, 1009) ⇒ 256 ¦ (-2)^1001 % 7 ⇒ -4 ¦ (-2)^1001 mod 7 ⇒ 3 ¦ 2^-1 mod 7 ⇒ 0.5 ¦ 1.5^2 mod 2 ⇒ 0.25
      invmod(3, 11) ⇒ 4 ¦ mean(1, 2, 4) ⇒ 2.(3) ¦ nPr(5, 2) ⇒ 20 ¦ hypot(3, 4) ⇒ 5 ¦ sgn(-pi) ⇒ -1 ¦ hex(255) ⇒ FF ¦ 255 -> hex ⇒ FF ¦ 255 in hex ⇒ FF ¦ -5 as 8-bit binary ⇒ 11111011 ¦ 0.75 to fraction ⇒ 3/4
      324five to base three ⇒ 10022 ¦ 432 base 5 ⇒ 117 ¦ FF + 1 in hex ⇒ 100 ¦ DE AD in hex ⇒ DEAD ¦ 1f + 1 in hex ⇒ 20 ¦ 1011 in binary ⇒ 1111110011 ¦ 1011 in binary to denary ⇒ 11 ¦ 7 + 1 in base 5 ⇒ 13`),
    ...rows(
      'clz(1) ⇒ 15 ¦ clz(0) ⇒ 16 ¦ ctz(40) ⇒ 3 ¦ ctz(0) ⇒ 16 ¦ bswap(0x1234) ⇒ 13330 ¦ 0x8001 rol 1 ⇒ 3 ¦ 1 ror 1 ⇒ 32768 ¦ -1 > 1 ⇒ 1',
      { bits: 16 },
    ),
    ...rows('10³ ⇒ 1000 ¦ 11 × 10² ⇒ 1100 ¦ 1010% of 1100100 ⇒ 1010', { base: 2 }),
  ])('%s is %s', (expression, text, options) => {
    expect(evaluate(expression, options)).toMatchObject({ text, notes: [] });
    expect(explain(expression, options).answer).toBe(text);
  });
});

test.each([
  ...rows(`1 << 10 ⇒ DIGIT_SHIFT 1024 ¦ 1<<4|1<<2 ⇒ DIGIT_SHIFT 20 ¦ (0xF0 | 0x01) ^ 0x0F ⇒ CARET_POWER 254 ¦ 0xFF ^ 170 ⇒ CARET_POWER 85 ¦ 800 + 5% + 10 ⇒ PERCENT 850
    200*10% + 5 ⇒ PERCENT 25 ¦ sum(1,000, 2,000) ⇒ COMMA_IN_CALL 3000 ¦ sqrt(27,3) ⇒ COMMA_IN_CALL 3 ¦ 461₈ - 267₈ ⇒ SHARED_BASE 172 ¦ 34 + 23 in base 5 ⇒ IN_BASE 212
    250 + 5 in hex ⇒ IN_BASE 255 ¦ 34 + 23 base 5 ⇒ IN_BASE 112 ¦ 1010(2) ⇒ BASE_IN_BRACKETS 10`),
  ...rows('1234 ^ FF ⇒ CARET_POWER 12CB ¦ A ^ B ⇒ CARET_POWER 1', { base: 16 }),
  ...rows('pi ⇒ NAME_AS_NUMERAL 3.53I5A', { base: 36, places: 5 }),
  ...rows('2^3 ⇒ CARET_XOR 8', { bits: 8 }),
])('%s has the other reading %s', (expression, expected, options) => {
  const [{ code, result }] = evaluate(expression, options).notes;
  expect(`${code} ${result}`).toBe(expected);
});

test.each(
  rows(`6/2(1+2) ⇒ 9 ¦ 2^2(3) ⇒ 12 ¦ FF + AA ⇒ 425 ¦ x = 5; x + 1 ⇒ 6 ¦ sin 30° ⇒ 0.5 ¦ sqrt4 ⇒ 2 ¦ log(100) ⇒ 2 ¦ Math.sqrt(4) ⇒ 2 ¦ sqtr(4) ⇒ 2 ¦ l(1) ⇒ 0 ¦ e(0) ⇒ 1
  1<2<3 ⇒ 1 ¦ [1+2]*3 ⇒ 9 ¦ sqrt(abs(4 ⇒ 2 ¦ |-3| ⇒ 3 ¦ 1 1/2 + 2 1/4 ⇒ 3.75 ¦ 10 div 3 ⇒ 3 ¦ 84:4 ⇒ 21 ¦ bin(10)+1 ⇒ 1011 ¦ 0xDEADBEEF ^ 0xFFFFFFFF ⇒ 559038736
  10!/(3!7!) ⇒ 120 ¦ 2 * 10 choose 3 ⇒ 240 ¦ MCM from roman ⇒ 1900 ¦ (XIV + IX) * II in roman ⇒ XLVI ¦ AA from spreadsheet to hex ⇒ 1B`),
)('%s is refused, with a suggestion that gives %s', (expression, result) => {
  expect(refusal(() => evaluate(expression)).result).toBe(result);
});

test.each([
  '2x + 3',
  '2 x - 3',
  'x + 1',
  'sec(2)',
  '2\n(3)',
  '10 20',
  'tan(90°)',
  '5 choose 2.5',
  '5 choose 2!',
  'XIV + 3 from roman',
])('%j is refused, with no guess', (expression) => {
  expect(refusal(() => evaluate(expression)).suggestion).toBeUndefined();
});

test('numerals of another system are marked as decimal in a suggestion for another base', () => {
  expect(refusal(() => evaluate('MCM + X from roman', { base: 16 }))).toMatchObject({
    suggestion: '10#1900 + 10#10',
    result: '776',
  });
});

test.each([
  ['cube root of 27', 'cube'],
  ['5 km', 'km'],
])('in %j the word that means nothing is named', (expression, word) => {
  expect(refusal(() => evaluate(expression)).message).toBe(
    `"${word}" is not a numeral in base 10, an operator or a function.`,
  );
});

test('an unknown function gets the nearest few names', () => {
  expect(refusal(() => evaluate('flor(2)')).message).toMatch(/are floor, \w+, \w+\.$/);
});

test('a slow reading is suggested, and not worked out', () => {
  const [note] = evaluate('1 << 99999999 == 0').notes;
  expect([note.suggestion, note.result]).toEqual(['1 shl 99999999 == 0', undefined]);
});

test.each([
  ...rows(
    '1234/5678 ⇒ 0.217330045791 ¦ 10^30/1019 ⇒ 9.81354268891e+26 ¦ 2^-100 ⇒ 7.88860905221e-31 ¦ -exp(-100) ⇒ -3.72007597602e-44 ¦ 1/97 ⇒ 0.0103092783505',
  ),
  ...rows('22/7 ¦ 2^200 ¦ pi ¦ exp(-50) ¦ sin(pi) ¦ 1/1019 to fraction ¦ 1/1019 to float32').map(([expression]) => [
    expression,
  ]),
  ['1/1019', undefined, { places: 40 }],
  ['2^-400', '1.00000000000@-100', { to: 16 }],
])('the readable form of %s is %s', (expression, readable, options) => {
  expect(evaluate(expression, options).readable).toBe(readable);
});

test('numerals that share a base are worked in it', () => {
  const { workings, answer } = explain('461₈ - 267₈');
  expect([workings[0].base, workings[0].result, answer]).toEqual([8, '172', '122']);
});

test('ordinary input gets no note', () => {
  const SHAPES = `a+b ¦ a - b ¦ a*b ¦ a / b ¦ a // b ¦ a % b ¦ a%b ¦ a mod b ¦ a^2 ¦ a**b ¦ 2^b ¦ 10^3 * a ¦ (a+b)^2 ¦ -a + b ¦ a & b ¦ a | b ¦ a xor b ¦ a shl 3 ¦ max(a,b) ¦ gcd(a, b)
    round(a/b, 2) ¦ sqrt(a) ¦ a(b + 1) ¦ a == b ¦ $x = a; $x + b ¦ a to 2 ¦ a + b to hex ¦ a + b% ¦ b% of a ¦ a x b ¦ a² ¦ sin(a°) ¦ a * pi ¦ a^2 mod b ¦ 0xFF + a ¦ 0x10^3 + a ¦ a in hex`;
  const noted = [];
  let count = 0;
  for (const [base, values] of [
    [10, [7, 12, 255]],
    [16, [7, 'A', '1F']],
    [8, [3, 17, 144]],
    [5, [3, 24]],
  ]) {
    for (const [shape] of rows(SHAPES)) {
      for (const a of values) {
        for (const b of [3, 4]) {
          const expression = shape.replace(/\ba\b/g, a).replace(/\bb\b/g, b);
          count++;
          if (evaluate(expression, { base }).notes.length > 0) noted.push(`${expression} in base ${base}`);
        }
      }
    }
  }
  expect([count, noted]).toEqual([814, []]);
});
