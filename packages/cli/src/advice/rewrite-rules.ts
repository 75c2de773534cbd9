// The other readings of a command line. A row only proposes: what it proposes is run before it is shown.

import { type CommandLine, hasFlag, withFlags } from './command-line.ts';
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
  /** Left out where the refusal has said it all. */
  readonly message?: string;
  /** Whether a line that works is in doubt. A line that is refused always is. */
  readonly isAmbiguous?: (line: CommandLine) => boolean;
  /** `respelt` gives a numeral that is refused as the reader suggests it, and any other as it is. */
  readonly rewrite: (line: CommandLine, correctNumeral: (numeral: string) => string) => CommandLine[];
}

const hasTwoWords = (line: CommandLine): boolean => hasFlag(line, '--bits') && hasFlag(line, '--from-bits');

/** For a line that is refused, the first row that mends it wins. */
export const REWRITE_RULES: readonly RewriteRule[] = [
  { rewrite: translateForeignFlag },
  {
    message: 'Systems are named with --from and --to.',
    isAmbiguous: () => true,
    rewrite: withPrepositionsAsFlags,
  },
  { rewrite: withSignedWord },
  { rewrite: withFloatOfSize },
  {
    message: 'A value is a count, unless --from names the float whose bits it is.',
    isAmbiguous: () => true,
    rewrite: asFloatPattern,
  },
  {
    message: '--bits and the other flags of a word describe the result. Those for the input start with --from-.',
    isAmbiguous: (line) => readsPattern(line) && !hasTwoWords(line),
    rewrite: (line) => (writesPattern(line) ? [] : moveWordFlagsToInput(line)),
  },
  {
    message: '--from-bits and the like describe the input. Those for the result have no from- in their names.',
    isAmbiguous: (line) => writesPattern(line) && !hasTwoWords(line),
    rewrite: (line) =>
      readsPattern(line) && !line.values.some((value) => value.includes('.')) ? [] : moveWordFlagsToResult(line),
  },
  {
    message: 'A word needs its size.',
    rewrite: (line) =>
      hasFlag(line, '--sign', '--from-sign', '--fraction-bits', '--from-fraction-bits') ? withWordSize(line) : [],
  },
  { message: 'Systems are named with --from and --to.', rewrite: withNameAsFlag },
  {
    // Beside 1F, 10 is sixteen.
    rewrite: (line) =>
      line.values.length > 1 && !hasFlag(line, '--from') && line.values.every((value) => /^[\da-f]+$/i.test(value))
        ? [withFlags(line, ['--from', '16'])]
        : [],
  },
  { rewrite: (line, correctNumeral) => [{ ...line, values: line.values.map(correctNumeral) }] },
];
