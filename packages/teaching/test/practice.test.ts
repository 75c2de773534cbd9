import { BXCNumber } from '@bxc/arithmetic';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exercise, exerciseFrom, exercises, mark, markSquare, squares, topics, worksheet } from '../src/index.ts';
import { flawsOf } from './soundness.ts';

const verdict = (given, answer) => {
  const { correct, mistake } = mark(given, answer);
  return correct ? 'right' : (mistake ?? 'wrong');
};

describe('topics', () => {
  test.each(topics())('$name is sound at every level, in every base', ({ name, bases, levels }) => {
    for (const base of bases) {
      for (const level of bases.length > 20 && base > 16 ? [levels[base % levels.length]] : levels) {
        for (const drawn of exercises(name, { base, level, count: bases.length > 9 ? 1 : 6 })) {
          const given = JSON.parse(JSON.stringify(drawn));
          expect(given).toStrictEqual(drawn);
          expect(flawsOf(given.explanation)).toEqual([]);
          expect(
            given.explanation.workings.some(({ grids }) => grids.length > 0),
            given.question,
          ).toBe(true);
          expect(mark(given, ` ${given.answer} `)).toEqual({
            correct: true,
            message: 'Right.',
            code: 'verdict.right',
            values: {},
          });
          for (const { answer } of given.slips)
            expect(mark(given, answer).mistake, `${given.question} ${answer}`).toBeDefined();
          for (const square of squares(given).slice(0, 9))
            expect(markSquare(given, square.cell, square.cell.text).correct).toBe(true);
        }
      }
    }
  });

  test('levels differ in what makes them hard', () => {
    const texts = (name, base, level) =>
      exercises(name, { base, level }).map(({ explanation }) => JSON.stringify(explanation.workings));
    for (const base of [2, 5, 16]) {
      for (const [name, pattern, levels] of [
        ['addition', /carry 1/, [false, true, true]],
        ['subtraction', /borrow 1/, [false, true, true]],
        ['division', /repeats for ever/, [false, false, true]],
      ]) {
        expect(
          [1, 2, 3].map((level) => [...new Set(texts(name, base, level).map((text) => pattern.test(text)))]),
        ).toEqual(levels.map((has) => [has]));
      }
      for (const text of texts('subtraction', base, 3)) expect(text).toContain('Pass the borrow');
    }
  });

  // Links hold only these four things. A line of this file must never change; a new topic adds lines.
  test('a topic, base, level and seed keep their questions', async () => {
    const lines = topics().flatMap(({ name, levels, bases, usualBase }) =>
      levels.flatMap((level) =>
        [...new Set([usualBase, bases[0], bases.at(-1)])].map((base) => {
          const drawn = exercises(name, { base, level, seed: 7, count: 2 }).map(
            ({ explanation, answer }) => `${explanation.expression} → ${answer}`,
          );
          return `${name} ${base} ${level}: ${drawn.join(' | ')}\n`;
        }),
      ),
    );
    await expect(lines.join('')).toMatchFileSnapshot('questions.txt');
    expect(exercise('addition', { seed: '7' }).question).toBe(exercises('addition', { seed: 7 })[0].question);
  });

  test.each([
    ['sums', {}, /not a topic/],
    ['masks', { base: 5 }, /base 2 or 16/],
    ['addition', { level: 4 }, /levels 1 to 3/],
    ['addition', { seed: {} }, /seed/],
  ])('%s with %j is refused', (name, options, message) => {
    expect(() => exercise(name, options)).toThrow(message);
  });
});

describe('each slip is named for the answer that it gives, and never for a right one', () => {
  // Simulated pupils, who make each mistake on plain numbers and share no code with the implementation.
  const digits = (value, base) => [...value.toString(base)].map((symbol) => Number.parseInt(symbol, 36));
  const columns = (x, y, base, join) => {
    const [a, b] = [x, y].map((value) => digits(value, base).reverse());
    return a
      .map((digit, i) => join(digit, b[i] ?? 0).toString(base))
      .reverse()
      .join('');
  };
  const sum = (operator) => (x, y, base) => [`${x.toString(base)} ${operator} ${y.toString(base)}`, { base }];
  const byte = (value) => (value & 255).toString(2).padStart(8, '0');
  const negative = (_, y) => [`${-1 - (y % 127)}`, { to: 2, bits: 8, signed: true }];

  test.each([
    [
      'WRONG_BASE',
      sum('+'),
      (x, y, base) => (base < 10 ? `${Number(x.toString(base)) + Number(y.toString(base))}` : undefined),
    ],
    ['NO_CARRY', sum('+'), (x, y, base) => columns(x, y, base, (a, b) => (a + b) % base)],
    ['WHOLE_TOTALS', sum('+'), (x, y, base) => columns(x, y, base, (a, b) => a + b)],
    ['SMALLER_FROM_LARGER', sum('-'), (x, y, base) => columns(x, y, base, (a, b) => Math.abs(a - b))],
    ['FORGOTTEN_BORROW', sum('-'), (x, y, base) => columns(x, y, base, (a, b) => (a - b + base) % base)],
    [
      'UNSHIFTED_ROW',
      sum('*'),
      (x, y, base) =>
        digits(y, base)
          .reduce((total, digit) => total + digit * x, 0)
          .toString(base),
    ],
    [
      'REVERSED_DIGITS',
      (x, _, base) => [`${x}`, { to: base === 10 ? 7 : base }],
      (x, _, base) => [...x.toString(base === 10 ? 7 : base)].reverse().join(''),
    ],
    ['MISSED_ADD_ONE', negative, (_, y) => byte(~(1 + (y % 127)))],
    ['SIGN_AND_MAGNITUDE', negative, (_, y) => byte(129 + (y % 127))],
    ['WRONG_WIDTH', negative, (_, y) => `0${byte(-1 - (y % 127))}`],
    [
      'READ_AS_UNSIGNED',
      (x) => [byte(x | 128), { base: 2, bits: 8, signed: true, to: 10 }],
      (x) => `${(x & 255) | 128}`,
    ],
    [
      'WRONG_FILL',
      (x) => [`${byte(x | 128)} >> 2`, { base: 2, bits: 8, signed: true }],
      (x) => byte(((x & 255) | 128) >> 2),
    ],
  ])('%s', (mistake, ask, pupil) => {
    const seen = [];
    fc.assert(
      fc.property(
        fc.integer({ min: 200, max: 9999 }),
        fc.integer({ min: 40, max: 199 }),
        fc.integer({ min: 2, max: 16 }),
        (x, y, base) => {
          const given = exerciseFrom(...ask(x, y, base));
          const answer = pupil(x, y, base);
          if (answer === undefined) return;
          const { to } = given.explanation;
          const hasValue = BXCNumber.isValid(answer, to) && BXCNumber.from(answer, to).equals(given.answer);
          const marking = mark(given, answer);
          expect(marking.correct).toBe(hasValue && mistake !== 'WRONG_WIDTH');
          expect(marking.mistake === undefined).toBe(marking.correct);
          expect(marking.message).not.toMatch(/\d/);
          if (!marking.correct) seen.push(marking.mistake);
        },
      ),
    );
    // Two slips sometimes give one answer, and then either is a true name for it.
    expect(seen.filter((named) => named === mistake).length).toBeGreaterThan(0.8 * seen.length);
    expect(seen.length).toBeGreaterThan(20);
  });

  test.each([
    [
      '34 + 23',
      { base: 5 },
      {
        '112₅': 'right',
        '5#0112': 'right',
        '112.0': 'right',
        32: 'LEFT_IN_DECIMAL',
        12: 'LOST_LAST_CARRY',
        4444: 'wrong',
        '34+23': 'wrong',
        '': 'wrong',
      },
    ],
    ['255 to hex', {}, { ff: 'right', '0xFF': 'right', FFh: 'right' }],
    ['1/2 + 1/4', {}, { '3/4': 'right', '¾': 'right', '.75': 'right' }],
    ['1.5 + 0.25', {}, { '0.4': 'UNALIGNED_POINTS' }],
    ['1.5 * 0.25', {}, { '3.75': 'MISPLACED_POINT' }],
    ['32 - 5', { base: 16 }, { 27: 'WRONG_BASE' }],
    ['B2 - 5', { base: 16 }, { A7: 'BORROWED_TEN' }],
    ['612 / 6', {}, { 12: 'MISSING_ZERO' }],
    ['1 / 6', {}, { '0.16': 'MISSED_REPEAT', '0.16(6)': 'right' }],
    ['2 / 3', { places: 2 }, { '0.66': 'NOT_ROUNDED', '≈0.67': 'right' }],
    ['17 // 5; 17 % 5', {}, { '3 r 2': 'right', '3R2': 'right', '3 remainder 2': 'right', 3: 'wrong' }],
    ['101', { base: 5, to: 10 }, { 130: 'PLACES_FROM_ONE' }],
    ['10111', { base: 2, to: 16 }, { B1: 'GROUPED_FROM_LEFT' }],
    ['A1', { base: 16, to: 2 }, { 10101: 'UNPADDED_GROUPS' }],
    [
      '11001000 + 01100100',
      { base: 2, bits: 8 },
      { '0010 1100': 'right', '0b00101100': 'right', 101100: 'WRONG_WIDTH', 100101100: 'WRONG_WIDTH' },
    ],
    ['F0 & 3C', { base: 16, bits: 8 }, { FC: 'WRONG_OPERATION' }],
    ['1100 << 1', { base: 2, bits: 4 }, { '0110': 'WRONG_DIRECTION' }],
    [
      '-1.25',
      { to: 2, format: { bits: 6, fractionBits: 2 } },
      { '1110.11': 'right', 111011: 'right', '000101': 'WRONG_SIGN' },
    ],
    [
      '6',
      { to: 'float32' },
      {
        '0x40c00000': 'right',
        [`0 10000001 1${'0'.repeat(22)}`]: 'right',
        '01400000': 'NO_BIAS',
        '40E00000': 'KEPT_HIDDEN_BIT',
      },
    ],
    ['00001101', { base: 2, to: 10 }, { 176: 'REVERSED_DIGITS' }],
    ['5', { to: 2, format: { width: 6 } }, { '000101': 'right', 101: 'WRONG_WIDTH' }],
    ['-11110', { base: 2, bits: 8, signed: true }, { 11100001: 'MISSED_ADD_ONE' }],
    ['25', { to: 'bcd' }, { '00100101': 'right' }],
    ['25', { to: 'gray' }, { 11001: 'PLAIN_BINARY' }],
  ])('%s with %j', (expression, options, verdicts) => {
    const given = exerciseFrom(expression, options);
    expect(Object.fromEntries(Object.keys(verdicts).map((answer) => [answer, verdict(given, answer)]))).toEqual(
      verdicts,
    );
  });

  test('repeating the question is not a right answer', () => {
    const given = exercise('repeating-fractions');
    expect(verdict(given, given.explanation.expression)).toBe('WRONG_FORM');
  });

  test('in a square', () => {
    const named = (expression, role, index, entry) => {
      const given = exerciseFrom(expression, { base: 5 });
      return markSquare(given, squares(given).filter(({ cell }) => cell.role === role)[index].cell, entry).mistake;
    };
    expect([
      named('34 + 23', 'result', 0, '7'),
      named('34 + 23', 'result', 1, '0'),
      named('34 + 23', 'result', 0, '4'),
    ]).toEqual(['WRONG_BASE', 'NO_CARRY', undefined]);
    expect([
      named('42 - 14', 'result', 0, '2'),
      named('42 - 14', 'result', 1, '3'),
      named('34 * 3', 'result', 1, '4'),
    ]).toEqual(['SMALLER_FROM_LARGER', 'FORGOTTEN_BORROW', 'NO_CARRY']);
  });
});

describe('worksheets', () => {
  const set = [exerciseFrom('4321 + 1234', { base: 5 }), exerciseFrom('7 * 8 # <script>$1 & \\input{x} 100% 🍎\u001b')];

  test.each([
    ['html', 'class="key"'],
    ['latex', '\\newpage'],
    ['text', '\f'],
  ])('%s has the answers only after the start of a new page', (format, pageBreak) => {
    const [questions, key] = worksheet(set, { format }).split(pageBreak);
    expect([questions.includes('11110'), key.includes('11110'), key.includes('carry')]).toEqual([false, true, false]);
    expect(worksheet(set, { format, answers: 'working' }).split(pageBreak)[1]).toContain('carry');
    expect(worksheet(set, { format, answers: false })).not.toContain('11110');
  });

  test("a teacher's text stays text", () => {
    const title = '</title><b>\\end{document}';
    expect(worksheet(set, { format: 'html', title })).not.toMatch(/<script|<b>/);
    const latex = worksheet(set, { format: 'latex', title });
    expect(latex).toContain('$<$script$>$\\$1 \\& \\textbackslash{}input\\{x\\} 100\\%');
    expect(latex.match(/\\end\{document\}/g)).toHaveLength(1);
    expect(worksheet(set, { format: 'text' })).not.toContain('\u001b');
  });

  test('bad options are refused', () => {
    for (const work of [
      () => worksheet([]),
      () => worksheet([{}]),
      () => worksheet(set, { format: 'pdf' }),
      () => worksheet(set, { answers: 'yes' }),
    ]) {
      expect(work).toThrow(expect.objectContaining({ code: 'INVALID_ARGUMENT' }));
    }
  });
});
