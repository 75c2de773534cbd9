// Rewrites systems that are named among the values, as in `FF from hex to bin`, into --from and --to flags.

import { type CommandLine, hasFlag, withFlags } from './command-line.ts';

const PREPOSITIONS = [
  ['--from', /^from$/i],
  ['--to', /^(?:to|into|in|as|->)$/i],
] as const;

/** Moves the system named at index `start` from the values to `flag`, and drops `wordsToDrop` words before it. */
function moveSystemToFlag(line: CommandLine, flag: string, start: number, wordsToDrop: number): CommandLine[] {
  const nameIndex = /^base$/i.test(line.values[start] ?? '') ? start + 1 : start;
  const values = line.values.toSpliced(start - wordsToDrop, nameIndex - start + wordsToDrop + 1);
  if (nameIndex >= line.values.length || hasFlag(line, flag)) return [];
  return [withFlags({ ...line, values }, [flag, line.values[nameIndex]])];
}

export function withPrepositionsAsFlags(line: CommandLine): CommandLine[] {
  let rewritten = line;
  for (const [flag, preposition] of PREPOSITIONS) {
    const index = rewritten.values.findLastIndex((value) => preposition.test(value));
    if (index >= 0) rewritten = moveSystemToFlag(rewritten, flag, index + 1, 1)[0] ?? rewritten;
  }
  return rewritten === line ? [] : [rewritten];
}

/** A name with no preposition, as in `255 hex` or `FF base 16`, may be the source or the target, so both are tried. */
export function withNameAsFlag(line: CommandLine): CommandLine[] {
  if (line.values.length < 2) return [];
  const index = line.values.findLastIndex((value) => /^(?:[a-z]{3,}\d*)$/i.test(value) && !/^[A-F\d]+$/.test(value));
  if (index < 0) return [];
  const wordsToDrop = /^in$/i.test(line.values[index - 1] ?? '') ? 1 : 0;
  return ['--to', '--from'].flatMap((flag) => moveSystemToFlag(line, flag, index, wordsToDrop));
}
