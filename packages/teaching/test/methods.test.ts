// Each method finds its result on the paper, and that must be what the engine gives.
import { BXCNumber } from '@bxc/arithmetic';
import { evaluate } from '@bxc/calculator';
import { balanced, floatFormat, format, mixedRadix, parse } from '@bxc/convert';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { explain, renderLatex, renderText } from '../src/index.ts';
import { flawsOf } from './soundness.ts';

const MODES = ['ceil', 'floor', 'expand', 'trunc', 'halfCeil', 'halfFloor', 'halfExpand', 'halfTrunc', 'halfEven'];
const base = fc.integer({ min: 2, max: 62 });
const n = (value, b?) => BXCNumber.from(value, b);
const sized = (b, least = 1) =>
  fc.tuple(fc.integer({ min: least, max: 99_999 }), fc.nat(2)).map(([digits, places]) => n(digits, b).shift(-places));
const withBase = (make) => base.chain((b) => fc.tuple(fc.constant(b), ...make(b)));
const bare = (text) => text.replaceAll(' ', '');
const sentences = (expression, options?) =>
  explain(expression, options).workings.flatMap(({ steps }) => steps.map(({ text }) => text));

/** The result of the last working that uses the method. */
function resultBy(method, expression, options = {}) {
  const explanation = explain(expression, options);
  expect(flawsOf(explanation)).toEqual([]);
  expect(renderText(explanation) + renderLatex(explanation)).not.toMatch(/undefined|NaN/);
  return explanation.workings.findLast((working) => working.method === method)?.result;
}

const check = (arbitrary, body) =>
  fc.assert(
    fc.property(arbitrary, (values) => body(...values)),
    { numRuns: 80 },
  );

describe('columns', () => {
  test('lattice, rows, and quotient with remainder', () => {
    check(
      withBase((b) => [sized(b), sized(b), sized(b, 0)]),
      (b, x, y, z) => {
        expect(resultBy('lattice', `${x} * -${y}`, { base: b, method: 'lattice' })).toBe(`${x.multiply(y).negate()}`);
        expect(resultBy('rows', `${x} + ${y} + ${z} + ${x}`, { base: b, method: 'rows' })).toBe(
          `${BXCNumber.sum([x, y, z, x])}`,
        );
        const method = 'division-with-remainder';
        expect(resultBy(method, `-${x} / ${y}`, { base: b, method }).slice(0, 20)).toBe(
          `${x.divide(y).negate()}`.slice(0, 20),
        );
      },
    );
  });

  test.each(['complement', 'reduced-complement'])('%s', (method) => {
    check(fc.tuple(base, fc.nat(5000), fc.integer({ min: 1, max: 5000 }), fc.boolean()), (b, x, y, isEqual) => {
      const top = isEqual ? y : x;
      expect(resultBy(method, `${n(top, b)} - ${n(y, b)}`, { base: b, method })).toBe(`${n(top - y, b)}`);
    });
  });

  test('square roots', () => {
    check(
      withBase((b) => [sized(b), fc.nat(4)]),
      (b, x, places) => {
        expect(resultBy('square-root', `sqrt(${x.power(2)})`, { base: b })).toBe(`${x}`);
        const result = resultBy('square-root', `sqrt(${x})`, { base: b, places });
        expect(`${n(result.replace('…', ''), b).trunc(places + 1)}`).toBe(
          `${x.sqrt({ places: places + 1, rounding: 'trunc' })}`,
        );
      },
    );
  });

  test('BCD addition', () => {
    check(fc.tuple(fc.nat(99_999), fc.nat(999)), (x, y) => {
      expect(resultBy('bcd-addition', `${x} + ${y} to bcd`)).toBe(`${x + y}`);
    });
  });
});

describe('changes of base', () => {
  test('by doubling and by subtracting powers', () => {
    check(
      withBase((b) => [sized(b, 0)]).filter(([b]) => b !== 10),
      (b, x) => {
        expect(resultBy('doubling', `-${x}`, { base: b, to: 10, method: 'doubling' }).slice(0, 20)).toBe(
          x.negate().toString(10).slice(0, 20),
        );
        expect(resultBy('subtracting-powers', '$x', { variables: { x }, to: b, method: 'subtracting-powers' })).toBe(
          `${x}`,
        );
      },
    );
  });

  test.each([
    ['negative-base', base.map((b) => -b)],
    ['balanced-base', fc.constantFrom('balancedTernary', balanced(5), balanced(27))],
    ['mixed-radix', fc.constantFrom('time', 'mayan', 'factoradic', mixedRadix([3, 12]))],
    ['bcd', fc.constant('bcd')],
    ['gray', fc.constant('gray')],
  ])('%s, both ways', (method, systems) => {
    check(
      fc.tuple(systems, fc.integer({ min: ['bcd', 'gray'].includes(method) ? 0 : -9_999_999, max: 9_999_999 })),
      (system, value) => {
        const text = format(value, system);
        expect(resultBy(method, `${value}`, { to: system })).toBe(text);
        expect(resultBy(method, text, { source: { system } })).toBe(value.toString(method === 'gray' ? 2 : 10));
      },
    );
  });

  test('a repeating numeral to a fraction', () => {
    check(
      withBase((b) => [
        fc.nat(500).map((v) => n(v, b)),
        fc.constantFrom('', '0', '10'),
        fc.nat(500).map((v) => n(v, b)),
      ]),
      (b, whole, lead, block) => {
        const text = `${whole}.${lead}(${block})`;
        expect(resultBy('repeating-fraction', text, { base: b, format: { fraction: true } })).toBe(
          format(n(text, b), b, { fraction: true }),
        );
      },
    );
  });

  test('a working stops one place past those that are asked for', () => {
    check(
      fc.tuple(
        base,
        fc.integer({ min: 1, max: 999 }),
        fc.integer({ min: 2, max: 999 }),
        fc.nat(5),
        fc.constantFrom(...MODES),
      ),
      (b, x, y, places, rounding) => {
        const [expression, options] = [`${n(x, b)} / ${n(y, b)}`, { base: b, places, rounding }];
        const quotient = n(x, b).divide(y);
        expect(`${n(resultBy('division', expression, options).replace('…', ''), b).trunc(places + 1)}`).toBe(
          `${quotient.trunc(places + 1)}`,
        );
        const { exact, value } = evaluate(expression, options);
        if (!exact)
          expect(sentences(expression, options).at(-2)).toContain(
            value.equals(quotient.trunc(places)) ? 'stay' : 'add 1',
          );
      },
    );
    expect(sentences('3.14159', { to: 2, places: 8 })).toHaveLength(18);
  });
});

describe('machine numbers', () => {
  test.each([
    ['word-addition', (x, y) => `${x} + ${y}`],
    ['complement', (x, y) => `${x} - ${y}`],
    ['flip-and-add', (x) => `-(${x} | 0)`],
    ...['&', '|', '^'].map((operator) => ['bitwise', (x, y) => `~${x} ${operator} ${y}`]),
    ...['<<', '>>', '>>>'].map((operator) => ['bit-shift', (x, y) => `${x} ${operator} ${y % 20}`]),
    ...['rol', 'ror'].map((name) => ['bit-shift', (x, y) => `${name}(${x}, ${y % 40})`]),
  ])('%s in a word', (method, make) => {
    check(fc.tuple(fc.integer({ min: 1, max: 18 }), fc.nat(), fc.nat(), fc.boolean()), (bits, x, y, signed) => {
      const expression = make(x % 2 ** bits, y % 2 ** bits);
      const { text, carry, overflow } = evaluate(expression, { bits, signed, to: 2 });
      expect(resultBy(method, expression, { bits, signed })).toBe(text);
      if (/addition|^complement/.test(method))
        expect(sentences(expression, { bits, signed }).join().includes('this is overflow')).toBe(
          signed ? overflow : carry,
        );
    });
  });

  test('words and fixed point, with every kind of sign, both ways', () => {
    const signs = fc.constantFrom('twos', 'ones', 'magnitude', 'excess', 'unsigned');
    check(
      fc.tuple(
        fc.integer({ min: -1500, max: 1500 }),
        fc.nat(4),
        signs,
        fc.constantFrom(...MODES),
        fc.constantFrom(undefined, 'negative-weight', 'flip-and-add'),
      ),
      (top, fractionBits, sign, rounding, method) => {
        const layout = { bits: 10, fractionBits, sign };
        const value = n(sign === 'unsigned' ? Math.abs(top) : top).divide(top % 2 ? 100 : 128);
        const text = format(value, 2, { ...layout, rounding });
        const written = explain(`${value}`, { to: 2, format: layout, rounding, method });
        const read = explain(text, { source: { system: 2, ...layout }, method });
        expect([...flawsOf(written), ...flawsOf(read)]).toEqual([]);
        expect(written.workings.findLast(({ grids }) => grids.length > 0).result).toBe(text);
        expect(read.workings.at(-1).result).toBe(parse(text, 2, layout).toString(10));
      },
    );
  });

  test.each([
    ['float16', 'float16', -30, 0],
    ['float32', 'float32', -160, 100],
    ['the exam form', floatFormat({ mantissaBits: 6, exponentBits: 6 }), -15, 8],
  ])('%s, both ways', (_, system, least, most) => {
    const top = fc
      .oneof(fc.integer({ min: -60_000, max: 60_000 }), fc.constantFrom(-1, -16_383, 16_383, 1))
      .filter((value) => value !== 0);
    check(
      fc.tuple(top, fc.constantFrom(1, 3, 10), fc.integer({ min: least, max: most }), fc.constantFrom(...MODES)),
      (whole, bottom, exponent, rounding) => {
        const x = n(2).power(exponent).multiply(whole).divide(bottom);
        const pattern = format(x, system, { rounding });
        const bits = bare(resultBy('float', '$x', { variables: { x }, to: system, rounding }));
        expect(bits).toBe(
          typeof system === 'string'
            ? n(pattern, 16)
                .toString(2)
                .padStart(4 * pattern.length, '0')
            : bare(pattern),
        );
        expect(resultBy('float', pattern, { source: { system } })).toBe(parse(pattern, system).toString(2));
      },
    );
  });
});

describe('what a teacher would write', () => {
  test('typed zeros stay', () => {
    expect(renderText(explain('00001010 + 00000011', { base: 2 }))).toMatch(/0 0 0 0 1 0 1 0.*0 0 0 0 1 1 0 1/s);
    expect(renderText(explain('0019 - 10'))).toContain('0 0 0 9');
  });

  test('quotient and remainder are one working', () => {
    expect(explain('17 // 5; 17 % 5').workings).toHaveLength(1);
    expect(sentences('7.5 // 2').at(-1)).toMatch(/quotient is 3 and the remainder is 1\.5\.$/);
    expect(sentences('7.5 // 2').join()).not.toMatch(/remainder is 15/);
  });

  test('a lone numeral in a word is encoded if it is negative, and decoded if it is a pattern', () => {
    const methods = (expression, base) =>
      explain(expression, { base, bits: 8, signed: true }).workings.map(({ method }) => method);
    expect([methods('-11110', 2), methods('0xE2', 10).at(-1)]).toEqual([['flip-and-add'], 'negative-weight']);
  });

  test('0.(9) is shown to be 1', () => {
    expect(sentences('0.(9)').slice(-3)).toEqual([
      'Subtract, and the tails cancel: 9 × x = 9.',
      'So x is 9/9, and dividing both by 9 gives 1.',
      '0.(9) = 1, exactly.',
    ]);
  });

  test('a shift mentions zeros only when it adds them', () => {
    const tells = (expression) => sentences(expression).some((text) => text.startsWith('Fill'));
    expect(['1200 >> 1', '0.05 << 1', '1.5 << 1', '12 << 1', '1 >> 2'].map(tells)).toEqual([
      false,
      false,
      false,
      true,
      true,
    ]);
  });

  test('hex subtraction has its decimal aside, and a row times 1 is copied', () => {
    expect(sentences('2A - B', { base: 16 })).toContain('1A − B = F (26 − 11 = 15 in decimal).');
    expect(sentences('1011 * 111', { base: 2 }).filter((text) => /copy 1011|×/.test(text))).toHaveLength(3);
  });

  test('a method that is unknown is refused, and one that does not apply gets a note', () => {
    expect(() => explain('1 + 1', { method: 'abacus' })).toThrow(/not a method/);
    expect(explain('12 * 3', { method: 'doubling' })).toMatchObject({
      methods: ['lattice'],
      notes: [{ code: 'UNUSED_METHOD' }],
    });
  });
});
