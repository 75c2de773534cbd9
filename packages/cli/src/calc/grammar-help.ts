// The summary of operators and functions that `bxc help calc` and the prompt's :help show.
import { FUNCTIONS, type FunctionEntry } from '@bxc/calculator/syntax';

const WIDTH = 80;

const OPERATORS = `
Operators: + - * / ^ ! and round brackets, // for a whole quotient, % or mod for
  a remainder, << and >> to shift by digits. == != < <= > >= give 1 or 0.
As on paper: 2(3+4), 2pi, 3 x 4, 84 : 4, 5², √2, sin(30°), 25% of 80, 800 + 5%.
Equations find a base or a digit: 31x = 25, 13 * 3 = 43, 1p2_6 = 56.
Bits: & | ~ xor shl shr. In a word (--bits), ^ is xor, ** is the power,
  << >> >>> shift bits, and rol and ror rotate.
Names: pi, e, and ans or $ans for the last result. $x = 5 sets a variable.
Numerals are in the base unless they name their own: 0xFF, 7#66, 432 base 5.
Endings: "to hex", "-> 6", "to 8-bit binary", "to fraction" and "to degrees" say
  how to write the result. "from hex" names the base of the numerals, and
  "34 + 23 in base 5" does both. After a space, # starts a comment.
`;

/** Wraps the items after the heading, indenting each later line and never breaking an item. */
function wrapList(heading: string, items: readonly string[]): string {
  const lines = [heading];
  for (const item of items) {
    if (lines[lines.length - 1].length + item.length >= WIDTH) lines.push(' ');
    lines[lines.length - 1] += ` ${item}`;
  }
  return `${lines.join('\n')}\n`;
}

/** A function of one argument is listed by its name alone. */
function shortUsage({ usage, maxArguments }: FunctionEntry): string {
  return maxArguments === 1 ? usage.split('(')[0] : usage;
}

export function grammarHelp(): string {
  const entries = Object.values(FUNCTIONS);
  const groups = [...new Set(entries.map(({ group }) => group))].map((title) =>
    wrapList(`${title}:`, entries.filter(({ group }) => group === title).map(shortUsage)),
  );
  return `${OPERATORS}\nFunctions\n${groups.join('')}`;
}
