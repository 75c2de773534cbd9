// Detects a table's layout, by trying each kind of table on a growing head, which is the start of the input.

import { quote } from '@bxc/arithmetic/errors';
import { Failure, UsageFailure } from '../../errors/failure.ts';
import { MAX_LINE_LENGTH } from '../../input/lines.ts';
import { JSON_MESSAGE, startsAsJson } from '../../input/other-formats.ts';
import { isBlank } from '../syntax/cells.ts';
import { alignedSamples } from './aligned.ts';
import { findColumns, hasOnlyNumbers, minWidthOf, searchKeysOf } from './columns.ts';
import type { TableLayout, TableQuery } from './header.ts';
import { AbridgedHead } from './long-cells.ts';
import { ruledSamples } from './ruled.ts';
import { bestSample, type Sample, sampleOf } from './sample.ts';

/** On a tie the earlier delimiter wins. The comma comes late because it is the likeliest to occur inside cells. */
const DELIMITERS = ['\t', ';', ',', '|'];
/** Detection stops at this many rows if it has found a header with a valid numeral below it. */
const SUFFICIENT_ROWS = 200;
/** Otherwise it stops at `MAX_SAMPLE_ROWS`, or at `MIN_SAMPLE_ROWS` once the head is long, which bounds the memory. */
const MAX_SAMPLE_ROWS = 10_000;
const MIN_SAMPLE_ROWS = 3;
const LONG_HEAD_LENGTH = 1 << 22;
const INITIAL_HEAD_LENGTH = 1 << 13;
const MAX_HEAD_LENGTH = 2 * MAX_LINE_LENGTH;

function abridge(head: string, isWholeInput: boolean, { delimiter, quote: quotes = true }: TableQuery): AbridgedHead {
  const candidates = delimiter === undefined ? DELIMITERS : [delimiter];
  return new AbridgedHead(head, isWholeInput, quotes ? candidates : []);
}

function restored(sample: Sample, abridged: AbridgedHead): Sample {
  if (abridged.omittedLength === 0) return sample;
  return { ...sample, records: sample.records.map((cells) => cells.map((cell) => abridged.restore(cell))) };
}

function delimitedSamples(head: string, query: TableQuery): Sample[] {
  const { delimiter, quote: quotes = true } = query;
  // The delimiters that do not occur all give the same sample.
  const firstAbsentDelimiter = DELIMITERS.find((candidate) => !head.includes(candidate));
  const candidates = DELIMITERS.filter((candidate) => candidate === firstAbsentDelimiter || head.includes(candidate));
  return (delimiter === undefined ? candidates : [delimiter])
    .map((candidate) => sampleOf(head, { delimiter: candidate, quotes }, minWidthOf(query)))
    .filter(({ width }) => width > 0);
}

function tryFindColumns(samples: readonly Sample[], query: TableQuery): TableLayout | Failure {
  if (samples.length === 0) {
    const column = quote(query.columns[0]);
    return new Failure(`The input has no rows, or a quotation mark is not closed, so there is no column ${column}.`);
  }
  try {
    return findColumns(samples, query);
  } catch (error) {
    if (error instanceof Failure && !(error instanceof UsageFailure)) return error;
    throw error;
  }
}

function rowsOf({ sample, skipped }: TableLayout): string[][] {
  return sample.records.slice(skipped).filter((record) => !isBlank(record));
}

function hasValidFirstRow(layout: TableLayout, { reads }: TableQuery): boolean {
  const [first] = rowsOf(layout);
  return !first || layout.columns.every((column) => first[column] === '' || reads(first[column] ?? ''));
}

/** Tries ruled and aligned text tables, when no delimiter has given a valid first row. Falls back on `delimited`. */
function findTextTableLayout(
  lines: string[],
  delimited: TableLayout | Failure,
  best: Sample | undefined,
  query: TableQuery,
): TableLayout | Failure {
  let failure: Failure | undefined;
  if (query.delimiter === undefined || query.delimiter === '|') {
    for (const sample of ruledSamples(lines)) {
      const layout = tryFindColumns([sample], { ...query, header: query.header ?? true });
      if (!(layout instanceof Failure)) return layout;
      failure ??= layout;
    }
  }
  if (failure) return delimited instanceof Failure || delimited.sample.delimiter === '|' ? failure : delimited;
  if (query.delimiter !== undefined || (!(delimited instanceof Failure) && delimited.width > 1)) return delimited;
  const names = hasOnlyNumbers(query) ? [] : searchKeysOf(query);
  const delimiter = best && best.width > 1 ? best.delimiter : undefined;
  for (const sample of alignedSamples(lines, names, delimiter, minWidthOf(query))) {
    const layout = tryFindColumns([sample], query);
    if (layout instanceof Failure) failure ??= layout;
    else if (delimited instanceof Failure || hasValidFirstRow(layout, query)) return layout;
  }
  return delimited instanceof Failure ? (failure ?? delimited) : delimited;
}

/** Returns undefined if it needs a longer head, because this one may hold only titles or a part of one long row. */
function findLayout(
  head: string,
  isWholeInput: boolean,
  query: TableQuery,
  abridged: AbridgedHead,
): TableLayout | undefined {
  if (query.header === false && !hasOnlyNumbers(query))
    throw new UsageFailure('With --no-header, --column takes a number.');
  const lines = isWholeInput ? head : head.slice(0, Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r')) + 1);
  const samples = delimitedSamples(lines, query).map((sample) => restored(sample, abridged));
  const best = samples.length > 0 ? bestSample(samples, minWidthOf(query)) : undefined;
  const rowCount = best?.regularRows ?? 0;
  const isLong = head.length + abridged.omittedLength >= LONG_HEAD_LENGTH;
  const hasEnoughRows = isWholeInput || rowCount >= MAX_SAMPLE_ROWS || (isLong && rowCount >= MIN_SAMPLE_ROWS);
  const delimited = tryFindColumns(samples, query);
  if (
    startsAsJson(head) &&
    query.delimiter === undefined &&
    (isWholeInput || lines !== '' || head.length >= LONG_HEAD_LENGTH)
  ) {
    // JSON arrays of numbers, one on each line, are accepted if they also parse as a table.
    const first = delimited instanceof Failure ? undefined : rowsOf(delimited)[0]?.[delimited.columns[0]];
    if (!first || !query.reads(first)) throw new Failure(JSON_MESSAGE);
  }
  if (!(delimited instanceof Failure) && hasValidFirstRow(delimited, query)) {
    const rows = rowsOf(delimited);
    const isConfirmed = rows.length >= SUFFICIENT_ROWS && query.reads(rows[0][delimited.columns[0]]);
    return hasEnoughRows || isConfirmed ? delimited : undefined;
  }
  if (!hasEnoughRows) return undefined;
  const wholeLines = lines.split(/\r\n?|\n/).map((line) => abridged.restore(line));
  const layout = findTextTableLayout(wholeLines, delimited, best, query);
  if (layout instanceof Failure) throw layout;
  return layout;
}

/** Reads from `texts` until the layout is known. Returns it with the pieces of text that were consumed. */
export async function detectLayout(
  texts: AsyncIterator<string>,
  query: TableQuery,
): Promise<{ pieces: string[]; layout: TableLayout }> {
  const pieces: string[] = [];
  let length = 0;
  let hasEnded = false;
  // `targetHeadLength` counts abridged text. `targetReadLength` counts input, so it is greater if there are long cells.
  for (let targetHeadLength = INITIAL_HEAD_LENGTH, targetReadLength = targetHeadLength; ; ) {
    while (length <= targetReadLength && !hasEnded) {
      const { done = false, value = '' } = await texts.next();
      hasEnded = done;
      if (!done) pieces.push(value);
      length += value.length;
    }
    const isAllRead = hasEnded || length > MAX_HEAD_LENGTH;
    const head = abridge(pieces.join(''), isAllRead, query);
    const fits = head.text.length <= targetHeadLength;
    const layout = findLayout(
      head.text.slice(0, targetHeadLength),
      (isAllRead && fits) || targetHeadLength === MAX_HEAD_LENGTH,
      query,
      head,
    );
    if (layout) return { pieces, layout };
    if (!fits) targetHeadLength = Math.min(4 * targetHeadLength, MAX_HEAD_LENGTH);
    targetReadLength = fits ? Math.min(2 * length, MAX_HEAD_LENGTH) : targetHeadLength;
  }
}
