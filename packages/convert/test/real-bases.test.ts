// Zeckendorf, phi, fractional bases and the n-adic numbers, against BigInt code that takes one digit at a time.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convert, format, isValid, parse, readNumeral, systemOf, toDigits } from '../src/index.ts';
import { codeAndPosition, errorOf, reduced } from './oracle.ts';

const [LONG] = fc.sample(fc.bigInt({ min: 10n ** 9999n, max: 10n ** 10000n }), { numRuns: 1, unbiased: true });
const abs = (x) => (x < 0n ? -x : x);
const terms = (value) => [value.numerator.toBigInt(), value.denominator.toBigInt()];
const upTo = (count) => Array.from({ length: count }, (_, index) => index);
const check = (...parts) => fc.assert(fc.property(...parts), { numRuns: 120 });
const fraction = (most) => fc.tuple(fc.bigInt(-(10n ** 40n), 10n ** 40n), fc.bigInt(1n, most));

describe('zeckendorf', () => {
  function worth(text) {
    let [sum, weight, next] = [0n, 1n, 2n];
    for (const digit of [...text].reverse()) {
      if (digit === '1') sum += weight;
      [weight, next] = [next, weight + next];
    }
    return sum;
  }
  // The theorem says that only one numeral has this form and this value.
  function holds(value) {
    const text = format(value, 'zeckendorf');
    expect([/^(?:0|1[01]*)$/.test(text), text.includes('11'), worth(text)]).toEqual([true, false, value]);
    expect(parse(text, 'zeckendorf').toBigInt()).toBe(value);
  }

  test('small values, those beside each Fibonacci number, and long ones', () => {
    for (const value of upTo(200)) holds(BigInt(value));
    for (const zeros of upTo(300)) for (const step of [-1n, 0n, 1n]) holds(worth(`1${'0'.repeat(zeros)}`) + step);
    check(fc.bigInt(0n, 10n ** 200n), holds);
    holds(LONG);
  });

  test('pads to a width in bits, and rejects invalid values', () => {
    expect(format(12, 'zeckendorf', { bits: 6 })).toBe('010101');
    expect(errorOf(() => format(13, 'zeckendorf', { bits: 5 })).message).toContain('0 to 12');
    expect(codeAndPosition(() => parse('10 0110', 'zeckendorf'))).toEqual(['INVALID_NUMERAL', 5]);
    expect([-1, 0.5].map((value) => errorOf(() => format(value, 'zeckendorf')).code)).toEqual([
      'OUT_OF_RANGE',
      'INEXACT',
    ]);
    expect(['-1', '1.0', '2', ''].some((text) => isValid(text, 'zeckendorf'))).toBe(false);
  });
});

describe('phi', () => {
  /** Whether a + bφ ≥ 0. */
  function isNatural(a, b) {
    const rest = 2n * a + b;
    return rest * rest > 5n * b * b ? rest > 0n : b >= 0n;
  }
  /** Multiplies by φ and takes off the whole part, until nothing is left or a remainder comes back. */
  function expansion(numerator, denominator) {
    let [a, b, whole] = [abs(numerator), 0n, 0];
    for (; whole === 0 || isNatural(a - denominator, b); whole++) [a, b] = [b - a, a];
    const seen = new Map();
    let digits = '';
    while (digits.length < whole || ((a || b) && !seen.has(`${a} ${b}`))) {
      if (digits.length >= whole) seen.set(`${a} ${b}`, digits.length);
      [a, b] = [b, a + b];
      const isOne = isNatural(a - denominator, b);
      if (isOne) a -= denominator;
      digits += Number(isOne);
    }
    const start = seen.get(`${a} ${b}`);
    const places = start === undefined ? digits.slice(whole) : `${digits.slice(whole, start)}(${digits.slice(start)})`;
    return (numerator < 0n ? '-' : '') + digits.slice(0, whole) + (places && `.${places}`);
  }
  const pairOf = (digits) => [...digits].reduce(([a, b], digit) => [b + BigInt(digit), a + b], [0n, 0n]);
  function holds([numerator, denominator]) {
    const text = format(`${numerator}/${denominator}`, 'phi');
    expect(text).toBe(expansion(numerator, denominator));
    expect(terms(parse(text, 'phi'))).toEqual(reduced(numerator, denominator));
  }

  test('whole numbers and fractions have the standard form, with the shortest period', () => {
    for (const top of upTo(40)) for (const bottom of upTo(12)) holds([BigInt(top), BigInt(bottom + 1)]);
    check(fraction(1n), holds);
    check(fraction(300n), holds);
    holds([1n, 1000n]);
  });

  test('converts 10,000 digits correctly', () => {
    const text = format(LONG, 'phi');
    const [whole, places] = text.split('.');
    expect((whole + places).includes('11')).toBe(false);
    expect(pairOf(whole + places)).toEqual(pairOf(`1${'0'.repeat(places.length)}`).map((part) => part * LONG));
    expect(parse(text, 'phi').toBigInt()).toBe(LONG);
  });

  test('any numeral is read', () => {
    expect(['0.11', '0.(10)', '1.11', '100/11'].map((text) => convert(text, 'phi', 10))).toEqual(['1', '1', '2', '1']);
    expect(convert(toDigits('-1/2', 'phi'), 'phi', 10)).toBe('-0.5');
  });

  test('an irrational value needs a precision, and is rounded once, in the target', () => {
    for (const call of [
      () => parse('10', 'phi'),
      () => readNumeral('10', 'phi'),
      () => convert('10', 'phi', 2),
      () => convert('10', 'phi', 'phi'),
      () => convert('0.(100)', 'phi', 10, { places: 'source' }),
    ])
      expect(errorOf(call).code).toBe('INEXACT');
    expect(isValid('10', 'phi')).toBe(false);
    expect(parse('-10', 'phi', { places: 5, rounding: 'floor' }).toString()).toBe('-1.61804');
    expect(convert('10', 'phi', 16, { places: 8, rounding: 'trunc' })).toBe('1.9E3779B9');
    expect(convert('10', 'phi', 'float64')).toBe(format((1 + Math.sqrt(5)) / 2, 'float64'));
    expect(convert('10', 'phi', 'Q8.8')).toBe('019E');
    expect(convert('0.0001', 'phi', 10, { places: 'source' })).toBe('0.1');
    expect(convert('11', 'phi', 'phi', { places: 3, rounding: 'trunc' })).toBe('100');
    const tiny = convert(`0.${'0'.repeat(499)}1`, 'phi', 10, { significantDigits: 5, scientific: true });
    expect(tiny).toBe((((1 + Math.sqrt(5)) / 2) ** -500).toExponential(4));
    const root = BigInt(
      convert('10.1', 'phi', 10, { places: 10_000, minimumPlaces: 10_000, rounding: 'trunc' }).replace('.', ''),
    );
    expect([root ** 2n < 5n * 10n ** 20_000n, (root + 1n) ** 2n > 5n * 10n ** 20_000n]).toEqual([true, true]);
  });

  test('a period that is too long asks for places', () => {
    expect(errorOf(() => format('3.14159', 'phi')).code).toBe('INEXACT');
    expect(format('3.14159', 'phi', { places: 7, rounding: 'trunc' })).toBe('100.0100101');
    expect(errorOf(() => format(1, 'phi', { places: 1e8 })).code).toBe('LIMIT_EXCEEDED');
  });
});

describe('fractional bases', () => {
  const BASES = [
    [3n, 2n],
    [11n, 10n],
    [5n, 2n],
    [22n, 7n],
    [101n, 10n],
    [1001n, 3n],
  ];
  const base = fc.constantFrom(...BASES);

  /** Digit values, with the point. */
  function greedy(numerator, denominator, [p, q], places) {
    let [top, bottom, whole] = [numerator, denominator, 0];
    for (; whole === 0 || top >= bottom; whole++) [top, bottom] = [top * q, bottom * p];
    const digits = upTo(whole + places).map(() => {
      [top, bottom] = [top * p, bottom * q];
      const digit = top / bottom;
      top -= digit * bottom;
      return Number(digit);
    });
    return places === 0 ? digits : [...digits.slice(0, whole), '.', ...digits.slice(whole)];
  }
  function worth(entries, [p, q]) {
    const places = BigInt(entries.includes('.') ? entries.length - 1 - entries.indexOf('.') : 0);
    let [top, bottom] = [0n, 1n];
    for (const digit of entries.filter((entry) => entry !== '.')) {
      bottom *= q;
      top = top * p + BigInt(digit) * bottom;
    }
    return [top * q ** places, bottom * p ** places];
  }
  const cut = (value, ratio, places) =>
    toDigits(value.join('/'), ratio.join('/'), { places, minimumPlaces: places, rounding: 'trunc' });

  test('the digits are greedy, and are read exactly', () => {
    check(fraction(10n ** 30n), base, fc.nat(300), ([top, bottom], ratio, places) => {
      const digits = cut([abs(top), bottom], ratio, places);
      expect(digits).toEqual(greedy(abs(top), bottom, ratio, places));
      expect(terms(parse(digits, ratio.join('/')))).toEqual(reduced(...worth(digits, ratio)));
    });
  });

  test('digits that end need no places, and a value just below them has others', () => {
    check(fraction(10n ** 9n), base, fc.nat(120), ([top, bottom], ratio, places) => {
      const digits = greedy(abs(top) + bottom, bottom, ratio, places);
      const [numerator, denominator] = worth(digits, ratio);
      expect(toDigits(`${numerator}/${denominator}`, ratio.join('/'), { minimumPlaces: places })).toEqual(digits);
      const below = [numerator * 10n ** 400n - 1n, denominator * 10n ** 400n];
      expect(cut(below, ratio, places + 50)).toEqual(greedy(...below, ratio, places + 50));
    });
  });

  test('converts 10,000 digits correctly', () => {
    const value = [LONG, 10n ** 9990n];
    const digits = cut(value, [3n, 2n], 10_000);
    expect(digits).toEqual(greedy(...value, [3n, 2n], 10_000));
    const [top, bottom] = worth(digits, [3n, 2n]);
    const [numerator, denominator] = terms(parse(digits, '3/2'));
    expect(numerator * bottom).toBe(top * denominator);
    const whole = format(LONG, '3/2', { places: 0, rounding: 'trunc' });
    const read = parse(whole, '3/2');
    expect([read.lessThanOrEqual(LONG), read.add(1).greaterThan(LONG), format(read, '3/2')]).toEqual([
      true,
      true,
      whole,
    ]);
  });

  test.each(['3/2', '5/2', '7/6', 'phi'])('rounding in base %s picks a neighbouring greedy numeral', (name) => {
    const { base: size } = systemOf(name);
    const write = (value, rounding) => format(value, name, { places: 2, minimumPlaces: 2, rounding });
    const near = (text) => [...text.replace('.', '')].reduce((sum, digit) => sum * size + Number(digit), 0) / size ** 2;
    const values = upTo(200).map((step) => (step + 0.37) / 41);
    for (const value of values) {
      const [lower, upper] = [write(value, 'floor'), write(value, 'ceil')];
      // No numeral lies between the two, and the upper one is greedy.
      expect([write(near(upper) - 1e-9, 'floor'), write(near(upper) + 1e-9, 'floor')]).toEqual([lower, upper]);
      expect(write(value)).toBe(value - near(lower) < near(upper) - value ? lower : upper);
      expect(write(-value, 'floor')).toBe(`-${upper}`);
    }
    const tie = (rounding) => format('1/2', name, { places: 0, rounding });
    expect([tie('halfExpand'), tie('halfTrunc'), tie('halfEven'), format(-0.1, name, { places: 0 })]).toEqual([
      '1',
      '0',
      '0',
      '0',
    ]);
  });

  test('names, options and errors', () => {
    expect(errorOf(() => systemOf(1.5)).message).toContain("as text, as in '1.5'");
    for (const name of ['3/2', '1.5', '6/4', 'base 1.50']) expect(format('-3.25', name)).toBe('-101');
    expect([format(5, '4/2'), systemOf('1.5').base, convert('0.(01)', '3/2', 10)]).toEqual(['101', 1.5, '0.8']);
    expect(convert('7.0', 10, '3/2', { places: 'source', rounding: 'trunc', point: ',' })).toBe('10010,00101');
    for (const name of ['2/3', '1.0', '-3/2', '3/0', 0.5, '2000000.5'])
      expect(errorOf(() => systemOf(name)).code).toBe('INVALID_BASE');
    for (const value of [7, '1/7', '1/3']) expect(errorOf(() => format(value, '3/2')).code).toBe('INEXACT');
    for (const options of [{ bits: 8 }, { prefix: true }, { fraction: true }, { significantDigits: 3 }])
      expect(errorOf(() => format(1, '3/2', options)).code).toBe('INVALID_ARGUMENT');
    expect(codeAndPosition(() => parse('102', '3/2'))).toEqual(['INVALID_DIGIT', 2]);
    expect(errorOf(() => format(7, '1.00000001', { places: 0 })).code).toBe('LIMIT_EXCEEDED');
  });
});

describe('n-adic numbers', () => {
  /** Takes off the one digit that leaves a multiple of the base, until a remainder comes back. */
  function expansion(numerator, denominator, base) {
    let [top, bottom] = reduced(numerator, denominator);
    let places = 0;
    for (; reduced(base, bottom)[1] !== bottom; places++) [top, bottom] = reduced(top * base, bottom);
    const [digits, seen] = [[], new Map()];
    while (!seen.has(top)) {
      if (digits.length >= places) seen.set(top, digits.length);
      const digit = upTo(Number(base)).find((each) => (top - BigInt(each) * bottom) % base === 0n);
      digits.push(digit);
      top = (top - BigInt(digit) * bottom) / base;
    }
    const part = (start, end) => digits.slice(start, end).reverse();
    const whole = part(places, seen.get(top));
    const start = top === 0n ? (whole.length > 0 ? [] : [0]) : ['(', ...part(seen.get(top)), ')'];
    return [...start, ...whole, ...(places > 0 ? ['.', ...part(0, places)] : [])];
  }
  function holds([numerator, denominator], base) {
    const [value, name] = [`${numerator}/${denominator}`, `${base}-adic`];
    const digits = toDigits(value, name);
    expect(digits).toEqual(expansion(numerator, denominator, base));
    for (const numeral of [digits, format(value, name)])
      expect(terms(parse(numeral, name))).toEqual(reduced(numerator, denominator));
  }

  test('every fraction has its shortest numeral', () => {
    for (const top of upTo(41)) for (const bottom of upTo(20)) holds([BigInt(top - 20), BigInt(bottom + 1)], 10n);
    check(fraction(500n), fc.constantFrom(2n, 3n, 5n, 10n, 12n, 101n), holds);
  });

  test('converts 10,000 digits correctly', () => {
    const text = format(`${-LONG}/7`, '10-adic');
    const [, period, tail] = /^\((\d+)\)(\d+)$/.exec(text);
    const digits = period.repeat(9) + tail;
    expect((7n * BigInt(digits) + LONG) % 10n ** BigInt(digits.length)).toBe(0n);
    expect(terms(parse(text, '10-adic'))).toEqual(reduced(-LONG, 7n));
  });

  test('accepts other spellings, and rejects malformed ones', () => {
    expect(['-1', '1/3', '-1/2', '1/1019'].map((value) => format(value, '10-adic'))).toEqual([
      '(9)',
      '(6)7',
      '(9).5',
      '1/1019',
    ]);
    const options = { repeat: ['[', ']'], point: ',', case: 'lower' };
    expect(format('-1/2', '16-adic', options)).toBe('[f],8');
    expect(parse(' [f],8 ', '16-adic', options).toString()).toBe('-0.5');
    expect(
      ['(5)1', '(1)15', '0.(3)', '(1', '()1', '(1)-1', '(1.1)', '(1)1/2'].map((text) =>
        codeAndPosition(() => parse(text, '5-adic')),
      ),
    ).toEqual([
      ['INVALID_DIGIT', 1],
      ['INVALID_DIGIT', 4],
      ['INVALID_NUMERAL', 2],
      ['INVALID_NUMERAL', 0],
      ['INVALID_NUMERAL', 1],
      ['INVALID_NUMERAL', 3],
      ['INVALID_NUMERAL', 1],
      ['INVALID_NUMERAL', 3],
    ]);
    for (const name of ['1-adic', '-2-adic', '9999999-adic'])
      expect(errorOf(() => systemOf(name)).code).toBe('INVALID_BASE');
    for (const how of [{ places: 3 }, { width: 9 }])
      expect(errorOf(() => format(-1, '5-adic', how)).code).toBe('INVALID_ARGUMENT');
  });
});
