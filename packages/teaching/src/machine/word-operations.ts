// Arithmetic, shifts and logic on the bits of a fixed-width word. Each method computes its result bit by bit.
import { BXCNumber } from '@bxc/arithmetic';
import type { Operation } from '@bxc/calculator/syntax';
import { addFixedWidth, complement } from '../columns/complements.ts';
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
import { pluralise } from '../paper/wording.ts';

const NIBBLE = 4;

function concludeWord(sheet: Sheet, method: Method, line: Line, signed: boolean): Working {
  const text = textOf(valuesOf(line));
  const pattern = BXCNumber.from(text, 2);
  const value = (signed ? pattern.asIntN(text.length) : pattern).toBase(10);
  sheet.addStep(`The result is ${text}, which is ${value} in decimal.`, cellsOf(line));
  return sheet.finish(method, text);
}

function signedOverflowSentence(firstSignBit: number, secondSignBit: number, sumSignBit: number): string {
  if (firstSignBit !== secondSignBit)
    return 'The signs of the two rows differ, so the result must fit: there is no overflow.';
  const rowsPhrase = `Both rows start with ${firstSignBit} and`;
  return sumSignBit === firstSignBit
    ? `${rowsPhrase} so does the sum: there is no overflow.`
    : `${rowsPhrase} the sum starts with ${sumSignBit}, so its sign is wrong: this is overflow.`;
}

export function addWords(sheet: Sheet, x: number[], y: number[], signed: boolean): Working {
  const { sum, carries } = addFixedWidth(
    sheet,
    [x, y],
    `Write both numbers in ${pluralise(x.length, 'bit')}, then add from the right.`,
  );
  const droppedCarryPhrase = `The carry out of the top bit has no place in ${pluralise(x.length, 'bit')}, and is dropped`;
  if (signed) {
    if (carries) sheet.addStep(`${droppedCarryPhrase}.`);
    sheet.addStep(signedOverflowSentence(x[0], y[0], valuesOf(sum)[0]), [cellAt(sum, 1 - x.length)]);
  } else
    sheet.addStep(
      carries
        ? `${droppedCarryPhrase}: this is overflow.`
        : 'No carry comes out of the top bit, so there is no overflow.',
    );
  return concludeWord(sheet, 'word-addition', sum, signed);
}

function writeNegation(sheet: Sheet, bits: number[], openingSentence: string, isResult: boolean): Line {
  const grid = sheet.addGrid('digits');
  const line = writeDigits(grid, 0, bits, 'operand');
  sheet.addStep(openingSentence);
  return complement(sheet, grid, line, false, isResult);
}

export function negateWord(sheet: Sheet, x: number[], signed: boolean): Working {
  return concludeWord(
    sheet,
    'flip-and-add',
    writeNegation(sheet, x, `Write the number in ${pluralise(x.length, 'bit')}.`, true),
    signed,
  );
}

/** Subtracts by adding the two's complement of y. `fits` tells whether the true difference is in the word's range. */
export function subtractWords(sheet: Sheet, x: number[], y: number[], signed: boolean, fits: boolean): Working {
  const complementBits = valuesOf(
    writeNegation(sheet, y, `To subtract ${textOf(y)}, add its two's complement.`, false),
  );
  const { sum, carries } = addFixedWidth(
    sheet,
    [x, complementBits],
    `Add the complement to ${textOf(x)}, from the right.`,
  );
  if (carries) sheet.addStep('Drop the carry that comes out of the top bit.');
  const overflowPhrase = signed
    ? `does not fit in ${pluralise(x.length, 'bit')} with its sign`
    : 'is below zero, which an unsigned word cannot hold';
  if (!fits) sheet.addStep(`The true difference ${overflowPhrase}: this is overflow.`, cellsOf(sum));
  return concludeWord(sheet, 'complement', sum, signed);
}

export function shiftWord(sheet: Sheet, operation: Operation, x: number[], count: number, signed: boolean): Working {
  const grid = sheet.addGrid('digits');
  const original = writeDigits(grid, 0, x, 'operand');
  grid.rule(0, -Infinity, Infinity);
  const isLeft = ['<<', 'shl', 'rol'].includes(operation);
  const rotates = operation === 'rol' || operation === 'ror';
  const copiesSign = signed && (operation === '>>' || operation === 'shr');
  const [direction, oppositeSide] = isLeft ? ['left', 'right'] : ['right', 'left'];
  const kind = rotates ? 'a rotation' : copiesSign ? 'an arithmetic shift' : 'a logical shift';
  sheet.addStep(`Write the number in ${pluralise(x.length, 'bit')}. This is ${kind} to the ${direction}.`);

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
    `Move each bit ${pluralise(count, 'place')} to the ${direction}${shiftedOutText && `, so that ${shiftedOutText} falls off the end`}.`,
    cellsOf(original),
  );

  const emptyColumns = [...original.keys()].filter((column) => !shifted.has(column));
  for (const [index, column] of emptyColumns.entries()) {
    shifted.set(
      column,
      writeDigit(grid, 1, column, rotates ? shiftedOut[index].value : copiesSign ? x[0] : 0, 'result'),
    );
  }
  const fillPhrase = rotates ? 'what fell off' : copiesSign ? `the sign bit, ${x[0]}` : '0';
  if (emptyColumns.length > 0)
    sheet.addStep(
      `Fill the empty ${emptyColumns.length === 1 ? 'place' : 'places'} on the ${oppositeSide} with ${fillPhrase}.`,
    );
  return concludeWord(sheet, 'bit-shift', shifted, signed);
}

export const BIT_RULES: Partial<Record<Operation, { name: string; rule: string; of(a: number, b: number): number }>> = {
  '&': {
    name: 'AND',
    rule: 'only where both bits are 1, so a mask keeps the bits under its ones',
    of: (a, b) => a & b,
  },
  '|': { name: 'OR', rule: 'where either bit is 1, so a mask sets the bits under its ones', of: (a, b) => a | b },
  xor: { name: 'XOR', rule: 'where the bits differ, so a mask flips the bits under its ones', of: (a, b) => a ^ b },
  not: { name: 'NOT', rule: 'where the bit is 0', of: (a) => 1 - a },
};

export function combineBits(sheet: Sheet, operation: Operation, rows: number[][], signed: boolean): Working {
  const { name, rule, of } = BIT_RULES[operation] as NonNullable<(typeof BIT_RULES)[Operation]>;
  const grid = sheet.addGrid('digits');
  const lines = rows.map((bits, row) => writeDigits(grid, row, bits, 'operand'));
  grid.rule(rows.length - 1, -Infinity, Infinity);
  sheet.addStep(`Each column stands alone. ${name} gives 1 ${rule}.`);

  const result: Line = new Map();
  const columns = [...lines[0].keys()];
  for (let start = 0, end = columns.length % NIBBLE || NIBBLE; start < columns.length; start = end, end += NIBBLE) {
    const [a, b] = rows.map((bits) => bits.slice(start, end));
    const group = a.map((bit, index) => of(bit, b?.[index]));
    const groupColumns = columns.slice(start, end);
    for (const [index, column] of groupColumns.entries())
      result.set(column, writeDigit(grid, 2, column, group[index], 'result'));
    const cellsRead = lines.flatMap((line) => groupColumns.map((column) => cellAt(line, column)));
    sheet.addStep(`${b ? `${textOf(a)} ${name} ${textOf(b)}` : `${name} ${textOf(a)}`} = ${textOf(group)}.`, cellsRead);
  }
  return concludeWord(sheet, 'bitwise', result, signed);
}
