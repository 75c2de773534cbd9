// The rules that rewrite a command line into what the user may have meant. Each rewrite is run before it is shown.

import { DOZENAL_ADVICE } from '../convert/advice.ts';
import { type CommandLine, flagValue, hasFlag, withFlags, withoutFlags } from './command-line.ts';
import { translateForeignFlag } from './foreign-flags.ts';
import { withNameAsFlag, withPrepositionsAsFlags } from './system-names.ts';
import {
  asFloatPattern,
  moveWordFlagsToInput,
  moveWordFlagsToResult,
  readsPattern,
  withFloatOfSize,
  withSignedWord,
  withWordSize,
  writesPattern,
} from './word-flags.ts';

export interface RewriteRule {
  /** Explains the mistake. It is left out if the error message already does. */
  readonly message?: string;
  /** Whether to try this rule on a line that works. Every rule is tried on a line that fails. */
  readonly isAmbiguous?: (line: CommandLine) => boolean;
  /** Returns the rewritten lines. `correctNumeral` gives the reader's correction of a numeral, if it has one. */
  readonly rewrite: (line: CommandLine, correctNumeral: (numeral: string) => string) => CommandLine[];
}

const hasBothWordSizes = (line: CommandLine): boolean => hasFlag(line, '--bits') && hasFlag(line, '--from-bits');

/** The order matters: for a line that fails, the first rule that leads to a working line wins. */
export const REWRITE_RULES: readonly RewriteRule[] = [
  { rewrite: translateForeignFlag },
  {
    message: 'Name the systems with --from and --to.',
    isAmbiguous: () => true,
    rewrite: withPrepositionsAsFlags,
  },
  { rewrite: withSignedWord },
  { rewrite: withFloatOfSize },
  {
    message: 'A value is read as a number. To read it as the bits of a float, name the format with --from.',
    isAmbiguous: () => true,
    rewrite: asFloatPattern,
  },
  {
    message:
      'Options such as --bits describe the result. For the input, use --from-bits and the other --from- options.',
    isAmbiguous: (line) => readsPattern(line) && !hasBothWordSizes(line),
    rewrite: (line) => (writesPattern(line) ? [] : moveWordFlagsToInput(line)),
  },
  {
    message: 'Options such as --from-bits describe the input. For the result, leave out "from-", as in --bits.',
    isAmbiguous: (line) => writesPattern(line) && !hasBothWordSizes(line),
    rewrite: (line) =>
      readsPattern(line) && !line.values.some((value) => value.includes('.')) ? [] : moveWordFlagsToResult(line),
  },
  {
    message: 'A sign format or fraction bits need a word size. Give --bits or --from-bits too.',
    rewrite: (line) =>
      hasFlag(line, '--sign', '--from-sign', '--fraction-bits', '--from-fraction-bits') ? withWordSize(line) : [],
  },
  { message: 'Name the systems with --from and --to.', rewrite: withNameAsFlag },
  {
    message: DOZENAL_ADVICE,
    rewrite: (line) =>
      flagValue(line, '--from') === '12' ? [withFlags(withoutFlags(line, '--from'), ['--from', 'dozenal'])] : [],
  },
  {
    // If one of several values needs hexadecimal, as in `1F 10`, all of them are probably hexadecimal.
    rewrite: (line) =>
      line.values.length > 1 && !hasFlag(line, '--from') && line.values.every((value) => /^[\da-f]+$/i.test(value))
        ? [withFlags(line, ['--from', '16'])]
        : [],
  },
  { rewrite: (line, correctNumeral) => [{ ...line, values: line.values.map(correctNumeral) }] },
];
