// Detects and parses tables whose columns are aligned with spaces, as `ls -l`, `df` and `column -t` print them.

import stringWidth from 'string-width';
import type { LineParser } from '../rows.ts';
import { startsAsNumber } from '../syntax/cells.ts';
import { isRowCount, startsAsComment } from '../syntax/comment-lines.ts';
import { normalizeName } from './header.ts';
import { mostFrequent, type Sample, textTableSample } from './sample.ts';

/** A range of terminal columns, from `start` up to but not including `end`. */
interface ColumnRange {
  start: number;
  end: number;
}

interface PositionedWord extends ColumnRange {
  /** The word's index in its line. It differs from `start` after a wide or combining character. */
  readonly at: number;
  readonly text: string;
}

const RULE = /^\s*[-=─]{2}[-=─\s]*$/;
const WIDE_GAP = /\S {2,}\S/;
const GROUPED_NUMBER = /^\s*[-+]?\d{1,3}(?: \d{3})+(?:[.,]\d+)?\s*$/;
/** A title may also contain the column's name, so this many lines that contain it are tried as the header. */
const MAX_HEADER_CANDIDATES = 5;

function wordsOf(line: string): PositionedWord[] {
  const isAscii = /^[ -~]*$/.test(line);
  let extraWidth = 0;
  return Array.from(line.matchAll(/[^ ]+/g), ({ 0: text, index: at }) => {
    const start = at + extraWidth;
    if (!isAscii) extraWidth += stringWidth(text) - text.length;
    return { at, text, start, end: at + text.length + extraWidth };
  });
}

function overlap(a: ColumnRange, b: ColumnRange): boolean {
  return a.start < b.end && b.start < a.end;
}

/** The ranges that some word occupies, which are divided by gaps that run down through every line. */
function occupiedRanges(rows: readonly PositionedWord[][]): ColumnRange[] {
  const ranges: ColumnRange[] = [];
  for (const { start, end } of rows.flat().sort((a, b) => a.start - b.start)) {
    const last = ranges.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else ranges.push({ start, end });
  }
  return ranges;
}

/** Finds the columns. A single space may be inside a cell, so it divides two only if each has a heading and data. */
function columnsOf(header: readonly PositionedWord[], rows: readonly PositionedWord[][]): ColumnRange[] {
  const dataRanges = occupiedRanges(rows);
  const isColumn = (range: ColumnRange): boolean =>
    [header, dataRanges].every((ranges) => ranges.some((other) => overlap(range, other)));
  const columns: ColumnRange[] = [];
  for (const range of occupiedRanges([[...header], ...rows])) {
    const last = columns.at(-1);
    if (last && range.start === last.end + 1 && !(isColumn(last) && isColumn(range))) last.end = range.end;
    else columns.push(range);
  }
  return columns;
}

/** Assigns the words to columns. Returns undefined if a word is not in exactly one column. */
function cellsByPosition(
  line: string,
  words: readonly PositionedWord[],
  columns: readonly ColumnRange[],
): string[] | undefined {
  const cells = columns.map(() => '');
  let column = 0;
  let firstWordOfCell: PositionedWord | undefined;
  for (const word of words) {
    for (; column + 1 < columns.length && word.start >= columns[column].end; column++) firstWordOfCell = undefined;
    if (word.end <= columns[column].start || word.end > (columns[column + 1]?.start ?? Infinity)) return undefined;
    firstWordOfCell ??= word;
    cells[column] = line.slice(firstWordOfCell.at, word.at + word.text.length);
  }
  return cells;
}

function mayBeProse(line: string, followsBlankLine: boolean): boolean {
  const text = line.trim();
  return (
    isRowCount(text) ||
    (!WIDE_GAP.test(text) && (startsAsComment(text) || (followsBlankLine && !/^[-+−.#]?\d/.test(text))))
  );
}

/** Creates a parser for the table that starts at line `top`. If `columns` is undefined, each word is a cell. */
function createLineParser(top: number, columns: readonly ColumnRange[] | undefined, width: number): LineParser {
  let followsBlankLine = false;
  return (line, index) => {
    if (index < top) return 'outside';
    if (RULE.test(line) && (index === top + 1 || /[-=─]{3}/.test(line))) return 'rule';
    const words = wordsOf(line);
    if (words.length === 0) {
      followsBlankLine = true;
      return 'outside';
    }
    const cells = columns ? cellsByPosition(line, words, columns) : words.map(({ text }) => text);
    const isProse =
      index > top &&
      mayBeProse(line, followsBlankLine) &&
      (isRowCount(line.trim()) || !cells?.slice(1).some(startsAsNumber));
    if (cells?.length !== width || isProse) {
      return { cells: [line.trim()], error: 'The row does not line up with the columns of the table.' };
    }
    followsBlankLine = false;
    return { cells };
  };
}

function bodyOf(lines: readonly string[]): string[] {
  let followsBlankLine = false;
  return lines.filter((line) => {
    const isBlank = line.trim() === '';
    const isRow = !isBlank && !RULE.test(line) && !mayBeProse(line, followsBlankLine);
    followsBlankLine = isBlank || (followsBlankLine && !isRow);
    return isRow;
  });
}

function sampleFrom(lines: readonly string[], top: number, isHeader: boolean, minWidth: number): Sample | undefined {
  const body = bodyOf(lines.slice(top + 1));
  // Numerals such as 1 024 are one column and not two, unless the user asks for a second column.
  if (
    minWidth < 2 &&
    !WIDE_GAP.test(lines[top]) &&
    body.some((line) => GROUPED_NUMBER.test(line)) &&
    !body.some((line) => WIDE_GAP.test(line))
  ) {
    if (body.every((line) => GROUPED_NUMBER.test(line) || !line.trim().includes(' '))) return undefined;
  }
  const firstLineWords = wordsOf(lines[top]);
  const rows = body.map(wordsOf);
  const columns = isHeader ? columnsOf(firstLineWords, rows) : occupiedRanges([firstLineWords, ...rows]);
  // A long cell shifts the cells after it, and some programs do not pad at all. Such rows are split at every space.
  const columnsMatchHeader =
    columns.length === firstLineWords.length ||
    (columns.length > 1 && columns.length === lines[top].trim().split(/ {2,}/).length);
  const splitsOnSpaces = !columnsMatchHeader && rows.every(({ length }) => length === firstLineWords.length);
  const width = splitsOnSpaces ? firstLineWords.length : columns.length;
  if (width < 2 || rows.length < Number(isHeader)) return undefined;
  const createParser = (): LineParser => createLineParser(top, splitsOnSpaces ? undefined : columns, width);
  return textTableSample(lines, { isAligned: true, splitsOnSpaces, createParser });
}

/** Skips titles, such as the `total` line of `ls -l`. A title has fewer words than the rows and no padding. */
function firstLineOfTable(lines: readonly string[]): number {
  const countWords = (line: string): number => line.trim().split(/ +/).length;
  const [typicalWordCount] = mostFrequent(bodyOf(lines).map(countWords));
  const isTitle = (line: string): boolean =>
    !WIDE_GAP.test(line) && (countWords(line) < typicalWordCount || startsAsComment(line));
  return lines.findIndex((line) => line.trim() !== '' && !RULE.test(line) && !isTitle(line));
}

/** Yields a sample for each line that may start an aligned table. A line with a tab or `delimiter` in it cannot. */
export function* alignedSamples(
  lines: readonly string[],
  names: readonly string[],
  delimiter: string | undefined,
  minWidth: number,
): Generator<Sample> {
  const paddedNames = names.map((name) => ` ${normalizeName(name)} `);
  const containsName = (line: string): boolean => paddedNames.some((name) => ` ${normalizeName(line)} `.includes(name));
  const headerCandidates =
    names.length > 0 ? lines.flatMap((line, index) => (containsName(line) ? [index] : [])) : [firstLineOfTable(lines)];
  const isPadded = (top: number): number => Number(WIDE_GAP.test(lines[top] ?? ''));
  for (const top of headerCandidates.slice(0, MAX_HEADER_CANDIDATES).sort((a, b) => isPadded(b) - isPadded(a))) {
    const line = lines[top];
    if (line === undefined || line.includes('\t') || (delimiter !== undefined && line.includes(delimiter))) continue;
    const isHeader = names.length > 0 || !wordsOf(line).some(({ text }) => /^[-+\d.,]+$/.test(text));
    const sample = sampleFrom(lines, top, isHeader, minWidth);
    if (sample) yield sample;
  }
}
