// Roman numerals, excess-3, Q formats, and the floats that IEEE 754 does not define.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convert, format, inspectFloat, isValid, parse, systemOf, toDigits } from '../src/index.ts';
import { codeAndPosition, errorOf, reduced } from './oracle.ts';

const upTo = (count) => Array.from({ length: count }, (_, index) => index);
const hex = (pattern, width) => pattern.toString(16).toUpperCase().padStart(width, '0');
const terms = (value) => [value.numerator.toBigInt(), value.denominator.toBigInt()];
const codeOf = (call) => errorOf(call).code;

describe('roman', () => {
  const MERGES = 'IIIII V,VV X,XXXXX L,LL C,CCCCC D,DD M,DCCCC CM,CCCC CD,LXXXX XC,XXXX XL,VIIII IX,IIII IV'.split(',');
  const numerals = upTo(3999).map((index) =>
    MERGES.reduce((text, merge) => text.replaceAll(...merge.split(' ')), 'I'.repeat(index + 1)),
  );

  test('every numeral, in either case', () => {
    expect(upTo(3999).map((index) => format(index + 1, 'roman'))).toEqual(numerals);
    for (const texts of [numerals, numerals.map((text) => text.toLowerCase())])
      expect(texts.map((text) => parse(text, 'roman').toNumber() - 1)).toEqual(upTo(3999));
    expect([format(14, 'roman', { case: 'lower' }), format(3.6, 'roman', { places: 0 })]).toEqual(['xiv', 'IV']);
    expect([toDigits(9, 'roman'), convert(['I', 'X'], 'roman', 10)]).toEqual([['I', 'X'], '9']);
  });

  test('no other run of up to four letters is read', () => {
    let runs = [''];
    for (const length of [1, 2, 3, 4]) {
      runs = runs.flatMap((run) => [...'IVXLCDM'].map((letter) => run + letter));
      expect(runs.filter((run) => isValid(run, 'roman')).sort()).toEqual(
        numerals.filter((text) => text.length === length).sort(),
      );
    }
  });

  test('values and options that it cannot represent are rejected', () => {
    expect(['IIII', 'IC'].map((text) => errorOf(() => parse(text, 'roman')).suggestion)).toEqual(['IV', 'XCIX']);
    expect(codeAndPosition(() => parse(' XIZ', 'roman'))).toEqual(['INVALID_DIGIT', 3]);
    expect(codeAndPosition(() => parse(['X', 1], 'roman'))).toEqual(['INVALID_DIGIT', 1]);
    expect(codeOf(() => parse('M'.repeat(10_000), 'roman'))).toBe('OUT_OF_RANGE');
    for (const value of [0, -1, 4000, '1e10000']) expect(codeOf(() => format(value, 'roman'))).toBe('OUT_OF_RANGE');
    expect([codeOf(() => format(1.5, 'roman')), codeOf(() => format(1, 'roman', { width: 4 }))]).toEqual([
      'INEXACT',
      'INVALID_ARGUMENT',
    ]);
  });
});

describe('excess3', () => {
  test('each digit is stored with 3 added', () => {
    const [long] = fc.sample(fc.bigInt(10n ** 9999n, 10n ** 10000n), { numRuns: 1, unbiased: true });
    for (const value of [...upTo(120).map(BigInt), long]) {
      const code = [...String(value)].map((digit) => (Number(digit) + 3).toString(2).padStart(4, '0')).join(' ');
      expect([format(value, 'excess3'), parse(code, 'Excess-3').toBigInt()]).toEqual([code, value]);
    }
    expect([format(-0.5, 'excess3'), convert('0011.(0110)', 'excess3', 10)]).toEqual(['-0011.1000', '0.(3)']);
  });

  test('it is padded with its own zero, and has no group outside 3 to 12', () => {
    expect(format(5, 'excess3', { bits: 12 })).toBe('0011 0011 1000');
    expect(format(123, 'excess3', { byteOrder: 'little' })).toBe('0101 0110 0011 0100');
    expect(codeOf(() => format(100, 'excess3', { bits: 8 }))).toBe('OUT_OF_RANGE');
    for (const how of [{ bits: 6 }, { width: 8 }])
      expect(codeOf(() => format(1, 'excess3', how))).toBe('INVALID_ARGUMENT');
    for (const text of ['0100 0010', '0100 1101'])
      expect(codeAndPosition(() => parse(text, 'excess3'))).toEqual(['INVALID_DIGIT', 5]);
  });
});

describe('Q formats', () => {
  test.each([
    ['Q15', 16, 15],
    ['q7', 8, 7],
    ['Q16.16', 32, 16],
    ['Q3.2', 5, 2],
    ['Q8.0', 8, 0],
    ['UQ8.8', 16, 8],
    ['UQ16', 16, 16],
    ['Q20000.20000', 40_000, 20_000],
  ])('%s has %i bits, %i after the point, and rounds to even', (name, bits, fractionBits) => {
    const unit = 1n << BigInt(fractionBits);
    const least = name[0] === 'U' ? 0n : -(1n << BigInt(bits - 1));
    const most = least + (1n << BigInt(bits)) - 1n;
    const pattern = (units) => hex(BigInt.asUintN(bits, units), Math.ceil(bits / 4));
    for (const units of [least, most - 1n, ...fc.sample(fc.bigInt(least, most - 1n), bits > 99 ? 1 : 30)]) {
      expect(terms(parse(pattern(units), name))).toEqual(
        bits > 99 ? terms(parse(`${units}/${unit}`, 10)) : reduced(units, unit),
      );
      const quarters = [0n, 1n, 2n, 3n].map((extra) => format(`${4n * units + extra}/${4n * unit}`, name));
      expect(quarters).toEqual([units, units, units + (units & 1n), units + 1n].map(pattern));
    }
    for (const units of [least - 1n, most + 1n])
      expect(codeOf(() => format(`${units}/${unit}`, name))).toBe('OUT_OF_RANGE');
  });

  test('options and errors', () => {
    expect(format(0.1, 'Q15', { rounding: 'trunc', prefix: true, byteOrder: 'little' })).toBe('0xCC0C');
    expect(['10000', '0.8', '-1'].map((text) => codeOf(() => parse(text, 'Q15')))).toEqual([
      'OUT_OF_RANGE',
      'INVALID_NUMERAL',
      'INVALID_NUMERAL',
    ]);
    expect(codeOf(() => format(0, 'Q15', { bits: 8 }))).toBe('INVALID_ARGUMENT');
    expect(['Q0.0', 'Q1-5', 'Q999999999'].map((name) => codeOf(() => systemOf(name)))).toEqual([
      'INVALID_BASE',
      'INVALID_BASE',
      'LIMIT_EXCEEDED',
    ]);
  });
});

describe.each([
  ['e4m3', 3, 7, 0x7e],
  ['e5m2', 2, 15, 0x7b],
])('%s', (name, fractionBits, bias, last) => {
  function sizeOf(pattern) {
    const [exponent, fraction] = [pattern >> fractionBits, (pattern % 2 ** fractionBits) / 2 ** fractionBits];
    return exponent === 0 ? fraction * 2 ** (1 - bias) : (1 + fraction) * 2 ** (exponent - bias);
  }
  const exactly = (value) => value.toFixed(20);

  test('all 256 patterns', () => {
    for (const pattern of upTo(256)) {
      const [text, size, sign] = [hex(pattern, 2), pattern % 128, pattern < 128 ? 1 : -1];
      const { kind, below, above } = inspectFloat(text, name);
      if (size > last) {
        expect([kind, codeOf(() => parse(text, name))]).toEqual([size === 0x7c ? 'infinity' : 'nan', 'OUT_OF_RANGE']);
        continue;
      }
      expect([parse(text, name).toNumber(), convert(text, name, name)]).toEqual([sign * sizeOf(size) + 0, text]);
      if (size === 0) continue;
      expect((sign > 0 ? above : below)?.pattern).toBe(size === 0x7e ? undefined : hex(pattern + 1, 2));
      if (size === last) continue;
      const between = [0.25, 0.5, 0.75].map(
        (share) => sign * (sizeOf(size) + share * (sizeOf(size + 1) - sizeOf(size))),
      );
      expect(between.map((value) => format(exactly(value), name))).toEqual(
        [0, size % 2, 1].map((step) => hex(pattern + step, 2)),
      );
    }
  });
});

test('e4m3 has no infinity to overflow to, where e5m2 has', () => {
  expect([464, NaN].map((value) => format(value, 'e4m3'))).toEqual(['7E', '7F']);
  for (const value of [465, -480, '1e30', Infinity])
    expect(errorOf(() => format(value, 'e4m3')).message).toContain('no infinity');
  for (const value of [480, '1e30']) expect(format(value, 'e4m3', { rounding: 'trunc' })).toBe('7E');
  expect([convert('FF', 'e4m3', 'f32'), format(61_440, 'e5m2'), format(61_439, 'e5m2')]).toEqual([
    'FFC00000',
    '7C',
    '7B',
  ]);
});

describe('float80', () => {
  test('a pattern is its 64-bit mantissa times a power of two', () => {
    const exponents = fc.oneof(fc.constantFrom(0, 1, 32_766), fc.integer({ min: 16_000, max: 16_800 }));
    for (const [sign, exponent, rest] of fc.sample(fc.tuple(fc.nat(1), exponents, fc.bigInt(1n, 2n ** 63n - 1n)), 40)) {
      const mantissa = rest + (exponent > 0 ? 2n ** 63n : 0n);
      const text = hex(sign * 32_768 + exponent, 4) + hex(mantissa, 16);
      const power = BigInt(Math.max(1, exponent) - 16_383 - 63);
      const signed = sign ? -mantissa : mantissa;
      const value = power < 0n ? reduced(signed, 1n << -power) : [signed << power, 1n];
      expect([terms(parse(text, 'float80')), format(value.join('/'), 'float80')]).toEqual([value, text]);
    }
    expect(format('0.1', 'float80')).toBe('3FFBCCCCCCCCCCCCCCCD');
  });

  test('specials, and the patterns that the x87 no longer makes', () => {
    expect([-0, '1e5000', NaN].map((value) => format(value, 'float80'))).toEqual([
      '80000000000000000000',
      '7FFF8000000000000000',
      '7FFFC000000000000000',
    ]);
    expect(inspectFloat('7FFF8000000000000000', 'float80').below.pattern).toBe('7FFEFFFFFFFFFFFFFFFF');
    expect(inspectFloat('00007FFFFFFFFFFFFFFF', 'float80').above.pattern).toBe('00018000000000000000');
    expect(convert('00008000000000000001', 'float80', 'float80')).toBe('00018000000000000001');
    for (const text of ['3FFF4000000000000000', '3FFF0000000000000000', '7FFF0000000000000000'])
      expect(errorOf(() => parse(text, 'float80')).message).toContain('unnormal');
  });
});

test('further names of the floats', () => {
  const names = {
    float16: 'binary16 f16 FP16',
    bfloat16: 'bf16',
    float32: 'binary32 f32 fp32',
    float64: 'binary64 f64 fp64',
    float80: 'f80 fp80 x87',
    float128: 'binary128 f128 fp128',
    e4m3: 'e4m3fn fp8-e4m3 float8_e4m3fn',
    e5m2: 'fp8-e5m2 float8_e5m2',
  };
  for (const [name, others] of Object.entries(names))
    for (const other of others.split(' ')) expect(format(0.1, other), other).toBe(format(0.1, name));
});
