import { quote } from '@bxc/arithmetic/errors';
import { Failure } from '../../errors/failure.ts';
import type { InputTee } from '../../input/decode.ts';
import { sourcesOf } from '../../input/text.ts';
import type { TableSettings } from '../options.ts';
import type { RowSource } from '../rows.ts';
import { argumentRows, joinedRows, lineRows } from './list-rows.ts';

/** Several tables become one, so a cell must not land under another column's heading. */
function checkSameColumns(first: RowSource, next: RowSource): void {
  const namesOf = ({ headings }: RowSource): string[] => headings.map((heading) => heading.toLowerCase());
  const [wanted, found] = [namesOf(first), namesOf(next)];
  const index = (wanted.length > found.length ? wanted : found).findIndex((_, at) => wanted[at] !== found[at]);
  if (index < 0) return;
  const [ours, theirs] = [next, first].map(({ headings }) =>
    index < headings.length ? quote(headings[index]) : 'missing',
  );
  throw new Failure(
    `Column ${index + 1} is ${ours} in ${next.file}, but ${theirs} in ${first.file}. Convert them one at a time.`,
  );
}

/** The rows of the arguments, or of each file in turn. */
export async function* openInputs(
  values: readonly string[],
  { flags, syntax, notes }: TableSettings,
  tee: InputTee | undefined,
): AsyncGenerator<RowSource> {
  const { column } = flags;
  if (values.length > 0) return yield argumentRows(values, syntax, flags);
  if (flags.join) return yield await joinedRows(syntax, flags, notes);
  const sources = sourcesOf(flags, notes).map((source) => ({ ...source, witness: tee }));
  if (column === undefined) return yield* sources.map((source) => lineRows(source, syntax, flags));
  const { readTable: csvRows } = await import('./table-rows.ts');
  // While the layout is sought, a numeral with two readings is still a numeral.
  const reads = (text: string): boolean => syntax.reads(text) || (syntax.takesEitherPoint && syntax.reads(text, '.'));
  let first: RowSource | undefined;
  for (const source of sources) {
    const rows = await csvRows(source, { ...flags, columns: column, reads, hasSpaceDigit: syntax.hasSpaceDigit });
    first ??= rows;
    checkSameColumns(first, rows);
    yield rows;
  }
}
