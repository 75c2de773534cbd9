// Other ways to write a range, from paper and from other programs.
import { RANGE_EXAMPLES } from '../syntax/range-errors.ts';
import type { Context, Habit } from './habit.ts';

const NAME = String.raw`\b(?:sum|prod|product)`;
const END = String.raw`-?\$?\w+`;
const RANGE = String.raw`${END} ?\.\. ?${END}`;
const OTHER_DOTS = String.raw`(?: ?(?::|…|\.\.=) ?| to )`;

/** Each pattern, with its replacement. */
const SPELLINGS: readonly (readonly [string, string])[] = [
  [String.raw`(${NAME})(?: +(${RANGE})(?=$| to )|\(\((${RANGE})\)\))`, '$1($2$3)'],
  [String.raw`(${NAME}\(${END})${OTHER_DOTS}(?=${END}\))`, '$1..'],
  [String.raw`(${NAME}\(\$?\w+ ?= ?${END})${OTHER_DOTS}(?=${END},)`, '$1..'],
  [String.raw`(${NAME}\(\$?\w+) in (?=${RANGE})`, '$1 = '],
  [String.raw`(${NAME}\()((?:[^(),=]|\([^()]*\))+), ?(\$?\w+ ?= ?${RANGE})\)`, '$1$3, $2)'],
];
const ELLIPSIS = /(?<=[-,+*×·] ?)(?:\.{2,}|…)(?= ?(?:[-,+*×·)]|$))/;
/** Matches a whole line such as `1+2+...+9` or `sum(1,2,...,9)`, without its spaces. */
const SERIES = /^(?:(\w+)\()?(\d+([,+*])(?:\d+\3)+)(?:\.{2,}|…)\3(\d+)\)?$/;
/** A group that starts with 0 is unlikely to be an argument. */
const GROUPED_END = /(?<=\.\. ?)\d{1,3}(?:,\d{3})*,0\d\d\b/;

export function rangeSpelling(source: string): Habit | undefined {
  for (const [text, replacement] of SPELLINGS) {
    const pattern = new RegExp(text, 'i');
    const position = source.search(pattern);
    if (position >= 0)
      return {
        message: `Write a range as in ${RANGE_EXAMPLES}.`,
        position,
        rewrites: [source.replace(pattern, replacement)],
      };
  }
  const position = source.search(GROUPED_END);
  if (position < 0) return undefined;
  const rewrites = [source.replace(GROUPED_END, (end: string) => end.replaceAll(',', '_'))];
  return { message: 'A comma ends a range. For groups of digits write 1_000.', position, rewrites };
}

/** Rewrites a series only if its first terms count up in ones. */
export function omittedTerms(source: string, { numerals }: Context): Habit | undefined {
  const position = source.search(ELLIPSIS);
  if (position < 0) return undefined;
  const habit = { message: `Dots cannot stand for terms. Use a range, as in ${RANGE_EXAMPLES}.`, position };
  const [, call, start, operator, last] = SERIES.exec(source.replaceAll(' ', '')) ?? [];
  if (!start || numerals.system.base !== 10 || (operator === ',') !== (call !== undefined)) return habit;
  const terms = start.split(operator).slice(0, -1).map(BigInt);
  const isCounting = terms.every((term: bigint, index: number) => term === terms[0] + BigInt(index));
  const name = call ?? (operator === '+' ? 'sum' : 'product');
  return { ...habit, rewrites: isCounting ? [`${name}(${terms[0]}..${last})`] : [] };
}
