// Numerals that are not in a table: arguments, and the lines of a list.

import { quote } from '@bxc/arithmetic/errors';
import { impliedPoint, joinLines, WrappedNumberDetector } from '@bxc/convert/reading';
import type { Converter } from '../../convert/converter.ts';
import type { ConvertFlags } from '../../convert/flags.ts';
import { readJoined } from '../../input/joined.ts';
import { linesOf } from '../../input/lines.ts';
import type { TextSource } from '../../input/text.ts';
import type { Notes } from '../../output/notes.ts';
import type { Row, RowSource } from '../rows.ts';
import { isCommentLine } from '../syntax/comment-lines.ts';
import { withoutComment } from './list-comments.ts';

export const TABLE_FILE = /\.[ct]sv$/i;

const ONE_COLUMN = { headings: ['input'], hasHeader: true, columns: [0] };

/** A spreadsheet that saves one column may quote its cells, and may leave delimiters after them. */
function unwrapCell(text: string, hasSpaceDigit: boolean): string {
  let end = text.length;
  while (text[end - 1] === ',' || text[end - 1] === ';') end--;
  const inside = text.slice(1, end - 1);
  const isQuoted = end > 1 && text[0] === '"' && text[end - 1] === '"' && !inside.replaceAll('""', '').includes('"');
  if (!isQuoted) return text.slice(0, end);
  return (hasSpaceDigit ? inside : inside.trim()).replaceAll('""', '"');
}

function numeralIn(text: string, converter: Converter): string {
  const trimmed = text.trim();
  const last = trimmed.at(-1);
  if (last !== undefined && last !== '"' && last !== ',' && last !== ';') return text;
  // Spaces, quotation marks and commas can be digits.
  const mayBeDigit = last === '"' ? converter.hasQuoteDigit : text !== '' && !converter.takesEitherPoint;
  const isNumeral = mayBeDigit && converter.reads(text);
  return isNumeral ? text : unwrapCell(trimmed, converter.hasSpaceDigit);
}

/** Spaces divide the numerals of a line. So do commas and semicolons, except inside a word that is one numeral. */
function splitRows(text: string, line: number | undefined, converter: Converter, { fromPoint }: ConvertFlags): Row[] {
  const rowsOf = (word: string): Row[] => {
    if (!converter.takesEitherPoint || fromPoint !== undefined || !word.includes(',')) {
      if (converter.reads(word)) return [{ line, numeral: word }];
    } else if (converter.reads(word, ',') && !word.includes('.')) {
      const fault = `The comma in ${quote(word)} may divide two numerals or be part of one. Put a space after it, or give --from-point.`;
      return [{ line, numeral: word, fault }];
    } else if (impliedPoint(word) !== undefined && converter.reads(word)) {
      return [{ line, numeral: word }];
    }
    return word.split(/[,;]/).flatMap((numeral) => (numeral === '' ? [] : [{ line, numeral }]));
  };
  return text.split(/[ \t\r\n]+/).flatMap((word) => {
    const numeral = numeralIn(word, converter);
    return numeral === '' ? [] : rowsOf(numeral);
  });
}

export function argumentRows(
  values: readonly string[],
  converter: Converter,
  flags: ConvertFlags,
): RowSource & { readonly batches: Row[][] } {
  const rowsOf = (numeral: string): Row[] =>
    flags.split
      ? splitRows(numeral, undefined, converter, flags)
      : [{ line: undefined, numeral, fault: numeral === '' ? 'The numeral is empty.' : undefined }];
  return { ...ONE_COLUMN, batches: [(flags.join ? [joinLines(values.join('\n'))] : values).flatMap(rowsOf)] };
}

export async function joinedRows(converter: Converter, flags: ConvertFlags, notes: Notes): Promise<RowSource> {
  const numeral = await readJoined(flags, notes, converter.hasBackslashDigit, (line) =>
    withoutComment(line, converter),
  );
  return { ...ONE_COLUMN, batches: [numeral === '' ? [] : [{ line: undefined, numeral }]] };
}

/** One numeral a line, or with `--split` any number. Empty lines are skipped. */
export function lineRows(source: TextSource, converter: Converter, flags: ConvertFlags): RowSource {
  const isTableFile = TABLE_FILE.test(source.path ?? '');
  const isCommaAmbiguous = isTableFile && flags.fromPoint === undefined;
  const wraps = new WrappedNumberDetector();

  function lineRow(whole: string, line: number, lastLine: number | undefined): Row | undefined {
    if (isCommentLine(whole.trim(), true) && !converter.reads(whole)) return undefined;
    // In a table, what follows a mark may be further cells.
    const text = isTableFile && /[,;\t]/.test(whole) ? whole : withoutComment(whole, converter);
    wraps.add(text);
    const numeral = numeralIn(text, converter);
    if (numeral === '') return undefined;
    const isAmbiguous = isCommaAmbiguous && numeral.includes(',') && text.trimStart()[0] !== '"';
    if (!isAmbiguous || (!converter.takesEitherPoint && converter.reads(numeral))) return { line, lastLine, numeral };
    const fault = `A comma in ${quote(numeral)} may divide cells or be part of a number. Name the column with --column, or give --from-point.`;
    return { line, lastLine, numeral, fault };
  }

  async function* batches(): AsyncGenerator<Row[]> {
    for await (const { firstLine, lastLine, texts } of linesOf(source, converter.hasBackslashDigit)) {
      yield flags.split
        ? texts.flatMap((text, index) =>
            splitRows(withoutComment(text, converter, true), firstLine + index, converter, flags),
          )
        : texts.map((text, index) => lineRow(text, firstLine + index, lastLine)).filter((row) => row !== undefined);
    }
    const note = wraps.note();
    source.notes.add(note && { ...note, message: `${note.message} To read it as one, give --join.` });
  }
  return { ...ONE_COLUMN, file: source.name, batches: batches() };
}
