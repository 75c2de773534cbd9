import { describe, expect, test } from 'vitest';
import { exercise, exerciseFrom, exercises, mark, markSquare, squares, topics } from '../src/index.ts';

function verdict(given, entry) {
  const { correct, mistake, unreadable } = mark(given, entry);
  return correct ? 'right' : unreadable ? 'unreadable' : (mistake ?? 'wrong');
}

const sum = exercise('addition', { level: 2, seed: 3 });

describe('an answer is marked by its meaning, whatever is written around it', () => {
  test.each([
    [
      sum,
      {
        right:
          '=241|= 241|Answer: 241|the answer is 241.|132 + 104 = 241|241_5|241_{5}|241₅|(241)₅|241(5)|241five|241 five|241 base 5|241 (base five)|241 in base 5|241base5|241_base-5|5#241|2 4 1|+241|0241|２４１|٢٤١',
        ONE_WRONG_DIGIT: '242',
        wrong: '241_6|241₁₀|0x241|241 base 8|241seven|-241',
        unreadable: '241u|241n|241L|241h|24.1@1|132 + 104|240 = 241|241 or 242|241 r 0|249|dunno|241 sweets',
        WRONG_FORM: '1032/2|241/1',
        WRONG_BASE: '236|=236',
      },
    ],
    [
      exerciseFrom('-109', { to: -10 }),
      { right: '1911|1911_-10|1911₋₁₀|1911 base -10', WRONG_FORM: '-109', wrong: '1911₁₀' },
    ],
    [
      exerciseFrom('-5', { to: 'balancedTernary' }),
      { right: 'T11|t11|T11 balanced ternary', WRONG_FORM: '-1TT|−1TT', unreadable: '-5' },
    ],
    [
      exerciseFrom('28.625', { to: 2 }),
      { right: '11100.101|11100,101|0b11100.101', WRONG_FORM: '11100101/1000|11100 101/1000|11100⅝' },
    ],
    [
      exercise('repeating-fractions', { seed: 3 }),
      {
        right: '2 7/9|25 / 9|2 and 7/9|50/18|\\frac{25}{9}|2⁷⁄₉',
        WRONG_FORM: '2.(7)|2.7̅',
        unreadable: '2.(7)/1|2 + 7/9',
      },
    ],
    [exercise('division', { seed: 3 }), { right: '223 r 0|223r0|223 R0|223 remainder 0|223 rem. 0', wrong: '223 r 1' }],
    [
      exerciseFrom('17 // 5; 17 % 5'),
      {
        right: '3 r 2|3r2|3 rem 2|3, remainder 2|3 with a remainder of 2|17 ÷ 5 = 3 r 2',
        wrong: '3|2 r 7|3.4',
        unreadable: '3 r 4/2',
      },
    ],
    [exerciseFrom('84 / 4'), { right: '21', WRONG_FORM: '84/4|42/2' }],
    [exerciseFrom('1/3'), { right: '0.(3)|0,(3)|0.3̅', WRONG_FORM: '1/3', unreadable: '0.333...' }],
    [
      exerciseFrom('123 * 100'),
      { right: '12,300|12 300|12300d|12300 denary', unreadable: '123e2|123 × 10^2|123×10²', wrong: '12.300' },
    ],
    [
      exerciseFrom('255 to hex'),
      {
        right: "$FF|&FF|#FF|&HFF|16rFF|16#FF#|FF hex|FFh|0FFH|8'hFF|FF_16",
        wrong: '255₁₀|0o377',
        unreadable: '0xFFu|FG',
      },
    ],
    [
      exerciseFrom('25.875', { to: 'float32' }),
      { right: '41CF0000h|41 CF 00 00|41cf0000₁₆|$41CF0000', unreadable: '25.875|41CF0000@0' },
    ],
    [
      exerciseFrom('0.5', { to: 'exam:8:4' }),
      { right: '0.1000000 0000|010000000000', NOT_NORMALISED: '00100000 0001' },
    ],
    [
      exerciseFrom('11001000 + 01000001', { base: 2, bits: 8 }),
      {
        right: '(1)00001001|(1) 0000 1001|[1]00001001|00001001 carry 1|00001001b|%00001001',
        WRONG_WIDTH: '100001001|1001b|(1)1001',
      },
    ],
    [exerciseFrom('00001000 + 00000001', { base: 2, bits: 8 }), { unreadable: '(1)00001001' }],
    [exerciseFrom('01000011 - 00010110', { base: 2, bits: 8, signed: true }), { right: '(1)00101101' }],
    [exerciseFrom('523 - 289', { method: 'complement' }), { right: '(1)234' }],
    [exerciseFrom('3 - 2'), { right: '1_10', wrong: '1_010' }],
    [exerciseFrom('5 - 18'), { right: '- 13|−13|minus 13' }],
    [
      exercise('mixed-radix', { seed: 7 }),
      { right: '30,212|30212 seconds|30,212 s|30212secs', wrong: '30212 hours', unreadable: '8:23:32' },
    ],
    [
      exercise('mixed-radix', { level: 2, seed: 7 }),
      {
        right: '01:47:25|1 : 47 : 25|1h 47m 25s|1 hour, 47 minutes and 25 seconds',
        wrong: '0:107:25',
        unreadable: '6445',
      },
    ],
    [
      exerciseFrom('34 + 23 # Ann has £34 and two bags of sweets.'),
      { right: '57 sweets|£57', unreadable: '57 pears|57 out' },
    ],
    [exerciseFrom('101.11', { base: 2, to: 10 }), { right: '5.75|5 3/4|23/4|5¾', wrong: '5 1/4' }],
    [
      exerciseFrom('2141 to roman'),
      { right: 'MMCXLI|mmcxli', wrong: 'MMCIXL', FOUR_IN_A_ROW: 'MMCXXXXI', unreadable: 'MMCQ' },
    ],
    [exerciseFrom('12 to bcd'), { right: '0001 0010', wrong: '0001 1110' }],
    [
      exerciseFrom('132x = 42'),
      { right: '5|x = 5|The solution is 5', wrong: '±5|5 or -0.5', BASE_TOO_SMALL: '5 or - 8' },
    ],
    [
      { ...exerciseFrom('3 + 4'), unit: 'bits' },
      { right: '7 bits|7 b|7 Bits', wrong: '7 B|7B|7 bytes|7 kB' },
    ],
    [
      { ...exerciseFrom('1889 + 1'), unit: 'bytes' },
      { right: '1890 B|1,890 bytes', wrong: '15120 bits|1890 b' },
    ],
    [exerciseFrom('35 to 36'), { right: 'z|Z base 36|Z_36', wrong: 'Zh' }],
  ])('$question', (given, verdicts) => {
    const expected = Object.entries(verdicts).flatMap(([name, entries]) =>
      entries.split('|').map((entry) => [entry, name]),
    );
    expect(Object.fromEntries(expected.map(([entry]) => [entry, verdict(given, entry)]))).toEqual(
      Object.fromEntries(expected),
    );
  });

  test.each(topics())(
    'in $name the question is not accepted as the answer, and a lead-in is ignored',
    ({ name, levels, bases, usualBase }) => {
      for (const base of new Set([usualBase, bases.at(-1)])) {
        for (const given of levels.flatMap((level) => exercises(name, { base, level, count: 3 }))) {
          const { answer, explanation } = given;
          expect(verdict(given, `= ${answer}.`), given.question).toBe('right');
          if (explanation.expression !== answer)
            expect(verdict(given, explanation.expression), given.question).not.toBe('right');
        }
      }
    },
  );
});

test('a digit outside the base is named', () => {
  expect(mark(sum, '249_5')).toEqual({
    correct: false,
    unreadable: true,
    message: '"9" is not a digit here: the digits are 0 to 4.',
    code: 'unreadable.digit',
    values: { character: '9', base: 5, highest: '4' },
  });
  expect(mark(exerciseFrom('5', { to: 'balancedTernary' }), '12').message).toMatch(/"2" is not a digit/);
  expect(mark(exerciseFrom('5', { to: 'gray' }), '121').message).toMatch(/"2" is not a digit/);
  expect(mark(sum, 'dunno').message).toMatch(/cannot be read/);
});

test('a square tells an entry that cannot be read from a wrong one', () => {
  const [square] = squares(sum);
  expect(['9', ';', '3'].map((entry) => markSquare(sum, square.cell, entry).unreadable)).toEqual([
    true,
    true,
    undefined,
  ]);
});

test('a very long entry is marked like any other', () => {
  for (const unit of ['1', '1 ', 'a', '(', '1,', '_'])
    for (const count of [2000, 100_000]) expect(mark(sum, `${unit.repeat(count)}!`).correct).toBe(false);
});

test('ASCII codes may be grouped in nibbles, and a text may have a lead-in', () => {
  const codes = exercise('ascii', { base: 2 });
  const nibbles = codes.answer.split(' ').map((code) => `0${code.slice(0, 3)} ${code.slice(3)}`);
  for (const separator of [', ', ' ']) expect(verdict(codes, nibbles.join(separator))).toBe('right');
  const text = exercise('ascii', { level: 2 });
  for (const leadIn of ['The text is', 'It spells', 'Word:'])
    expect(verdict(text, `${leadIn} ${text.answer}`)).toBe('right');
});

test('overflow may be answered by whether the sum fits, or in the words of another language', () => {
  const all = topics().flatMap(({ name, levels }) =>
    /overflow|byte/.test(name) ? levels.flatMap((level) => exercises(name, { level, count: 6 })) : [],
  );
  const [yes, no] = ['yes', 'no'].map((word) => all.find(({ answer }) => answer === word));
  const options = { words: { yes: ['ja'], no: ['nein'] } };
  const isRight = (entry) => [yes, no].map((given) => mark(given, entry, options).correct);
  for (const entry of ['No, it fits', 'It fits in 8 bits', 'Nein.'])
    expect(isRight(entry), entry).toEqual([false, true]);
  for (const entry of ["Yes, it doesn't fit", "it's too big", 'JA'])
    expect(isRight(entry), entry).toEqual([true, false]);
  expect(mark(yes, 'Yes, it fits').unreadable).toBe(true);
});

test('mark reads further words for a remainder, translates its message, and checks its options', () => {
  const division = exerciseFrom('17 // 5; 17 % 5');
  const options = {
    words: { remainder: ['Rest'] },
    translate: (code) => (code === 'verdict.right' ? 'Richtig.' : undefined),
  };
  for (const entry of ['3 Rest 2', '3rest2', '3, Rest: 2', '3 r 2'])
    expect(mark(division, entry, options).message).toBe('Richtig.');
  expect(mark(division, '3 Rest 1', options).code).toBe('verdict.wrong');
  expect(() => mark(division, '3', { words: { remainder: 'Rest' } })).toThrow('words.remainder must be an array');
  expect(() => markSquare(division, { id: 999 }, '3')).toThrow('a square that squares() returned');
});

test.each([
  [exercise('bits-needed', { level: 4 }), '1600000', ['1,600,000', '1 600 000 bits', '= 1600000'], ['1600000 bytes']],
  [exerciseFrom('100 = 201b + 1'), '2b² + 2', ['2b^2 + 2', '2+2*b**2', '2b^2 + 0b + 2'], ['2b + 2', '2b^3 + 2']],
  [exerciseFrom('201b = 99'), '−7 or 7', ['±7', '-7, 7', 'b = 7 or b = -7', '+/-7'], ['7', '±6']],
  [exerciseFrom('200b = 90b + 5'), '5 or −1/2', ['5 or -0.5', '-1/2 and 5'], ['5 or 0.5']],
  [exerciseFrom('0.375 to binary'), '0.75', ['3/4', '0,75', '.75'], ['0.7']],
  [exerciseFrom('45 to binary'), '22', ['22.0'], ['44/2']],
  [exerciseFrom('12 to bcd'), '0010', ['0b0010'], ['10']],
])('a square is read like an answer: %#', (given, text, rightEntries, wrongEntries) => {
  const { cell } = squares(given).find((square) => square.cell.text === text);
  for (const entry of rightEntries) expect(markSquare(given, { ...cell }, entry).correct, entry).toBe(true);
  for (const entry of wrongEntries) {
    const { correct, unreadable } = markSquare(given, cell, entry);
    expect([correct, unreadable], entry).toEqual([false, undefined]);
  }
});

test.each(topics())('every square of $name is read, and not only compared as text', ({ name, levels }) => {
  for (const given of levels.map((level) => exercise(name, { level })))
    for (const { cell, prompt } of squares(given).slice(-12))
      expect(markSquare(given, cell, `= ${cell.text}`).correct, prompt).toBe(true);
});

test('mark ignores the index that map passes', () => {
  const markings = ['3', '4'].map(mark.bind(undefined, exerciseFrom('1 + 2')));
  expect(markings.map(({ correct }) => correct)).toEqual([true, false]);
});
