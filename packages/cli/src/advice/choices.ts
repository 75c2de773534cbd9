// Matches an unknown flag against the choices of the options, so that `--sign-magnitude` leads to `--sign magnitude`.

import type { Option } from 'commander';
import type { CommandLine, Flag } from './command-line.ts';

/** Words that belong to the usual name of a choice, as in "ones' complement" and "little endian". */
const FILLER = /-and\b|complement|endian/g;

const squash = (name: string): string => name.toLowerCase().replace(FILLER, '').replace(/[\W_]/g, '');

/** Returns each option and choice that an unknown flag names. Besides the choice, it may hold part of the option's name. */
function choicesNamedBy(flag: string, options: readonly Option[]): Flag[] {
  if (options.some(({ long }) => long === flag)) return [];
  const text = squash(flag);
  const matches = options.flatMap(({ long = '', argChoices = [] }) =>
    argChoices.flatMap((choice) => {
      const rest = text.replace(squash(choice), '');
      const name = squash(long);
      const isMatch = rest !== text && (name.startsWith(rest) || name.endsWith(rest));
      return isMatch ? [[long, choice] as const] : [];
    }),
  );
  // The shortest name comes first, so that --sign is preferred to --from-sign.
  return matches.sort(([x], [y]) => x.length - y.length);
}

/** Returns one line for each meaning of the first flag that names a choice. */
export function withChoiceAsValue(line: CommandLine, options: readonly Option[]): CommandLine[] {
  const meanings = line.flags.map(([name, value]) => (value === undefined ? choicesNamedBy(name, options) : []));
  const index = meanings.findIndex((flags) => flags.length > 0);
  return (meanings[index] ?? []).map((flag) => ({ ...line, flags: line.flags.with(index, flag) }));
}

/** In the parser's error for an unknown flag that names a choice, replaces its guess with that choice. */
export function withChoiceAdvice(error: string, options: readonly Option[]): string {
  const [start, flag = ''] = /^error: unknown option '([^']*)'/.exec(error) ?? [];
  const meanings = choicesNamedBy(flag, options).map((meaning) => meaning.join(' '));
  return meanings.length > 0 ? `${start}\n(Did you mean ${meanings.join(' or ')}?)\n` : error;
}
