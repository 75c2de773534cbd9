// Normalises and adds floats in the format of school exams, whose mantissa and exponent are both in two's complement.
import { BXCNumber } from '@bxc/arithmetic';
import { format, inspectFloat, parse, type System } from '@bxc/convert';
import { addFixedWidth } from '../columns/complements.ts';
import { textOf, valuesOf } from '../paper/digits.ts';
import type { Working } from '../paper/explanation.ts';
import { labelledRows, type RowWriter } from '../paper/labelled-rows.ts';
import { Sheet } from '../paper/sheet.ts';
import { formatNumber, pluralise } from '../paper/wording.ts';
import { bitsOf, MAX_PAPER_BITS } from './bits.ts';

export interface ExamFloat {
  /** The mantissa's bits. The point is implied after the first. */
  readonly mantissa: string;
  readonly exponent: number;
  readonly exponentBits: number;
}

const withPoint = (bits: string, wholeBits = 1): string => `${bits.slice(0, wholeBits)}.${bits.slice(wholeBits)}`;

export function examFloatOf(pattern: string, system: System): ExamFloat {
  const [{ bits: mantissa }, { bits }] = inspectFloat(pattern, system).fields;
  return { mantissa, exponent: BXCNumber.from(bits, 2).asIntN(bits.length).toNumber(), exponentBits: bits.length };
}

export function examPattern({ mantissa, exponent, exponentBits }: ExamFloat): string {
  return `${mantissa} ${textOf(bitsOf(BXCNumber.from(exponent), exponentBits))}`;
}

/** Writes the steps that normalise a float, and returns its pattern. The mantissa is cut or padded to `mantissaBits` bits. */
function normalise(sheet: Sheet, writeRow: RowWriter, float: ExamFloat, mantissaBits: number): string {
  const { mantissa, exponent } = float;
  const places = `${mantissa}0`.indexOf(mantissa[0] === '0' ? '1' : '0') - 1;
  const mantissaCell = writeRow(
    'new mantissa',
    mantissa.slice(places).padEnd(mantissaBits, '0').slice(0, mantissaBits),
    'result',
  );
  const rule =
    mantissa[0] === '0' ? 'A positive mantissa must start with 0.1' : 'A negative mantissa must start with 1.0';
  const action =
    places > 0 ? `so move its bits ${pluralise(places, 'place')} left, with zeros behind` : 'as this one does';
  sheet.addStep(`${rule}, ${action}: ${withPoint(mantissaCell.text)}.`);
  const pattern = examPattern({ ...float, mantissa: mantissaCell.text, exponent: exponent - places });
  const exponentCell = writeRow('new exponent', pattern.slice(mantissaBits + 1), 'result');
  const exponentPhrase =
    places > 0
      ? `To keep the value, lower the exponent: ${exponent} − ${places} = ${exponent - places}`
      : `The exponent stays ${exponent}`;
  sheet.addStep(`${exponentPhrase}, which is ${exponentCell.text}.`);
  sheet.addStep(`Put the fields side by side: ${pattern}.`, [mantissaCell, exponentCell]);
  return pattern;
}

/** Normalises a float, whose value must not be zero. */
export function normaliseFloat(pattern: string, system: System): Working {
  const float = examFloatOf(pattern, system);
  const sheet = new Sheet(`${examPattern(float)} as a normalised float`, 2);
  const writeRow = labelledRows(sheet);
  const [, exponentField] = examPattern(float).split(' ');
  writeRow('mantissa', float.mantissa, 'operand');
  writeRow('exponent', exponentField, 'operand');
  sheet.addStep(
    `The mantissa is ${withPoint(float.mantissa)}, and the exponent ${exponentField} is ${float.exponent}.`,
  );
  return sheet.finish('normalising', normalise(sheet, writeRow, float, float.mantissa.length));
}

/** Adds two numbers whose sum is not zero. Returns undefined unless the format holds both exactly. */
export function addFloats(terms: readonly BXCNumber[], system: System): Working | undefined {
  const patterns = terms.map((term: BXCNumber): string => format(term, system));
  if (
    terms.some(
      (term: BXCNumber, index: number): boolean => term.isZero() || !parse(patterns[index], system).equals(term),
    )
  )
    return undefined;
  const floats = patterns.map((pattern: string): ExamFloat => examFloatOf(pattern, system));
  const [lower, upper] = [...floats].sort((a: ExamFloat, b: ExamFloat): number => a.exponent - b.exponent);
  const [exponentGap, mantissaBits] = [upper.exponent - lower.exponent, upper.mantissa.length];
  if (mantissaBits + exponentGap > MAX_PAPER_BITS) return undefined;
  const sheet = new Sheet(`${terms.map(formatNumber).join(' + ')} as floats`, 2);
  const writeRow = labelledRows(sheet);
  for (const [index, { mantissa, exponent }] of floats.entries()) {
    const ordinal = index === 0 ? 'first' : 'second';
    writeRow(`${ordinal} mantissa`, mantissa, 'operand');
    writeRow(`${ordinal} power`, `${exponent}`, 'work');
    sheet.addStep(
      `${formatNumber(terms[index])} is ${patterns[index]}: the mantissa is ${withPoint(mantissa)}, and the exponent is ${exponent}.`,
    );
  }
  const aligned = floats.map(({ mantissa, exponent }: ExamFloat): string =>
    (mantissa[0].repeat(upper.exponent - exponent) + mantissa).replace(/0+$/, '').padEnd(mantissaBits, '0'),
  );
  if (exponentGap > 0) {
    const { text } = writeRow('lined up', aligned[floats.indexOf(lower)], 'work');
    sheet.addStep(
      `Raise the smaller exponent to ${upper.exponent}: its mantissa moves ${pluralise(exponentGap, 'place')} right, with copies of the sign bit in front, and is ${withPoint(text)}.`,
    );
  } else sheet.addStep('The exponents are the same, so the mantissas are in line already.');

  const width = Math.max(aligned[0].length, aligned[1].length);
  const rows = aligned.map((bits: string): number[] => [...(bits[0] + bits.padEnd(width, '0'))].map(Number));
  const openingSentence =
    'Write each sign bit twice, to leave room for the sum to grow. Then add the mantissas from the right.';
  const { sum, carries } = addFixedWidth(sheet, rows, openingSentence);
  const bits = textOf(valuesOf(sum));
  const sumPhrase = `${carries ? 'Drop the last carry. ' : ''}The sum is ${withPoint(bits, 2)}`;
  const hasGrown = bits[0] !== bits[1];
  const float = { ...upper, mantissa: hasGrown ? bits : bits.slice(1), exponent: upper.exponent + Number(hasGrown) };
  sheet.addStep(
    hasGrown
      ? `${sumPhrase}, which needs both bits before the point. Move its bits 1 place right to ${withPoint(bits)}, and raise the exponent to ${float.exponent}.`
      : `${sumPhrase}, and one sign bit is enough: ${withPoint(float.mantissa)}.`,
  );
  return sheet.finish('float-addition', normalise(sheet, labelledRows(sheet), float, mantissaBits));
}
