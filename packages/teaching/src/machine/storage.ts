// Workings for how many values some bits can hold, how many bits some values need, and the size of a file.
import { BXCNumber } from '@bxc/arithmetic';
import type { Working } from '../paper/explanation.ts';
import { labelledRows, type RowWriter } from '../paper/labelled-rows.ts';
import { Sheet } from '../paper/sheet.ts';
import { pluralise } from '../paper/wording.ts';
import { BYTE } from './bits.ts';

/** A quantity with its label, such as `[640, 'pixels across']`. */
export type Factor = readonly [count: number, label: string];

export function valuesInBits(bits: number, asksLargest: boolean): Working {
  const sheet = new Sheet(`What ${bits} bits can hold`, 10);
  const writeRow = labelledRows(sheet);
  const operandCells = writeRow('bits', `${bits}`, 'operand');
  sheet.addStep('One bit has 2 patterns, and each further bit doubles them.');
  let cell = writeRow('values', `${2 ** bits}`, asksLargest ? 'work' : 'result');
  sheet.addStep(`So ${bits} bits hold 2^${bits} = ${cell.text} values.`, [operandCells]);
  if (asksLargest) {
    const values = cell;
    cell = writeRow('largest', `${2 ** bits - 1}`, 'result');
    sheet.addStep(`They start at 0, so the largest is ${values.text} − 1 = ${cell.text}.`, [values]);
  }
  return sheet.finish('bits-needed', cell.text);
}

/** Writes the steps that find how many bits `count` values need, and returns that number. `count` is at least 3. */
function findBits(sheet: Sheet, writeRow: RowWriter, [count, label]: Factor, role: 'work' | 'result'): number {
  const operandCells = writeRow(label, `${count}`, 'operand');
  sheet.addStep(`Each of the ${count} ${label} needs a pattern of its own, and each bit doubles the patterns.`);
  const bits = BXCNumber.from(count - 1).bitLength();
  const powerCell = writeRow('power of two that is enough', `${2 ** bits}`, 'work');
  sheet.addStep(`2^${bits - 1} = ${2 ** (bits - 1)} is too few, and 2^${bits} = ${powerCell.text} is enough.`, [
    operandCells,
  ]);
  writeRow('bits for each', `${bits}`, role);
  sheet.addStep(`So each takes ${pluralise(bits, 'bit')}.`, [powerCell]);
  return bits;
}

export function bitsForValues(values: Factor): Working {
  const sheet = new Sheet(`The bits for ${values.join(' ')}`, 10);
  return sheet.finish('bits-needed', `${findBits(sheet, labelledRows(sheet), values, 'result')}`);
}

export interface StoredFile {
  readonly kind: string;
  /** The product of these is the file's size in bits or, if `choices` is set, its number of items. */
  readonly factors: readonly Factor[];
  /** How many values one item can have, such as a pixel's colours. It is set if the bits per item are not given. */
  readonly choices?: Factor;
  /** The bytes in a kilobyte, if the size is wanted in kilobytes. */
  readonly kilobyte?: number;
}

export function fileSize({ kind, factors, choices, kilobyte }: StoredFile): Working {
  const sheet = new Sheet(`The size of the ${kind}`, 10);
  const writeRow = labelledRows(sheet);
  const bitsPerItem = choices ? [findBits(sheet, writeRow, choices, 'work')] : [];
  const operandCells = factors.map(([count, label]: Factor) => writeRow(label, `${count}`, 'operand'));
  sheet.addStep(`List what is given: ${factors.map((factor: Factor): string => factor.join(' ')).join(', ')}.`);
  const counts = [...factors.map(([count]: Factor): number => count), ...bitsPerItem];
  let cell = writeRow('bits', `${BXCNumber.product(counts)}`, 'work');
  sheet.addStep(`Multiply to find the bits: ${counts.join(' × ')} = ${cell.text}.`, operandCells);
  const units: [size: number, unit: string, smaller: string][] = [[BYTE, 'byte', 'bits']];
  if (kilobyte) units.push([kilobyte, 'kilobyte', 'bytes']);
  for (const [index, [size, unit, smallerUnit]] of units.entries()) {
    const previousCell = cell;
    cell = writeRow(
      `${unit}s`,
      `${BXCNumber.from(previousCell.text).divide(size)}`,
      index === units.length - 1 ? 'result' : 'work',
    );
    sheet.addStep(`A ${unit} is ${size} ${smallerUnit}: ${previousCell.text} ÷ ${size} = ${cell.text}.`, [
      previousCell,
    ]);
  }
  return sheet.finish('file-size', cell.text);
}
