// Runs `convert` and `float` on values with nothing written, for advice that must know what a command line gives.

import { reportFloat } from '@bxc/convert/floats';
import { Failure } from '../errors/failure.ts';
import { type NoteFlags, Notes } from '../output/notes.ts';
import { argumentRows, chooseFormat } from '../table/index.ts';
import { checkUsage, keepsLayout } from './convert-command.ts';
import { Converter } from './converter.ts';
import type { ConvertFlags } from './flags.ts';
import { type FloatFlags, floatRequests } from './float-command.ts';

/** Gives the results for one value. Both it and what makes it throw what the command would. */
export type TryValue = (value: string) => string[];

/** Under `--strict` a note still refuses. */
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

/** A report is summed up by its shortest decimal, which the formats mostly share. */
export function floatTrial(flags: FloatFlags): TryValue {
  const requests = floatRequests(flags);
  return (value) => {
    const reports = requests.map((request) => reportFloat(value, request));
    silentNotes(flags).addAll(reports.flatMap(({ notes }) => notes));
    const facts = reports.map((report) => new Map(report.facts));
    return [...new Set(facts.map((fact) => (fact.get('shortest') ?? fact.get('value')) as string))];
  };
}
