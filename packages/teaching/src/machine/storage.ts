// Workings for how many values some bits can hold, how many bits some values need, and the size of a file.
import { BXCNumber } from '@bxc/arithmetic';
import { message } from '../messages/machine.generated.ts';
import type { Message, Wording } from '../messages/message.ts';
import type { Working } from '../paper/explanation.ts';
import { labelledRows, type RowWriter } from '../paper/labelled-rows.ts';
import { Sheet } from '../paper/sheet.ts';
import { BYTE } from './bits.ts';

/** What a number counts. `depth` is the bits for each item, and `rate` the samples a second. */
type Quantity =
  'channels' | 'characters' | 'colours' | 'depth' | 'height' | 'instructions' | 'pupils' | 'rate' | 'seconds' | 'width';

/** A count and what it counts, such as `[640, 'width']`. */
export type Factor = readonly [count: number, quantity: Quantity];

const labelOf = (quantity: Quantity): Message => message(`storage.label.${quantity}`);

export function valuesInBits(bits: number, asksLargest: boolean, wording: Wording): Working {
  const sheet = new Sheet(message('bits-needed.title-values', { bits }), 10, { wording });
  const writeRow = labelledRows(sheet);
  const operandCells = writeRow(message('storage.label.bits'), `${bits}`, 'operand');
  sheet.addStep(message('bits-needed.patterns'));
  let cell = writeRow(message('storage.label.values'), `${2 ** bits}`, asksLargest ? 'work' : 'result');
  sheet.addStep(message('bits-needed.values', { bits, count: 2 ** bits }), [operandCells]);
  if (asksLargest) {
    const values = cell;
    cell = writeRow(message('storage.label.largest'), `${2 ** bits - 1}`, 'result');
    sheet.addStep(message('bits-needed.largest', { count: 2 ** bits, largest: cell.text }), [values]);
  }
  return sheet.finish('bits-needed', cell.text);
}

/** Writes the steps that find how many bits `count` values need, and returns that number. `count` is at least 3. */
function findBits(sheet: Sheet, writeRow: RowWriter, [count, quantity]: Factor, role: 'work' | 'result'): number {
  const operandCells = writeRow(labelOf(quantity), `${count}`, 'operand');
  sheet.addStep(message('bits-needed.start', { count, things: quantity }));
  const bits = BXCNumber.from(count - 1).bitLength();
  const powerCell = writeRow(message('storage.label.power'), `${2 ** bits}`, 'work');
  sheet.addStep(
    message('bits-needed.compare', { fewerBits: bits - 1, tooFew: `${2 ** (bits - 1)}`, bits, enough: powerCell.text }),
    [operandCells],
  );
  writeRow(message('storage.label.depth'), `${bits}`, role);
  sheet.addStep(message('bits-needed.result', { bits }), [powerCell]);
  return bits;
}

export function bitsForValues(values: Factor, wording: Wording): Working {
  const sheet = new Sheet(message('bits-needed.title-bits', { count: values[0], things: values[1] }), 10, { wording });
  return sheet.finish('bits-needed', `${findBits(sheet, labelledRows(sheet), values, 'result')}`);
}

export interface StoredFile {
  readonly kind: 'text' | 'image' | 'sound';
  /**
   * The product of these is the file's size in bits or, if `choices` is set, its number of items. They are in the order
   * that `givenSentence` reads them.
   */
  readonly factors: readonly Factor[];
  /** How many values one item can have, such as a pixel's colours. It is set if the bits per item are not given. */
  readonly choices?: Factor;
  /** The bytes in a kilobyte, if the size is wanted in kilobytes. */
  readonly kilobyte?: number;
}

function givenSentence(kind: StoredFile['kind'], factors: readonly Factor[]): Message {
  const counts = factors.map(([count]: Factor): number => count);
  if (kind === 'text') return message('file-size.given-text', { characters: counts[0], bits: counts[1] });
  if (kind === 'image') return message('file-size.given-image', { width: counts[0], height: counts[1] });
  const [seconds, rate, bits, channels = 1] = counts;
  return message('file-size.given-sound', { seconds, rate, bits, channels });
}

export function fileSize({ kind, factors, choices, kilobyte }: StoredFile, wording: Wording): Working {
  const sheet = new Sheet(message('file-size.title', { kind }), 10, { wording });
  const writeRow = labelledRows(sheet);
  const bitsPerItem = choices ? [findBits(sheet, writeRow, choices, 'work')] : [];
  const operandCells = factors.map(([count, quantity]: Factor) => writeRow(labelOf(quantity), `${count}`, 'operand'));
  sheet.addStep(givenSentence(kind, factors));
  const counts = [...factors.map(([count]: Factor): number => count), ...bitsPerItem];
  let cell = writeRow(message('storage.label.bits'), `${BXCNumber.product(counts)}`, 'work');
  sheet.addStep(message('file-size.multiply', { product: counts.join(' × '), bits: cell.text }), operandCells);
  const units: [size: number, unit: 'bytes' | 'kilobytes'][] = [[BYTE, 'bytes']];
  if (kilobyte) units.push([kilobyte, 'kilobytes']);
  for (const [index, [size, unit]] of units.entries()) {
    const previousCell = cell;
    cell = writeRow(
      message(`storage.label.${unit}`),
      `${BXCNumber.from(previousCell.text).divide(size)}`,
      index === units.length - 1 ? 'result' : 'work',
    );
    sheet.addStep(message(`file-size.to-${unit}`, { size, before: previousCell.text, after: cell.text }), [
      previousCell,
    ]);
  }
  return sheet.finish('file-size', cell.text);
}
