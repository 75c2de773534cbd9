// Converts letters and digits to and from ASCII codes, by counting on from "A", "a" or "0".
import { message } from '../messages/machine.generated.ts';
import type { Message, Wording } from '../messages/message.ts';
import type { Cell, Working } from '../paper/explanation.ts';
import { Sheet } from '../paper/sheet.ts';
import { inBase } from '../paper/wording.ts';

const ASCII_BITS = 7;

export const codeOf = (character: string): number => character.charCodeAt(0);

export const formatCode = (code: number, base: number): string =>
  inBase(code, base).padStart(base === 2 ? ASCII_BITS : 0, '0');

export const formatCodes = (text: string, base: number): string =>
  [...text].map((character: string): string => formatCode(codeOf(character), base)).join(' ');

/** Returns the first character of the ASCII range (digits, capitals or small letters) that holds this one. */
export const firstOfKind = (character: string): string =>
  /\d/.test(character) ? '0' : /[A-Z]/.test(character) ? 'A' : 'a';

/** Returns the sentence that finds a character's code, or the character that has a code. */
function countingSentence(character: string, base: number, isEncoding: boolean): Message {
  const [code, first] = [codeOf(character), firstOfKind(character)];
  const offset = code - codeOf(first);
  const values = { character, code: `${code}`, numeral: formatCode(code, base), base };
  if (offset === 0) return message(isEncoding ? 'ascii.encode-first' : 'ascii.decode-first', values);
  return message(isEncoding ? 'ascii.encode' : 'ascii.decode', {
    ...values,
    offset,
    first,
    firstCode: `${codeOf(first)}`,
  });
}

export function ascii(text: string, base: number, isEncoding: boolean, wording: Wording): Working {
  const codes = formatCodes(text, base);
  const sheet = new Sheet(
    isEncoding ? message('ascii.title-encode', { text }) : message('ascii.title-decode', { codes }),
    10,
    { wording },
  );
  const table = sheet.addGrid('table');
  const inColumnOrder = <Item>(row: Item[]): Item[] => (isEncoding ? row : row.reverse());
  const hasDecimalColumn = base !== 10;
  table.writeRow(
    0,
    0,
    inColumnOrder([
      message('ascii.label.character'),
      ...(hasDecimalColumn ? [message('ascii.label.decimal')] : []),
      message('ascii.label.code'),
    ]),
    'label',
  );
  table.rule(0, 0, Infinity);
  const rows = [...text].map((character: string): string[] => inColumnOrder([character, formatCodes(character, base)]));
  const operandCells = rows.map(([from]: string[], index: number): Cell => table.write(index + 1, 0, from, 'operand'));
  sheet.addStep(message('ascii.start'));
  const cells = [...text].map((character: string, index: number): Cell => {
    if (hasDecimalColumn) table.write(index + 1, 1, `${codeOf(character)}`, 'work');
    const cell = table.write(index + 1, hasDecimalColumn ? 2 : 1, rows[index][1], 'result');
    sheet.addStep(countingSentence(character, base, isEncoding), [operandCells[index]]);
    return cell;
  });
  const result = cells.map((cell: Cell): string => cell.text).join(isEncoding ? ' ' : '');
  sheet.addStep(isEncoding ? message('ascii.codes', { result }) : message('ascii.text', { text: result }), cells);
  return sheet.finish('ascii', result);
}
