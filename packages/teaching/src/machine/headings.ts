// Converts a byte by writing its bits under the column headings 128 to 1, as computing exams do.
import { BXCNumber } from '@bxc/arithmetic';
import { changeBase } from '../bases/base-change.ts';
import { message } from '../messages/machine.generated.ts';
import type { Wording } from '../messages/message.ts';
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

export function readByte(value: BXCNumber, isSigned: boolean, wording: Wording): Working {
  const bits = bitsOf(value, BYTE);
  const sheet = new Sheet(
    message(isSigned ? 'headings.title-signed' : 'headings.title-unsigned', { bits: bits.join('') }),
    10,
    { wording },
  );
  const { table, weights, headings } = writeHeadings(sheet, isSigned);
  const cells = table.writeRow(1, 0, bits.map(String), 'operand');
  sheet.addStep(message(isSigned ? 'headings.start-signed' : 'headings.start-unsigned'));
  const terms: Cell[] = [];
  let total = 0;
  for (const [column, weight] of weights.entries()) {
    if (bits[column] === 0) continue;
    total += weight;
    terms.push(table.write(2, column, `${weight}`, 'work'));
    sheet.addStep(message('headings.count-bit', { heading: `${weight}` }), [headings[column], cells[column]]);
  }
  table.write(2, BYTE, '=', 'symbol');
  table.write(2, BYTE + 1, `${total}`, 'result');
  const sum = terms.map(({ text }: Cell): string => text).join(' + ');
  sheet.addStep(
    terms.length > 1
      ? message('headings.add', { sum, total: `${total}` })
      : message('headings.nothing-to-add', { total: `${total}` }),
    terms,
  );
  return sheet.finish('headings', `${total}`);
}

function writeByte(value: number, wording: Wording): Working {
  const sheet = new Sheet(message('headings.title-to-binary', { number: `${value}` }), 10, { wording });
  const { table, weights, headings } = writeHeadings(sheet, false);
  table.write(1, -1, message('headings.label.bit'), 'label');
  table.write(2, -1, message('headings.label.left'), 'label');
  sheet.addStep(message('headings.start-to-binary'));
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
        ? message('headings.fits', { heading: `${weight}`, before: `${before}`, remaining: `${remaining}` })
        : message('headings.too-large', { heading: `${weight}`, before: `${before}` }),
      [headings[column]],
    );
    return cell;
  });
  const byte = cells.map(({ text }: Cell): string => text).join('');
  const result = BXCNumber.from(byte, 2);
  sheet.addStep(
    byte === `${result}`
      ? message('headings.byte', { byte })
      : message('headings.byte-with-zeros', { byte, result: `${result}` }),
    cells,
  );
  return sheet.finish('headings', result);
}

/** Converts 0 to 255 between decimal and binary or hex. Hex is converted through binary. */
export function changeByHeadings(lesson: Lesson, x: BXCNumber, to: number): void {
  if (to === 10) {
    changeBase(lesson, x, 2, { width: 2 });
    lesson.add(readByte(x, false, lesson.wording));
  } else {
    lesson.add(writeByte(x.toNumber(), lesson.wording));
    changeBase(lesson, x.toBase(2), to, { width: BYTE });
  }
}
