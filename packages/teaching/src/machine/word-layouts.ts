// Converts a value to and from the bits of an integer or fixed-point word, in any sign representation.
import { BXCNumber, type Rounding } from '@bxc/arithmetic';
import type { FormatOptions } from '@bxc/convert';
import { changeBase } from '../bases/base-change.ts';
import { fillPlaces, PlaceTable } from '../bases/place-table.ts';
import { roundingReason } from '../bases/rounding.ts';
import { complement } from '../columns/complements.ts';
import { message } from '../messages/machine.generated.ts';
import { conclude } from '../paper/conclusion.ts';
import { cellAt, cellsOf, type Line, readLine, textOf, valuesOf, writeDigits } from '../paper/digits.ts';
import { directWorking } from '../paper/direct.ts';
import type { Cell, Method } from '../paper/explanation.ts';
import type { Lesson } from '../paper/lesson.ts';
import { Sheet } from '../paper/sheet.ts';
import { formatNumber } from '../paper/wording.ts';
import { bitsOf } from './bits.ts';

export interface WordLayout {
  readonly bits: number;
  readonly fractionBits: number;
  readonly sign: NonNullable<FormatOptions['sign']>;
}

export function layoutOf({ bits, fractionBits = 0, sign = 'twos' }: FormatOptions = {}): WordLayout | undefined {
  return bits === undefined ? undefined : { bits, fractionBits, sign };
}

const powerOfTwo = (exponent: number): BXCNumber => BXCNumber.from(2).power(exponent);

function weightsOf({ bits, fractionBits, sign }: WordLayout): BXCNumber[] {
  return Array.from({ length: bits }, (_, i) =>
    powerOfTwo(bits - 1 - i - fractionBits).multiply(i === 0 && sign === 'twos' ? -1 : 1),
  );
}

function markPoint(sheet: Sheet, line: Line, { fractionBits }: WordLayout): void {
  if (fractionBits > 0 && line.has(-fractionBits)) sheet.mark(cellAt(line, -fractionBits), 'pointAt');
}

/** Adds (`sign` 1) or subtracts (`sign` -1) the bias of excess form, with a working, and returns the result. */
function explainBias(lesson: Lesson, value: BXCNumber, { bits, fractionBits }: WordLayout, sign: 1 | -1): BXCNumber {
  const bias = powerOfTwo(bits - 1 - fractionBits);
  const result = value.toBase(10).add(bias.multiply(sign));
  const sum = `${formatNumber(value.toBase(10))} ${sign > 0 ? '+' : '−'} ${bias}`;
  lesson.add(
    directWorking(
      { calculation: sum },
      10,
      formatNumber(result),
      true,
      message('word.bias', { bias: `${bias}`, sum, result: formatNumber(result) }),
      lesson.wording,
    ),
  );
  return result;
}

/** Explains how a value is encoded in a word, and returns the bit pattern. */
export function writeWord(lesson: Lesson, value: BXCNumber, layout: WordLayout, rounding: Rounding): BXCNumber {
  const { bits, fractionBits, sign } = layout;
  const isPlainBinary = value.sign >= 0 && sign === 'twos' && fractionBits === 0;
  const title = message('word.title-encode', {
    number: formatNumber(value),
    bits,
    fractionBits,
    sign: isPlainBinary ? 'unsigned' : sign,
  });
  const binary = value.toBase(2);
  const rounded = binary.round({ places: fractionBits, rounding });
  const finish = (sheet: Sheet, method: Method, text: string, cells: Cell[]): BXCNumber => {
    sheet.addStep(message(fractionBits > 0 ? 'fixed-point.result' : 'word.result', { word: text }), cells);
    lesson.add(sheet.finish(method, text));
    return BXCNumber.from(text, 2);
  };
  if (sign === 'twos' && value.sign < 0 && rounded.equals(value) && lesson.offer('negative-weight')) {
    const sheet = new Sheet(title, 10, { wording: lesson.wording });
    const cells = fillPlaces(sheet, value.toBase(10), weightsOf(layout), message('word.list-weights'));
    return finish(sheet, 'negative-weight', cells.map(({ text }) => text).join(''), cells);
  }

  const biased = sign === 'excess' ? explainBias(lesson, rounded, layout, 1) : value;
  changeBase(lesson, biased.abs(), 2, { places: fractionBits + 1 });
  const sheet = new Sheet(title, 2, { wording: lesson.wording });
  if (!rounded.equals(binary)) sheet.addStep(roundingReason(binary, fractionBits, rounding));
  const magnitude = (sign === 'excess' ? biased.toBase(2) : rounded).abs();
  const isNegative = sign !== 'excess' && rounded.sign < 0;
  const grid = sheet.addGrid('digits');
  grid.units = -fractionBits;
  if (isNegative) grid.label(0, message('word.label.positive'));
  let line = writeDigits(grid, 0, bitsOf(magnitude.shift(fractionBits), bits), isNegative ? 'work' : 'result');
  markPoint(sheet, line, layout);
  const values = { magnitude: `${magnitude}`, bits };
  sheet.addStep(
    fractionBits > 0 ? message('fixed-point.write', { ...values, fractionBits }) : message('word.write', values),
  );
  if (isNegative && sign === 'magnitude') {
    grid.label(1, message('word.label.set-sign'));
    line = writeDigits(grid, 1, [1, ...valuesOf(line).slice(1)], 'result');
    sheet.addStep(message('word.set-sign'));
  } else if (isNegative) line = complement(sheet, grid, line, sign === 'ones', true);
  const method = fractionBits > 0 ? 'fixed-point' : isNegative && sign === 'twos' ? 'flip-and-add' : 'word';
  return finish(sheet, method, textOf(valuesOf(line)), cellsOf(line));
}

function readByWeights(lesson: Lesson, sheet: Sheet, pattern: number[], layout: WordLayout): BXCNumber {
  const weights = weightsOf(layout);
  const table = new PlaceTable(sheet);
  const lowest = formatNumber(weights[weights.length - 1].abs());
  sheet.addStep(
    layout.sign === 'twos'
      ? message('word.weights-with-negative-top', { lowest, highest: `${weights[0]}` })
      : message('word.weights', { lowest }),
  );
  for (const [index, bit] of pattern.entries()) {
    if (bit === 1)
      sheet.addStep(
        message('word.count-bit', { position: index + 1, product: table.add('1', BXCNumber.from(1), weights[index]) }),
      );
  }
  const { total, cell } = table.finish();
  const method = layout.fractionBits > 0 ? 'fixed-point' : layout.sign === 'twos' ? 'negative-weight' : 'place-values';
  lesson.add(conclude(sheet, method, total, false, [cell]));
  return total;
}

export function readWord(lesson: Lesson, pattern: number[], layout: WordLayout): void {
  const { bits, fractionBits, sign } = layout;
  const title = message('word.title-decode', { pattern: textOf(pattern), bits, fractionBits, sign });
  if (sign === 'unsigned' && fractionBits === 0) {
    changeBase(lesson, BXCNumber.from(textOf(pattern), 2), 10, { width: pattern.length });
    return;
  }
  const findsMagnitudeFirst =
    pattern[0] === 1 && (sign === 'ones' || sign === 'magnitude' || (sign === 'twos' && lesson.offer('flip-and-add')));
  if (!findsMagnitudeFirst) {
    const total = readByWeights(
      lesson,
      new Sheet(sign === 'excess' ? message('word.title-unsigned', { pattern: textOf(pattern) }) : title, 10, {
        wording: lesson.wording,
      }),
      pattern,
      layout,
    );
    if (sign === 'excess') explainBias(lesson, total, layout, -1);
    return;
  }
  const sheet = new Sheet(title, 2, { wording: lesson.wording });
  const grid = sheet.addGrid('digits');
  grid.units = -fractionBits;
  grid.label(0, message('word.label.negative'));
  const line = writeDigits(grid, 0, pattern, 'operand');
  sheet.addStep(message('word.is-negative'));
  if (sign === 'magnitude') grid.label(1, message('word.label.size'));
  const magnitudeLine =
    sign === 'magnitude'
      ? writeDigits(grid, 1, [0, ...pattern.slice(1)], 'result')
      : complement(sheet, grid, line, sign === 'ones', true);
  const value = readLine(sheet, magnitudeLine, 2).shift(-fractionBits);
  sheet.addStep(message('word.size', { binary: `${value}`, decimal: `${value.toBase(10)}` }), cellsOf(magnitudeLine));
  lesson.add(
    conclude(sheet, sign === 'twos' ? 'flip-and-add' : 'word', value.toBase(10), true, cellsOf(magnitudeLine)),
  );
}
