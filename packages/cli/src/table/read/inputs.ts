// Chooses the reader for each input: arguments, joined lines, a list or a table.
import { quote } from '@bxc/arithmetic/errors';
import { Failure } from '../../errors/failure.ts';
import type { InputTee } from '../../input/decode.ts';
import { sourcesOf, type TextSource } from '../../input/text.ts';
import type { TableSettings } from '../options.ts';
import type { RowSource } from '../rows.ts';
import { argumentRows, joinedRows, lineRows } from './list-rows.ts';

/** Several tables are written as one, so they must have the same headings in the same order. */
function checkSameColumns(first: RowSource, next: RowSource): void {
  const namesOf = ({ headings }: RowSource): string[] => headings.map((heading) => heading.toLowerCase());
  const [expectedNames, actualNames] = [namesOf(first), namesOf(next)];
  const index = (expectedNames.length > actualNames.length ? expectedNames : actualNames).findIndex(
    (_, at) => expectedNames[at] !== actualNames[at],
  );
  if (index < 0) return;
  const [nextHeading, firstHeading] = [next, first].map(({ headings }) =>
    index < headings.length ? quote(headings[index]) : 'missing',
  );
  throw new Failure(
    `Column ${index + 1} is ${nextHeading} in ${next.file}, but ${firstHeading} in ${first.file}. Convert them one at a time.`,
  );
}

/** Yields the rows of the arguments, or of each file in turn. `tee` receives a copy of the bytes that are read. */
export async function* openInputs(
  values: readonly string[],
  { flags, syntax, notes }: TableSettings,
  tee: InputTee | undefined,
): AsyncGenerator<RowSource> {
  const { column } = flags;
  if (values.length > 0) return yield argumentRows(values, syntax, flags);
  if (flags.join) return yield await joinedRows(syntax, flags, notes);
  const sources = sourcesOf(flags, notes).map((source): TextSource => ({ ...source, tee }));
  if (column === undefined) return yield* sources.map((source) => lineRows(source, syntax, flags));
  const { readTable } = await import('./table-rows.ts');
  // For detection, a numeral with an ambiguous mark, such as 1,234, still counts as a numeral.
  const reads = (text: string): boolean => syntax.reads(text) || (syntax.takesEitherPoint && syntax.reads(text, '.'));
  let first: RowSource | undefined;
  for (const source of sources) {
    const rows = await readTable(source, { ...flags, columns: column, reads, hasSpaceDigit: syntax.hasSpaceDigit });
    first ??= rows;
    checkSameColumns(first, rows);
    yield rows;
  }
}
