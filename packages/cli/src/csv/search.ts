// Tries the kinds of table on the start of the input, and says when it has seen enough.

import { quote } from '@bxc/arithmetic/errors';
import { Failure, UsageFailure } from '../errors/failure.ts';
import { IS_JSON, startsAsJson } from '../input/other-formats.ts';
import { alignedSamples } from './aligned.ts';
import { hasOnlyNumbers, layoutIn, leadsOf, leastWidthOf } from './columns.ts';
import { isBlank } from './dialect.ts';
import type { Layout, Wanted } from './layout.ts';
import { AbridgedHead } from './long-cells.ts';
import { ruledSamples } from './ruled.ts';
import { likeliest, type Sample, sampleOf } from './sample.ts';

/** On a tie the earlier one wins, because commas are the likeliest to stand inside cells. */
const DELIMITERS = ['\t', ';', ',', '|'];
/** The search ends at this many rows under a header with a numeral below it. */
const USUAL_ROWS = 200;
/** Otherwise it ends at the most rows, or at the fewest where they are long, so that memory stays bounded. */
const MOST_ROWS = 10_000;
const FEWEST_ROWS = 3;
const LONG_HEAD = 1 << 22;

export function abridge(head: string, isWhole: boolean, { delimiter, quote: quotes = true }: Wanted): AbridgedHead {
  const candidates = delimiter === undefined ? DELIMITERS : [delimiter];
  return new AbridgedHead(head, isWhole, quotes ? candidates : []);
}

function restored(sample: Sample, abridged: AbridgedHead): Sample {
  if (abridged.omittedLength === 0) return sample;
  return { ...sample, records: sample.records.map((cells) => cells.map((cell) => abridged.restore(cell))) };
}

function delimitedSamples(head: string, wanted: Wanted): Sample[] {
  const { delimiter, quote: quotes = true } = wanted;
  // The delimiters that do not occur all give the same sample.
  const absent = DELIMITERS.find((candidate) => !head.includes(candidate));
  const candidates = DELIMITERS.filter((candidate) => candidate === absent || head.includes(candidate));
  return (delimiter === undefined ? candidates : [delimiter])
    .map((candidate) => sampleOf(head, { delimiter: candidate, quotes }, leastWidthOf(wanted)))
    .filter(({ width }) => width > 0);
}

function attempt(samples: readonly Sample[], wanted: Wanted): Layout | Failure {
  if (samples.length === 0) {
    const column = quote(wanted.columns[0]);
    return new Failure(`The input has no rows, or a quotation mark is not closed, so there is no column ${column}.`);
  }
  try {
    return layoutIn(samples, wanted);
  } catch (error) {
    if (error instanceof Failure && !(error instanceof UsageFailure)) return error;
    throw error;
  }
}

function rowsOf({ sample, skipped }: Layout): string[][] {
  return sample.records.slice(skipped).filter((record) => !isBlank(record));
}

function startsWell(layout: Layout, { reads }: Wanted): boolean {
  const [first] = rowsOf(layout);
  return !first || layout.columns.every((column) => first[column] === '' || reads(first[column] ?? ''));
}

/** A table that is drawn for the eye, where delimiters have not made sense of the text. */
function drawnLayout(
  lines: string[],
  delimited: Layout | Failure,
  usual: Sample | undefined,
  wanted: Wanted,
): Layout | Failure {
  let failure: Failure | undefined;
  if (wanted.delimiter === undefined || wanted.delimiter === '|') {
    for (const sample of ruledSamples(lines)) {
      const layout = attempt([sample], { ...wanted, header: wanted.header ?? true });
      if (!(layout instanceof Failure)) return layout;
      failure ??= layout;
    }
  }
  if (failure) return delimited instanceof Failure || delimited.sample.delimiter === '|' ? failure : delimited;
  if (wanted.delimiter !== undefined || (!(delimited instanceof Failure) && delimited.width > 1)) return delimited;
  const names = hasOnlyNumbers(wanted) ? [] : leadsOf(wanted);
  const delimiter = usual && usual.width > 1 ? usual.delimiter : undefined;
  for (const sample of alignedSamples(lines, names, delimiter, leastWidthOf(wanted))) {
    const layout = attempt([sample], wanted);
    if (layout instanceof Failure) failure ??= layout;
    else if (delimited instanceof Failure || startsWell(layout, wanted)) return layout;
  }
  return delimited instanceof Failure ? (failure ?? delimited) : delimited;
}

/** Undefined asks for a longer head: this one may have shown only titles, or a part of one long row. */
export function findLayout(head: string, isWhole: boolean, wanted: Wanted, abridged: AbridgedHead): Layout | undefined {
  if (wanted.header === false && !hasOnlyNumbers(wanted))
    throw new UsageFailure('With --no-header, --column takes a number.');
  const lines = isWhole ? head : head.slice(0, Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r')) + 1);
  const samples = delimitedSamples(lines, wanted).map((sample) => restored(sample, abridged));
  const usual = samples.length > 0 ? likeliest(samples, leastWidthOf(wanted)) : undefined;
  const rowCount = usual?.regularRows ?? 0;
  const isLong = head.length + abridged.omittedLength >= LONG_HEAD;
  const isEnough = isWhole || rowCount >= MOST_ROWS || (isLong && rowCount >= FEWEST_ROWS);
  const delimited = attempt(samples, wanted);
  if (startsAsJson(head) && wanted.delimiter === undefined && (isWhole || lines !== '' || head.length >= LONG_HEAD)) {
    // Arrays of numbers, one a line, can be read as a table.
    const first = delimited instanceof Failure ? undefined : rowsOf(delimited)[0]?.[delimited.columns[0]];
    if (!first || !wanted.reads(first)) throw new Failure(IS_JSON);
  }
  if (!(delimited instanceof Failure) && startsWell(delimited, wanted)) {
    const rows = rowsOf(delimited);
    const isBorneOut = rows.length >= USUAL_ROWS && wanted.reads(rows[0][delimited.columns[0]]);
    return isEnough || isBorneOut ? delimited : undefined;
  }
  if (!isEnough) return undefined;
  const wholeLines = lines.split(/\r\n?|\n/).map((line) => abridged.restore(line));
  const layout = drawnLayout(wholeLines, delimited, usual, wanted);
  if (layout instanceof Failure) throw layout;
  return layout;
}
