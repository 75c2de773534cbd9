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

function conclude(sheet: Sheet, method: Method, line: Line, signed: boolean): Working {
  const text = textOf(valuesOf(line));
  const pattern = BXCNumber.from(text, 2);
  const value = (signed ? pattern.asIntN(text.length) : pattern).toBase(10);
  sheet.addStep(`The result is ${text}, which is ${value} in decimal.`, cellsOf(line));
  return sheet.finish(method, text);
}

function signedOverflowSentence(top: number, added: number, sum: number): string {
  if (top !== added) return 'The signs of the two rows differ, so the result must fit: there is no overflow.';
  const rows = `Both rows start with ${top} and`;
  return sum === top
    ? `${rows} so does the sum: there is no overflow.`
    : `${rows} the sum starts with ${sum}, so its sign is wrong: this is overflow.`;
}

export function addWords(sheet: Sheet, x: number[], y: number[], signed: boolean): Working {
  const { sum, carries } = addFixedWidth(
    sheet,
    [x, y],
    `Write both numbers in ${pluralise(x.length, 'bit')}, then add from the right.`,
  );
  const lost = `The carry out of the top bit has no place in ${pluralise(x.length, 'bit')}, and is dropped`;
  if (signed) {
    if (carries) sheet.addStep(`${lost}.`);
    sheet.addStep(signedOverflowSentence(x[0], y[0], valuesOf(sum)[0]), [cellAt(sum, 1 - x.length)]);
  } else
    sheet.addStep(
      carries ? `${lost}: this is overflow.` : 'No carry comes out of the top bit, so there is no overflow.',
    );
  return conclude(sheet, 'word-addition', sum, signed);
}

function negated(sheet: Sheet, bits: number[], opening: string, isResult: boolean): Line {
  const paper = sheet.addGrid('digits');
  const line = writeDigits(paper, 0, bits, 'operand');
  sheet.addStep(opening);
  return complement(sheet, paper, line, false, isResult);
}

export function negateWord(sheet: Sheet, x: number[], signed: boolean): Working {
  return conclude(
    sheet,
    'flip-and-add',
    negated(sheet, x, `Write the number in ${pluralise(x.length, 'bit')}.`, true),
    signed,
  );
}

/** `fits` tells whether the true difference is in the word's range. */
export function subtractWords(sheet: Sheet, x: number[], y: number[], signed: boolean, fits: boolean): Working {
  const added = valuesOf(negated(sheet, y, `To subtract ${textOf(y)}, add its two's complement.`, false));
  const { sum, carries } = addFixedWidth(sheet, [x, added], `Add the complement to ${textOf(x)}, from the right.`);
  if (carries) sheet.addStep('Drop the carry that comes out of the top bit.');
  const range = signed
    ? `does not fit in ${pluralise(x.length, 'bit')} with its sign`
    : 'is below zero, which an unsigned word cannot hold';
  if (!fits) sheet.addStep(`The true difference ${range}: this is overflow.`, cellsOf(sum));
  return conclude(sheet, 'complement', sum, signed);
}

export function shiftWord(sheet: Sheet, operation: Operation, x: number[], count: number, signed: boolean): Working {
  const paper = sheet.addGrid('digits');
  const before = writeDigits(paper, 0, x, 'operand');
  paper.rule(0, -Infinity, Infinity);
  const isLeft = ['<<', 'shl', 'rol'].includes(operation);
  const rotates = operation === 'rol' || operation === 'ror';
  const copiesSign = signed && (operation === '>>' || operation === 'shr');
  const [direction, other] = isLeft ? ['left', 'right'] : ['right', 'left'];
  const kind = rotates ? 'a rotation' : copiesSign ? 'an arithmetic shift' : 'a logical shift';
  sheet.addStep(`Write the number in ${pluralise(x.length, 'bit')}. This is ${kind} to the ${direction}.`);

  const offset = isLeft ? count : -count;
  const after: Line = new Map();
  const leaving: DigitCell[] = [];
  for (const [column, digitCell] of before) {
    if (before.has(column - offset))
      after.set(column - offset, writeDigit(paper, 1, column - offset, digitCell.value, 'result'));
    else leaving.push(digitCell);
  }
  for (const { cell } of leaving) sheet.mark(cell, 'struckAt');
  const fallen = textOf(leaving.map(({ value }) => value));
  sheet.addStep(
    `Move each bit ${pluralise(count, 'place')} to the ${direction}${fallen && `, so that ${fallen} falls off the end`}.`,
    cellsOf(before),
  );

  const empty = [...before.keys()].filter((column) => !after.has(column));
  for (const [index, column] of empty.entries()) {
    after.set(column, writeDigit(paper, 1, column, rotates ? leaving[index].value : copiesSign ? x[0] : 0, 'result'));
  }
  const filling = rotates ? 'what fell off' : copiesSign ? `the sign bit, ${x[0]}` : '0';
  if (empty.length > 0)
    sheet.addStep(`Fill the empty ${empty.length === 1 ? 'place' : 'places'} on the ${other} with ${filling}.`);
  return conclude(sheet, 'bit-shift', after, signed);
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
  const paper = sheet.addGrid('digits');
  const lines = rows.map((bits, row) => writeDigits(paper, row, bits, 'operand'));
  paper.rule(rows.length - 1, -Infinity, Infinity);
  sheet.addStep(`Each column stands alone. ${name} gives 1 ${rule}.`);

  const result: Line = new Map();
  const columns = [...lines[0].keys()];
  for (let start = 0, end = columns.length % NIBBLE || NIBBLE; start < columns.length; start = end, end += NIBBLE) {
    const [a, b] = rows.map((bits) => bits.slice(start, end));
    const group = a.map((bit, index) => of(bit, b?.[index]));
    const here = columns.slice(start, end);
    for (const [index, column] of here.entries())
      result.set(column, writeDigit(paper, 2, column, group[index], 'result'));
    const read = lines.flatMap((line) => here.map((column) => cellAt(line, column)));
    sheet.addStep(`${b ? `${textOf(a)} ${name} ${textOf(b)}` : `${name} ${textOf(a)}`} = ${textOf(group)}.`, read);
  }
  return conclude(sheet, 'bitwise', result, signed);
}
