// The summary of operators and functions that `bxc help calc` and the prompt's :help show.
import { FUNCTIONS, type FunctionEntry } from '@bxc/calculator/syntax';

const WIDTH = 80;

const OPERATORS = `
Operators:
  + - * / ^ !       arithmetic, power and factorial; round brackets group
  // % mod          integer division and remainders
  << >>             shift by digits of the base, not by bits
  == != < <= > >=   comparisons, which give 1 or 0
  & | ~ xor         bitwise AND, OR, NOT and XOR
  shl shr           shift by bits
  With --bits or :bits, ^ is XOR and ** is the power. << >> >>> then shift by
  bits, and rol and ror rotate.

You can also type:
  2(3+4), 2pi, 3 x 4, 84 : 4   products and quotients, as on paper
  5², √2, sin(30°)             powers, roots and degrees
  25% of 80, 800 + 5%          percentages
  0xFF, 7#66, 432 base 5       a number in a base of its own
  pi, e, ans, $ans             constants, and the last result
  $x = 5                       an assignment to a variable
  sum(1..100), product(1..10)  a sum or a product over a range
  sum($k = 1..100, 1/$k^2)     the same, with a term for each $k
  if($x < 0, -1, 1)            a choice between two values
  divisors(12), primes(1, 50)  a list, which must be the whole expression
  31x = 25, 13 * 3 = 43        an equation that finds a base
  1p2_6 = 56                   an equation that finds a digit
  1 + 2 # text                 a comment, which needs a space before the #

At the end of an expression:
  to hex, -> 6                 write the result in that base
  to 8-bit binary              write it in two's complement
  to fraction, to degrees      write it in that form
  from hex                     read the numbers in that base
  in base 5                    read and write in base 5, as in 34 + 23 in base 5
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
function shortUsage({ name, usage, maxArguments }: FunctionEntry): string {
  return maxArguments === 1 ? name : usage;
}

export function grammarHelp(): string {
  const entries = Object.values(FUNCTIONS);
  const groups = [...new Set(entries.map(({ group }) => group))].map((title) =>
    wrapList(`${title}:`, entries.filter(({ group }) => group === title).map(shortUsage)),
  );
  return `${OPERATORS}\nFunctions:\n${groups.join('')}`;
}
