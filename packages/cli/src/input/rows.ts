import { quote } from '@bxc/arithmetic/internal';
import type { Notes } from '../output/notes.ts';
import { readLines } from './lines.ts';
import type { InputFlags } from './text.ts';

export interface Row {
  /** Where it starts in the input. An argument has no line. */
  readonly line: number | undefined;
  /** Empty for an empty cell, which gets empty results. */
  readonly numeral: string;
  /** A CSV row's cells: one for each heading, and then any that are left over. */
  readonly cells?: readonly string[];
  /** Why the row cannot be converted, whatever its numeral is. */
  readonly fault?: string;
}

/** The input of a conversion. */
export interface Rows {
  readonly headings: readonly string[];
  /** False where the headings are made up, because a table has none. */
  readonly hasHeader: boolean;
  /** The index of the numerals' column. */
  readonly column: number;
  /** Whether the file's delimiter suggests a country where a point separates thousands. */
  readonly hasSemicolons: boolean;
  readonly batches: Iterable<Row[]> | AsyncIterable<Row[]>;
}

const ONE_COLUMN = { headings: ['input'], hasHeader: true, column: 0, hasSemicolons: false };

export function argumentRows(values: readonly string[]): Rows {
  const fault = (numeral: string): string | undefined => (numeral === '' ? 'The numeral is empty.' : undefined);
  return { ...ONE_COLUMN, batches: [values.map((numeral) => ({ line: undefined, numeral, fault: fault(numeral) }))] };
}

/** A spreadsheet that saves one column may quote its cells, and may leave delimiters after them. */
function bareCell(text: string): string {
  let end = text.length;
  while (text[end - 1] === ',' || text[end - 1] === ';') end--;
  const isQuoted = end > 1 && text[0] === '"' && text.indexOf('"', 1) === end - 1;
  return isQuoted ? text.slice(1, end - 1).trim() : text.slice(0, end);
}

export interface LineRules {
  readonly reads: (numeral: string) => boolean;
  /** Whether a bare comma may well divide two cells. */
  readonly doubtsCommas: boolean;
}

function lineRow(text: string, line: number, { reads, doubtsCommas }: LineRules): Row | undefined {
  const trimmed = text.trim();
  const last = trimmed.at(-1);
  const looksLikeCell = last === undefined || last === '"' || last === ',' || last === ';';
  // Spaces, quotation marks and commas can be digits.
  const numeral = looksLikeCell && (text === '' || !reads(text)) ? bareCell(trimmed) : text;
  if (numeral === '') return undefined;
  if (!doubtsCommas || trimmed[0] === '"' || !numeral.includes(',') || reads(numeral)) return { line, numeral };
  const fault = `A comma in ${quote(numeral)} may divide cells or be part of a number. Name the column with --column, or give --from-point.`;
  return { line, numeral, fault };
}

/** One numeral a line. Empty lines are skipped. */
export function lineRows(flags: InputFlags, notes: Notes, rules: LineRules): Rows {
  async function* batches(): AsyncGenerator<Row[]> {
    for await (const { firstLine, texts } of readLines(flags, notes)) {
      yield texts.map((text, index) => lineRow(text, firstLine + index, rules)).filter((row) => row !== undefined);
    }
  }
  return { ...ONE_COLUMN, batches: batches() };
}
