// Converts a value to a float's fields and back, in the steps that exams ask for.
import { BXCNumber, type Rounding } from '@bxc/arithmetic';
import type { FloatLayout } from '@bxc/convert/floats';
import { leadingPlace } from '@bxc/math/real';
import { changeBase } from '../bases/base-change.ts';
import { roundingReason } from '../bases/rounding.ts';
import { message } from '../messages/machine.generated.ts';
import type { Message } from '../messages/message.ts';
import { textOf } from '../paper/digits.ts';
import type { Cell } from '../paper/explanation.ts';
import { labelledRows } from '../paper/labelled-rows.ts';
import type { Lesson } from '../paper/lesson.ts';
import { Sheet } from '../paper/sheet.ts';
import { formatNumber, formatTruncated } from '../paper/wording.ts';
import { bitsOf } from './bits.ts';

/** If the binary exponent is larger in magnitude than this, the conversion to binary is not shown. */
const MAX_EXPONENT_SHOWN = 64;

type FieldName = FloatLayout['fields'][number]['name'];

const formatField = (value: BXCNumber | number, size: number): string => textOf(bitsOf(BXCNumber.from(value), size));
const exponentBitsOf = ({ fields }: FloatLayout): number => fields[1].size;

const fieldLabel = (name: FieldName): Message => message(`float.label.${name}`);

/** Returns the values of a sentence that moves the point `places` places to the left, or to the right if negative. */
function pointMove(places: number, result: string): { places: number; direction: 'left' | 'right'; result: string } {
  return { places: Math.abs(places), direction: places > 0 ? 'left' : 'right', result };
}

function roundSignificand(sheet: Sheet, significand: BXCNumber, places: number, rounding: Rounding): BXCNumber {
  const rounded = significand.round({ places, rounding });
  if (!rounded.equals(significand)) {
    sheet.addStep(message('float.room', { bits: places }));
    sheet.addStep(roundingReason(significand, places, rounding));
  }
  return rounded;
}

function ieeeFields(sheet: Sheet, value: BXCNumber, layout: FloatLayout, bias: number, rounding: Rounding): Cell[] {
  const { fractionBits } = layout;
  const writeRow = labelledRows(sheet);
  const sign = writeRow(message('float.label.sign'), value.sign < 0 ? '1' : '0', 'result');
  sheet.addStep(message(value.sign < 0 ? 'float.negative' : 'float.positive'));
  const leadingExponent = leadingPlace(value.abs());
  let exponent = Math.max(leadingExponent, 1 - bias);
  const scaled = value.shift(-exponent);
  const scaledCell = writeRow(
    message('float.label.normalised'),
    `${formatTruncated(scaled.abs(), fractionBits + 1)} × 2^${exponent}`,
    'work',
  );
  if (exponent === 0) sheet.addStep(message('float.keep-point', { result: scaledCell.text }));
  else
    sheet.addStep(
      message(
        exponent > leadingExponent ? 'float.move-point-to-least-exponent' : 'float.move-point-to-first-one',
        pointMove(exponent, scaledCell.text),
      ),
    );
  let magnitude = roundSignificand(sheet, scaled, fractionBits, rounding).abs();
  if (magnitude.equals(2)) {
    [magnitude, exponent] = [magnitude.shift(-1), exponent + 1];
    sheet.addStep(message('float.rounding-carries', { result: `1.0 × 2^${exponent}` }));
  }
  const isSubnormal = magnitude.lessThan(1);
  const exponentCell = writeRow(
    message('float.label.exponent'),
    formatField(isSubnormal ? 0 : exponent + bias, exponentBitsOf(layout)),
    'result',
  );
  sheet.addStep(
    isSubnormal
      ? message('float.subnormal', { bits: exponentCell.text })
      : message('float.add-bias', {
          exponent: `${exponent}`,
          bias: `${bias}`,
          biased: `${exponent + bias}`,
          bits: exponentCell.text,
        }),
    [scaledCell],
  );
  const [, , fractionField] = layout.fields;
  const fraction = writeRow(
    fieldLabel(fractionField.name),
    formatField(magnitude.shift(fractionBits), fractionField.size),
    'result',
  );
  sheet.addStep(
    message(fractionField.size > fractionBits ? 'float.fraction-with-leading-bit' : 'float.fraction', {
      count: fractionBits,
      bits: fraction.text,
    }),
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
    message('float.label.size'),
    `${formatTruncated(value.abs().shift(-exponent), fractionBits + 1)} × 2^${exponent}`,
    'work',
  );
  sheet.addStep(
    exponent === 0
      ? message('float.keep-point-before-first-one', { start: '0.1', result: scaledCell.text })
      : message('float.move-point-before-first-one', { ...pointMove(exponent, scaledCell.text), start: '0.1' }),
  );
  let mantissa = roundSignificand(sheet, value.shift(-exponent), fractionBits, rounding);
  if (mantissa.abs().equals(1)) {
    [mantissa, exponent] = [mantissa.shift(-1), exponent + 1];
    sheet.addStep(message('float.rounding-carries-in-size', { result: `0.1 × 2^${exponent}` }));
  }
  if (mantissa.sign < 0) {
    const negated = writeRow(message('float.label.negated'), withPoint(mantissa), 'work');
    sheet.addStep(message('float.negate', { magnitude: withPoint(mantissa.abs()), result: negated.text }), [
      scaledCell,
    ]);
    if (mantissa.shift(1).equals(-1)) {
      [mantissa, exponent] = [mantissa.shift(1), exponent - 1];
      sheet.addStep(message('float.normalise-negative', { start: '1.0', exponent: `${exponent}` }), [negated]);
    }
  }
  const mantissaCell = writeRow(message('float.label.mantissa'), withPoint(mantissa).replace('.', ''), 'result');
  sheet.addStep(message('float.mantissa', { bits: fractionBits + 1, mantissa: withPoint(mantissa) }));
  const exponentCell = writeRow(
    message('float.label.exponent'),
    formatField(exponent, exponentBitsOf(layout)),
    'result',
  );
  sheet.addStep(message('float.exponent', { exponent: `${exponent}`, bits: exponentCell.text }));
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
  const sheet = new Sheet(message('float.title-encode', { number: formatNumber(original), system: name }), 2, {
    wording: lesson.wording,
  });
  const cells =
    layout.bias === undefined
      ? examFields(sheet, value, layout, rounding)
      : ieeeFields(sheet, value, layout, layout.bias, rounding);
  const text = cells.map((cell) => cell.text).join(' ');
  sheet.addStep(message('float.join-fields', { pattern: text }), cells);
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
  const sheet = new Sheet(
    message('float.title-decode', { pattern: fields.map(({ bits }) => bits).join(' '), system: name }),
    2,
    { wording: lesson.wording },
  );
  const writeRow = labelledRows(sheet);
  const cells = fields.map((part) => writeRow(fieldLabel(part.name as FieldName), part.bits, 'operand'));
  const sizes = fields.map(({ bits }) => bits.length);
  sheet.addStep(
    bias === undefined
      ? message('float.split-two-fields', { mantissaBits: sizes[0], exponentBits: sizes[1] })
      : message('float.split-three-fields', { exponentBits: sizes[1], lastBits: sizes[2], lastField: fields[2].name }),
  );
  const [firstField, exponentField] = fields.map(({ bits }) => BXCNumber.from(bits, 2));
  let exponent: number;
  let significand: BXCNumber;
  if (bias === undefined) {
    const { length } = fields[0].bits;
    exponent = exponentField.asIntN(fields[1].bits.length).toNumber();
    writeRow(message('float.label.power'), `${exponent}`, 'work');
    sheet.addStep(message('float.read-exponent', { exponent: `${exponent}` }), [cells[1]]);
    significand = firstField.asIntN(length).shift(1 - length);
    writeRow(message('float.label.with-point'), `${significand}`, 'work');
    sheet.addStep(
      message(significand.sign < 0 ? 'float.read-negative-mantissa' : 'float.read-mantissa', {
        mantissa: `${significand}`,
      }),
      [cells[0]],
    );
  } else {
    const isNormal = !exponentField.isZero();
    exponent = Math.max(1, exponentField.toNumber()) - bias;
    writeRow(message('float.label.power'), `${exponent}`, 'work');
    sheet.addStep(
      isNormal
        ? message('float.subtract-bias', {
            biased: `${exponentField.toNumber()}`,
            bias: `${bias}`,
            exponent: `${exponent}`,
          })
        : message('float.read-subnormal', { exponent: `${exponent}` }),
      [cells[1]],
    );
    const hiddenBit = fields[2].bits.length > fractionBits ? '' : Number(isNormal);
    significand = BXCNumber.from(`${firstField.isZero() ? '' : '-'}${hiddenBit}${fields[2].bits}`, 2).shift(
      -fractionBits,
    );
    const code =
      hiddenBit === ''
        ? 'float.read-stored-leading-bit'
        : isNormal
          ? 'float.read-hidden-one'
          : 'float.read-hidden-zero';
    writeRow(message('float.label.with-point'), `${significand}`, 'work');
    sheet.addStep(message(code, { sign: firstField.isZero() ? 'positive' : 'negative', result: `${significand}` }), [
      cells[0],
      cells[2],
    ]);
  }
  const value = significand.shift(exponent);
  writeRow(message('float.label.value'), formatNumber(value), 'result');
  sheet.addStep(
    exponent === 0
      ? message('float.keep-point', { result: formatNumber(value) })
      : message('float.move-point', pointMove(-exponent, formatNumber(value))),
  );
  lesson.add(sheet.finish('float', value));
  changeBase(lesson, value, 10);
}
