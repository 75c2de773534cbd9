// Tables whose columns are lined up with spaces, as `ls -l`, `df` and `column -t` print them.

import stringWidth from 'string-width';
import { isRowCount, startsAsRemark } from '../input/remark-lines.ts';
import type { Divider } from '../input/rows.ts';
import { startsAsNumber } from './dialect.ts';
import { drawnSample } from './drawn.ts';
import { fold } from './layout.ts';
import { commonest, type Sample } from './sample.ts';

/** Places on a line, as a terminal counts them. */
interface Stretch {
  start: number;
  end: number;
}

interface Word extends Stretch {
  readonly at: number;
  readonly text: string;
}

const RULE = /^\s*[-=─]{2}[-=─\s]*$/;
const WIDE_GAP = /\S {2,}\S/;
const GROUPED_NUMBER = /^\s*[-+]?\d{1,3}(?: \d{3})+(?:[.,]\d+)?\s*$/;
/** A line that holds the name may be a title, but not a great many of them. */
const MOST_HEADERS = 5;

function wordsOf(line: string): Word[] {
  const isAscii = /^[ -~]*$/.test(line);
  let excess = 0;
  return Array.from(line.matchAll(/[^ ]+/g), ({ 0: text, index: at }) => {
    const start = at + excess;
    if (!isAscii) excess += stringWidth(text) - text.length;
    return { at, text, start, end: at + text.length + excess };
  });
}

function overlap(a: Stretch, b: Stretch): boolean {
  return a.start < b.end && b.start < a.end;
}

/** The stretches between the gaps that run down through every line. */
function stretchesOf(rows: readonly Word[][]): Stretch[] {
  const stretches: Stretch[] = [];
  for (const { start, end } of rows.flat().sort((a, b) => a.start - b.start)) {
    const last = stretches.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else stretches.push({ start, end });
  }
  return stretches;
}

/** One space may also stand inside a heading or a cell. It divides only what has both a heading and cells. */
function columnsOf(header: readonly Word[], rows: readonly Word[][]): Stretch[] {
  const filled = stretchesOf(rows);
  const isColumn = (stretch: Stretch): boolean =>
    [header, filled].every((taken) => taken.some((other) => overlap(stretch, other)));
  const columns: Stretch[] = [];
  for (const stretch of stretchesOf([[...header], ...rows])) {
    const last = columns.at(-1);
    if (last && stretch.start === last.end + 1 && !(isColumn(last) && isColumn(stretch))) last.end = stretch.end;
    else columns.push(stretch);
  }
  return columns;
}

/** Undefined where a word does not stand in exactly one column. */
function cellsByPlace(line: string, words: readonly Word[], columns: readonly Stretch[]): string[] | undefined {
  const cells = columns.map(() => '');
  let column = 0;
  let first: Word | undefined;
  for (const word of words) {
    for (; column + 1 < columns.length && word.start >= columns[column].end; column++) first = undefined;
    if (word.end <= columns[column].start || word.end > (columns[column + 1]?.start ?? Infinity)) return undefined;
    first ??= word;
    cells[column] = line.slice(first.at, word.at + word.text.length);
  }
  return cells;
}

function mayBeProse(line: string, followsGap: boolean): boolean {
  const text = line.trim();
  return (
    isRowCount(text) || (!WIDE_GAP.test(text) && (startsAsRemark(text) || (followsGap && !/^[-+−.#]?\d/.test(text))))
  );
}

/** With no columns, each word is a cell. */
function dividerFor(top: number, columns: readonly Stretch[] | undefined, width: number): Divider {
  let followsGap = false;
  return (line, index) => {
    if (index < top) return 'outside';
    if (RULE.test(line) && (index === top + 1 || /[-=─]{3}/.test(line))) return 'rule';
    const words = wordsOf(line);
    if (words.length === 0) {
      followsGap = true;
      return 'outside';
    }
    const cells = columns ? cellsByPlace(line, words, columns) : words.map(({ text }) => text);
    const isProse =
      index > top && mayBeProse(line, followsGap) && (isRowCount(line.trim()) || !cells?.slice(1).some(startsAsNumber));
    if (cells?.length !== width || isProse) {
      return { cells: [line.trim()], fault: 'The row does not line up with the columns of the table.' };
    }
    followsGap = false;
    return { cells };
  };
}

function bodyOf(lines: readonly string[]): string[] {
  let followsGap = false;
  return lines.filter((line) => {
    const isBlank = line.trim() === '';
    const isRow = !isBlank && !RULE.test(line) && !mayBeProse(line, followsGap);
    followsGap = isBlank || (followsGap && !isRow);
    return isRow;
  });
}

function sampleFrom(lines: readonly string[], top: number, isHeader: boolean, leastWidth: number): Sample | undefined {
  const body = bodyOf(lines.slice(top + 1));
  // One column of numerals such as 1 024 is not two, unless the user asks for a second column.
  if (
    leastWidth < 2 &&
    !WIDE_GAP.test(lines[top]) &&
    body.some((line) => GROUPED_NUMBER.test(line)) &&
    !body.some((line) => WIDE_GAP.test(line))
  ) {
    if (body.every((line) => GROUPED_NUMBER.test(line) || !line.trim().includes(' '))) return undefined;
  }
  const first = wordsOf(lines[top]);
  const rows = body.map(wordsOf);
  const columns = isHeader ? columnsOf(first, rows) : stretchesOf([first, ...rows]);
  // A long cell pushes its neighbours aside, and some programs do not pad at all. Then only the count of words tells.
  const looksRight =
    columns.length === first.length ||
    (columns.length > 1 && columns.length === lines[top].trim().split(/ {2,}/).length);
  const goesByWords = !looksRight && rows.every(({ length }) => length === first.length);
  const width = goesByWords ? first.length : columns.length;
  if (width < 2 || rows.length < Number(isHeader)) return undefined;
  const newDivider = (): Divider => dividerFor(top, goesByWords ? undefined : columns, width);
  return drawnSample(lines, { isAligned: true, goesByWords, newDivider });
}

/** Titles, such as the `total` of `ls -l`, have fewer words than the rows and no padding. */
function firstLineOfTable(lines: readonly string[]): number {
  const countWords = (line: string): number => line.trim().split(/ +/).length;
  const [usual] = commonest(bodyOf(lines).map(countWords));
  const isTitle = (line: string): boolean => !WIDE_GAP.test(line) && (countWords(line) < usual || startsAsRemark(line));
  return lines.findIndex((line) => line.trim() !== '' && !RULE.test(line) && !isTitle(line));
}

/** A sample for each line that may start the table. One that holds the file's `delimiter` starts another kind. */
export function* alignedSamples(
  lines: readonly string[],
  names: readonly string[],
  delimiter: string | undefined,
  leastWidth: number,
): Generator<Sample> {
  const sought = names.map((name) => ` ${fold(name)} `);
  const holdsName = (line: string): boolean => sought.some((name) => ` ${fold(line)} `.includes(name));
  const named =
    names.length > 0 ? lines.flatMap((line, index) => (holdsName(line) ? [index] : [])) : [firstLineOfTable(lines)];
  const isPadded = (top: number): number => Number(WIDE_GAP.test(lines[top] ?? ''));
  for (const top of named.slice(0, MOST_HEADERS).sort((a, b) => isPadded(b) - isPadded(a))) {
    const line = lines[top];
    if (line === undefined || line.includes('\t') || (delimiter !== undefined && line.includes(delimiter))) continue;
    const isHeader = names.length > 0 || !wordsOf(line).some(({ text }) => /^[-+\d.,]+$/.test(text));
    const sample = sampleFrom(lines, top, isHeader, leastWidth);
    if (sample) yield sample;
  }
}
