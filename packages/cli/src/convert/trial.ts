// Dry runs of `convert` and `float`, which find out what a suggested command line would give.

import { reportFloat } from '@bxc/convert/floats';
import { Failure } from '../errors/failure.ts';
import { type NoteFlags, Notes } from '../output/notes.ts';
import { argumentRows, chooseFormat } from '../table/index.ts';
import { checkUsage, keepsLayout } from './convert-command.ts';
import { Converter } from './converter.ts';
import type { ConvertFlags } from './flags.ts';
import { type FloatFlags, floatRequests } from './float-command.ts';

/** Returns the results for one value. It throws what the command would, as do the functions that create it. */
export type TryValue = (value: string) => string[];

/** Notes that print nothing. With `--strict`, a note is still an error. */
const silentNotes = ({ strict = false }: NoteFlags): Notes => new Notes({ strict, quiet: !strict });

export function convertTrial(values: readonly string[], flags: ConvertFlags): TryValue {
  checkUsage(values, flags);
  keepsLayout(values, flags);
  const overflow = flags.overflow === 'warn' ? 'grow' : flags.overflow;
  const converter = new Converter({ ...flags, overflow }, silentNotes(flags));
  chooseFormat(flags, converter.targets.length);
  if (flags.join && values.length > 1) throw new Failure('Joined values have no results of their own.');
  return (value) =>
    argumentRows([value], converter, flags)
      .batches.flat()
      .flatMap((row) => {
        if (row.error !== undefined) throw new Failure(row.error);
        return converter.convert(row, undefined, undefined);
      });
}

/** The result of a trial is each format's shortest decimal, without repeats. */
export function floatTrial(flags: FloatFlags): TryValue {
  const requests = floatRequests(flags);
  return (value) => {
    const reports = requests.map((request) => reportFloat(value, request));
    silentNotes(flags).addAll(reports.flatMap(({ notes }) => notes));
    const facts = reports.map((report) => new Map(report.facts));
    return [...new Set(facts.map((fact) => (fact.get('shortest') ?? fact.get('value')) as string))];
  };
}
