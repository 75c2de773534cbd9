// Converts letters and digits to and from ASCII codes, by counting on from "A", "a" or "0".
import type { Cell, Working } from '../paper/explanation.ts';
import { Sheet } from '../paper/sheet.ts';
import { inBase, pluralise } from '../paper/wording.ts';

const ASCII_BITS = 7;

export const codeOf = (character: string): number => character.charCodeAt(0);

export const formatCode = (code: number, base: number): string =>
  inBase(code, base).padStart(base === 2 ? ASCII_BITS : 0, '0');

export const formatCodes = (text: string, base: number): string =>
  [...text].map((character: string): string => formatCode(codeOf(character), base)).join(' ');

/** Returns the first character of the ASCII range (digits, capitals or small letters) that holds this one. */
export const firstOfKind = (character: string): string =>
  /\d/.test(character) ? '0' : /[A-Z]/.test(character) ? 'A' : 'a';

export function ascii(text: string, base: number, isEncoding: boolean): Working {
  const codes = formatCodes(text, base);
  const sheet = new Sheet(isEncoding ? `${text} as ASCII codes` : `${codes} from ASCII to text`, 10);
  const table = sheet.addGrid('table');
  const inColumnOrder = (row: string[]): string[] => (isEncoding ? row : row.reverse());
  const hasDecimalColumn = base !== 10;
  table.writeRow(0, 0, inColumnOrder(['character', ...(hasDecimalColumn ? ['decimal'] : []), 'code']), 'label');
  table.rule(0, 0, Infinity);
  const rows = [...text].map((character: string): string[] => inColumnOrder([character, formatCodes(character, base)]));
  const operandCells = rows.map(([from]: string[], index: number): Cell => table.write(index + 1, 0, from, 'operand'));
  sheet.addStep(
    'Each character has a code of its own. The capitals, the small letters and the figures each run in order.',
  );
  const cells = [...text].map((character: string, index: number): Cell => {
    const [code, first] = [codeOf(character), firstOfKind(character)];
    const [firstCode, offset] = [codeOf(first), code - codeOf(first)];
    if (hasDecimalColumn) table.write(index + 1, 1, `${code}`, 'work');
    const cell = table.write(index + 1, hasDecimalColumn ? 2 : 1, rows[index][1], 'result');
    const offsetPhrase = `${pluralise(offset, 'place')} after ${first}`;
    const codeText = formatCode(code, base);
    const sentence = isEncoding
      ? `${character} is ${offset > 0 ? `${offsetPhrase}, so its code is ${firstCode} + ${offset} = ` : ''}${code}${hasDecimalColumn ? `, which is ${codeText} in base ${base}` : ''}`
      : `${hasDecimalColumn ? `${codeText} is ${code} in decimal. ` : ''}${code} ${offset > 0 ? `= ${firstCode} + ${offset}, and ${offsetPhrase} comes` : 'is the code of'} ${character}`;
    sheet.addStep(`${sentence}.`, [operandCells[index]]);
    return cell;
  });
  const result = cells.map((cell: Cell): string => cell.text).join(isEncoding ? ' ' : '');
  sheet.addStep(`${isEncoding ? 'The codes are' : 'The text is'} ${result}.`, cells);
  return sheet.finish('ascii', result);
}
