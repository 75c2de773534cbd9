// Converts to and from Roman numerals, from 1 to 3999.
import { format, parse } from '@bxc/convert';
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

function addTable(sheet: Sheet, headings: string[]): GridBuilder {
  const table = sheet.addGrid('table');
  table.writeRow(0, 0, headings, 'label');
  table.rule(0, 0, 1);
  return table;
}

export function toRoman(sheet: Sheet, value: number): Working {
  const table = addTable(sheet, ['part', 'letters']);
  const parts = [...`${value}`]
    .map((digit: string, index: number, { length }: string[]): number => Number(digit) * 10 ** (length - 1 - index))
    .filter((part: number): boolean => part > 0);
  const operandCells = parts.map(
    (part: number, index: number): Cell => table.write(index + 1, 0, `${part}`, 'operand'),
  );
  sheet.addStep(`Take one decimal place at a time: ${parts.join(' + ')}.`);
  const cells = parts.map((part: number, index: number): Cell => {
    const letters = format(part, 'roman');
    const cell = table.write(index + 1, 1, letters, 'result');
    sheet.addStep(`${part} is ${letters.length > 1 ? `${formatLetterSum(letters)}, which is ` : ''}${letters}.`, [
      operandCells[index],
    ]);
    return cell;
  });
  const result = cells.map(({ text }: Cell): string => text).join('');
  sheet.addStep(`Put them side by side, the largest first: ${result}.`, cells);
  return sheet.finish('roman', result);
}

export function fromRoman(sheet: Sheet, numeral: string): Working {
  const table = addTable(sheet, ['letters', 'value']);
  const groups = romanGroups(numeral);
  const operandCells = groups.map((group: string, index: number): Cell => table.write(index + 1, 0, group, 'operand'));
  sheet.addStep(`Split the numeral, and keep a smaller letter with a larger one that follows it: ${groups.join(' ')}.`);
  const cells = groups.map((group: string, index: number): Cell => {
    const cell = table.write(index + 1, 1, `${romanValue(group)}`, 'work');
    sheet.addStep(`${group} is ${group.length > 1 ? `${formatLetterSum(group)} = ` : ''}${cell.text}.`, [
      operandCells[index],
    ]);
    return cell;
  });
  const total = cells.reduce((sum: number, { text }: Cell): number => sum + Number(text), 0);
  table.rule(groups.length, 1, 1);
  table.write(groups.length + 1, 1, `${total}`, 'result');
  sheet.addStep(`Together they make ${total}.`, cells);
  return sheet.finish('roman', `${total}`);
}
