// Normalises and adds floats in the format of school exams, whose mantissa and exponent are both in two's complement.
import { BXCNumber } from '@bxc/arithmetic';
import { format, inspectFloat, parse, type System } from '@bxc/convert';
import { addFixedWidth } from '../columns/complements.ts';
import { message } from '../messages/machine.generated.ts';
import type { Wording } from '../messages/message.ts';
import { textOf, valuesOf } from '../paper/digits.ts';
import type { Working } from '../paper/explanation.ts';
import { labelledRows, type RowWriter } from '../paper/labelled-rows.ts';
import { Sheet } from '../paper/sheet.ts';
import { formatNumber } from '../paper/wording.ts';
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
    message('normalising.label.new-mantissa'),
    mantissa.slice(places).padEnd(mantissaBits, '0').slice(0, mantissaBits),
    'result',
  );
  const isPositive = mantissa[0] === '0';
  const values = {
    sign: isPositive ? 'positive' : 'negative',
    start: isPositive ? '0.1' : '1.0',
    mantissa: withPoint(mantissaCell.text),
  } as const;
  sheet.addStep(
    places > 0
      ? message('normalising.move-mantissa', { ...values, places })
      : message('normalising.keep-mantissa', values),
  );
  const pattern = examPattern({ ...float, mantissa: mantissaCell.text, exponent: exponent - places });
  const exponentCell = writeRow(message('normalising.label.new-exponent'), pattern.slice(mantissaBits + 1), 'result');
  const field = { exponent: `${exponent}`, bits: exponentCell.text };
  sheet.addStep(
    places > 0
      ? message('normalising.lower-exponent', { ...field, places, lowered: `${exponent - places}` })
      : message('normalising.keep-exponent', field),
  );
  sheet.addStep(message('float.join-fields', { pattern }), [mantissaCell, exponentCell]);
  return pattern;
}

/** Normalises a float, whose value must not be zero. */
export function normaliseFloat(pattern: string, system: System, wording: Wording): Working {
  const float = examFloatOf(pattern, system);
  const sheet = new Sheet(message('normalising.title', { pattern: examPattern(float) }), 2, { wording });
  const writeRow = labelledRows(sheet);
  const [, exponentField] = examPattern(float).split(' ');
  writeRow(message('float.label.mantissa'), float.mantissa, 'operand');
  writeRow(message('float.label.exponent'), exponentField, 'operand');
  sheet.addStep(
    message('normalising.start', {
      mantissa: withPoint(float.mantissa),
      bits: exponentField,
      exponent: `${float.exponent}`,
    }),
  );
  return sheet.finish('normalising', normalise(sheet, writeRow, float, float.mantissa.length));
}

/** Adds two numbers whose sum is not zero. Returns undefined unless the format holds both exactly. */
export function addFloats(terms: readonly BXCNumber[], system: System, wording: Wording): Working | undefined {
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
  const sheet = new Sheet(message('float-addition.title', { sum: terms.map(formatNumber).join(' + ') }), 2, {
    wording,
  });
  const writeRow = labelledRows(sheet);
  for (const [index, { mantissa, exponent }] of floats.entries()) {
    writeRow(
      message(index === 0 ? 'float-addition.label.first-mantissa' : 'float-addition.label.second-mantissa'),
      mantissa,
      'operand',
    );
    writeRow(
      message(index === 0 ? 'float-addition.label.first-power' : 'float-addition.label.second-power'),
      `${exponent}`,
      'work',
    );
    sheet.addStep(
      message('float-addition.term', {
        number: formatNumber(terms[index]),
        pattern: patterns[index],
        mantissa: withPoint(mantissa),
        exponent: `${exponent}`,
      }),
    );
  }
  const aligned = floats.map(({ mantissa, exponent }: ExamFloat): string =>
    (mantissa[0].repeat(upper.exponent - exponent) + mantissa).replace(/0+$/, '').padEnd(mantissaBits, '0'),
  );
  if (exponentGap > 0) {
    const { text } = writeRow(message('float-addition.label.lined-up'), aligned[floats.indexOf(lower)], 'work');
    sheet.addStep(
      message('float-addition.line-up', {
        exponent: `${upper.exponent}`,
        places: exponentGap,
        mantissa: withPoint(text),
      }),
    );
  } else sheet.addStep(message('float-addition.same-exponents'));

  const width = Math.max(aligned[0].length, aligned[1].length);
  const rows = aligned.map((bits: string): number[] => [...(bits[0] + bits.padEnd(width, '0'))].map(Number));
  const { sum, carries } = addFixedWidth(sheet, rows, message('float-addition.add'));
  const bits = textOf(valuesOf(sum));
  const hasGrown = bits[0] !== bits[1];
  const float = { ...upper, mantissa: hasGrown ? bits : bits.slice(1), exponent: upper.exponent + Number(hasGrown) };
  const values = { carry: Number(carries), sum: withPoint(bits, 2), mantissa: withPoint(float.mantissa) };
  sheet.addStep(
    hasGrown
      ? message('float-addition.sum-has-grown', { ...values, exponent: `${float.exponent}` })
      : message('float-addition.sum', values),
  );
  return sheet.finish('float-addition', normalise(sheet, labelledRows(sheet), float, mantissaBits));
}
