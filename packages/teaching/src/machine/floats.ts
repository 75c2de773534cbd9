// Converts a value to a float's fields and back, in the steps that exams ask for.
import { BXCNumber, type Rounding } from '@bxc/arithmetic';
import type { FloatLayout } from '@bxc/convert/floats';
import { leadingPlace } from '@bxc/math/real';
import { changeBase } from '../bases/base-change.ts';
import { roundingReason } from '../bases/rounding.ts';
import { textOf } from '../paper/digits.ts';
import type { Cell } from '../paper/explanation.ts';
import { labelledRows } from '../paper/labelled-rows.ts';
import type { Lesson } from '../paper/lesson.ts';
import { Sheet } from '../paper/sheet.ts';
import { formatNumber, formatTruncated, pluralise } from '../paper/wording.ts';
import { bitsOf } from './bits.ts';

/** If the binary exponent is larger in magnitude than this, the conversion to binary is not shown. */
const MAX_EXPONENT_SHOWN = 64;

const formatField = (value: BXCNumber | number, size: number): string => textOf(bitsOf(BXCNumber.from(value), size));
const exponentBitsOf = ({ fields }: FloatLayout): number => fields[1].size;

function movePointPhrase(places: number): string {
  return places === 0
    ? 'The point stays where it is'
    : `Move the point ${pluralise(Math.abs(places), 'place')} to the ${places > 0 ? 'left' : 'right'}`;
}

function roundSignificand(sheet: Sheet, significand: BXCNumber, places: number, rounding: Rounding): BXCNumber {
  const rounded = significand.round({ places, rounding });
  if (!rounded.equals(significand)) {
    sheet.addStep(`There is room for ${pluralise(places, 'bit')} after the point.`);
    sheet.addStep(roundingReason(significand, places, rounding));
  }
  return rounded;
}

function ieeeFields(sheet: Sheet, value: BXCNumber, layout: FloatLayout, bias: number, rounding: Rounding): Cell[] {
  const { fractionBits } = layout;
  const writeRow = labelledRows(sheet);
  const sign = writeRow('sign', value.sign < 0 ? '1' : '0', 'result');
  sheet.addStep(`The number is ${value.sign < 0 ? 'negative' : 'positive'}, so the sign bit is ${sign.text}.`);
  const leadingExponent = leadingPlace(value.abs());
  let exponent = Math.max(leadingExponent, 1 - bias);
  const scaled = value.shift(-exponent);
  const scaledCell = writeRow(
    'normalised',
    `${formatTruncated(scaled.abs(), fractionBits + 1)} × 2^${exponent}`,
    'work',
  );
  const destinationPhrase =
    exponent > leadingExponent ? 'as far as the least exponent allows' : 'to just after the first 1';
  sheet.addStep(`${movePointPhrase(exponent)}${exponent === 0 ? '' : `, ${destinationPhrase}`}: ${scaledCell.text}.`);
  let magnitude = roundSignificand(sheet, scaled, fractionBits, rounding).abs();
  if (magnitude.equals(2)) {
    [magnitude, exponent] = [magnitude.shift(-1), exponent + 1];
    sheet.addStep(`That carries into a new digit, so the number is now 1.0 × 2^${exponent}.`);
  }
  const isSubnormal = magnitude.lessThan(1);
  const exponentCell = writeRow(
    'exponent',
    formatField(isSubnormal ? 0 : exponent + bias, exponentBitsOf(layout)),
    'result',
  );
  sheet.addStep(
    isSubnormal
      ? `With no 1 before the point the number is subnormal, and its exponent is stored as ${exponentCell.text}.`
      : `Add the bias to the exponent: ${exponent} + ${bias} = ${exponent + bias}, which is ${exponentCell.text}.`,
    [scaledCell],
  );
  const [, , fractionField] = layout.fields;
  const fraction = writeRow(
    fractionField.name,
    formatField(magnitude.shift(fractionBits), fractionField.size),
    'result',
  );
  sheet.addStep(
    fractionField.size > fractionBits
      ? `The digit before the point is stored too. With the ${pluralise(fractionBits, 'bit')} after it, that is ${fraction.text}.`
      : `The digit before the point is not stored. The ${pluralise(fractionBits, 'bit')} after it are ${fraction.text}.`,
    [scaledCell],
  );
  return [sign, exponentCell, fraction];
}

function examFields(sheet: Sheet, value: BXCNumber, layout: FloatLayout, rounding: Rounding): Cell[] {
  const { fractionBits } = layout;
  const writeRow = labelledRows(sheet);
  const withPoint = (mantissa: BXCNumber): string =>
    formatField(mantissa.shift(fractionBits), fractionBits + 1).replace(/^./, '$&.');
  let exponent = leadingPlace(value.abs()) + 1;
  const scaledCell = writeRow(
    'size',
    `${formatTruncated(value.abs().shift(-exponent), fractionBits + 1)} × 2^${exponent}`,
    'work',
  );
  sheet.addStep(`${movePointPhrase(exponent)}, so that the size starts with 0.1: ${scaledCell.text}.`);
  let mantissa = roundSignificand(sheet, value.shift(-exponent), fractionBits, rounding);
  if (mantissa.abs().equals(1)) {
    [mantissa, exponent] = [mantissa.shift(-1), exponent + 1];
    sheet.addStep(`That carries into a new digit, so the size is now 0.1 × 2^${exponent}.`);
  }
  if (mantissa.sign < 0) {
    const negated = writeRow('negated', withPoint(mantissa), 'work');
    sheet.addStep(
      `The number is negative, so flip the bits of ${withPoint(mantissa.abs())} and add 1 in the last place: ${negated.text}.`,
      [scaledCell],
    );
    if (mantissa.shift(1).equals(-1)) {
      [mantissa, exponent] = [mantissa.shift(1), exponent - 1];
      sheet.addStep(
        `A negative mantissa must start with 1.0, so move its bits 1 place left, and lower the exponent to ${exponent}.`,
        [negated],
      );
    }
  }
  const mantissaCell = writeRow('mantissa', withPoint(mantissa).replace('.', ''), 'result');
  sheet.addStep(
    `In ${pluralise(fractionBits + 1, 'bit')}, the mantissa is ${withPoint(mantissa)}. Its point is not stored.`,
  );
  const exponentCell = writeRow('exponent', formatField(exponent, exponentBitsOf(layout)), 'result');
  sheet.addStep(`The exponent ${exponent} in two's complement is ${exponentCell.text}.`);
  return [mantissaCell, exponentCell];
}

/** Explains how a nonzero value within the format's range is encoded, and returns the bit pattern. */
export function writeFloat(
  lesson: Lesson,
  original: BXCNumber,
  name: string,
  layout: FloatLayout,
  rounding: Rounding,
): BXCNumber {
  const value = original.toBase(2);
  const leadingExponent = leadingPlace(value.abs());
  if (Math.abs(leadingExponent) <= MAX_EXPONENT_SHOWN)
    changeBase(lesson, original.abs(), 2, { places: Math.max(1, layout.fractionBits + 1 - leadingExponent) });
  const sheet = new Sheet(`${formatNumber(original)} as ${name}`, 2);
  const cells =
    layout.bias === undefined
      ? examFields(sheet, value, layout, rounding)
      : ieeeFields(sheet, value, layout, layout.bias, rounding);
  const text = cells.map((cell) => cell.text).join(' ');
  sheet.addStep(`Put the fields side by side: ${text}.`, cells);
  lesson.add(sheet.finish('float', text));
  return BXCNumber.from(text.replaceAll(' ', ''), 2);
}

/** Explains how a finite float is decoded. `fields` are in order from the left. */
export function readFloat(
  lesson: Lesson,
  fields: readonly { name: string; bits: string }[],
  name: string,
  { bias, fractionBits }: FloatLayout,
): void {
  const sheet = new Sheet(`${fields.map(({ bits }) => bits).join(' ')} from ${name} to base 2`, 2);
  const writeRow = labelledRows(sheet);
  const cells = fields.map((part) => writeRow(part.name, part.bits, 'operand'));
  sheet.addStep(
    `Split the bits into their fields: ${fields.map((part) => `${part.bits.length} for the ${part.name}`).join(', ')}.`,
  );
  const [firstField, exponentField] = fields.map(({ bits }) => BXCNumber.from(bits, 2));
  let exponent: number;
  let significand: BXCNumber;
  if (bias === undefined) {
    const { length } = fields[0].bits;
    exponent = exponentField.asIntN(fields[1].bits.length).toNumber();
    writeRow('power', `${exponent}`, 'work');
    sheet.addStep(`The exponent is in two's complement, so it is ${exponent}.`, [cells[1]]);
    significand = firstField.asIntN(length).shift(1 - length);
    writeRow('with its point', `${significand}`, 'work');
    const negativeSentence =
      significand.sign < 0 ? ' It starts with 1, so it is negative: flip its bits and add 1 to find its size.' : '';
    sheet.addStep(`The mantissa has its point after the first bit.${negativeSentence} It is ${significand}.`, [
      cells[0],
    ]);
  } else {
    const isNormal = !exponentField.isZero();
    exponent = Math.max(1, exponentField.toNumber()) - bias;
    writeRow('power', `${exponent}`, 'work');
    sheet.addStep(
      isNormal
        ? `The exponent field is ${exponentField.toNumber()}. Take away the bias: ${exponentField.toNumber()} − ${bias} = ${exponent}.`
        : `An exponent field of zeros means the least exponent, ${exponent}, and no hidden 1.`,
      [cells[1]],
    );
    const hiddenBit = fields[2].bits.length > fractionBits ? '' : Number(isNormal);
    significand = BXCNumber.from(`${firstField.isZero() ? '' : '-'}${hiddenBit}${fields[2].bits}`, 2).shift(
      -fractionBits,
    );
    const pointPhrase =
      hiddenBit === ''
        ? "a point after the mantissa's first bit"
        : `${isNormal ? 'the hidden 1' : '0'} and a point before the fraction`;
    writeRow('with its point', `${significand}`, 'work');
    sheet.addStep(
      `Put ${pointPhrase}, and ${firstField.isZero() ? 'no sign, as the sign bit is 0' : 'a minus sign, as the sign bit is 1'}: ${significand}.`,
      [cells[0], cells[2]],
    );
  }
  const value = significand.shift(exponent);
  writeRow('value', formatNumber(value), 'result');
  sheet.addStep(`${movePointPhrase(-exponent)}: ${formatNumber(value)}.`);
  lesson.add(sheet.finish('float', value));
  changeBase(lesson, value, 10);
}
