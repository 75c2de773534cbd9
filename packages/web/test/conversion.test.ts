import { expect, test } from 'vitest';
import { DEFAULTS } from '../src/link/settings.ts';
import { numeralOfBits } from '../src/worker/bit-patterns.ts';
import { conversion } from '../src/worker/conversion.ts';

const settingsOf = (link) => ({ ...DEFAULTS.convert, ...Object.fromEntries(new URLSearchParams(link)) });
const run = (link) => Object.assign({}, ...conversion(settingsOf(link)));
const bitsOf = ({ word }) => word.fields.map(({ bits }) => bits).join('');

test.each([
  ['numeral=8000&from=float16', '-0', '1000000000000000'],
  ['numeral=-0&to=float16', '8000', '1000000000000000'],
  ['numeral=FC00&from=float16', '-Infinity', '1111110000000000'],
  ['numeral=-Infinity&to=float16', 'FC00', '1111110000000000'],
  ['numeral=7C00&from=float16&to=36', '∞', '0111110000000000'],
  ['numeral=∞&from=36&to=float16', '7C00', '0111110000000000'],
  ['numeral=11111111&from=2&fromBits=8&fromSign=ones', '-0', '11111111'],
  ['numeral=00000000&from=2&fromBits=8&fromSign=ones', '0', '00000000'],
  ['numeral=-0&to=2&bits=8&sign=ones', '11111111', '11111111'],
  ['numeral=-0&to=16&bits=16&sign=magnitude&byteOrder=little', '0080', '1000000000000000'],
  ['numeral=-0&to=2&bits=8', '00000000', '00000000'],
  ['numeral=FF&from=16&fromBits=8&fromSign=ones&to=float16', '8000', '1000000000000000'],
])('%s keeps its special value, as %s', (link, text, bits) => {
  const output = run(link);
  expect([output.result.text, bitsOf(output)]).toEqual([text, bits]);
});

test('flipping to the bits of minus zero writes -0', () => {
  const fields = settingsOf('numeral=-1&to=2&bits=8&sign=ones');
  expect([...numeralOfBits({ fields, bits: '11111111', signed: true })]).toEqual([{ changes: { numeral: '-0' } }]);
});

test.each([
  ['numeral=-1.5&to=Q4.4', 'E8', '11101000'],
  ['numeral=0.15625&to=Q4.4', '02', '00000010'],
  ['numeral=0.15625&to=Q4.4&floatRounding=ceil', '03', '00000011'],
  ['numeral=E8&from=Q4.4', '-1.5', '11101000'],
  ['numeral=E8&from=UQ4.4', '14.5', '11101000'],
])('the Q format in %s has bits and a working', (link, text, bits) => {
  const output = run(link);
  expect([output.result.text, bitsOf(output)]).toEqual([text, bits]);
  expect(output.solution.explanation.workings.map(({ method }) => method)).toContain('fixed-point');
  expect(output.solution.text).toContain(bits);
});

test.each([
  ['numeral=0002&from=16&fromByteOrder=little', '200', '16'],
  ['numeral=E2&from=16&fromBits=8', '-30', '10'],
  ['numeral=1.000&fromGroup=3&fromGroupSeparator=.&fromPoint=,', '1000', '10'],
  ['numeral=101&from=binary', '101', '2'],
  ['numeral=0x1F&from=decimal', '31', '10'],
])('%s goes to Calculate as %s in base %s', (link, expression, base) => {
  expect(run(link).forCalculate).toEqual({ expression, base });
});

test('a word under To alone keeps its meaning, with a note on reading the numeral as signed', () => {
  const { text, notes } = run('numeral=10111001&from=2&bits=8').result;
  expect([text, notes[0].message]).toEqual(['185', expect.stringContaining('-71')]);
  expect(run('numeral=00111001&from=2&bits=8').result.notes).toEqual([]);
});

test.each([
  ['numeral=1&digits=0', '“Significant digits”'],
  ['numeral=1&byteOrder=little', '“Byte order” needs'],
  ['numeral=1&group=0', '“Digits in a group”'],
  ['numeral=1&to=roman&bits=8', '“Word size” has no meaning'],
  ['numeral=1.5&to=16&byteOrder=little', '“Bits after the point”'],
  ['numeral=1&width=byteOrder', '"byteOrder"'],
])('the error for %s names the control', (link, words) => {
  expect(() => run(link)).toThrow(words);
});
