// The other readings of a command line. A row only proposes: what it proposes is run before it is shown.

import { adding, type CommandLine, has } from './command-line.ts';
import { inOurFlags } from './foreign-flags.ts';
import { withNameAsFlag, withPrepositionsAsFlags } from './sentences.ts';
import {
  asFloatPattern,
  makesPattern,
  readsPattern,
  withFloatOfSize,
  withSignedWord,
  withWordSize,
  wordOnInput,
  wordOnResult,
} from './words.ts';

export interface Doubt {
  /** Left out where the refusal has said it all. */
  readonly message?: string;
  /** Whether a line that works is in doubt. A line that is refused always is. */
  readonly suspects?: (line: CommandLine) => boolean;
  /** `respelt` gives a numeral that is refused as the reader suggests it, and any other as it is. */
  readonly rewrite: (line: CommandLine, respelt: (numeral: string) => string) => CommandLine[];
}

const hasTwoWords = (line: CommandLine): boolean => has(line, '--bits') && has(line, '--from-bits');

/** For a line that is refused, the first row that mends it wins. */
export const DOUBTS: readonly Doubt[] = [
  { rewrite: inOurFlags },
  {
    message: 'Systems are named with --from and --to.',
    suspects: () => true,
    rewrite: withPrepositionsAsFlags,
  },
  { rewrite: withSignedWord },
  { rewrite: withFloatOfSize },
  {
    message: 'The value is read as a count. For the bits of a float, name its format with --from.',
    suspects: () => true,
    rewrite: asFloatPattern,
  },
  {
    message: '--bits, --sign, --fraction-bits and --byte-order describe the result. For the input, put from- in front.',
    suspects: (line) => readsPattern(line) && !hasTwoWords(line),
    rewrite: (line) => (makesPattern(line) ? [] : wordOnInput(line)),
  },
  {
    message: 'Flags that start with --from- describe the input. For the result, leave out the from-.',
    suspects: (line) => makesPattern(line) && !hasTwoWords(line),
    rewrite: (line) =>
      readsPattern(line) && !line.values.some((value) => value.includes('.')) ? [] : wordOnResult(line),
  },
  {
    message: 'A word needs its size.',
    rewrite: (line) =>
      has(line, '--sign', '--from-sign', '--fraction-bits', '--from-fraction-bits') ? withWordSize(line) : [],
  },
  { message: 'Systems are named with --from and --to.', rewrite: withNameAsFlag },
  {
    // Beside 1F, 10 is sixteen.
    rewrite: (line) =>
      line.values.length > 1 && !has(line, '--from') && line.values.every((value) => /^[\da-f]+$/i.test(value))
        ? [adding(line, ['--from', '16'])]
        : [],
  },
  { rewrite: (line, respelt) => [{ ...line, values: line.values.map(respelt) }] },
];
