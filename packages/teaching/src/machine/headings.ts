// Converts a byte by writing its bits under the column headings 128 to 1, as computing exams do.
import { BXCNumber } from '@bxc/arithmetic';
import { changeBase } from '../bases/base-change.ts';
import type { Cell, Working } from '../paper/explanation.ts';
import type { Lesson } from '../paper/lesson.ts';
import { type GridBuilder, Sheet } from '../paper/sheet.ts';
import { BYTE, bitsOf } from './bits.ts';

function writeHeadings(sheet: Sheet, isSigned: boolean): { table: GridBuilder; weights: number[]; headings: Cell[] } {
  const table = sheet.addGrid('table');
  const weights = Array.from({ length: BYTE }, (_: unknown, index: number): number => 2 ** (BYTE - 1 - index));
  if (isSigned) weights[0] *= -1;
  const headings = table.writeRow(0, 0, weights.map(String), 'label');
  table.rule(0, 0, BYTE - 1);
  return { table, weights, headings };
}

export function readByte(value: BXCNumber, isSigned: boolean): Working {
  const bits = bitsOf(value, BYTE);
  const sheet = new Sheet(`${bits.join('')} from ${isSigned ? "two's complement" : 'base 2'} to base 10`, 10);
  const { table, weights, headings } = writeHeadings(sheet, isSigned);
  const cells = table.writeRow(1, 0, bits.map(String), 'operand');
  const signSentence = isSigned ? " In two's complement the first heading is negative." : '';
  sheet.addStep(`Write the bits under the headings, which double from 1 at the right.${signSentence}`);
  const terms: Cell[] = [];
  let total = 0;
  for (const [column, weight] of weights.entries()) {
    if (bits[column] === 0) continue;
    total += weight;
    terms.push(table.write(2, column, `${weight}`, 'work'));
    sheet.addStep(`There is a 1 under ${weight}, so it counts.`, [headings[column], cells[column]]);
  }
  table.write(2, BYTE, '=', 'symbol');
  table.write(2, BYTE + 1, `${total}`, 'result');
  const sum = terms.map(({ text }: Cell): string => text).join(' + ');
  sheet.addStep(
    terms.length > 1 ? `Add them: ${sum} = ${total}.` : `Nothing else counts, so the value is ${total}.`,
    terms,
  );
  return sheet.finish('headings', `${total}`);
}

function writeByte(value: number): Working {
  const sheet = new Sheet(`${value} from base 10 to base 2`, 10);
  const { table, weights, headings } = writeHeadings(sheet, false);
  table.write(1, -1, 'bit', 'label');
  table.write(2, -1, 'left', 'label');
  sheet.addStep('Write the headings, which double from 1 at the right. Then work from the left.');
  let remaining = value;
  const cells = weights.map((weight: number, column: number): Cell => {
    const before = remaining;
    const fits = weight <= before;
    const cell = table.write(1, column, fits ? '1' : '0', 'result');
    if (fits) {
      remaining -= weight;
      table.write(2, column, `${remaining}`, 'work');
    }
    sheet.addStep(
      fits
        ? `${weight} fits into ${before}: write 1, and ${before} − ${weight} = ${remaining} is left.`
        : `${weight} is more than ${before}: write 0.`,
      [headings[column]],
    );
    return cell;
  });
  const byte = cells.map(({ text }: Cell): string => text).join('');
  const result = BXCNumber.from(byte, 2);
  sheet.addStep(`The byte is ${byte}${byte === `${result}` ? '' : `, which is ${result}`}.`, cells);
  return sheet.finish('headings', result);
}

/** Converts 0 to 255 between decimal and binary or hex. Hex is converted through binary. */
export function changeByHeadings(lesson: Lesson, x: BXCNumber, to: number): void {
  if (to === 10) {
    changeBase(lesson, x, 2, { width: 2 });
    lesson.add(readByte(x, false));
  } else {
    lesson.add(writeByte(x.toNumber()));
    changeBase(lesson, x.toBase(2), to, { width: BYTE });
  }
}
