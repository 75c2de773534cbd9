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

export const firstOfKind = (character: string): string =>
  /\d/.test(character) ? '0' : /[A-Z]/.test(character) ? 'A' : 'a';

export function ascii(text: string, base: number, isWriting: boolean): Working {
  const codes = formatCodes(text, base);
  const sheet = new Sheet(isWriting ? `${text} as ASCII codes` : `${codes} from ASCII to text`, 10);
  const table = sheet.addGrid('table');
  const ordered = (row: string[]): string[] => (isWriting ? row : row.reverse());
  const hasMiddle = base !== 10;
  table.writeRow(0, 0, ordered(['character', ...(hasMiddle ? ['decimal'] : []), 'code']), 'label');
  table.rule(0, 0, Infinity);
  const rows = [...text].map((character: string): string[] => ordered([character, formatCodes(character, base)]));
  const given = rows.map(([from]: string[], at: number): Cell => table.write(at + 1, 0, from, 'operand'));
  sheet.addStep(
    'Each character has a code of its own. The capitals, the small letters and the figures each run in order.',
  );
  const cells = [...text].map((character: string, at: number): Cell => {
    const [code, first] = [codeOf(character), firstOfKind(character)];
    const [start, gap] = [codeOf(first), code - codeOf(first)];
    if (hasMiddle) table.write(at + 1, 1, `${code}`, 'work');
    const cell = table.write(at + 1, hasMiddle ? 2 : 1, rows[at][1], 'result');
    const place = `${pluralise(gap, 'place')} after ${first}`;
    const written = formatCode(code, base);
    const found = isWriting
      ? `${character} is ${gap > 0 ? `${place}, so its code is ${start} + ${gap} = ` : ''}${code}${hasMiddle ? `, which is ${written} in base ${base}` : ''}`
      : `${hasMiddle ? `${written} is ${code} in decimal. ` : ''}${code} ${gap > 0 ? `= ${start} + ${gap}, and ${place} comes` : 'is the code of'} ${character}`;
    sheet.addStep(`${found}.`, [given[at]]);
    return cell;
  });
  const result = cells.map((cell: Cell): string => cell.text).join(isWriting ? ' ' : '');
  sheet.addStep(`${isWriting ? 'The codes are' : 'The text is'} ${result}.`, cells);
  return sheet.finish('ascii', result);
}
