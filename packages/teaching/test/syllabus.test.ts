// The oracles here read only the words of a question, and work on plain numbers.
import { describe, expect, test } from 'vitest';
import { exercise, exerciseFrom, exercises, explain, mark, topics, worksheet } from '../src/index.ts';
import { expectSound, flawsOf } from './soundness.ts';

const numbersIn = (text) => text.match(/\d[\d,]*/g).map((digits) => Number(digits.replaceAll(',', '')));
const signed = (bits) => Number.parseInt(bits, 2) - (bits[0] === '1' ? 2 ** bits.length : 0);
const BASES = { binary: 2, denary: 10, hex: 16 };
const LETTERS = { M: 1000, CM: 900, D: 500, CD: 400, C: 100, XC: 90, L: 50, XL: 40, X: 10, IX: 9, V: 5, IV: 4, I: 1 };

function roman(value) {
  const [letters, worth] = Object.entries(LETTERS).find(([, size]) => size <= value) ?? [];
  return letters ? letters + roman(value - worth) : '';
}

/** The one normalised pattern with the value of the question's floats together. */
function normalisedSum(question) {
  const floats = [...question.matchAll(/([01]{8}) ([01]{4})/g)];
  const total = floats.reduce((sum, [, mantissa, exponent]) => sum + signed(mantissa) * 2 ** signed(exponent), 0);
  const exponent = Array.from({ length: 16 }, (_, i) => i - 8).find(
    (e) => total / 2 ** e >= -128 && total / 2 ** e < 128,
  );
  expect(Number.isInteger(total / 2 ** exponent)).toBe(true);
  return `${((total / 2 ** exponent) & 255).toString(2).padStart(8, '0')} ${(exponent & 15).toString(2).padStart(4, '0')}`;
}

const valueIn = (digits, base) =>
  [...digits].every((digit) => digit < base) ? Number.parseInt(digits, base) : Number.NaN;

function rightSide(question) {
  const [, digits, base = 10] = /equals (\d+) in (?:base (\d+))?/.exec(question);
  return valueIn(digits, Number(base));
}

const ORACLES = {
  bytes(question) {
    const [, from, digits, to] = /the (\w+) number (\w+) in (\w+)/.exec(question) ?? [];
    if (from)
      return Number.parseInt(digits, BASES[from])
        .toString(BASES[to])
        .toUpperCase()
        .padStart(to === 'binary' ? 8 : 0, '0');
    const isSigned = question.includes('complement');
    const [x, y] = question.match(/[01]{8}/g).map((bits) => (isSigned ? signed(bits) : Number.parseInt(bits, 2)));
    if (y === undefined) return `${x}`;
    return (isSigned ? Int8Array : Uint8Array).of(x + y)[0] === x + y ? 'no' : 'yes';
  },
  ascii(question, base) {
    const [, text] = /codes of "(\w+)"/.exec(question) ?? [];
    if (text)
      return [...Buffer.from(text)]
        .map((code) =>
          code
            .toString(base)
            .toUpperCase()
            .padStart(base === 2 ? 7 : 0, '0'),
        )
        .join(' ');
    return `${Buffer.from(
      /codes (.+)\?/
        .exec(question)[1]
        .split(' ')
        .map((code) => Number.parseInt(code, base)),
    )}`;
  },
  'bits-needed'(question, _, level) {
    const [story, unit = '1'] = question.split('A kilobyte');
    const given = numbersIn(story);
    if (level === 1) return `${(1 << given[0]) - (question.includes('largest') ? 1 : 0)}`;
    if (level === 2) return `${Math.ceil(Math.log2(given[0]))}`;
    if (level === 4) given[2] = Math.log2(given[2]);
    return `${given.reduce((product, count) => product * count) / (8 * numbersIn(unit)[0])}`;
  },
  roman(question) {
    const [, letters] = /numeral ([A-Z]+)/.exec(question) ?? [];
    return letters
      ? `${Array.from({ length: 4000 }).findIndex((_, value) => roman(value) === letters)}`
      : roman(numbersIn(question)[0]);
  },
  'excess-3'(question, _, level) {
    if (level === 2)
      return question
        .match(/[01]{4}/g)
        .map((bits) => Number.parseInt(bits, 2) - 3)
        .join('');
    return [...`${numbersIn(question)[0]}`].map((digit) => (Number(digit) + 3).toString(2).padStart(4, '0')).join(' ');
  },
  'expanded-notation'(question, base, level) {
    if (level % 2 === 0) {
      const [whole, fraction = ''] = /number (\S+)/.exec(question)[1].split('.');
      return [...(whole + fraction)]
        .map((digit, at) => `${Number.parseInt(digit, base)} × ${base}^${whole.length - 1 - at}`)
        .join(' + ');
    }
    const places = level === 3 ? 2 : 0;
    const terms = /Write (.+) as/.exec(question)[1].split(' + ');
    const factorOf = (text) => Number(text.split('^')[0]) ** Number(text.split('^')[1] ?? 1);
    const total = terms.reduce(
      (sum, term) => sum + term.split(' × ').reduce((product, text) => product * factorOf(text), 1),
      0,
    );
    const digits = Math.round(total * base ** places)
      .toString(base)
      .toUpperCase();
    return places ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits;
  },
  'factorial-zeros'(question, base) {
    let [product, zeros] = [1n, 0];
    for (let factor = numbersIn(question)[0]; factor > 1; factor--) product *= BigInt(factor);
    for (; product % BigInt(base) === 0n; product /= BigInt(base)) zeros++;
    return `${zeros}`;
  },
  'unknown-base'(question) {
    const [, x, sign, y, z] = /is (\d+) (.) (\d+) = (\d+)/.exec(question) ?? [];
    const found = Array.from({ length: 35 }, (_, at) => at + 2).filter((base) => {
      if (!x) return valueIn(question.split(' ')[0], base) === rightSide(question);
      const [a, b, c] = [x, y, z].map((digits) => valueIn(digits, base));
      return (sign === '+' ? a + b : a * b) === c;
    });
    return found.length === 0 ? 'no base makes this true' : `base ${x ? '' : 'x = '}${found}`;
  },
  'missing-digit'(question, base) {
    const fits = (digit) => valueIn(question.split(' ')[0].replaceAll('p', digit), base) === rightSide(question);
    return `digit p = ${[...'0123456789'].filter(fits)}`;
  },
  normalising: normalisedSum,
  'float-addition': normalisedSum,
};
const METHODS = {
  bytes: /headings|regrouping|word-addition/,
  'bits-needed': /bits-needed|file-size/,
};

const verdictsOf = (given, answers) =>
  Object.fromEntries(
    Object.keys(answers).map((answer) => {
      const { correct, mistake, unreadable } = mark(JSON.parse(JSON.stringify(given)), answer);
      return [answer, correct ? 'right' : unreadable ? 'unreadable' : (mistake ?? 'wrong')];
    }),
  );

describe.each(topics().filter(({ name }) => name in ORACLES))('$name', ({ name, bases, levels }) => {
  test("has the oracle's answers, by its own method", () => {
    for (const base of bases.filter((_, at) => bases.length < 20 || at % 5 === 0)) {
      for (const level of levels) {
        for (const { question, answer, explanation } of exercises(name, {
          base,
          level,
          count: bases.length > 3 ? 3 : 25,
        })) {
          expect(answer, question).toBe(ORACLES[name](question, base, level));
          expect(flawsOf(explanation), question).toEqual([]);
          for (const { method } of explanation.workings) expect(method, question).toMatch(METHODS[name] ?? name);
        }
      }
    }
  });

  test('prints in LaTeX with no character missing', () => {
    const set = levels.map((level) => exercise(name, { level }));
    expect(worksheet(set, { format: 'latex', answers: 'working' })).not.toContain('[U+');
  });
});

test('bytes reach all 8 bits, both signs and both verdicts', () => {
  const answers = (level) => exercises('bytes', { level, count: 20 }).map(({ answer }) => answer);
  expect(new Set(answers(2).map((bits) => bits[0]))).toEqual(new Set('01'));
  expect(new Set(answers(5).map((value) => value < 0)).size).toBe(2);
  for (const level of [6, 7]) expect(new Set(answers(level))).toEqual(new Set(['yes', 'no']));
});

test.each([
  ['1999 to roman', {}, 'roman'],
  ['59 to excess3', {}, 'excess-3'],
  ['2^5 + 2^2 + 1 to base 2', {}, 'expanded-notation'],
  ['2⁵ + 2² + 1', { to: 2 }, 'expanded-notation'],
  ['3 × 8² + 5 + 8^-1 to oct', {}, 'expanded-notation'],
  ['1011.01', { base: 2, to: 10, method: 'expanded-notation' }, 'expanded-notation'],
  ['4075', { method: 'expanded-notation' }, 'expanded-notation'],
  ['trailingZeros(100!, 12)', {}, 'factorial-zeros'],
  ['trailingZeros(100!)', {}, 'factorial-zeros'],
  ['trailingZeros(0!)', {}, 'factorial-zeros'],
  ['77 to binary', { method: 'headings' }, 'headings'],
  ['6.5 + 1.25 to exam:8:4', {}, 'float-addition'],
  ['-4 + -4 to exam:8:4', {}, 'float-addition'],
])('%s with %j is one working', (expression, options, method) => {
  expect(expectSound(expression, options).workings.map((working) => working.method)).toEqual([method]);
});

test.each([
  ['2^5 + 2^5 + 1 to base 2', {}],
  ['2^5 + 3 to base 2', {}],
  ['2^5 + 2^2 + 1 to base 2', { method: 'rows' }],
  ['2^5 + 2^5000 to base 2', {}],
  ['0.1 + 0.15 to exam:8:4', {}],
  ['1000 + -999 to exam:8:4', {}],
  ['100 + 0.125 to exam:8:4', {}],
])('%s with %j is worked an operation at a time', (expression, options) => {
  const methods = explain(expression, options).workings.map(({ method }) => method);
  expect(methods.join()).not.toMatch(/expanded-notation|float-addition/);
});

test.each([
  [
    '31x = 25',
    {},
    {
      8: 'right',
      'x = 8': 'right',
      'Base eight': 'right',
      'the base is 8': 'right',
      24: 'NOT_DIVIDED',
      none: 'wrong',
      '31x = 25': 'unreadable',
    },
  ],
  ['31_b = 34_7 # Ann counts.', {}, { 'b=8': 'right', 11: 'WRONG_BASE' }],
  ['19x = 13', {}, { none: 'right', 'No solution': 'right', 4: 'BASE_TOO_SMALL' }],
  ['121x = 36', {}, { 5: 'right', 'x = 5 or x = -7': 'BASE_TOO_SMALL' }],
  ['11 * 11 = 121', {}, { '3 or more': 'right', 'b > 2': 'right', 'b ≥ 3': 'right', 3: 'wrong' }],
  ['1p2₆ = 56', {}, { 'p = 3': 'right', 18: 'NOT_DIVIDED' }],
  ['1p2₆ = 80', {}, { none: 'right', 7: 'DIGIT_OUT_OF_RANGE' }],
  ['1p_16 = 27', {}, { B: 'right', 11: 'right' }],
  ['1994 to roman', {}, { mcmxciv: 'right', MDCCCCLXXXXIIII: 'FOUR_IN_A_ROW', MMCCXVI: 'SWAPPED_PAIR' }],
  ['XIV', { source: { system: 'roman' } }, { 14: 'right', 16: 'ADDED_EVERY_LETTER' }],
  ['59 to excess3', {}, { 10001100: 'right', '0101 1001': 'NO_EXCESS' }],
  ['0100 0101', { source: { system: 'excess3' } }, { 12: 'right', 45: 'NO_EXCESS' }],
  ['2^5 + 2^2 + 1 to base 2', {}, { '100101₂': 'right', 111: 'MISSING_ZERO', 37: 'LEFT_IN_DECIMAL' }],
  ['trailingZeros(100!, 12)', {}, { 48: 'right', 25: 'MISSED_HIGHER_POWERS', 24: 'WRONG_BASE' }],
  ['trailingZeros(100!, 8)', {}, { 32: 'right', 97: 'MISSED_REPEATED_PRIME' }],
  ['trailingZeros(100!)', {}, { 24: 'right', 97: 'WRONG_PRIME' }],
  ['200 to hex', {}, { c8: 'right', 128: 'DIGIT_IN_DECIMAL', '12 8': 'DIGIT_IN_DECIMAL' }],
  ['725 - 318', { method: 'complement' }, { 407: 'right', 1407: 'KEPT_CARRY', 406: 'MISSED_ADD_ONE' }],
  ['725 - 318', { method: 'reduced-complement' }, { 1406: 'KEPT_CARRY', 406: 'LOST_END_CARRY' }],
  [
    '00010100 0101',
    { source: { system: 'exam:8:4' }, to: 'exam:8:4' },
    { '0.1010000 0011': 'right', '00101000 0100': 'NOT_NORMALISED', '01010000 0111': 'WRONG_EXPONENT' },
  ],
  [
    '6.5 + 1.25 to exam:8:4',
    {},
    { '01111100 0011': 'right', '00111110 0100': 'NOT_NORMALISED', '10111000 0011': 'UNALIGNED_EXPONENTS' },
  ],
])('%s with %j is marked', (expression, options, verdicts) => {
  expect(verdictsOf(exerciseFrom(expression, options), verdicts)).toEqual(verdicts);
});

describe('the ways in which pupils write', () => {
  const find = (name, options, pattern) =>
    exercises(name, { ...options, count: 60 }).find(({ question, answer }) => pattern.test(`${question} ${answer}`));
  const expectVerdicts = (given, verdicts) => expect(verdictsOf(given, verdicts)).toEqual(verdicts);

  test('yes or no', () => {
    const overflowing = find('bytes', { level: 6 }, /yes$/);
    const sum = overflowing.explanation.workings[0].result;
    expectVerdicts(overflowing, {
      Y: 'right',
      'Yes, overflow': 'right',
      'Overflow occurs.': 'right',
      'yes, because it does not fit': 'right',
      [`${sum}, yes`]: 'right',
      [`(1)${sum} overflow`]: 'right',
      '1, yes': 'wrong',
      'yes no': 'unreadable',
      [sum]: 'unreadable',
    });
    expect(mark(overflowing, 'no overflow').correct).toBe(false);
    const fitting = find('bytes', { level: 7 }, /bytes 1\d+ and 1.*no$/);
    expectVerdicts(fitting, { 'No overflow': 'right', "it doesn't overflow": 'right', yes: 'WRONG_OVERFLOW_RULE' });
  });

  test('codes and text', () => {
    expectVerdicts(find('ascii', { base: 16 }, /"JAM"/), {
      '4a, 41, 4d': 'right',
      '4A414D': 'right',
      '0x4A 0x41 0x4D': 'right',
      '6A 61 6D': 'WRONG_CASE',
      '4B 42 4E': 'OFF_BY_ONE',
      '74 65 77': 'LEFT_IN_DECIMAL',
      '4A 41': 'wrong',
      JAM: 'unreadable',
    });
    expectVerdicts(find('ascii', { base: 2 }, /"JAM"/), { '01001010 01000001 01001101': 'right' });
    expectVerdicts(find('ascii', { level: 2 }, /JAM$/), { '"JAM"': 'right', 'J A M': 'right', jam: 'WRONG_CASE' });
  });

  test('file sizes, with their units', () => {
    const given = find('bits-needed', { level: 4 }, /1,024/);
    const size = Number(given.answer);
    expectVerdicts(given, {
      [`${size} kB`]: 'right',
      [`${size}KiB`]: 'right',
      [`${size} kilobytes`]: 'right',
      [`${size} MB`]: 'wrong',
      [8 * size]: 'BITS_FOR_BYTES',
      [(size * 1024) / 1000]: 'WRONG_KILOBYTE',
      [size * 1024]: 'WRONG_UNIT',
    });
  });

  test('a sum of places', () => {
    const given = exercise('expanded-notation', { base: 5, level: 2 });
    const digits = [...given.explanation.expression].reverse();
    const written = (term) => digits.map(term).join(' + ');
    expectVerdicts(given, {
      [written((digit, at) => `${digit}x5${'⁰¹²³'[at]}`)]: 'right',
      [written((digit, at) => `(${digit} * ${5 ** at})`)]: 'right',
      [written((digit, at) => `${digit} × 5^${at + 1}`)]: 'PLACES_FROM_ONE',
      [Number.parseInt(given.explanation.expression, 5)]: 'WRONG_FORM',
      '9^9^9^9': 'unreadable',
      '1 +': 'unreadable',
    });
  });
});
