// Converts to and from Roman numerals, from 1 to 3999.
import { format, parse } from '@bxc/convert';
import { message } from '../messages/bases.generated.ts';
import type { Message } from '../messages/message.ts';
import type { Cell, Working } from '../paper/explanation.ts';
import type { GridBuilder, Sheet } from '../paper/sheet.ts';

const PAIR_OR_RUN = /C[MD]|X[CL]|I[XV]|(.)\1*/g;

export const romanValue = (letters: string): number => parse(letters, 'roman').toNumber();

/** Splits a numeral into subtractive pairs, such as IX, and runs of one letter. */
export const romanGroups = (numeral: string): string[] => numeral.match(PAIR_OR_RUN) ?? [];

export const isSubtractivePair = (group: string): boolean => group.length === 2 && group[0] !== group[1];

function formatLetterSum(letters: string): string {
  const values = [...letters].map(romanValue);
  return isSubtractivePair(letters) && values[0] < values[1] ? `${values[1]} − ${values[0]}` : values.join(' + ');
}

function addTable(sheet: Sheet, headings: Message[]): GridBuilder {
  const table = sheet.addGrid('table');
  table.writeRow(0, 0, headings, 'label');
  table.rule(0, 0, 1);
  return table;
}

export function toRoman(sheet: Sheet, value: number): Working {
  const table = addTable(sheet, [message('roman.label.part'), message('roman.label.letters')]);
  const parts = [...`${value}`]
    .map((digit: string, index: number, { length }: string[]): number => Number(digit) * 10 ** (length - 1 - index))
    .filter((part: number): boolean => part > 0);
  const operandCells = parts.map(
    (part: number, index: number): Cell => table.write(index + 1, 0, `${part}`, 'operand'),
  );
  sheet.addStep(message('roman.split-number', { sum: parts.join(' + ') }));
  const cells = parts.map((part: number, index: number): Cell => {
    const letters = format(part, 'roman');
    const cell = table.write(index + 1, 1, letters, 'result');
    sheet.addStep(
      letters.length > 1
        ? message('roman.write-letters', { part: `${part}`, sum: formatLetterSum(letters), letters })
        : message('roman.write-letter', { part: `${part}`, letter: letters }),
      [operandCells[index]],
    );
    return cell;
  });
  const result = cells.map(({ text }: Cell): string => text).join('');
  sheet.addStep(message('roman.join', { result }), cells);
  return sheet.finish('roman', result);
}

export function fromRoman(sheet: Sheet, numeral: string): Working {
  const table = addTable(sheet, [message('roman.label.letters'), message('roman.label.value')]);
  const groups = romanGroups(numeral);
  const operandCells = groups.map((group: string, index: number): Cell => table.write(index + 1, 0, group, 'operand'));
  sheet.addStep(message('roman.split-numeral', { groups: groups.join(' ') }));
  const cells = groups.map((group: string, index: number): Cell => {
    const cell = table.write(index + 1, 1, `${romanValue(group)}`, 'work');
    sheet.addStep(
      group.length > 1
        ? message('roman.read-letters', { letters: group, sum: formatLetterSum(group), value: cell.text })
        : message('roman.read-letter', { letter: group, value: cell.text }),
      [operandCells[index]],
    );
    return cell;
  });
  const total = cells.reduce((sum: number, { text }: Cell): number => sum + Number(text), 0);
  table.rule(groups.length, 1, 1);
  table.write(groups.length + 1, 1, `${total}`, 'result');
  sheet.addStep(message('roman.total', { total: `${total}` }), cells);
  return sheet.finish('roman', `${total}`);
}
