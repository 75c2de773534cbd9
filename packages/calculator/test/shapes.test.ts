import fc from 'fast-check';
import { expect, it } from 'vitest';
import { calculate, Shapes } from '../src/entries/evaluation.ts';
import { evaluate } from '../src/index.ts';

// Each # stands for a figure.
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
const figures = fc.infiniteStream(fc.constantFrom(...'00112234567889'));

it('recalls only what a whole calculation gives, with no notes', () => {
  let recalled = 0;
  fc.assert(
    fc.property(pattern, fc.constantFrom(...OPTIONS), figures, (text, given, stream) => {
      // Long powers and shifts only take time.
      fc.pre(!/(?:\^|<<).*(?:#{3}|[e!^]|\$)|[e!].*\^/.test(text));
      const variables = { ...evaluate('$x = 7/2').bindings };
      const options = { ...given, variables };
      const shapes = new Shapes(options);
      for (let count = 0; count < 12; count++) {
        const line = text.replace(/#/g, () => stream.next().value);
        const quick = shapes.recall(line, variables);
        let [calculation, full] = [];
        try {
          calculation = calculate(line, options);
          full = calculation.result();
        } catch {
          expect(quick, line).toBeUndefined();
          continue;
        }
        if (full.notes.length === 0) shapes.learn(calculation);
        if (!quick) continue;
        recalled++;
        const bindings = quick.names.map((name) => [name, quick.answer.toJSON()]);
        expect([quick.text, quick.exact, quick.readable, [], bindings], line).toEqual([
          ...[full.text, full.exact, full.readable, full.notes],
          Object.entries(full.bindings).map(([name, value]) => [name, value.toJSON()]),
        ]);
      }
    }),
    { numRuns: 2500 },
  );
  expect(recalled).toBeGreaterThan(2000);
});

it('hands back a line whose answer is long', () => {
  const shapes = new Shapes({});
  shapes.learn(calculate('1 ** 100000', {}));
  expect(shapes.recall('2 ** 000010', {})?.text).toBe('1024');
  expect(shapes.recall('9 ** 999999', {})).toBeUndefined();
});
