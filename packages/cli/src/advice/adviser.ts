// Suggests other command lines: corrections for one that failed, and other readings of one that worked.

import { type Candidate, type Rewrite, Suggester, type Suggestion, type Trial } from '@bxc/arithmetic/errors';
import { QUICK_BUDGET } from '@bxc/arithmetic/limits';
import type { Option } from 'commander';
import { withChoiceAsValue } from './choices.ts';
import { type CommandLine, shellText } from './command-line.ts';
import { REWRITE_RULES } from './rewrite-rules.ts';

/** The results for a line's values or, if it failed, the reader's correction for each numeral that it rejected. */
export type LineOutcome =
  { readonly results: readonly string[] } | { readonly corrections: ReadonlyMap<string, string> };

export interface Advice extends Suggestion {
  readonly message: string | undefined;
}

/** How many rewrites may be chained, since a line such as `--hex --le --signed` has several mistakes. */
const MAX_REWRITES = 4;
const MAX_SUGGESTIONS = 3;
/** A longer line would be truncated on display, and so could not be pasted. */
const MAX_LINE_LENGTH = 400;
/** The work allowed for one trial run. It is enough to write the largest value of the widest float in binary. */
const BUDGET = { ...QUICK_BUDGET, digits: 400_000 };

const isShort = (line: CommandLine): boolean => shellText(line).length <= MAX_LINE_LENGTH;
const hasResult = ({ result }: Candidate<CommandLine>): boolean => result !== undefined;

/** Two readings whose results differ only in leading zeros are the same reading. */
const withoutPadding = (results = ''): string => results.replace(/(^|, )0+\B/g, '$1');

function* rewritesOf(
  line: CommandLine,
  corrections: ReadonlyMap<string, string>,
  options: readonly Option[],
): Iterable<Rewrite<CommandLine>> {
  for (const { message, rewrite } of REWRITE_RULES) {
    yield { message, inputs: rewrite(line, (numeral) => corrections.get(numeral) ?? numeral) };
  }
  yield { inputs: withChoiceAsValue(line, options) };
}

export class CommandAdviser {
  private readonly suggester: Suggester<CommandLine>;

  /** `runSilently` runs a line without printing anything, and `options` are those of its command. */
  constructor(runSilently: (line: CommandLine) => LineOutcome, options: readonly Option[] = []) {
    const run = (line: CommandLine): Trial<CommandLine> => {
      if (!isShort(line)) return { rewrites: () => [] };
      const outcome = runSilently(line);
      if ('results' in outcome) return { result: outcome.results.join(', ') };
      return { rewrites: () => rewritesOf(line, outcome.corrections, options) };
    };
    this.suggester = new Suggester({ budget: BUDGET, run, toText: shellText });
  }

  /** Returns the line as a suggestion, if it works. */
  suggest(line: CommandLine): Suggestion | undefined {
    const [candidate] = this.runCandidate(line);
    return candidate && this.suggester.present(candidate);
  }

  /** For a line that works, returns the other readings that work too and give a different result. */
  otherReadings(line: CommandLine): Advice[] {
    if (!isShort(line)) return [];
    const differs = ({ result }: Candidate<CommandLine>): boolean =>
      this.runCandidate(line).some((original) => withoutPadding(original.result) !== withoutPadding(result));
    return REWRITE_RULES.flatMap(({ message, isAmbiguous, rewrite }) =>
      (isAmbiguous?.(line) ? rewrite(line, String) : [])
        .flatMap((other) => this.runCandidate(other))
        .filter(differs)
        .map((candidate) => ({ message, ...this.suggester.present(candidate) })),
    );
  }

  /** For a line that failed, returns the working lines that take the fewest rewrites, one for each distinct result. */
  corrections(line: CommandLine): Advice[] {
    // A rule that takes words such as `to hex` for flags must leave a value to convert.
    const keepsValue = ({ values }: CommandLine): boolean => values.length > 0 || line.values.length === 0;
    const adviceList = this.suggester
      .search(
        line,
        MAX_REWRITES,
        (attempt) => hasResult(attempt) && attempt.input !== line && keepsValue(attempt.input),
      )
      .flatMap((candidate) =>
        [this.suggester.present(candidate), ...this.otherReadings(candidate.input)].map((suggestion) => ({
          ...suggestion,
          message: candidate.message,
        })),
      );
    const outcomeKeys = adviceList.map(({ result, suggestion }) => result ?? suggestion);
    return adviceList.filter((_, index) => outcomeKeys.indexOf(outcomeKeys[index]) === index).slice(0, MAX_SUGGESTIONS);
  }

  /** Returns the line with its result, or an empty list if it fails or is slow. */
  private runCandidate(line: CommandLine): Candidate<CommandLine>[] {
    return this.suggester.search(line, 0, hasResult);
  }
}
