// Reads numerals that are not in a table: arguments, and the lines of a list.

import { quote } from '@bxc/arithmetic/errors';
import { impliedPoint, joinLines, WrappedNumberDetector } from '@bxc/convert/reading';
import { readJoined } from '../../input/joined.ts';
import { linesOf } from '../../input/lines.ts';
import type { TextSource } from '../../input/text.ts';
import type { Notes } from '../../output/notes.ts';
import { isTableFile, type NumeralSyntax, type TableFlags } from '../options.ts';
import type { Row, RowSource } from '../rows.ts';
import { isCommentLine } from '../syntax/comment-lines.ts';
import { closingQuote, unescapeQuotes } from '../syntax/quoting.ts';
import { withoutComment } from './list-comments.ts';

const ONE_COLUMN = { headings: ['input'], hasHeader: true, columns: [0] };

/** Removes the quotation marks and trailing delimiters that a spreadsheet may add when it saves a single column. */
function unwrapCell(text: string, hasSpaceDigit: boolean): string {
  let end = text.length;
  while (text[end - 1] === ',' || text[end - 1] === ';') end--;
  if (text[0] !== '"' || closingQuote(text, 0) !== end - 1) return text.slice(0, end);
  const cell = unescapeQuotes(text.slice(1, end - 1));
  return hasSpaceDigit ? cell : cell.trim();
}

function numeralIn(text: string, syntax: NumeralSyntax): string {
  const trimmed = text.trim();
  const lastCharacter = trimmed.at(-1);
  if (lastCharacter !== undefined && lastCharacter !== '"' && lastCharacter !== ',' && lastCharacter !== ';')
    return text;
  // In a custom alphabet, spaces, quotation marks and commas can be digits.
  const mayBeDigit = lastCharacter === '"' ? syntax.hasQuoteDigit : text !== '' && !syntax.takesEitherPoint;
  const isNumeral = mayBeDigit && syntax.reads(text);
  return isNumeral ? text : unwrapCell(trimmed, syntax.hasSpaceDigit);
}

/** Splits a line for `--split`: at spaces, and also at commas and semicolons unless the word is a valid numeral. */
function splitRows(text: string, line: number | undefined, syntax: NumeralSyntax, { fromPoint }: TableFlags): Row[] {
  const rowsOf = (word: string): Row[] => {
    if (!syntax.takesEitherPoint || fromPoint !== undefined || !word.includes(',')) {
      if (syntax.reads(word)) return [{ line, numeral: word }];
    } else if (syntax.reads(word, ',') && !word.includes('.')) {
      const error = `The comma in ${quote(word)} may separate two numbers or be part of one. Put a space after it, or give --from-point.`;
      return [{ line, numeral: word, error }];
    } else if (impliedPoint(word) !== undefined && syntax.reads(word)) {
      return [{ line, numeral: word }];
    }
    return word.split(/[,;]/).flatMap((numeral) => (numeral === '' ? [] : [{ line, numeral }]));
  };
  return text.split(/[ \t\r\n]+/).flatMap((word) => {
    const numeral = numeralIn(word, syntax);
    return numeral === '' ? [] : rowsOf(numeral);
  });
}

export function argumentRows(
  values: readonly string[],
  syntax: NumeralSyntax,
  flags: TableFlags,
): RowSource & { readonly batches: Row[][] } {
  const rowsOf = (numeral: string): Row[] =>
    flags.split
      ? splitRows(numeral, undefined, syntax, flags)
      : [{ line: undefined, numeral, error: numeral === '' ? 'The numeral is empty.' : undefined }];
  return { ...ONE_COLUMN, batches: [(flags.join ? [joinLines(values.join('\n'))] : values).flatMap(rowsOf)] };
}

export async function joinedRows(syntax: NumeralSyntax, flags: TableFlags, notes: Notes): Promise<RowSource> {
  const numeral = await readJoined(flags, notes, syntax.hasBackslashDigit, (line) => withoutComment(line, syntax));
  return { ...ONE_COLUMN, batches: [numeral === '' ? [] : [{ line: undefined, numeral }]] };
}

/** Reads one numeral from each line, or any number of them with `--split`. Empty lines are skipped. */
export function lineRows(source: TextSource, syntax: NumeralSyntax, flags: TableFlags): RowSource {
  const isTable = isTableFile(source.path);
  const isCommaAmbiguous = isTable && flags.fromPoint === undefined;
  const wrapDetector = new WrappedNumberDetector();

  function lineRow(fullLine: string, line: number, lastLine: number | undefined): Row | undefined {
    if (isCommentLine(fullLine.trim(), true) && !syntax.reads(fullLine)) return undefined;
    // In a CSV or TSV file, what looks like a trailing comment may be more cells.
    const text = isTable && /[,;\t]/.test(fullLine) ? fullLine : withoutComment(fullLine, syntax);
    wrapDetector.add(text);
    const numeral = numeralIn(text, syntax);
    if (numeral === '') return undefined;
    const isAmbiguous = isCommaAmbiguous && numeral.includes(',') && text.trimStart()[0] !== '"';
    if (!isAmbiguous || (!syntax.takesEitherPoint && syntax.reads(numeral))) return { line, lastLine, numeral };
    const error = `A comma in ${quote(numeral)} may separate cells or be part of a number. Name the column with --column, or give --from-point.`;
    return { line, lastLine, numeral, error };
  }

  async function* batches(): AsyncGenerator<Row[]> {
    for await (const { firstLine, lastLine, texts } of linesOf(source, syntax.hasBackslashDigit)) {
      yield flags.split
        ? texts.flatMap((text, index) =>
            splitRows(withoutComment(text, syntax, true), firstLine + index, syntax, flags),
          )
        : texts.map((text, index) => lineRow(text, firstLine + index, lastLine)).filter((row) => row !== undefined);
    }
    const note = wrapDetector.note();
    source.notes.add(note && { ...note, message: `${note.message} To read it as one, give --join.` });
  }
  return { ...ONE_COLUMN, file: source.name, batches: batches() };
}
