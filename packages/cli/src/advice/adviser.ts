// Finds the other readings of a command line by rewriting it and running it.

import { type CommandLine, shellText } from './command-line.ts';
import { REWRITE_RULES, type RewriteRule } from './rewrite-rules.ts';

/** What a line gives for its values, or else the numerals that the reader suggests for those that it refuses. */
export type Trial = { readonly results: readonly string[] } | { readonly respelt: ReadonlyMap<string, string> };

export interface Suggestion {
  readonly suggestion: string;
  readonly result?: string;
}

export interface Advice extends Suggestion {
  readonly message: string | undefined;
}

type Run = (line: CommandLine) => Trial;

/** One line may have several slips, as `--hex --le --signed` has. */
const MOST_REWRITES = 4;
const MOST_SHOWN = 3;
/** A longer line would be shown cut short, and could not be pasted. */
const LONGEST_LINE = 400;
const LONGEST_RESULT = 200;

/** A long line, a large count or a large exponent could make the advice take longer than the answer. */
function isQuick(line: CommandLine): boolean {
  const { flags, values } = line;
  if (values.length > LONGEST_LINE || values.some((value) => value.length > LONGEST_LINE)) return false;
  const hasLargeCount = flags.some(([, value = '']) => /^\d{5,}$|^(?:float|exam):(?:[2-9]\d|.*\d{3})/.test(value));
  const hasLargeExponent = values.some((value) => /(?:^[-+]?[\d.,]+e|[p@^]|e(?=[-+]))[-+]?\d{6}/i.test(value));
  return !hasLargeCount && !hasLargeExponent && shellText(line).length <= LONGEST_LINE;
}

function suggestionOf(line: CommandLine, results: readonly string[]): Suggestion {
  const result = results.join(', ');
  return { suggestion: shellText(line), ...(result !== '' && result.length <= LONGEST_RESULT && { result }) };
}

/** Zeros that only pad a word make no other reading. */
const unpadded = (results: readonly string[]): string => results.map((text) => text.replace(/^0+\B/, '')).join();

/** The line, if it works. */
export function suggest(line: CommandLine, run: Run): Suggestion | undefined {
  const trial = isQuick(line) ? run(line) : undefined;
  return trial && 'results' in trial ? suggestionOf(line, trial.results) : undefined;
}

/** For a line that works: the readings that work too, and give something else. */
export function otherReadings(line: CommandLine, run: Run): Advice[] {
  if (!isQuick(line)) return [];
  return REWRITE_RULES.flatMap(({ message, isAmbiguous: suspects, rewrite }) =>
    (suspects?.(line) ? rewrite(line, String) : []).flatMap((other) => {
      const [ours, theirs] = [run(line), run(other)];
      const differs = 'results' in ours && 'results' in theirs && unpadded(ours.results) !== unpadded(theirs.results);
      return differs ? [{ message, ...suggestionOf(other, theirs.results) }] : [];
    }),
  );
}

/** For a line that is refused: the lines that work and take the fewest rewrites. */
export function repairs(line: CommandLine, run: Run): Advice[] {
  const seen = new Set<string>();

  function mend(current: CommandLine, first: RewriteRule | undefined, rewritesLeft: number): Advice[] {
    const key = `${rewritesLeft} ${shellText(current)}`;
    if (seen.has(key) || !isQuick(current)) return [];
    seen.add(key);
    const trial = run(current);
    if ('results' in trial) {
      // Words such as `to hex` must not use up the last value.
      if (!first || (current.values.length === 0 && line.values.length > 0)) return [];
      const mended = [suggestionOf(current, trial.results), ...otherReadings(current, run)];
      return mended.map((found) => ({ ...found, message: first.message }));
    }
    for (const doubt of rewritesLeft > 0 ? REWRITE_RULES : []) {
      const others = doubt.rewrite(current, (numeral) => trial.respelt.get(numeral) ?? numeral);
      const found = others.flatMap((other) => mend(other, first ?? doubt, rewritesLeft - 1));
      if (found.length > 0) return found;
    }
    return [];
  }

  for (let rewrites = 1; rewrites <= MOST_REWRITES && isQuick(line); rewrites++) {
    const found = mend(line, undefined, rewrites);
    const isNew = ({ result, suggestion }: Advice, index: number): boolean =>
      found.findIndex((other) => (other.result ?? other.suggestion) === (result ?? suggestion)) === index;
    if (found.length > 0) return found.filter(isNew).slice(0, MOST_SHOWN);
  }
  return [];
}
