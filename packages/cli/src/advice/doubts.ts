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
    message: 'A value is a count, unless --from names the float whose bits it is.',
    suspects: () => true,
    rewrite: asFloatPattern,
  },
  {
    message: '--bits and the other flags of a word describe the result. Those for the input start with --from-.',
    suspects: (line) => readsPattern(line) && !hasTwoWords(line),
    rewrite: (line) => (makesPattern(line) ? [] : wordOnInput(line)),
  },
  {
    message: '--from-bits and the like describe the input. Those for the result have no from- in their names.',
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
