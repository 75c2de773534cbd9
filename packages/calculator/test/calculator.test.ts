import { QUICK_BUDGET, withBudget } from '@bxc/arithmetic/limits';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Calculator } from '../src/entries/evaluation.ts';
import { evaluate } from '../src/index.ts';

// Each # is replaced by a random digit.
const OPERANDS =
  '#|##|###|####|#.#|#.##|.#|############|##################|-#|$x|$ans|(#+##)|#!|##%|#²|0x##|#x#|#e#|#,###|# ###|#.#(#)|###(#)|#(##)|sqrt(#)|max(#,###, #)|round(#,#)|gcd(##, ##)|log2(#)|log10(##)|sin(##°)|1#|#pi|#_#|#b#|factor(##)';
const OPERATORS = [' + ', '-', ' * ', '*', '/', ' // ', ' % ', '%', ' mod ', '^', ' << ', ' xor ', ' < ', ' x '];
const OPTIONS = [
  ...[{}, {}, {}, { base: 2 }, { base: 8 }, { base: 16 }, { base: 'dozenal' }, { to: 16 }, { to: 'roman' }],
  ...[{ to: 'float32' }, { to: 100 }, { places: 2 }, { significantDigits: 3 }, { bits: 8 }],
  ...[{ format: { width: 6, prefix: true } }, { format: { bits: 16, fractionBits: 4 }, to: 2 }],
];

const operand = fc.constantFrom(...OPERANDS.split('|'));
const pattern = fc
  .tuple(
    fc.constantFrom('', '', '$x = '),
    operand,
    fc.array(fc.tuple(fc.constantFrom(...OPERATORS), operand), { maxLength: 2 }),
    fc.constantFrom('', '', '', '', ' to hex', ' to 1#', ' in base #', '; #'),
  )
  .map((parts) => parts.flat(2).join(''));
const digits = fc.infiniteStream(fc.constantFrom(...'00112234567889'));

function outcomeOf(run) {
  try {
    const result = run();
    if (!result) return undefined;
    const bindings = Object.entries(result.bindings).map(([name, value]) => [name, value.toJSON?.()]);
    return JSON.stringify({ ...result, bindings });
  } catch ({ code, message, position, suggestion }) {
    return { code, message, position, suggestion };
  }
}

it('gives each line of a batch the result or error that the line gives alone', () => {
  let compared = 0;
  fc.assert(
    fc.property(pattern, fc.constantFrom(...OPTIONS), digits, (text, given, stream) => {
      // Long powers and shifts only take time.
      fc.pre(!/(?:\^|<<).*(?:#{3}|[e!^]|\$)|[e!].*\^/.test(text));
      const variables = { ...evaluate('$x = 7/2').bindings };
      const options = { ...given, variables };
      const calculator = new Calculator(options);
      for (let count = 0; count < 12; count++) {
        const line = text.replace(/#/g, () => stream.next().value);
        const quick = outcomeOf(() => withBudget(QUICK_BUDGET, () => calculator.calculate(line).result()));
        if (quick === undefined) continue;
        if (typeof quick === 'string') compared++;
        expect(quick, line).toEqual(outcomeOf(() => evaluate(line, options)));
      }
    }),
    { numRuns: 2500 },
  );
  expect(compared).toBeGreaterThan(2000);
});

it('abandons a line whose answer exceeds the budget, and carries on', () => {
  const calculator = new Calculator({});
  const quickly = (line) => withBudget(QUICK_BUDGET, () => calculator.calculate(line).result().text);
  expect(quickly('9 ** 999999')).toBeUndefined();
  expect(quickly('2 ** 000010')).toBe('1024');
});
