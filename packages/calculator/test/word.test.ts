import fc from 'fast-check';
import { expect, test } from 'vitest';
import { explain } from '../../teaching/src/calculator-entry.ts';
import { evaluateChecked as evaluate, refusal } from './refusal.ts';

const OPERATORS = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  xor: (a, b) => a ^ b,
};
const COUNTED = { shl: (a, n) => a << n, shr: (a, n) => a >> n, '**': (a, n) => a ** n };

const tree = fc.letrec((tie) => ({
  node: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(fc.bigInt(0n, 1n << 200n), fc.bigInt(0n, 9n)),
    fc.tuple(fc.constantFrom(...Object.keys(OPERATORS)), tie('node'), tie('node')),
    fc.tuple(fc.constantFrom(...Object.keys(COUNTED)), tie('node'), fc.bigInt(0n, 5n)),
    fc.tuple(fc.constant('~'), tie('node')),
  ),
})).node;

/** The text of a tree and its value. `step` works out one operation from its exact rule. */
function walk(node, leaf, step) {
  if (typeof node === 'bigint') return [`0x${leaf(node).toString(16)}`, step((a) => a, [leaf(node)], true)];
  const [name, left, right] = node;
  const [text, a] = walk(left, leaf, step);
  if (name === '~') return [`(~${text})`, step((x) => ~x, [a], true)];
  if (name in COUNTED) return [`(${text} ${name} ${right})`, step((x) => COUNTED[name](x, right), [a])];
  const [other, b] = walk(right, leaf, step);
  fc.pre(b !== 0n || !'/%'.includes(name));
  return [`(${text} ${name} ${other})`, step(OPERATORS[name], [a, b])];
}

test('in a word, random expressions agree with asIntN and asUintN, flags included', () => {
  fc.assert(
    fc.property(
      tree,
      fc.oneof(fc.integer({ min: 1, max: 70 }), fc.constantFrom(8, 32, 64, 128, 199)),
      fc.boolean(),
      (node, bits, signed) => {
        const flags = { carry: false, overflow: false };
        const step = (rule, operands, alwaysFits) => {
          const [unsigned, asSigned] = [BigInt.asUintN, BigInt.asIntN].map((wrap) =>
            rule(...operands.map((x) => wrap(bits, x))),
          );
          flags.carry ||= !alwaysFits && unsigned !== BigInt.asUintN(bits, unsigned);
          flags.overflow ||= !alwaysFits && asSigned !== BigInt.asIntN(bits, asSigned);
          return signed ? BigInt.asIntN(bits, asSigned) : BigInt.asUintN(bits, unsigned);
        };
        const [expression, value] = walk(node, (n) => BigInt.asUintN(bits, n), step);
        expect(evaluate(expression, { bits, signed })).toMatchObject({ text: String(value), ...flags });
        expect(evaluate(expression, { bits, signed, to: 2 }).text).toBe(
          BigInt.asUintN(bits, value).toString(2).padStart(bits, '0'),
        );
      },
    ),
    { numRuns: 1000 },
  );
});

test("with no word, they agree with BigInt's operators", () => {
  fc.assert(
    fc.property(tree, (node) => {
      const [expression, value] = walk(
        node,
        (n) => n % 2n ** 70n,
        (rule, operands) => rule(...operands),
      );
      expect(evaluate(expression.replaceAll('/', '//')).text).toBe(String(value));
    }),
    { numRuns: 300 },
  );
});

const BYTE = { bits: 8 };
const SIGNED = { bits: 8, signed: true };

test.each([
  ['1 | 2 xor 3 & 4 shl 1 + 1', {}, '3'],
  ['xor xor xor', { base: 36 }, '0'],
  ['6 AND 3 or 8', {}, '10'],
  ['-2 mod 3 + mod(5, 3)', {}, '3'],
  ['popcount(255) + bitlength(8) + not(0)', {}, '11'],
  ['1 | 6 ^ 0x3 & 2', BYTE, '5'],
  ['2^8', BYTE, '10 CARET_XOR'],
  ['1 << 4', BYTE, '16'],
  ['10010111 >> 3', { ...BYTE, base: 2 }, '00010010'],
  ['1 << 10', { bits: 16, base: 16 }, '0400'],
  ['1 << 0x10', { bits: 32 }, '65536'],
  ['-1 >>> 4', SIGNED, '15'],
  ['-128', SIGNED, '-128'],
  ['-1', BYTE, '255'],
  ['0xFF', SIGNED, '-1'],
  ['-0xF0', SIGNED, '16'],
  ['-128 / -1', SIGNED, '-128 WORD_OVERFLOW'],
  ['100 + 100', BYTE, '200'],
  ['200 + 100', BYTE, '44 WORD_OVERFLOW'],
  ['1 << 1000', BYTE, '0 WORD_OVERFLOW'],
  ['-5 >> 1000', SIGNED, '-1'],
  ['rol(0x81, 1001)', { ...BYTE, to: 16 }, '03'],
  ['ror(1, 1)', BYTE, '128'],
  ['popcount(-1)', SIGNED, '8'],
  ['3 ** 1000000000000', BYTE, '1 WORD_OVERFLOW'],
  ['(-2) ** 7', SIGNED, '-128'],
  ['200!', BYTE, '0 WORD_OVERFLOW'],
  ['$n = 3; 1 << $n', BYTE, '8'],
  ['pi() to float64', {}, '400921FB54442D18'],
  ['sqrt(2)', { to: 2, rounding: 'floor', format: { bits: 8, fractionBits: 4 } }, '00010110'],
  ['3600 + 1 to time', {}, '1:00:01'],
])('%s with %o is %s', (expression, options, expected) => {
  const { text, notes } = evaluate(expression, options);
  expect([text, ...notes.map((note) => note.code)].join(' ')).toBe(expected);
  expect(explain(expression, options).answer).toBe(text);
});

test.each([
  ['1 + 256', BYTE, 'OUT_OF_RANGE', 4],
  ['-129', SIGNED, 'OUT_OF_RANGE', 1],
  ['1.5', BYTE, 'INEXACT', 0],
  ['sqrt(2)', BYTE, 'INEXACT', 0],
  ['2 ** -1', BYTE, 'INEXACT', 2],
  ['1 << -1', BYTE, 'OUT_OF_RANGE', 2],
  ['1.5 & 1', {}, 'INVALID_ARGUMENT', 4],
  ['rol(1, 1)', {}, 'INVALID_ARGUMENT', 0],
  ['1 && 1', {}, 'SYNTAX', 2],
  ['1', { bits: 1e9 }, 'LIMIT_EXCEEDED', undefined],
])('%s with %o is rejected', (expression, options, code, position) => {
  expect(refusal(() => evaluate(expression, options))).toMatchObject({ code, position });
});
