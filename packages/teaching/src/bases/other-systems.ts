// Converts whole numbers to and from negative bases, balanced bases, mixed radices and bases above 62.
import { BXCNumber } from '@bxc/arithmetic';
import { format, parse, type System, toDigits } from '@bxc/convert';
import { type PreparedSystem, prepare } from '@bxc/convert/systems';
import { message } from '../messages/bases.generated.ts';
import type { Message } from '../messages/message.ts';
import { conclude } from '../paper/conclusion.ts';
import type { Cell, Method, Working } from '../paper/explanation.ts';
import type { Sheet } from '../paper/sheet.ts';
import { bracket } from '../paper/wording.ts';
import { PlaceTable } from './place-table.ts';

/** Returns the method that converts to this system, or undefined if it has none. */
export function methodFor({ rule, base, codec }: PreparedSystem): Method | undefined {
  if (codec) return codec.radixAt && 'mixed-radix';
  if (rule.kind === 'balanced') return 'balanced-base';
  if (rule.kind !== 'positional') return undefined;
  return base < 0 ? 'negative-base' : 'repeated-division';
}

const radixAt = (system: PreparedSystem, place: number): number | undefined =>
  system.codec ? system.codec.radixAt?.(place) : system.base;
/** A negative or balanced base needs no sign. */
const needsNoSign = (system: PreparedSystem): boolean => system.base < 0 || system.rule.lowestDigit < 0;
const symbolOf = ({ digits }: PreparedSystem, digit: number): string => digits.symbols?.at(digit) ?? `${digit}`;

function openingSentence(system: PreparedSystem): Message {
  const { base, codec, rule } = system;
  if (codec) return message('mixed-radix.start');
  if (!needsNoSign(system)) return message('repeated-division.start', { base });
  return message('other-system.start-with-range', {
    base,
    lowest: `${rule.lowestDigit}`,
    highest: `${rule.lowestDigit + Math.abs(base) - 1}`,
  });
}

/** With `showsCheck`, the sentence multiplies back, since a division with negative numbers is easy to doubt. */
function divisionSentence(
  division: Record<'dividend' | 'divisor' | 'quotient' | 'remainder', string>,
  digit: string,
  showsCheck: boolean,
): Message {
  const hasSymbol = digit !== division.remainder;
  if (!showsCheck)
    return hasSymbol
      ? message('other-system.divide-with-symbol', { ...division, digit })
      : message('repeated-division.divide', division);
  const check = `${division.quotient} × ${division.divisor} + ${bracket(division.remainder)} = ${division.dividend}`;
  return hasSymbol
    ? message('other-system.divide-and-check-with-symbol', { ...division, check, digit })
    : message('other-system.divide-and-check', { ...division, check });
}

export function toSystem(sheet: Sheet, value: BXCNumber, to: System): Working {
  const system = prepare(to);
  const table = sheet.addGrid('table');
  table.writeRow(
    0,
    3,
    [
      message('repeated-division.label.quotient'),
      message('repeated-division.label.remainder'),
      ...(system.codec ? [] : [message('repeated-division.label.digit')]),
    ],
    'label',
  );
  table.rule(0, 0, 5);
  sheet.addStep(openingSentence(system));

  const negative = value.sign < 0 && !needsNoSign(system);
  const { lowestDigit } = system.rule;
  const digits: (number | string)[] = [];
  const cells: Cell[] = [];
  let quotient = negative ? value.abs() : value;
  do {
    const row = digits.length + 1;
    const radix = radixAt(system, digits.length);
    const dividendCell = table.write(row, 0, `${quotient}`, row === 1 ? 'operand' : 'work');
    if (radix === undefined) {
      cells.unshift(table.write(row, 4, `${quotient}`, 'result'));
      digits.unshift(`${quotient}`);
      sheet.addStep(message('mixed-radix.top-place', { quotient: `${quotient}` }));
      break;
    }
    const digit = quotient.subtract(lowestDigit).modulo(Math.abs(radix)).toNumber() + lowestDigit;
    quotient = quotient.subtract(digit).divide(radix);
    table.writeRow(row, 1, [`÷ ${bracket(`${radix}`)}`, '='], 'symbol');
    table.write(row, 3, `${quotient}`, 'work');
    const remainder = table.write(row, 4, `${digit}`, system.codec ? 'result' : 'work');
    cells.unshift(system.codec ? remainder : table.write(row, 5, symbolOf(system, digit), 'result'));
    digits.unshift(digit);
    const division = {
      dividend: dividendCell.text,
      divisor: bracket(`${radix}`),
      quotient: `${quotient}`,
      remainder: remainder.text,
    };
    sheet.addStep(divisionSentence(division, cells[0].text, needsNoSign(system)));
  } while (!quotient.isZero());

  const result = format(parse([...(negative ? ['-'] : []), ...digits], to), to);
  sheet.addStep(message(negative ? 'other-system.read-with-sign' : 'other-system.read', { result }), cells);
  return sheet.finish(methodFor(system) as Method, result);
}

/** Returns the value of a digit or its symbol. In a balanced base, the last symbols are the negative digits. */
function digitValue({ digits, rule }: PreparedSystem, entry: number | string): BXCNumber {
  const index = typeof entry === 'string' ? (digits.symbols?.indexOf(entry) ?? -1) : -1;
  return BXCNumber.from(index < 0 ? entry : index >= digits.size + rule.lowestDigit ? index - digits.size : index);
}

export function fromSystem(sheet: Sheet, value: BXCNumber, from: System): Working {
  const system = prepare(from);
  const negative = value.sign < 0 && !needsNoSign(system);
  const entries = [...toDigits(negative ? value.abs() : value, from)];
  const placeValues = [BXCNumber.from(1)];
  for (let i = 1; i < entries.length; i++)
    placeValues.unshift(placeValues[0].multiply(radixAt(system, i - 1) as number));
  const table = new PlaceTable(sheet);
  sheet.addStep(
    system.codec ? message('mixed-radix.place-values') : message('place-values.start', { base: system.base }),
  );
  for (const [index, entry] of entries.entries()) {
    const digit = digitValue(system, entry);
    const symbol = system.codec ? `${entry}` : symbolOf(system, digit.toNumber());
    sheet.addStep(
      message('other-system.digit', { digit: symbol, product: table.add(symbol, digit, placeValues[index]) }),
    );
  }
  const { total, cell } = table.finish();
  const method = methodFor(system) as Method;
  return conclude(sheet, method === 'repeated-division' ? 'place-values' : method, total, negative, [cell]);
}
