// Arithmetic, shifts and logic on the bits of a fixed-width word. Each method computes its result bit by bit.
import { BXCNumber } from '@bxc/arithmetic';
import type { Operation } from '@bxc/calculator/syntax';
import { addFixedWidth, complement } from '../columns/complements.ts';
import { message } from '../messages/machine.generated.ts';
import type { Message } from '../messages/message.ts';
import {
  cellAt,
  cellsOf,
  type DigitCell,
  type Line,
  textOf,
  valuesOf,
  writeDigit,
  writeDigits,
} from '../paper/digits.ts';
import type { Method, Working } from '../paper/explanation.ts';
import type { Sheet } from '../paper/sheet.ts';

const NIBBLE = 4;

function concludeWord(sheet: Sheet, method: Method, line: Line, signed: boolean): Working {
  const text = textOf(valuesOf(line));
  const pattern = BXCNumber.from(text, 2);
  const value = (signed ? pattern.asIntN(text.length) : pattern).toBase(10);
  sheet.addStep(message('word.result-with-value', { word: text, decimal: `${value}` }), cellsOf(line));
  return sheet.finish(method, text);
}

function signedOverflowSentence(firstSignBit: number, secondSignBit: number, sumSignBit: number): Message {
  if (firstSignBit !== secondSignBit) return message('word-addition.signs-differ');
  return sumSignBit === firstSignBit
    ? message('word-addition.sign-kept', { bit: `${firstSignBit}` })
    : message('word-addition.sign-changed', { bit: `${firstSignBit}`, sumBit: `${sumSignBit}` });
}

export function addWords(sheet: Sheet, x: number[], y: number[], signed: boolean): Working {
  const { sum, carries } = addFixedWidth(sheet, [x, y], message('word-addition.start', { bits: x.length }));
  if (signed) {
    if (carries) sheet.addStep(message('word-addition.drop-carry', { bits: x.length }));
    sheet.addStep(signedOverflowSentence(x[0], y[0], valuesOf(sum)[0]), [cellAt(sum, 1 - x.length)]);
  } else
    sheet.addStep(
      carries ? message('word-addition.carry-overflows', { bits: x.length }) : message('word-addition.no-carry'),
    );
  return concludeWord(sheet, 'word-addition', sum, signed);
}

function writeNegation(sheet: Sheet, bits: number[], openingSentence: Message, isResult: boolean): Line {
  const grid = sheet.addGrid('digits');
  const line = writeDigits(grid, 0, bits, 'operand');
  sheet.addStep(openingSentence);
  return complement(sheet, grid, line, false, isResult);
}

export function negateWord(sheet: Sheet, x: number[], signed: boolean): Working {
  return concludeWord(
    sheet,
    'flip-and-add',
    writeNegation(sheet, x, message('word-negation.start', { bits: x.length }), true),
    signed,
  );
}

/** Subtracts by adding the two's complement of y. `fits` tells whether the true difference is in the word's range. */
export function subtractWords(sheet: Sheet, x: number[], y: number[], signed: boolean, fits: boolean): Working {
  const complementBits = valuesOf(
    writeNegation(sheet, y, message('word-subtraction.start', { subtrahend: textOf(y) }), false),
  );
  const { sum, carries } = addFixedWidth(
    sheet,
    [x, complementBits],
    message('word-subtraction.add', { minuend: textOf(x) }),
  );
  if (carries) sheet.addStep(message('word-subtraction.drop-carry'));
  if (!fits)
    sheet.addStep(
      signed
        ? message('word-subtraction.signed-overflow', { bits: x.length })
        : message('word-subtraction.unsigned-overflow'),
      cellsOf(sum),
    );
  return concludeWord(sheet, 'complement', sum, signed);
}

export function shiftWord(sheet: Sheet, operation: Operation, x: number[], count: number, signed: boolean): Working {
  const grid = sheet.addGrid('digits');
  const original = writeDigits(grid, 0, x, 'operand');
  grid.rule(0, -Infinity, Infinity);
  const isLeft = ['<<', 'shl', 'rol'].includes(operation);
  const rotates = operation === 'rol' || operation === 'ror';
  const copiesSign = signed && (operation === '>>' || operation === 'shr');
  const direction = isLeft ? 'left' : 'right';
  const kind = rotates ? 'rotation' : copiesSign ? 'arithmetic' : 'logical';
  sheet.addStep(message('bit-shift.start', { bits: x.length, kind, direction }));

  const offset = isLeft ? count : -count;
  const shifted: Line = new Map();
  const shiftedOut: DigitCell[] = [];
  for (const [column, digitCell] of original) {
    if (original.has(column - offset))
      shifted.set(column - offset, writeDigit(grid, 1, column - offset, digitCell.value, 'result'));
    else shiftedOut.push(digitCell);
  }
  for (const { cell } of shiftedOut) sheet.mark(cell, 'struckAt');
  const shiftedOutText = textOf(shiftedOut.map(({ value }) => value));
  sheet.addStep(
    shiftedOutText
      ? message('bit-shift.move-and-lose', { places: count, direction, lost: shiftedOutText })
      : message('bit-shift.move', { places: count, direction }),
    cellsOf(original),
  );

  const emptyColumns = [...original.keys()].filter((column) => !shifted.has(column));
  for (const [index, column] of emptyColumns.entries()) {
    shifted.set(
      column,
      writeDigit(grid, 1, column, rotates ? shiftedOut[index].value : copiesSign ? x[0] : 0, 'result'),
    );
  }
  const gap = { places: emptyColumns.length, side: isLeft ? 'right' : 'left' } as const;
  if (gap.places > 0)
    sheet.addStep(
      copiesSign
        ? message('bit-shift.fill-with-sign', { ...gap, bit: `${x[0]}` })
        : message(rotates ? 'bit-shift.fill-with-lost-bits' : 'bit-shift.fill-with-zeros', gap),
    );
  return concludeWord(sheet, 'bit-shift', shifted, signed);
}

interface BitRule {
  readonly name: 'and' | 'or' | 'xor' | 'not';
  of(a: number, b: number): number;
}

export const BIT_RULES: Partial<Record<Operation, BitRule>> = {
  '&': { name: 'and', of: (a, b) => a & b },
  '|': { name: 'or', of: (a, b) => a | b },
  xor: { name: 'xor', of: (a, b) => a ^ b },
  not: { name: 'not', of: (a) => 1 - a },
};

export function combineBits(sheet: Sheet, operation: Operation, rows: number[][], signed: boolean): Working {
  const { name, of } = BIT_RULES[operation] as BitRule;
  const grid = sheet.addGrid('digits');
  const lines = rows.map((bits, row) => writeDigits(grid, row, bits, 'operand'));
  grid.rule(rows.length - 1, -Infinity, Infinity);
  sheet.addStep(message(`bitwise.${name}-rule`));

  const result: Line = new Map();
  const columns = [...lines[0].keys()];
  for (let start = 0, end = columns.length % NIBBLE || NIBBLE; start < columns.length; start = end, end += NIBBLE) {
    const [a, b] = rows.map((bits) => bits.slice(start, end));
    const group = a.map((bit, index) => of(bit, b?.[index]));
    const groupColumns = columns.slice(start, end);
    for (const [index, column] of groupColumns.entries())
      result.set(column, writeDigit(grid, 2, column, group[index], 'result'));
    const cellsRead = lines.flatMap((line) => groupColumns.map((column) => cellAt(line, column)));
    const values = { a: textOf(a), result: textOf(group) };
    sheet.addStep(
      name === 'not' ? message('bitwise.not', values) : message(`bitwise.${name}`, { ...values, b: textOf(b) }),
      cellsRead,
    );
  }
  return concludeWord(sheet, 'bitwise', result, signed);
}
