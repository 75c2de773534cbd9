// Reads the files that --load names into variables.
import type { BXCNumber } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import { NumeralReader } from '@bxc/convert/reading';
import { toBXCNumber } from '@bxc/convert/writing';
import { Failure, failureIn, UsageFailure } from '../errors/failure.ts';
import type { Notes } from '../output/notes.ts';
import type { Settings } from './settings.ts';

export interface LoadFlags extends Settings {
  /** The values of --load, each of the form `NAME=PATH`. */
  readonly load?: readonly string[];
  readonly encoding?: string;
}

/** Returns the variables that `--load` sets. Each file holds one numeral, in the expression's base. */
export async function loadVariables(flags: LoadFlags, notes: Notes): Promise<Record<string, BXCNumber>> {
  const variables: Record<string, BXCNumber> = {};
  for (const assignment of flags.load ?? []) {
    const [, name, path] = /^\$?([A-Za-z]\w*)=(.+)$/s.exec(assignment) ?? [];
    if (!path) throw new UsageFailure(`--load takes a name and a file, as in a=a.txt, not ${quote(assignment)}.`);
    if (Object.hasOwn(variables, name)) throw new UsageFailure(`--load sets $${name} twice.`);
    const { readJoined } = await import('../input/joined.ts');
    const text = await readJoined({ file: [path], encoding: flags.encoding }, notes);
    try {
      const reading = NumeralReader.preferring(flags.base).read(text);
      notes.addAll(reading.notes, { text });
      variables[name] = toBXCNumber(reading.value);
    } catch (error) {
      const { message, place } = failureIn(text, error);
      throw new Failure(`${path}: ${message}`, place);
    }
  }
  return variables;
}
